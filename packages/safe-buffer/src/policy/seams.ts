// A value that is harmless alone can still combine with the text beside it. These guards keep the two apart.
import { decodeEntities, openReference } from "@safefmt/markup";

/** Longer than any character reference. */
const REACH = 40;

export const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Keeps `markup` from finishing a character reference that `before` began. */
export function keepOutOfReference(markup: string, before: string, inAttribute = false): string {
  const open = /^[#a-z\d;]/i.test(markup) ? openReference(before) : undefined;
  if (open === undefined) return markup;
  const start = markup.slice(0, REACH);
  if (decodeEntities(open + start, true) === decodeEntities(open, true) + decodeEntities(start, true)) {
    // In text, unlike in an attribute, `&notit` is also decoded: as `&not` followed by `it`.
    if (inAttribute || decodeEntities(open + start) === decodeEntities(open) + decodeEntities(start)) return markup;
  }
  return reference(markup) + markup.slice(1);
}

/** Keeps `markup` from ending the comment that it stands in, alone or with the fixed text around it. */
export function keepInComment(markup: string, before: string, after: string): string {
  const kept = markup.replace(/<!--(?:(?!<!--).)*?-->/gs, "").replace(/(^|[-!])>/g, "$1&gt;");
  if (!/^(?:-?!?>|-?!?$)/.test(after)) return kept;
  if (kept === "") return /(?:^|[-!])$/.test(before) ? " " : "";
  return kept.replace(/[-!]$/, reference);
}

/** Keeps a value after `<` from forming an end tag, such as `</title>`. */
export const keepOutOfEndTag = (markup: string): string => markup.replace(/^\//, reference);

/** SVG does not display unknown elements, so this turns the `<mark>` and `<bdi>` that safefmt adds into `<tspan>`. */
export const keepShownInSvg = (markup: string): string => markup.replace(/(<\/?)(?:mark|bdi)(?=[ >])/g, "$1tspan");

/** A browser drops a newline directly after `<pre>` or `<textarea>`, so this doubles a leading newline. */
export const keepFirstNewline = (markup: string): string => markup.replace(/^\r?\n/, "\n$&");
