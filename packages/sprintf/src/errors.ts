/** A stretch of a template, for an error to mark. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CONTEXT = 40;
/** East Asian characters and emoji, which fill two columns of a terminal. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60\u{1f300}-\u{1faff}]/gu;

/** The base of safefmt's errors: they print as `Name [CODE]: message`. */
export class CodedError<Code extends string> extends Error {
  /** A stable name for the cause. */
  readonly code: Code;

  constructor(name: string, code: Code, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = name;
    this.code = code;
    const frames = this.stack?.indexOf(message) ?? -1;
    if (frames >= 0) this.stack = `${this}${this.stack?.slice(frames + message.length)}`;
  }

  override toString(): string {
    return `${this.name} [${this.code}]: ${this.message}`;
  }
}

/** What can be wrong with a format string or its arguments. */
export type FormatErrorCode =
  | "MALFORMED_FORMAT"
  | "MIXED_ARGUMENTS"
  | "MISSING_ARGUMENT"
  | "MISSING_NAME"
  | "INVALID_ARGUMENT"
  | "TOO_WIDE"
  | "NOTHING_TO_FORMAT";

/**
 * A format string that cannot be read, or an argument that does not fit it.
 * @example try { sprintf("%d", "x"); } catch (error) { error.code; } // "INVALID_ARGUMENT"
 */
export class FormatError extends CodedError<FormatErrorCode> {
  /** Where the directive starts in the template, or -1 if the error is about no directive. */
  readonly index: number;

  constructor(code: FormatErrorCode, message: string, index = -1) {
    super("FormatError", code, message);
    this.index = index;
  }
}

/** Thrown by code that sees a value but not its template. `locate` makes a FormatError of it. */
export class Problem {
  constructor(
    readonly code: FormatErrorCode,
    readonly cause: string,
    readonly remedy: string,
  ) {}
}

/** The error to throw for one that was caught, marked with its place if it is a `Problem`. */
export function locate(error: unknown, source?: string, span?: Span): unknown {
  if (!(error instanceof Problem)) return error;
  if (source === undefined || !span) return new FormatError(error.code, `${error.cause}\n${error.remedy}`);
  return new FormatError(error.code, explain(error.cause, source, span, error.remedy), span.start);
}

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
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object") return value === null ? "null" : "an object";
  if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint") return `a ${typeof value}`;
  return String(value);
}

/** The error for an argument of a public function that is not what it has to be. */
export function invalidArgument(what: string, expected: string, value: unknown): FormatError {
  return new FormatError("INVALID_ARGUMENT", `${what} must be ${expected}, but it is ${describe(value)}.`);
}
