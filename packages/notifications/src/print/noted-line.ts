// A rendered line as a mail shows it, by the notes that its printer left.
import { inIsolates, replaceEach } from "@safefmt/base";
import { readInline, tokenize, urlAfter } from "@safefmt/markup";
import { type Note, notes } from "../print/notes";
import type { Rendered } from "../types";

/** A test for whether a position is in a note of one kind. It is asked in ascending order. */
function coverOf(html: object, kind: Note["kind"]): ((position: number) => boolean) | undefined {
  const own = notes.get(html)?.filter((note) => note.kind === kind) ?? [];
  if (own.length === 0) return undefined;
  let next = 0;
  return (position) => {
    while ((own[next]?.end ?? Infinity) <= position) next++;
    return (own[next]?.start ?? Infinity) <= position;
  };
}

/** The markup of a line or of any other safe string, with `<br>` for each line break in a plain value of the line. */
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

/** A line's text, with the URL after each link that its template wrote. `resolve` makes a URL ready for text. */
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
