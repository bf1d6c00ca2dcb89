/** A range of offsets in a template, such as the text that an error underlines. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CONTEXT = 40;
/** East Asian characters and emoji, which fill two columns of a terminal. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{1faff}]/gu;

/**
 * Builds an error message in safefmt's standard layout: the cause, the template line with the span underlined, and the
 * fix.
 */
export function explain(cause: string, source: string, { start, end }: Span, remedy: string): string {
  const lineStart = start === 0 ? 0 : source.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = (source.indexOf("\n", start) + 1 || source.length + 1) - 1;
  const from = Math.max(lineStart, start - CONTEXT);
  const markEnd = Math.min(end, lineEnd, start + CONTEXT);
  const to = Math.min(lineEnd, markEnd + CONTEXT);
  const before = (from > lineStart ? "…" : "") + source.slice(from, start).trimStart();
  const line = `${before}${source.slice(start, to)}${to < lineEnd ? "…" : ""}`.replace(/\p{Cc}/gu, " ");
  const marks = before.replace(WIDE, "  ").replace(/./gsu, " ") + "^".repeat(Math.max(1, markEnd - start));
  return `${cause}\n  ${line}\n  ${marks}\n${remedy}`;
}

/**
 * Describes a value for an error message. To limit leaks, strings are cut to 30 characters and an object's contents are
 * never shown.
 */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a Date";
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object") return value === null ? "null" : "an object";
  if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint") return `a ${typeof value}`;
  return String(value);
}

/** The message for a value of the wrong kind. */
export const mustBe = (what: string, expected: string, value: unknown): string =>
  `${what} must be ${expected}, but it is ${describe(value)}.`;

/** Replacement text for a span. */
export interface Edit extends Span {
  readonly text: string;
}
