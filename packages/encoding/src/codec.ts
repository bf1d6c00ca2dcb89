import type { Output } from "./output";

// A character's "code" is its number in its own encoding: the code point in a UTF, its bytes read as one big-endian
// number in a table encoding. Below 0x80 it is ASCII everywhere. The negative numbers stand for "no character":

/** The bytes, a shift sequence or byte-order mark, only changed the cursor's mode. */
export const SHIFT = -1;
/** No character is spelled with these bytes. */
export const INVALID = -2;
/** The bytes ran out inside a character. The cursor has not moved. */
export const INCOMPLETE = -3;
/** The character has no counterpart. */
export const UNDEFINED = -4;

/** A place in the input, and the shift state there. Every encoding starts in mode 0. */
export interface Cursor {
  at: number;
  mode: number;
}

/** Reads one character and moves the cursor past it, or past as many invalid bytes as Ruby drops at once. */
export type Reader = (bytes: Uint8Array, cursor: Cursor) => number;

export interface Charset {
  toUnicode(code: number): number;
  fromUnicode(codePoint: number): number;
}

export interface Codec extends Charset {
  read: Reader;
  /** What `valid_encoding?` accepts, where that is not what the converter reads. */
  validate?: Reader;
  /** Whether the last bytes of the input, too few for a unit, could never have become a character. */
  isDeadEnd?(tail: Uint8Array): boolean;
  /** A code that the charset has and this encoding still cannot write. */
  refuses?(code: number): boolean;
  write(code: number, output: Output): void;
  /** Returns to the initial shift state. */
  close?(output: Output): void;
}

/** Moves the cursor and passes a reader's result on. */
export function advance(cursor: Cursor, length: number, result: number): number {
  cursor.at += length;
  return result;
}
