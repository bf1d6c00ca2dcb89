import { describe } from "@safefmt/base";
import { wrongArgument } from "./arguments";
import { big5, big5Hkscs, cp949, cp950, eucKr, gb2312, gb18030, gbk } from "./chinese-korean";
import type { Codec } from "./codec";
import { ConverterNotFoundError } from "./errors";
import { cp50220, cp50221, iso2022jp } from "./iso-2022-jp";
import { cp51932, eucJp, shiftJis, windows31j } from "./japanese";
import { binary, ibm864, singleByte, usAscii, windows1255 } from "./single-byte";
import { utf8, utf16be, utf16le, utf16Marked, utf32be, utf32le, utf32Marked } from "./unicode";

/**
 * An encoding as Ruby describes it. It is accepted wherever a name is.
 * @example const { name, names }: Encoding = findEncoding("sjis");
 */
export interface Encoding {
  readonly name: string;
  /** The name, then its aliases. */
  readonly names: readonly string[];
  /** Whether ASCII text has the same bytes in it. */
  readonly asciiCompatible: boolean;
  /** Ruby's word for an encoding with a byte-order mark or shift state, which it converts but does not look into. */
  readonly dummy: boolean;
}

type Row = [names: string, create: () => Codec];

const series = (members: string, names: (member: string) => string, table: (member: string) => string): Row[] =>
  members.split(" ").map((member) => [names(member), () => singleByte(table(member))]);

const codePage = (number: string): string => `cp${number}`;

const rows = (): Row[] => [
  ["UTF-8 CP65001", () => utf8],
  ["UTF-16BE UCS-2BE", () => utf16be],
  ["UTF-16LE", () => utf16le],
  ["UTF-16", () => utf16Marked],
  ["UTF-32BE UCS-4BE", () => utf32be],
  ["UTF-32LE UCS-4LE", () => utf32le],
  ["UTF-32", () => utf32Marked],
  ["US-ASCII ASCII ANSI_X3.4-1968 646", usAscii],
  ["ASCII-8BIT BINARY", binary],
  ...series(
    "1 2 3 4 5 6 7 8 9 10 11 13 14 15 16",
    (n) => `ISO-8859-${n} ISO8859-${n}`,
    (n) => `iso8859${n}`,
  ),
  ...series("874 1250 1251 1252 1253 1254 1256 1257 1258", (n) => `Windows-${n} CP${n}`, codePage),
  ["Windows-1255 CP1255", windows1255],
  ...series("437 737 775 857 860 861 862 863 865 866 869", (n) => `IBM${n} CP${n}`, codePage),
  ["IBM864 CP864", ibm864],
  ["CP850 IBM850", () => singleByte("cp850")],
  ["KOI8-R CP878", () => singleByte("koi8r")],
  ...series("KOI8-U TIS-620 IBM852 CP852 IBM855 CP855", String, String),
  ...series("macCroatian macCyrillic macGreek macIceland macRoman macRomania macTurkish macUkraine", String, String),
  ["Shift_JIS", shiftJis],
  ["Windows-31J CP932 csWindows31J SJIS PCK", windows31j],
  ["EUC-JP eucJP", eucJp],
  ["CP51932", cp51932],
  ["ISO-2022-JP ISO2022-JP", () => iso2022jp(codecOf("EUC-JP"))],
  ["CP50220", () => cp50220(codecOf("CP51932"))],
  ["CP50221", () => cp50221(codecOf("CP51932"))],
  ["GB2312 EUC-CN eucCN", gb2312],
  ["GBK CP936", gbk],
  ["GB18030", gb18030],
  ["Big5", big5],
  ["Big5-HKSCS Big5-HKSCS:2008", big5Hkscs],
  ["CP950", cp950],
  ["EUC-KR eucKR", eucKr],
  ["CP949", cp949],
];

const DUMMIES = ["UTF-16", "UTF-32", "ISO-2022-JP", "CP50220", "CP50221"];

interface Entry {
  encoding: Encoding;
  create: () => Codec;
  codec?: Codec;
}

let registry: Map<string, Entry> | undefined;

function entries(): Map<string, Entry> {
  registry ??= new Map(
    rows().flatMap(([spellings, create]) => {
      const names = Object.freeze(spellings.split(" "));
      const name = names[0] as string;
      const dummy = DUMMIES.includes(name);
      const encoding = Object.freeze({ name, names, asciiCompatible: !dummy && !/^UTF-(16|32)/.test(name), dummy });
      const entry = { encoding, create };
      return names.map((alias) => [alias.toLowerCase(), entry] as const);
    }),
  );
  return registry;
}

/** Ruby's name for what Node, a browser or a database calls `name`. */
function suggestionFor(name: string): string | undefined {
  const squash = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");
  const known = (label: string): string | undefined =>
    [...entries()].find(([alias]) => squash(alias) === squash(label))?.[1].encoding.name;
  // Browsers take this one for Windows-1252.
  if (squash(name) === "latin1") return "ISO-8859-1";
  try {
    return known(name) ?? known(new TextDecoder(name).encoding);
  } catch {
    return undefined;
  }
}

function entryOf(encoding: string | Encoding): Entry {
  const name: unknown = typeof encoding === "object" && encoding !== null ? encoding.name : encoding;
  if (typeof name !== "string") throw wrongArgument("An encoding", 'a name such as "UTF-8"', encoding);
  const entry = entries().get(name.toLowerCase());
  if (entry) return entry;
  const suggestion = suggestionFor(name.slice(0, 100));
  const remedy = suggestion
    ? `Did you mean "${suggestion}"?`
    : "Use one of Ruby's names, such as UTF-8, UTF-16LE, ISO-8859-1, Windows-1252 or Shift_JIS.";
  throw new ConverterNotFoundError(`There is no converter for the encoding ${describe(name)}. ${remedy}`);
}

/**
 * Ruby's `Encoding.find`: the encoding with this name or alias, in any letter case.
 * @example findEncoding("cp1252").name // "Windows-1252"
 */
export function findEncoding(name: string | Encoding): Encoding {
  return entryOf(name).encoding;
}

export function codecOf(encoding: string | Encoding): Codec {
  const entry = entryOf(encoding);
  entry.codec ??= entry.create();
  return entry.codec;
}
