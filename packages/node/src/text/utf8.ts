import { isUtf8 } from "node:buffer";
import type { ReadOptions } from "../errors";

/**
 * What only the `Decoder` handles: a control character or a PDF's start, which may mean UTF-16 or a binary file, a
 * byte-order mark after the start, and the first character of the mark for damaged bytes.
 */
const UNUSUAL = /^%PDF|[\0\x03\ufeff\ufdd0]/;

/** A fast path for `decodedText`, which needs no tables of encodings: the text of an ordinary UTF-8 file, or else undefined. */
export function utf8TextOf(bytes: Buffer, { encoding }: ReadOptions): string | undefined {
  if ((encoding !== undefined && encoding !== "UTF-8" && encoding !== "utf8") || !isUtf8(bytes)) return undefined;
  const text = bytes.toString().replace(/^\ufeff/, "");
  return UNUSUAL.test(text) ? undefined : text.replace(/\r\n?/g, "\n");
}
