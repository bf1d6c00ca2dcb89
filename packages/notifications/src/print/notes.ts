// An email needs facts about a rendered notification (a "line") that `html` and `text` do not give: which line breaks
// and lists come from values, and which links come from the template. The printer records these spans as notes in a
// WeakMap, so that the line stays a plain `{ html, text }`.
import type { Span } from "@safefmt/base";

/** A span of a line's markup. */
export interface Note extends Span {
  /**
   * `breaks`: plain text with line breaks. `links`: links that start in this span are not from an entity or a
   * decorator. `rich`: a safe value whose quotes and lists are marked in the line's text. `decorated`: a plain label
   * with all that its decorator added.
   */
  readonly kind: "breaks" | "links" | "rich" | "decorated";
  /** For `decorated`, the label as the line's text has it. */
  readonly text?: string;
}

/** The notes of each line's `html`, in the order of their starts. Most lines have none. */
export const notes = /* @__PURE__ */ new WeakMap<object, readonly Note[]>();

/** A line's notes, shifted for markup in which the line starts at `offset`. */
export const notesAt = (html: object, offset: number): Note[] =>
  (notes.get(html) ?? []).map((note) => ({ ...note, start: note.start + offset, end: note.end + offset }));
