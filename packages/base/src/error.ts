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
