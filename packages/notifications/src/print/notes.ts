// A mail shows more of a rendered line than its `html` and `text` say: a value's line breaks, and the URL of a link that
// the template wrote. The printer notes where those are, beside the line, so that the line stays a plain `{ html, text }`.
import type { Span } from "@safefmt/base";

/** A stretch of a line's markup. */
export interface Note extends Span {
  /** `breaks`: plain text with line breaks. `links`: the links that start in it are no entity's or decorator's. */
  readonly kind: "breaks" | "links";
}

/** The notes of each line's `html`, in the order of their starts. Most lines have none. */
export const notes = /* @__PURE__ */ new WeakMap<object, readonly Note[]>();

/** The notes of a line, for markup in which that line starts at `offset`. */
export const notesAt = (html: object, offset: number): Note[] =>
  (notes.get(html) ?? []).map(({ kind, start, end }) => ({ kind, start: start + offset, end: end + offset }));
