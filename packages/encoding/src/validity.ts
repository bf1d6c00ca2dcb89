import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { type Bytes, bytesOf, bytesOrTextOf, LONE_SURROGATE, replacementOf } from "./arguments";
import { INCOMPLETE } from "./codec";
import { codecOf, type Encoding, findEncoding } from "./encodings";
import { surrogateBytes, utf8 } from "./unicode";

function scrubBytes(bytes: Uint8Array, replace: (invalid: Uint8Array) => string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(bytes)) return buffer.toString();
  let text = "";
  let copied = 0;
  for (const cursor = { at: 0, mode: 0 }; cursor.at < bytes.length; ) {
    const start = cursor.at;
    const code = utf8.read(bytes, cursor);
    if (code >= 0) continue;
    if (code === INCOMPLETE) cursor.at = bytes.length;
    text += buffer.toString("utf8", copied, start) + replace(bytes.slice(start, cursor.at));
    copied = cursor.at;
  }
  return text + buffer.toString("utf8", copied);
}

/**
 * Ruby's `String#scrub`: UTF-8 bytes or a string as well-formed text. Each invalid sequence or half of a surrogate
 * pair becomes the replacement, which is U+FFFD unless given. A function gets the bad bytes.
 * @example scrub(Uint8Array.of(0x61, 0xff), "?") // "a?"
 */
export function scrub(input: Bytes | string, replacement?: string | ((invalid: Uint8Array) => string)): string {
  const value = bytesOrTextOf(input, "The input of scrub");
  const fixed = typeof replacement === "function" ? "" : replacementOf(replacement ?? "\ufffd", "The replacement");
  const replace = (invalid: Uint8Array): string =>
    typeof replacement === "function" ? replacementOf(replacement(invalid), "The result of the replacement") : fixed;
  if (typeof value !== "string") return scrubBytes(value, replace);
  return value.replace(new RegExp(LONE_SURROGATE, "gu"), (half) => replace(surrogateBytes(half.charCodeAt(0))));
}

/**
 * Ruby's `String#valid_encoding?`: whether the bytes are whole, well-formed characters, assigned or not.
 * @example isValidEncoding(Uint8Array.of(0xe9), "UTF-8") // false
 */
export function isValidEncoding(input: Bytes, encoding: string | Encoding): boolean {
  const bytes = bytesOf(input, "The input of isValidEncoding");
  if (findEncoding(encoding).dummy) return true;
  const codec = codecOf(encoding);
  if (codec === utf8) return isUtf8(bytes);
  const read = codec.validate ?? codec.read;
  for (const cursor = { at: 0, mode: 0 }; cursor.at < bytes.length; ) {
    if (read(bytes, cursor) < 0) return false;
  }
  return true;
}

/**
 * Ruby's `String#ascii_only?`: whether every byte or character is below 128.
 * @example isAsciiOnly("café") // false
 */
export function isAsciiOnly(input: Bytes | string): boolean {
  const value = bytesOrTextOf(input, "The input of isAsciiOnly");
  return typeof value === "string" ? !/[\x80-\uffff]/.test(value) : isAscii(value);
}
