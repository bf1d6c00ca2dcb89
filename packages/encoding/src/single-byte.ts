import type { Codec } from "./codec";
import { numbersIn } from "./grammar";
import { type Recipe, tableCodec } from "./table";

/** An encoding of one byte a character, in which every byte is valid but not every byte is assigned. */
export const singleByte = (table: string, changes?: Partial<Recipe>): Codec =>
  tableCodec({ table, grammar: ["00-ff"], ...changes });

export const usAscii = (): Codec => singleByte("ascii", { grammar: ["00-7f"] });

export const binary = (): Codec => singleByte("ascii");

export const ibm864 = (): Codec =>
  singleByte("cp864", {
    corrections: [
      [0x9f, 0xfe73],
      [0xa7, 0x20ac],
    ],
  });

/** Ruby writes a precomposed Hebrew letter as the letter and its points. */
export const windows1255 = (): Codec =>
  singleByte("cp1255", {
    substitutes: () =>
      numbersIn("fb1d-fb4e")
        .map((codePoint) => String.fromCodePoint(codePoint))
        .map((letter) => [letter, letter.normalize("NFD")]),
  });
