import { percentEncode } from "@safefmt/base";
import { decodeEntities, escapeText, type Token, tokenize } from "@safefmt/markup";
import { type AttributeKind, kindOfAttribute } from "../policy/attribute-tables";
import { mapUrlList } from "../policy/url";

/** Changes to make to finished markup. */
export interface Revision {
  /** Returns the replacement for each URL. */
  readonly url: (url: string) => string;
  /** Returns the attributes to set on a start tag. `attribute` reads the tag's existing attributes. */
  tag?(element: string, attribute: (name: string) => string | undefined): Record<string, string> | undefined;
}

const CSS_URL = /(url\(\s*)(?:"([^"]*)"|'([^']*)'|([^\s"'()]+))(?=\s*\))/gi;

function mapStyleUrls(css: string, map: (url: string) => string): string {
  return css.replace(CSS_URL, (written, opening, double, single, bare) => {
    const url = double ?? single ?? bare;
    const changed = map(url);
    const quote = bare === undefined ? written.at(-1) : "";
    return changed === url ? written : opening + quote + inCss(changed) + quote;
  });
}

const inCss = (url: string): string => url.replace(/["'()\\]/g, percentEncode);

/**
 * Describes the attribute, when the markup to revise is an attribute value. `style-url` means the content of one
 * `url()`, and `sheet-url` the same in a `<style>`, where nothing is HTML-escaped.
 */
interface Within {
  readonly kind: AttributeKind | "style-url" | "sheet-url";
  readonly name: string;
}

function reviseUrls(markup: string, { kind, name }: Within, map: (url: string) => string): string {
  if (kind === "text" || kind === "code") return markup;
  if (kind === "sheet-url") {
    const url = map(markup);
    return url === markup ? markup : inCss(url);
  }
  const value = decodeEntities(markup, true);
  const changed =
    kind === "style" ? mapStyleUrls(value, map) : kind === "url-list" ? mapUrlList(value, name, map) : map(value);
  return changed === value ? markup : escapeText(kind === "style-url" ? inCss(changed) : changed);
}

function reviseTag(markup: string, tag: Token, revision: Revision): string {
  const attribute = (name: string): string | undefined => tag.attribute(name);
  const unset = new Map(Object.entries(revision.tag?.(tag.name, attribute) ?? {}));
  let revised = "";
  let taken = tag.start;
  for (const { name, valueStart, valueEnd, quoted } of tag.attributes) {
    if (valueStart < 0) continue;
    const value = markup.slice(valueStart, valueEnd);
    const kind = kindOfAttribute(tag.name, name, attribute);
    const given = unset.get(name);
    const changed = reviseUrls(given === undefined ? value : escapeText(given), { kind, name }, revision.url);
    unset.delete(name);
    if (changed === value) continue;
    revised += markup.slice(taken, valueStart) + (quoted ? changed : `"${changed}"`);
    taken = valueEnd;
  }
  const added = [...unset].map(([name, value]) => ` ${name}="${escapeText(value)}"`).join("");
  const end = tag.end - (tag.selfClosing ? 2 : 1);
  return revised + markup.slice(taken, end) + added + markup.slice(end, tag.end);
}

/**
 * Revises the URLs and attributes in markup, including in Outlook's conditional comments. Everything else is unchanged.
 */
export function reviseMarkup(markup: string, revision: Revision, within?: Within): string {
  if (within) return reviseUrls(markup, within, revision.url);
  let revised = "";
  for (const token of tokenize(markup)) {
    const source = markup.slice(token.start, token.end);
    const { kind, name } = token;
    if (kind === "start" && token.closed) revised += reviseTag(markup, token, revision);
    else if (kind === "raw" && name === "style") revised += mapStyleUrls(source, revision.url);
    else if (kind === "comment" && /^<!--\s*\[if\s/i.test(source)) {
      // No client parses the text after a second `<!--`, as in `<!--<![endif]-->`, as markup.
      const end = (source.indexOf("<!--", 4) + 1 || source.length + 1) - 1;
      revised += `<!--${reviseMarkup(source.slice(4, end), revision)}${source.slice(end)}`;
    } else revised += source;
  }
  return revised;
}

/** A start tag's markup with some attributes set. */
export const withAttributes = (tag: Token, attributes: Record<string, string>): string =>
  reviseTag(tag.source, tag, { url: String, tag: () => attributes });
