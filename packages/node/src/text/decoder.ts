import { isAscii, isUtf8 } from "node:buffer";
import { Converter, decode, scrub } from "@safefmt/encoding";
import { type ReadOptions, warn } from "../errors";
import { DAMAGE } from "./damage";
import { countBreaks } from "./lines";
import { encodingName, SNIFFED_BYTES, sniff } from "./sniff";

const MARK_DAMAGE = { invalid: "replace", undef: "replace", replace: DAMAGE } as const;
const LEGACY = "Windows-1252";
const LINE_FEED = 0x0a;
/** A line of this many bytes or more is decoded in parts, without waiting for its end. */
const LONG_LINE = 64 * 1024;
const NOTHING = Buffer.alloc(0);

/** The characters that result when Windows-1252 `É` or `ß`, followed by punctuation, is misread as UTF-8. */
const ACCIDENTAL = /[\u0240-\u027f\u0700-\u07ff\ufffd]/;

const asLegacy = (bytes: Uint8Array): string => decode(bytes, LEGACY, MARK_DAMAGE);

/**
 * Decodes one line of a file that is not all UTF-8. Different programs may have written to the file in different
 * encodings, so valid UTF-8 is kept unless the line as a whole looks like Windows-1252.
 */
function decodeDoubtful(line: Buffer): string {
  let lead = 0;
  for (const character of line.toString()) if (character > "\x7f") lead += ACCIDENTAL.test(character) ? -1 : 1;
  return lead >= 0 ? scrub(line, asLegacy) : asLegacy(line);
}

/** How many bytes can be checked as UTF-8 now: all complete lines, or a long line up to its last character. */
function settledLength(bytes: Buffer): number {
  const lines = bytes.lastIndexOf(LINE_FEED) + 1;
  if (bytes.length - lines < LONG_LINE) return lines;
  let end = bytes.length - 1;
  while (end > bytes.length - 4 && ((bytes[end] as number) & 0xc0) === 0x80) end--;
  return end;
}

/** Turns a file's bytes into text with `\n` line ends, a chunk at a time. */
export class Decoder {
  readonly #named: string | undefined;
  #pending: Buffer = NOTHING;
  #sniffed = false;
  #converter: Converter | undefined;
  #warned = false;
  #line = 1;
  #afterReturn = false;

  constructor(
    readonly file: string,
    readonly options: ReadOptions,
  ) {
    this.#named = options.encoding === undefined ? undefined : encodingName(options.encoding);
  }

  push(chunk: Uint8Array | string, isLast = false): string {
    const text = typeof chunk === "string" ? chunk : this.#decode(chunk, isLast);
    // Files that were joined with `cat` have a byte-order mark at the start of a later line.
    const unmarked = text.includes("\ufeff") ? text.replace(/(^|\n)\ufeff+/g, "$1") : text;
    const rest = this.#afterReturn && unmarked.startsWith("\n") ? unmarked.slice(1) : unmarked;
    if (text !== "") this.#afterReturn = text.endsWith("\r");
    const lines = rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
    this.#line += countBreaks(lines);
    return lines;
  }

  #decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = Buffer.concat([this.#pending, chunk]);
    if (!this.#sniffed && (bytes.length >= SNIFFED_BYTES || isLast)) {
      const { encoding, skip } = sniff(bytes, this.#named);
      if (encoding) this.#converter = new Converter(encoding, "UTF-8", MARK_DAMAGE);
      this.#sniffed = true;
      bytes = bytes.subarray(skip);
    }
    const ready = isLast || this.#converter ? bytes.length : this.#sniffed ? settledLength(bytes) : 0;
    this.#pending = bytes.subarray(ready);
    if (!this.#converter) return this.#decodeUnnamed(bytes.subarray(0, ready));
    return Buffer.concat([this.#converter.convert(bytes), isLast ? this.#converter.finish() : NOTHING]).toString();
  }

  #decodeUnnamed(bytes: Buffer): string {
    if (this.#warned ? isAscii(bytes) : isUtf8(bytes)) return bytes.toString();
    let text = "";
    for (let start = 0, line = this.#line; start < bytes.length; line++) {
      const part = bytes.subarray(start, bytes.indexOf(LINE_FEED, start) + 1 || bytes.length);
      if (!this.#warned && !isUtf8(part)) this.#warn(line);
      text += isAscii(part) ? part.toString() : decodeDoubtful(part);
      start += part.length;
    }
    return text;
  }

  #warn(line: number): void {
    this.#warned = true;
    const cause = `this line is not valid UTF-8, so it and any like it are read as ${LEGACY}.`;
    const remedy = "Save the file as UTF-8, or name its encoding with the encoding option.";
    warn(this.options, "NOT_UTF8", { file: this.file, line }, `${cause}\n${remedy}`);
  }
}
