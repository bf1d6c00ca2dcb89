import { Buffer } from "node:buffer";
import { type Bytes, bytesOf, wrongArgument } from "./arguments";
import { Conversion } from "./conversion";
import { type Encoding, findEncoding } from "./encodings";
import { type EncodingOptions, settingsOf } from "./options";
import { isAsciiOnly } from "./validity";

function convertWhole(
  input: Uint8Array | string,
  from: string | Encoding,
  to: string | Encoding,
  options: EncodingOptions | undefined,
): Uint8Array<ArrayBuffer> {
  const source = findEncoding(from);
  const destination = findEncoding(to);
  const settings = settingsOf(options);
  const keepsAscii = source.asciiCompatible && destination.asciiCompatible && !settings.xml && !settings.newline;
  // Ruby has this fast path too, so it does not look at `replace` here either.
  if (keepsAscii && isAsciiOnly(input)) {
    return typeof input === "string" ? new TextEncoder().encode(input) : input.slice();
  }
  const conversion = new Conversion(source, destination, settings);
  conversion.push(input);
  conversion.finish();
  return conversion.take();
}

/**
 * The bytes of a string in an encoding.
 * @example encode("café", "ISO-8859-1") // Uint8Array [0x63, 0x61, 0x66, 0xe9]
 */
export function encode(text: string, to: string | Encoding, options?: EncodingOptions): Uint8Array {
  if (typeof text !== "string") {
    throw wrongArgument("The input of encode", "a string", text, "To convert bytes, use transcode.");
  }
  return convertWhole(text, "UTF-8", to, options);
}

/**
 * The string that bytes spell in an encoding.
 * @example decode(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b), "Shift_JIS") // "日本"
 */
export function decode(bytes: Bytes, from: string | Encoding, options?: EncodingOptions): string {
  const utf8 = convertWhole(bytesOf(bytes, "The input of decode"), from, "UTF-8", options);
  return Buffer.from(utf8.buffer, utf8.byteOffset, utf8.length).toString();
}

/**
 * Bytes of one encoding as bytes of another.
 * @example transcode(Uint8Array.of(0x82, 0xa0), "Shift_JIS", "EUC-JP") // Uint8Array [0xa4, 0xa2]
 */
export function transcode(
  bytes: Bytes,
  from: string | Encoding,
  to: string | Encoding,
  options?: EncodingOptions,
): Uint8Array {
  return convertWhole(bytesOf(bytes, "The input of transcode"), from, to, options);
}
