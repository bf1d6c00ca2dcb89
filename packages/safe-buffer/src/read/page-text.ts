import { BLOCK_ELEMENTS, PARAGRAPH_ELEMENTS } from "./elements";
import { decodeEntities } from "./entities";
import type { Token } from "./tokenize";
import { attributeOf, walk } from "./walk";

/** Deeper lists are not indented further, so that the text stays linear in the markup. */
const MAX_INDENT = 8;

/** Collects text, holding back spaces and line breaks until more text shows that they are needed. */
class Lines {
  readonly pieces: string[] = [];
  breaks = 0;
  space = false;
  marker = "";

  breakAtLeast(count: number): void {
    this.breaks = Math.max(this.breaks, count);
  }

  write(text: string): void {
    const gap = this.breaks > 0 ? "\n".repeat(Math.min(this.breaks, 2)) : this.space ? " " : "";
    this.pieces.push((this.pieces.length > 0 ? gap : "") + this.marker + text);
    this.breaks = 0;
    this.space = false;
    this.marker = "";
  }

  /** Writes text whose white space collapses, as it does outside `<pre>`. */
  flow(text: string): void {
    const collapsed = text.replace(/[\t\n\f\r ]+/g, " ");
    // No-break spaces and joiners alone are the spacers of table layouts.
    if (!/(?!\u034f)[^\s\u00ad\u200b\u200c]/.test(collapsed)) {
      this.space ||= /\s/.test(collapsed);
      return;
    }
    this.space ||= collapsed.startsWith(" ");
    this.write(collapsed.replace(/^ | $/g, ""));
    this.space = collapsed.endsWith(" ");
  }
}

interface Link {
  readonly tag: Token;
  readonly firstPiece: number;
  alt: string;
}

function writeUrl(lines: Lines, href: string, { firstPiece, alt }: Link): void {
  const url = href.replace(/[\t\n\r]/g, "").trim();
  if (url === "" || url.startsWith("#") || url.startsWith("about:")) return;
  const label = lines.pieces.slice(firstPiece).join("").trim();
  if (label === "") lines.write(alt ? `${alt} (${url})` : url);
  else if (label !== url && `mailto:${label}` !== url && `tel:${label}` !== url) lines.pieces.push(` (${url})`);
}

/** What a reader sees of a page or a part of one. */
export function pageText(source: string, links: boolean): string {
  const lines = new Lines();
  /** The next number of each open list, or undefined for bullets. */
  const lists: (number | undefined)[] = [];
  let link: Link | undefined;
  let preformatted = 0;

  for (const { type, token, hidden } of walk(source)) {
    if (hidden) continue;
    const { name } = token;
    if (type === "text") {
      const text = decodeEntities(source.slice(token.start, token.end));
      if (preformatted === 0) lines.flow(text);
      else if (text !== "") lines.write((lines.breaks > 0 ? text.replace(/^\r?\n/, "") : text).replace(/\r\n?/g, "\n"));
      continue;
    }
    if (type === "stray") continue;
    const opens = type === "open";
    if (BLOCK_ELEMENTS.has(name)) lines.breakAtLeast(PARAGRAPH_ELEMENTS.has(name) && !lines.marker ? 2 : 1);
    if (name === "br" && opens) lines.breaks++;
    else if (name === "td" || name === "th") lines.space = true;
    else if (name === "pre" || name === "textarea") preformatted += opens ? 1 : -1;
    else if (name === "ul" || name === "ol") {
      if (!opens) lists.pop();
      else lists.push(name === "ol" ? Number.parseInt(attributeOf(source, token, "start") ?? "", 10) || 1 : undefined);
    } else if (name === "li") {
      const number = opens ? lists.at(-1) : undefined;
      if (number !== undefined) lists[lists.length - 1] = number + 1;
      const indent = "  ".repeat(Math.max(0, Math.min(lists.length - 1, MAX_INDENT)));
      lines.marker = opens ? indent + (number === undefined ? "- " : `${number}. `) : "";
    } else if (name === "img" && link) link.alt ||= attributeOf(source, token, "alt")?.trim() ?? "";
    else if (name === "a" && links && opens) link = { tag: token, firstPiece: lines.pieces.length, alt: "" };
    else if (token === link?.tag) {
      writeUrl(lines, attributeOf(source, token, "href") ?? "", link);
      link = undefined;
    }
  }
  return lines.pieces.join("");
}
