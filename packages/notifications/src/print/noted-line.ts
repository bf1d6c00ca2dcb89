// Adapts a rendered notification (a "line") for an email, using the notes from its printer.

import { replaceEach } from "@safefmt/base";
import { escapeText, richText, tokenize } from "@safefmt/markup";
import { type Note, notes } from "../print/notes";
import type { Rendered } from "../types";

/** Returns a test for whether a position is inside a note of this kind. Positions must be tested in ascending order. */
function coverOf(all: readonly Note[] | undefined, kind: Note["kind"]): ((position: number) => boolean) | undefined {
  const own = all?.filter((note) => note.kind === kind) ?? [];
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
  const isInValue = coverOf(notes.get(html), "breaks");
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

/** A line's markup with the bare text in place of each decorated label, and the notes for that markup. */
function undecorated(html: Rendered["html"]): { markup: string; moved: Note[] } {
  const source = html.toString();
  const moved: Note[] = [];
  let [markup, taken] = ["", 0];
  for (const note of notes.get(html) ?? []) {
    const shift = markup.length - taken;
    if (note.text === undefined) moved.push({ ...note, start: note.start + shift, end: note.end + shift });
    else [markup, taken] = [markup + source.slice(taken, note.start) + escapeText(note.text), note.end];
  }
  return { markup: markup + source.slice(taken), moved };
}

/** A line's text, with the URL added after each link from its template. `resolve` prepares a URL for plain text. */
export function lineText({ html, text }: Rendered, resolve: (url: string) => string): string {
  if (!notes.get(html)?.some(({ kind }) => kind === "links")) return text;
  const { markup, moved } = undecorated(html);
  const isWritten = coverOf(moved, "links");
  const linkOf = (href: string, at: number): string => (href !== "" && isWritten?.(at) ? resolve(href) : "");
  return richText(markup, { linkOf, isolates: true, isMarked: coverOf(moved, "rich") ?? (() => false) });
}
