import { encode, findEncoding } from "../src/index";

const numbered = (prefix, numbers) => numbers.split(" ").map((number) => prefix + number);

export const UNICODE = ["UTF-8", "UTF-16BE", "UTF-16LE", "UTF-16", "UTF-32BE", "UTF-32LE", "UTF-32"];
export const JAPANESE = ["Shift_JIS", "Windows-31J", "EUC-JP", "CP51932", "ISO-2022-JP", "CP50220", "CP50221"];
export const CHINESE_KOREAN = ["GB2312", "GBK", "GB18030", "Big5", "Big5-HKSCS", "CP950", "EUC-KR", "CP949"];
export const SINGLE_BYTE = [
  ...["US-ASCII", "ASCII-8BIT", "KOI8-R", "KOI8-U", "TIS-620", "CP850", "CP852", "CP855"],
  ...numbered("ISO-8859-", "1 2 3 4 5 6 7 8 9 10 11 13 14 15 16"),
  ...numbered("Windows-", "874 1250 1251 1252 1253 1254 1255 1256 1257"),
  ...numbered("IBM", "437 737 775 852 855 857 860 861 862 863 864 865 866 869"),
  ...numbered("mac", "Croatian Cyrillic Greek Iceland Roman Romania Turkish Ukraine"),
];
/** Every encoding that both this package and Ruby convert. */
export const ENCODINGS = [...UNICODE, ...JAPANESE, ...CHINESE_KOREAN, ...SINGLE_BYTE];

export const toHex = (bytes) => Buffer.from(bytes).toString("hex");
export const fromHex = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

const SCRIPTS = [
  [0x00, 0x7f],
  [0x20, 0x7e],
  [0x80, 0x17f],
  [0x370, 0x4ff],
  [0x590, 0x6ff],
  [0x900, 0x97f],
  [0xe00, 0xe5f],
  [0x1e00, 0x1eff],
  [0x2010, 0x2312],
  [0x2460, 0x266f],
  [0x3000, 0x30ff],
  [0x4e00, 0x9fff],
  [0xac00, 0xd7a3],
  [0xe000, 0xfffd],
  [0xff01, 0xff9f],
  [0x1f300, 0x1f64f],
  [0x20000, 0x2a6df],
];
const PIECES = [
  "\r\n",
  "\r",
  "\n",
  "<",
  ">",
  "&",
  '"',
  "'",
  "\\",
  "~",
  " ",
  "a",
  "é",
  "€",
  "〜",
  "①",
  "ｶﾞ",
  "ﾊﾟ",
  "\ufeff",
];
const DAMAGE =
  "00 0a 0d 0e 0f 1b 1b24 1b28 1b2442 1b2440 1b2842 1b284a 1b2849 30 5c 80 8e 8f d8 dc e0 eda0 f0 f490 feff ff";

/** Seeded makers of text, damaged bytes, encodings and options. */
export function generator(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const sometimes = (values) => (below(3) === 0 ? pick(values) : undefined);
  const word = ([first, last]) =>
    Array.from({ length: 1 + below(4) }, () => String.fromCodePoint(first + below(last - first + 1))).join("");
  const text = () => Array.from({ length: below(7) }, () => (below(2) ? pick(PIECES) : word(pick(SCRIPTS)))).join("");

  function bytes(encoding) {
    const result = [...encode(text() + text(), encoding, { replace: "" })];
    for (let edits = below(4); edits > 0; edits--) {
      const inserted = pick([[], [below(256)], [128 + below(128), below(256)], fromHex(pick(DAMAGE.split(" ")))]);
      result.splice(below(result.length + 1), pick([0, 0, 1, 2, 99]), ...inserted);
    }
    return Uint8Array.from(result);
  }

  const options = () => ({
    invalid: pick(["replace", undefined]),
    undef: pick(["replace", undefined]),
    replace: sometimes(["", "*", "<\n>", "〓"]),
    fallback: sometimes([
      { é: "e", "€": "EUR", "〜": "~", "①": "(1)" },
      { é: "&", "€": "ユーロ" },
    ]),
    xml: sometimes(["text", "attr"]),
    newline: sometimes(["universal", "crlf", "cr", "lf"]),
  });
  const encoding = () => pick(pick([UNICODE, JAPANESE, CHINESE_KOREAN, SINGLE_BYTE]));

  /** A third each: a string to encode, bytes to decode, and bytes to transcode. */
  function conversion() {
    const kind = pick(["encode", "decode", "transcode"]);
    const from = kind === "encode" ? "UTF-8" : encoding();
    const to = kind === "decode" ? "UTF-8" : encoding();
    if (kind === "transcode" && findEncoding(from) === findEncoding(to)) return conversion();
    const input = kind === "encode" ? Buffer.from(text()) : bytes(from);
    return { kind, from, to, input: toHex(input), options: options() };
  }
  return { below, pick, text, bytes, options, encoding, conversion };
}
