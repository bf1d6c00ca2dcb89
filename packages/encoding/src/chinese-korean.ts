import { type Codec, UNDEFINED } from "./codec";
import { type Recipe, tableCodec } from "./table";

const EUC = ["00-7f", "a1-fe a1-fe"];
const GBK_PAIR = "81-fe 40-7e,80-fe";
const UHC_PAIR = "81-fe 41-5a,61-7a,81-fe";
const BIG5_TRAIL = "40-7e,a1-fe";
const BIG5_C6_TO_C8 = ["c6 a1-fe", `c7-c8 ${BIG5_TRAIL}`];

export const eucKr = (): Codec => tableCodec({ table: "cp949", grammar: EUC });

export const cp949 = (): Codec =>
  tableCodec({ table: "cp949", grammar: ["00-7f", UHC_PAIR], valid: ["00-80", UHC_PAIR] });

export const gb2312 = (): Codec =>
  tableCodec({
    table: "cp936",
    grammar: EUC,
    without: ["a2 a1-aa", "a6 e0-f5", "a8 bb-c0"],
    substitutes: () => [
      ["\u2015", "\u2014"],
      ["\u30fb", "\u00b7"],
    ],
  });

export const gbk = (): Codec => tableCodec({ table: "cp936", grammar: ["00-80", GBK_PAIR] });

/** GB18030's four-byte codes count up from 90 30 81 30 through the planes above the first. */
export function gb18030(): Codec {
  const firstPlane = tableCodec({
    table: "gb18030",
    grammar: ["00-7f", GBK_PAIR, "81-fe 30-39 81-fe 30-39"],
    listed: [GBK_PAIR, "81-83 30-39 81-fe 30-39", "84 30 81-fe 30-39", "84 31 81-a4 30-39"],
    // Ruby has the edition of 2000. The last pair is a real U+FFFD, which looks like a gap in the table.
    corrections: [
      [0xa3a0, 0xe5e5],
      [0xa8bc, 0xe7c7],
      [0x8135f437, 0x1e3f],
      [0x8431a437, 0xfffd],
    ],
  });
  return {
    ...firstPlane,
    toUnicode(code) {
      if (code < 0x90308130) return firstPlane.toUnicode(code);
      const n = code - 0x90308130;
      const codePoint = 0x10000 + (n >> 24) * 12600 + ((n >> 16) & 0xff) * 1260 + ((n >> 8) & 0xff) * 10 + (n & 0xff);
      return codePoint > 0x10ffff ? UNDEFINED : codePoint;
    },
    fromUnicode(codePoint) {
      if (codePoint < 0x10000) return firstPlane.fromUnicode(codePoint);
      const n = codePoint - 0x10000;
      return 0x90308130 + (((n / 12600) << 24) | (((n / 1260) % 10) << 16) | (((n / 10) % 126) << 8) | (n % 10));
    },
  };
}

const big5Family = (recipe: Omit<Recipe, "grammar">): Codec =>
  tableCodec({ grammar: ["00-7f", `81-fe ${BIG5_TRAIL}`], valid: ["00-7f", `a1-fe ${BIG5_TRAIL}`], ...recipe });

const BIG5_USER_DEFINED = [`fa-fe,8e-a0,81-8d ${BIG5_TRAIL}`, ...BIG5_C6_TO_C8];

export const big5 = (): Codec =>
  big5Family({
    table: "cp950",
    userDefined: BIG5_USER_DEFINED,
    without: [`81-a0,fa-fe ${BIG5_TRAIL}`],
    duplicates: ["a2 cc,ce"],
  });

export const cp950 = (): Codec =>
  big5Family({ table: "cp950", userDefined: BIG5_USER_DEFINED, duplicates: ["a2 a4-a7,cc,ce"] });

export const big5Hkscs = (): Codec =>
  big5Family({ table: "big5hkscs", duplicates: [...BIG5_USER_DEFINED, "a2 7e,a1-a7,cc,ce"] });
