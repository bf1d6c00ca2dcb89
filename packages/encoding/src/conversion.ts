import { Buffer, isUtf8 } from "node:buffer";
import { describe } from "@safefmt/base";
import { LONE_SURROGATE } from "./arguments";
import { type Codec, type Cursor, INCOMPLETE, INVALID, SHIFT, UNDEFINED } from "./codec";
import { codecOf, type Encoding } from "./encodings";
import {
  ConverterNotFoundError,
  EncodingArgumentError,
  hex,
  InvalidByteSequenceError,
  type Place,
  showCharacter,
  UndefinedConversionError,
} from "./errors";
import type { Settings } from "./options";
import { routeOf } from "./route";
import { endOfWholeUtf8, surrogateBytes, utf8, utf16le } from "./unicode";
import { Writer } from "./writer";

const NO_BYTES = new Uint8Array(0);

/** One run of input through a pair of encodings. A string is read as its UTF-16 code units. */
export class Conversion {
  readonly #from: Encoding;
  readonly #to: Encoding;
  readonly #settings: Settings;
  readonly #source: Codec;
  readonly #destination: Codec;
  readonly #direct: ((code: number) => number) | undefined;
  readonly #writer: Writer;
  readonly #writesUnicode: boolean;
  readonly #replacement: string;
  readonly #cursor: Cursor = { at: 0, mode: 0 };
  /** The start of a character that the last chunk cut short. */
  #tail: Uint8Array = NO_BYTES;
  /** The offset in the whole input of the bytes being read. */
  #offset = 0;
  #readsText = false;

  constructor(from: Encoding, to: Encoding, settings: Settings) {
    this.#from = from;
    this.#to = to;
    this.#settings = settings;
    this.#source = codecOf(from);
    this.#destination = codecOf(to);
    this.#direct = routeOf(from, to).direct;
    this.#writer = new Writer(this.#destination, settings);
    this.#writesUnicode = to.name.startsWith("UTF-");
    this.#replacement = settings.replace ?? (this.#writesUnicode ? "\ufffd" : "?");
    const missing = this.#writer.missingFrom(this.#replacement);
    if (missing) throw new ConverterNotFoundError(this.#cannotWrite("The option replace", this.#replacement, missing));
  }

  push(chunk: Uint8Array | string): void {
    if (chunk.length === 0) return;
    if (this.#readsText !== (typeof chunk === "string")) this.#endInput();
    this.#readsText = typeof chunk === "string";
    const staysUtf8 = this.#source === utf8 && this.#destination === utf8;
    if (typeof chunk === "string" && staysUtf8 && this.#tail.length === 0 && !LONE_SURROGATE.test(chunk)) {
      this.#writer.copy(Buffer.from(chunk));
      this.#offset += chunk.length;
      return;
    }
    const fresh = typeof chunk === "string" ? Buffer.from(chunk, "utf16le") : chunk;
    const bytes = this.#tail.length > 0 ? Buffer.concat([this.#tail, fresh]) : fresh;
    const end = (staysUtf8 && !this.#readsText && this.#copyValidUtf8(bytes)) || this.#readCharacters(bytes);
    this.#tail = end === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(end));
    this.#offset += this.#readsText ? end / 2 : end;
  }

  finish(): void {
    this.#endInput();
    this.#writer.close();
  }

  /** The output since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    return this.#writer.output.take();
  }

  /** The fast path. Returns how many bytes it dealt with, which is none if any are invalid. */
  #copyValidUtf8(bytes: Uint8Array): number {
    const whole = bytes.subarray(0, endOfWholeUtf8(bytes));
    if (!isUtf8(whole)) return 0;
    this.#writer.copy(whole);
    return whole.length;
  }

  /** The general path. Returns where the whole characters end. */
  #readCharacters(bytes: Uint8Array): number {
    const { read } = this.#readsText ? utf16le : this.#source;
    const cursor = this.#cursor;
    this.#writer.output.reserve(bytes.length);
    for (cursor.at = 0; cursor.at < bytes.length; ) {
      const start = cursor.at;
      const code = read(bytes, cursor);
      if (code === INCOMPLETE) break;
      if (code === INVALID) this.#onInvalid(bytes, start, cursor.at, false);
      else if (code !== SHIFT) {
        const converted = this.#convert(code);
        if (converted === UNDEFINED) this.#onUndefined(code, bytes, start, cursor.at);
        else this.#writer.write(converted);
      }
    }
    return cursor.at;
  }

  #convert(code: number): number {
    if (this.#direct) {
      const converted = this.#direct(code);
      return this.#destination.refuses?.(converted) ? UNDEFINED : converted;
    }
    const codePoint = this.#source.toUnicode(code);
    return codePoint === UNDEFINED ? UNDEFINED : this.#writer.codeOf(codePoint);
  }

  #endInput(): void {
    const tail = this.#tail;
    if (tail.length === 0) return;
    this.#onInvalid(tail, 0, tail.length, !this.#readsText && !this.#source.isDeadEnd?.(tail));
    this.#offset += this.#readsText ? 1 : tail.length;
    this.#tail = NO_BYTES;
  }

  #onInvalid(bytes: Uint8Array, start: number, end: number, incomplete: boolean): void {
    if (!this.#settings.replaceInvalid) {
      const bad = Buffer.from(bytes.subarray(start, end));
      const errorBytes = this.#readsText ? surrogateBytes(bad.readUInt16LE()) : Uint8Array.from(bad);
      throw new InvalidByteSequenceError(errorBytes, incomplete, this.#placeOf(start));
    }
    // From one UTF to another Ruby handles newlines first. Elsewhere a replacement overtakes a waiting CR.
    if (this.#source === utf8 && this.#writesUnicode) this.#writer.endLine();
    this.#writer.insert(this.#replacement);
  }

  #onUndefined(code: number, bytes: Uint8Array, start: number, end: number): void {
    const { xml, replaceUndefined, fallback } = this.#settings;
    const codePoint = this.#source.toUnicode(code);
    const character = codePoint === UNDEFINED ? undefined : String.fromCodePoint(codePoint);
    if (xml && character) this.#writer.insert(`&#x${hex(codePoint, 1)};`);
    else if (!xml && replaceUndefined) this.#writer.insert(this.#replacement);
    else {
      const text = fallback(character ?? "\ufffd");
      if (text === undefined) {
        const errorBytes = Uint8Array.from(this.#readsText ? Buffer.from(character ?? "") : bytes.subarray(start, end));
        throw new UndefinedConversionError(errorBytes, character, this.#placeOf(start));
      }
      const missing = this.#writer.missingFrom(text);
      if (missing) throw new EncodingArgumentError(this.#cannotWrite("The result of fallback", text, missing));
      this.#writer.insert(text);
    }
  }

  #cannotWrite(what: string, text: string, missing: string): string {
    const cause = `${what}, ${describe(text)}, holds ${showCharacter(missing)}, which does not exist in ${this.#to.name}`;
    return `${cause}. Use text that does, such as "?".`;
  }

  #placeOf(start: number): Place {
    const offset = this.#offset + (this.#readsText ? start / 2 : start);
    return { offset, sourceEncoding: this.#from.name, destinationEncoding: this.#to.name };
  }
}
