import { CodedError } from "./error";
import { explain, mustBe, type Span } from "./excerpt";

/** What can be wrong with a format string or its arguments. */
export type FormatErrorCode =
  | "MALFORMED_FORMAT"
  | "MIXED_ARGUMENTS"
  | "MISSING_ARGUMENT"
  | "MISSING_NAME"
  | "UNKNOWN_STYLE"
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

/** Thrown by code that has a value but no access to the template. `locate` converts a Problem to a FormatError. */
export class Problem {
  constructor(
    readonly code: FormatErrorCode,
    readonly cause: string,
    readonly remedy: string,
  ) {}
}

/** Converts a caught `Problem` to a FormatError that underlines `span` in `source`. Returns other errors unchanged. */
export function locate(error: unknown, source?: string, span?: Span): unknown {
  if (!(error instanceof Problem)) return error;
  if (source === undefined || !span) return new FormatError(error.code, `${error.cause}\n${error.remedy}`);
  return new FormatError(error.code, explain(error.cause, source, span, error.remedy), span.start);
}

/** The error for an invalid argument to a public function. */
export function invalidArgument(what: string, expected: string, value: unknown): FormatError {
  return new FormatError("INVALID_ARGUMENT", mustBe(what, expected, value));
}
