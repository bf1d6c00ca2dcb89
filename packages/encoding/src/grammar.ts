import { advance, INCOMPLETE, INVALID, type Reader } from "./codec";

/**
 * The shapes of an encoding's characters, assigned or not. A shape gives the ranges of each byte in turn:
 * "81-9f,e0-fc 40-7e" is two bytes long.
 */
export type Grammar = readonly string[];

/** The numbers in a list of hexadecimal ranges, such as "40-7e,80". */
export function numbersIn(ranges: string): number[] {
  return ranges.split(",").flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** Every code of a grammar. */
export function codesOf(grammar: Grammar): number[] {
  return grammar.flatMap((shape) =>
    shape
      .split(" ")
      .map(numbersIn)
      .reduce((codes, bytes) => codes.flatMap((code) => bytes.map((byte) => code * 256 + byte))),
  );
}

/** A reader that, as Ruby's do, drops the bytes before the one that fits no shape and reads that one again. */
export function readerOf(grammar: Grammar): Reader {
  // One bit a shape: those that allow a byte at a position, and those that end at a position.
  const allowing = new Uint8Array(4 * 256);
  const ending = new Uint8Array(4);
  grammar.forEach((shape, index) => {
    const positions = shape.split(" ").map(numbersIn);
    positions.forEach((bytes, position) => {
      for (const byte of bytes) (allowing[position * 256 + byte] as number) |= 1 << index;
    });
    (ending[positions.length - 1] as number) |= 1 << index;
  });
  return (bytes, cursor) => {
    let shapes = 0xff;
    let code = 0;
    for (let position = 0; cursor.at + position < bytes.length; position++) {
      const byte = bytes[cursor.at + position] as number;
      shapes &= allowing[position * 256 + byte] as number;
      if (shapes === 0) return advance(cursor, position || 1, INVALID);
      code = code * 256 + byte;
      if (shapes & (ending[position] as number)) return advance(cursor, position + 1, code);
    }
    return INCOMPLETE;
  };
}
