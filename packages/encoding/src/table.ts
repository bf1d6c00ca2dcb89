import { Buffer } from "node:buffer";
import iconv from "iconv-lite";
import { type Codec, UNDEFINED } from "./codec";
import { codesOf, type Grammar, readerOf } from "./grammar";
import { Output } from "./output";

/** How one of Ruby's encodings is made from a table of iconv-lite. */
export interface Recipe {
  table: string;
  grammar: Grammar;
  /** The grammar of `valid_encoding?`, where it is not the converter's. */
  valid?: Grammar;
  /** The codes to ask the table about, where the grammar has too many. */
  listed?: Grammar;
  /** Codes that the table has and this encoding lacks. */
  without?: Grammar;
  /** Second spellings of a character, which are read but not written. */
  duplicates?: Grammar;
  /** User-defined areas, which fill the Private Use Area in this order. */
  userDefined?: Grammar;
  /** Pairs of code and code point where Ruby reads the standard differently. */
  corrections?: readonly (readonly [number, number])[];
  /** Characters that are written as other characters. */
  substitutes?(): [string, string][];
}

interface Table {
  codePoints: Map<number, number>;
  codes: Map<number, number>;
}

/** iconv-lite cannot report a gap, so every code is decoded once, on a line of its own, to see which there are. */
function askLibrary(table: string, codes: number[]): Map<number, number> {
  const lines = new Output();
  for (const code of codes) {
    lines.pushCode(code);
    lines.push(0x0a);
  }
  const texts = iconv.decode(Buffer.from(lines.take().buffer), table).split("\n");
  const codePoints = new Map<number, number>();
  codes.forEach((code, line) => {
    const text = texts[line] ?? "";
    if (/^[^\ufffd]$/u.test(text)) codePoints.set(code, text.codePointAt(0) as number);
  });
  return codePoints;
}

function load(recipe: Recipe): Table {
  const beyondAscii = codesOf(recipe.listed ?? recipe.grammar).filter((code) => code >= 0x80);
  const codePoints = askLibrary(recipe.table, beyondAscii);
  for (const [index, code] of codesOf(recipe.userDefined ?? []).entries()) codePoints.set(code, 0xe000 + index);
  for (const code of codesOf(recipe.without ?? [])) codePoints.delete(code);
  for (const [code, codePoint] of recipe.corrections ?? []) codePoints.set(code, codePoint);

  const duplicates = new Set(codesOf(recipe.duplicates ?? []));
  const codes = new Map<number, number>();
  for (const [code, codePoint] of codePoints) {
    const earlier = codes.get(codePoint);
    if (earlier === undefined || (duplicates.has(earlier) && !duplicates.has(code))) codes.set(codePoint, code);
  }
  for (const [character, substitute] of recipe.substitutes?.() ?? []) {
    const parts = [...substitute].map((part) => codes.get(part.codePointAt(0) as number) ?? Number.NaN);
    const code = parts.reduce((joined, part) => joined * 256 + part);
    if (!Number.isNaN(code)) codes.set(character.codePointAt(0) as number, code);
  }
  return { codePoints, codes };
}

/** The codec of a recipe. Its table is loaded by the first character that is not ASCII. */
export function tableCodec(recipe: Recipe): Codec {
  let table: Table | undefined;
  return {
    read: readerOf(recipe.grammar),
    validate: recipe.valid && readerOf(recipe.valid),
    write: (code, output) => output.pushCode(code),
    toUnicode(code) {
      if (code < 0x80) return code;
      table ??= load(recipe);
      return table.codePoints.get(code) ?? UNDEFINED;
    },
    fromUnicode(codePoint) {
      if (codePoint < 0x80) return codePoint;
      table ??= load(recipe);
      return table.codes.get(codePoint) ?? UNDEFINED;
    },
  };
}
