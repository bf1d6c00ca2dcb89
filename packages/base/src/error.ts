const headline = ({ name, code, message }: Error & { code: string }): string => `${name} [${code}]: ${message}`;

/**
 * Rewrites the first line of the stack, which was captured before `name` and `code` were set. An uncaught error is
 * printed as its stack.
 */
function retitleStack(error: Error): void {
  const frames = error.stack?.indexOf(error.message) ?? -1;
  if (frames >= 0) error.stack = `${error}${error.stack?.slice(frames + error.message.length)}`;
}

/** The base of safefmt's errors: they print as `Name [CODE]: message`. */
export class CodedError<Code extends string> extends Error {
  /** A stable name for the cause. */
  readonly code: Code;

  constructor(name: string, code: Code, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = name;
    this.code = code;
    retitleStack(this);
  }

  override toString(): string {
    return headline(this);
  }
}

/** Like `CodedError`, for errors that callers expect to be a `TypeError`. */
export class CodedTypeError<Code extends string> extends TypeError {
  readonly code: Code;

  constructor(name: string, code: Code, message: string) {
    super(message);
    this.name = name;
    this.code = code;
    retitleStack(this);
  }

  override toString(): string {
    return headline(this);
  }
}
