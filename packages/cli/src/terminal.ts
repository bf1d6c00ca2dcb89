import type { Writable } from "node:stream";

type Stream = Writable & { readonly isTTY?: boolean };

/**
 * Control characters that could move the cursor, change the window title or reorder a line. Bidi isolates (U+2066 to
 * U+2069) are not included, because safefmt itself writes them.
 */
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e]/g;
const CLEAR_LINE = "\r\x1b[K";

/** Replaces control characters with JSON's `\uXXXX` escapes, so that JSON output stays valid. */
export const visible = (text: string): string =>
  text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Indents every line of a message except the first. */
export const indented = (message: string): string => message.replaceAll("\n", "\n  ");

function drained(stream: Stream): Promise<void> | undefined {
  if (!stream.writableNeedDrain) return undefined;
  return new Promise((resolve) => {
    const done = (): void => {
      stream.off("drain", done).off("close", done);
      resolve();
    };
    stream.on("drain", done).on("close", done);
  });
}

/** Results on stdout, and everything else on stderr. */
export class Terminal {
  /** The exit status so far. */
  status = 0;
  #showsProgress = false;
  #muted = false;

  constructor(
    readonly stdout: Stream,
    readonly stderr: Stream,
  ) {}

  /** Writes to stdout. Control characters are escaped for a terminal, but not for a pipe or a file. */
  print(text: string): void {
    if (text !== "") this.stdout.write(this.stdout.isTTY ? visible(text) : text);
  }

  note(message: string): void {
    this.progress("");
    if (!this.#muted) this.stderr.write(`${visible(indented(message))}\n`);
  }

  warn(message: string): void {
    this.note(`warning: ${message}`);
  }

  error(message: string): void {
    this.status ||= 1;
    this.note(`error: ${message}`);
  }

  /** Reports what was thrown: one error, or each of several. */
  fail(error: unknown): void {
    for (const each of error instanceof AggregateError ? error.errors : [error]) this.error(each.message);
  }

  /** Overwrites the progress line. Progress is shown only if stderr is a terminal and stdout is not. */
  progress(text: string): void {
    if (!this.stderr.isTTY || this.stdout.isTTY || (text === "" && !this.#showsProgress)) return;
    this.#showsProgress = text !== "";
    this.stderr.write(CLEAR_LINE + text);
  }

  /** Stops writing messages to stderr. Called when stderr fails, for example because its pipe was closed. */
  mute(): void {
    this.#muted = true;
  }

  /** Waits for slow readers, so that output does not pile up in memory. */
  async ready(): Promise<void> {
    await drained(this.stdout);
    if (!this.#muted) await drained(this.stderr);
  }
}
