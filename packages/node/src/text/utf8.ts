import { isUtf8 } from "node:buffer";
import type { ReadOptions } from "../errors";

/**
 * Text that the fast path cannot handle: a control character or `%PDF` (the file may be UTF-16 or binary), a byte-order
 * mark after the start, or the first character of the `DAMAGE` marker.
 */
const UNUSUAL = /^%PDF|[\0\x03\ufeff\ufdd0]/;

/** Fast path for `decodedText` that needs no encoding tables. Returns undefined unless the file is ordinary UTF-8. */
export function utf8TextOf(bytes: Buffer, { encoding }: ReadOptions): string | undefined {
  if ((encoding !== undefined && encoding !== "UTF-8" && encoding !== "utf8") || !isUtf8(bytes)) return undefined;
  const text = bytes.toString().replace(/^\ufeff/, "");
  return UNUSUAL.test(text) ? undefined : text.replace(/\r\n?/g, "\n");
}
