import { type Codec, UNDEFINED } from "./codec";
import type { Settings } from "./options";
import { Output } from "./output";

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;

const XML_TEXT = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const XML = { text: XML_TEXT, attr: { ...XML_TEXT, '"': "&quot;", "'": "&apos;" } };
const NEWLINES = { universal: { "\r": "" }, lf: { "\r": "" }, crlf: { "\n": "\r\n" }, cr: { "\n": "\r" } };

/** The destination's side of a conversion: writes codes, applying the `xml` and `newline` options. */
export class Writer {
  readonly output = new Output();
  readonly #codec: Codec;
  readonly #quoted: boolean;
  /** What is written for an ASCII code that the options change. */
  readonly #rewrites: (string | undefined)[] = [];
  /** The same codes as a table for the copying loop. */
  readonly #stops: Uint8Array | undefined;
  /** A CR waits for the next character, to see whether that is its LF. */
  #afterCr = false;

  constructor(codec: Codec, { xml, newline }: Settings) {
    this.#codec = codec;
    this.#quoted = xml === "attr";
    for (const [character, text] of Object.entries({ ...(xml && XML[xml]), ...(newline && NEWLINES[newline]) })) {
      this.#rewrites[character.charCodeAt(0)] = text;
      this.#stops ??= new Uint8Array(256);
      this.#stops[character.charCodeAt(0)] = 1;
    }
    if (this.#quoted) codec.write(QUOTE, this.output);
  }

  /** Writes one character of the input. */
  write(code: number): void {
    if (this.#afterCr && code !== LF) this.endLine();
    const rewrite = code < this.#rewrites.length ? this.#rewrites[code] : undefined;
    this.#afterCr = code === CR && rewrite !== undefined;
    if (rewrite === undefined) this.#codec.write(code, this.output);
    else for (let i = 0; i < rewrite.length; i++) this.#codec.write(rewrite.charCodeAt(i), this.output);
  }

  /** Writes UTF-8 that is known to be valid to a UTF-8 destination, as `write` would. */
  copy(bytes: Uint8Array): void {
    const { output } = this;
    const stops = this.#stops;
    if (!stops) {
      output.append(bytes);
      return;
    }
    for (let at = 0; at < bytes.length; ) {
      output.reserve(bytes.length - at);
      if (!this.#afterCr) {
        const target = output.bytes;
        let { length } = output;
        for (; at < bytes.length && stops[bytes[at] as number] === 0; at++) target[length++] = bytes[at] as number;
        output.length = length;
      }
      if (at === bytes.length) return;
      if ((bytes[at] as number) < 0x80) this.write(bytes[at++] as number);
      else this.endLine();
    }
  }

  /** The destination's code for a code point, or `UNDEFINED`. */
  codeOf(codePoint: number): number {
    const code = this.#codec.fromUnicode(codePoint);
    return this.#codec.refuses?.(code) ? UNDEFINED : code;
  }

  /** The first character of a text that the destination lacks. */
  missingFrom(text: string): string | undefined {
    return [...text].find((character) => this.codeOf(character.codePointAt(0) as number) === UNDEFINED);
  }

  /** Writes a replacement, which the options leave alone. */
  insert(text: string): void {
    for (const character of text) this.#codec.write(this.codeOf(character.codePointAt(0) as number), this.output);
  }

  /** Writes the line break of a waiting CR. */
  endLine(): void {
    if (this.#afterCr) this.#codec.write(LF, this.output);
    this.#afterCr = false;
  }

  close(): void {
    this.endLine();
    if (this.#quoted) this.#codec.write(QUOTE, this.output);
    this.#codec.close?.(this.output);
  }
}
