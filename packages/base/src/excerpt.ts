/** A stretch of a template, for an error to mark. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CONTEXT = 40;
/** East Asian characters and emoji, which fill two columns of a terminal. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{1faff}]/gu;

/** A message in the house form: the cause, the template's line with the place marked, the remedy. */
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

/** A few words about a value, short enough that an error cannot leak it. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a Date";
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object") return value === null ? "null" : "an object";
  if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint") return `a ${typeof value}`;
  return String(value);
}

/** The cause of an error about a value of the wrong kind. */
export const mustBe = (what: string, expected: string, value: unknown): string =>
  `${what} must be ${expected}, but it is ${describe(value)}.`;

/** What to put in place of a stretch of text. */
export interface Edit extends Span {
  readonly text: string;
}
