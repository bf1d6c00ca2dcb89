// Adapts a rendered notification (a "line") for an email, using the notes from its printer.
import { inIsolates, replaceEach } from "@safefmt/base";
import { readInline, tokenize, urlAfter } from "@safefmt/markup";
import { type Note, notes } from "../print/notes";
import type { Rendered } from "../types";

/** Returns a test for whether a position is inside a note of this kind. Positions must be tested in ascending order. */
function coverOf(html: object, kind: Note["kind"]): ((position: number) => boolean) | undefined {
  const own = notes.get(html)?.filter((note) => note.kind === kind) ?? [];
  if (own.length === 0) return undefined;
  let next = 0;
  return (position) => {
    while ((own[next]?.end ?? Infinity) <= position) next++;
    return (own[next]?.start ?? Infinity) <= position;
  };
}

/** The markup of a line or any other safe string. Line breaks in a line's plain-text values become `<br>`. */
export function lineMarkup(html: Rendered["html"]): string {
  const markup = html.toString();
  const isInValue = coverOf(html, "breaks");
  if (!isInValue) return markup;
  const pieces: string[] = [];
  let openAsWritten = 0;
  for (const { kind, name, start, end } of tokenize(markup)) {
    const source = markup.slice(start, end);
    if (/^(?:pre|svg|math|select)$/.test(name)) openAsWritten = Math.max(0, openAsWritten + (kind === "end" ? -1 : 1));
    if (kind !== "text" || openAsWritten > 0) pieces.push(source);
    else pieces.push(replaceEach(source, /\r\n?|\n/g, (found, at) => (isInValue(start + at) ? "<br>" : found)));
  }
  return pieces.join("");
}

/** A line's text, with the URL added after each link from its template. `resolve` prepares a URL for plain text. */
export function lineText({ html, text }: Rendered, resolve: (url: string) => string): string {
  const isWritten = coverOf(html, "links");
  if (!isWritten) return text;
  const pieces: string[] = [];
  let link: { from: number; url: string } | undefined;
  let isolatedFrom = -1;
  for (const { text: words, tag, start } of readInline(html.toString()).runs[0] ?? []) {
    if (!tag) pieces.push(words);
    else if (tag.name === "bdi" && tag.opens) isolatedFrom = pieces.length;
    else if (tag.name === "bdi" && isolatedFrom >= 0) {
      const value = pieces.splice(isolatedFrom).join("");
      pieces.push(/^https?:\/\/\S+$/.test(value) ? value : inIsolates(value));
      isolatedFrom = -1;
    } else if (tag.name === "a") {
      if (link) pieces.push(urlAfter(pieces.slice(link.from).join("").trim(), link.url));
      const url = tag.opens && tag.href && isWritten(start) ? resolve(tag.href) : "";
      link = /^(?:$|#|about:)/.test(url) ? undefined : { from: pieces.length, url };
    }
  }
  return pieces.join("");
}
