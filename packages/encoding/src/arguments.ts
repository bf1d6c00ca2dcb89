import { types } from "node:util";
import { describe } from "@safefmt/base";
import { EncodingArgumentError } from "./errors";

/**
 * Raw input: a `Uint8Array`, which includes `Buffer`, or an `ArrayBuffer`.
 * @example const bytes: Bytes = await response.arrayBuffer();
 */
export type Bytes = Uint8Array | ArrayBuffer;

export function wrongArgument(what: string, expected: string, value: unknown, remedy = ""): EncodingArgumentError {
  return new EncodingArgumentError(`${what} must be ${expected}, not ${describe(value)}. ${remedy}`.trimEnd());
}

function viewOf(value: unknown): Uint8Array | undefined {
  // A plain view, since a Buffer's slice() does not copy. node:util also recognizes arrays of another realm.
  if (types.isUint8Array(value)) return new Uint8Array(value.buffer, value.byteOffset, value.length);
  return types.isAnyArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

export function bytesOf(value: unknown, what: string): Uint8Array {
  const bytes = viewOf(value);
  if (bytes) return bytes;
  const remedy = typeof value === "string" ? "A string is already decoded: read the data without an encoding." : "";
  throw wrongArgument(what, "a Uint8Array, Buffer or ArrayBuffer", value, remedy);
}

export function bytesOrTextOf(value: unknown, what: string): Uint8Array | string {
  const input = typeof value === "string" ? value : viewOf(value);
  if (input !== undefined) return input;
  throw wrongArgument(what, "a string, Uint8Array, Buffer or ArrayBuffer", value);
}

/** Half a surrogate pair: with the `u` flag a whole pair is one other character. */
export const LONE_SURROGATE = /\p{Surrogate}/u;

/** Text that is to stand in for a bad character, and so may not hold one. */
export function replacementOf(value: unknown, what: string): string {
  if (typeof value === "string" && !LONE_SURROGATE.test(value)) return value;
  throw wrongArgument(what, "a well-formed string", value);
}
