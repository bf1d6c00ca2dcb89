import { type Codec, UNDEFINED } from "./codec";
import { tableCodec } from "./table";

const SHIFT_JIS_TRAIL = "40-7e,80-fc";
const SHIFT_JIS = ["00-7f,a1-df", `81-9f,e0-fc ${SHIFT_JIS_TRAIL}`];
const EUC_JP = ["00-7f", "8e,a1-fe a1-fe", "8f a1-fe a1-fe"];

// iconv-lite has Microsoft's reading of these seven symbols, here by their EUC-JP codes. Ruby keeps that reading
// for Windows-31J and CP51932, and follows JIS in Shift_JIS, EUC-JP and ISO-2022-JP.
const JIS_SYMBOLS = [
  [0xa1bd, 0x2014],
  [0xa1c1, 0x301c],
  [0xa1c2, 0x2016],
  [0xa1dd, 0x2212],
  [0xa1f1, 0xa2],
  [0xa1f2, 0xa3],
  [0xa2cc, 0xac],
] as const;

const horizontalBarAsDash = (): [string, string][] => [["\u2015", "\u2014"]];

/** Both encodings lay out the same 94 by 94 grid, so a code converts whether or not it is assigned. */
export function eucToShiftJis(code: number): number {
  if (code < 0x80) return code;
  if (code >> 8 === 0x8e) return code <= 0x8edf ? code & 0xff : UNDEFINED;
  if (code > 0xffff) return UNDEFINED;
  const cell = ((code >> 8) - 0xa1) * 94 + (code & 0xff) - 0xa1;
  const lead = Math.floor(cell / 188);
  const trail = cell % 188;
  return ((lead + (lead < 31 ? 0x81 : 0xc1)) << 8) | (trail + (trail < 63 ? 0x40 : 0x41));
}

export function shiftJisToEuc(code: number): number {
  if (code < 0x100) return code < 0x80 ? code : 0x8e00 | code;
  const lead = code >> 8;
  const trail = code & 0xff;
  if (lead >= 0xf0) return UNDEFINED;
  const cell = (lead - (lead < 0xa0 ? 0x81 : 0xc1)) * 188 + trail - (trail < 0x80 ? 0x40 : 0x41);
  return ((Math.floor(cell / 94) + 0xa1) << 8) | ((cell % 94) + 0xa1);
}

export const shiftJis = (): Codec =>
  tableCodec({
    table: "shiftjis",
    grammar: SHIFT_JIS,
    without: [`87,ed-fc ${SHIFT_JIS_TRAIL}`],
    corrections: JIS_SYMBOLS.map(([code, codePoint]) => [eucToShiftJis(code), codePoint]),
    substitutes: horizontalBarAsDash,
  });

export const windows31j = (): Codec =>
  tableCodec({
    table: "shiftjis",
    grammar: SHIFT_JIS,
    duplicates: [`ed-ee ${SHIFT_JIS_TRAIL}`],
    userDefined: [`f0-f9 ${SHIFT_JIS_TRAIL}`],
  });

export const eucJp = (): Codec =>
  tableCodec({
    table: "eucjp",
    grammar: EUC_JP,
    without: ["ad,f9-fc a1-fe"],
    corrections: [...JIS_SYMBOLS, [0x8fa2b7, 0x7e]],
    substitutes: horizontalBarAsDash,
  });

export const cp51932 = (): Codec => tableCodec({ table: "eucjp", grammar: EUC_JP.slice(0, 2), valid: EUC_JP });
