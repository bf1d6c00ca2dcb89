import { HOLE, type Span } from "@safefmt/base";
import { refusal, type UnsafeTemplateCode, type UnsafeTemplateError } from "../errors";

/** A template as its author wrote it, and the span of each placeholder. */
export interface Origin {
  readonly source: string;
  readonly spans: readonly Span[];
}

/** A template's fixed text, with one character in place of each value. */
export interface Outline extends Origin {
  readonly text: string;
  readonly holes: readonly number[];
}

export function outlineOf(literals: readonly string[], origin: Origin): Outline {
  let at = -1;
  const holes = literals.slice(0, -1).map((literal) => {
    at += literal.length + 1;
    return at;
  });
  return { source: origin.source, spans: origin.spans, text: literals.join(HOLE), holes };
}

/** The outline of a template whose source is `literals` joined by `placeholder`. */
export function outlineAround(literals: readonly string[], placeholder: string): Outline {
  let end = 0;
  const spans = literals.slice(0, -1).map((literal) => {
    end += literal.length + placeholder.length;
    return { start: end - placeholder.length, end };
  });
  return outlineOf(literals, { source: literals.join(placeholder), spans });
}

export function refuseValue(outline: Outline, slot: number, code: UnsafeTemplateCode, name = ""): UnsafeTemplateError {
  return refusal(code, name, outline.source, outline.spans[slot] as Span);
}

/** Maps a span of the outline's text to its span in the template source. */
export function sourceSpan({ holes, spans, source }: Outline, { start, end }: Span): Span {
  const slot = holes.findLastIndex((hole) => hole < start);
  let at = spans[slot]?.end ?? 0;
  for (let left = start - (holes[slot] ?? -1) - 1; left > 0; left--) at += source.startsWith("%%", at) ? 2 : 1;
  return { start: at, end: Math.min(source.length, at + end - start) };
}
