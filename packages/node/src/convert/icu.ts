// One message in ICU's syntax, as intl-messageformat reads it.
import type * as Icu from "@formatjs/icu-messageformat-parser";
import { canonicalLocale, explain } from "@safefmt/base";
import { categoryOf, Unconvertible } from "./conversion";
import { type Choice, checkedName, fixedText, type Piece } from "./pieces";
import { dateStyle, isStyleName, numberStyle, type Options } from "./styles";
import { escapeAngles } from "./tags";

export type Parser = typeof Icu;
type Element = Icu.MessageFormatElement;

const DAY = { day: "numeric", year: "numeric" };
const CLOCK = { hour: "numeric", minute: "numeric", second: "numeric" };

/** FormatJS's named formats. They are not `Intl`'s `dateStyle` and `timeStyle`, and German for one shows it. */
const NAMED = new Map<string, Options>([
  ["date short", { month: "numeric", day: "numeric", year: "2-digit" }],
  ["date medium", { month: "short", ...DAY }],
  ["date long", { month: "long", ...DAY }],
  ["date full", { weekday: "long", month: "long", ...DAY }],
  ["time short", { hour: "numeric", minute: "numeric" }],
  ["time medium", CLOCK],
  ["time long", { ...CLOCK, timeZoneName: "short" }],
  ["time full", { ...CLOCK, timeZoneName: "short" }],
]);

/** The numbers that would pick a variant of ours by these names, though no case of a `select`. */
const NUMBER_WORDS = ["zero", "one", "two"];

const QUOTED = /''|'([{}<>](?:[^']+|'')*)'?|[^']+|'/g;
const QUOTED_IN_PLURAL = /''|'([{}<>#](?:[^']+|'')*)'?|[^']+|'/g;

/** What all the messages of one language are read with. */
export interface IcuLanguage {
  readonly parser: Parser;
  readonly locale: string;
  readonly parserOptions: Icu.ParserOptions;
}

export function icuLanguage(locale: string, parser: Parser): IcuLanguage {
  const parserOptions = {
    // To the parser's own reading of tags, `<help@a.com>` and `<0>` are errors.
    ignoreTag: true,
    captureLocation: true,
    locale: new Intl.Locale(canonicalLocale(locale) ?? "en"),
  };
  return { parser, locale, parserOptions };
}

interface Reading {
  readonly language: IcuLanguage;
  /** Undefined for a message that was compiled. */
  readonly source: string | undefined;
}

/** Text that was quoted is neither a tag nor, to `check`, a placeholder. */
const quoted = (text: string): string => escapeAngles(fixedText(text)).replaceAll("{", "&#123;");

/** The parser has taken the quotes off, so the source has to say which `<` stood within them. */
function literalText({ value, location }: Icu.LiteralElement, { source }: Reading, inPlural: boolean): string {
  if (source === undefined || !location) return quoted(value).replace(/&lt;([\w.-]+)\/&gt;/g, "<$1/>");
  const written = source.slice(location.start.offset, location.end.offset);
  if (!written.includes("'")) return fixedText(written);
  return written.replace(inPlural ? QUOTED_IN_PLURAL : QUOTED, (text, inner?: string) => {
    if (inner !== undefined) return quoted(inner.replaceAll("''", "'"));
    return text === "''" ? "'" : fixedText(text);
  });
}

function styleOf(
  { type, style }: Icu.NumberElement | Icu.DateElement | Icu.TimeElement,
  { language }: Reading,
): string {
  const kind = language.parser.TYPE[type];
  const spell = kind === "number" ? numberStyle : dateStyle;
  if (style && typeof style === "object") return spell({ ...style.parsedOptions });
  const named = NAMED.get(`${kind} ${style ?? (kind === "time" ? "medium" : "")}`);
  if (named) return spell(named);
  // Any other name is the program's own. FormatJS passes over a pattern such as `#,##0` or `yyyy-MM-dd`.
  return style && isStyleName(style) && !/^[yMdHhms-]+$/.test(style) ? style : spell({});
}

function selectOf({ value, options }: Icu.SelectElement, reading: Reading): Choice {
  const branches = new Map(Object.entries(options).map(([key, option]) => [key, piecesOf(option.value, reading)]));
  const other = branches.get("other");
  for (const [number, word] of NUMBER_WORDS.entries()) {
    if (other && branches.has(word) && !branches.has(`${number}`)) branches.set(`${number}`, other);
  }
  return { kind: "select", by: checkedName(value), offset: 0, branches };
}

function pluralOf(plural: Icu.PluralElement, reading: Reading): Choice {
  const isOrdinal = plural.pluralType === "ordinal";
  // Our `zero` serves 0 in any language, and ICU's only where that is its category.
  const hasZero = "zero" in plural.options && categoryOf(reading.language.locale, 0, isOrdinal) === "zero";
  const branches = Object.entries(plural.options)
    .filter(([key]) => /^(?:=-?\d+|one|two|few|many|other)$/.test(key) || (key === "zero" && hasZero))
    .map(([key, { value }]) => [key.replace("=", ""), piecesOf(value, reading, plural)] as const);
  const kind = isOrdinal ? "ordinal" : "plural";
  return { kind, by: checkedName(plural.value), offset: plural.offset ?? 0, branches: new Map(branches) };
}

function pieceOf(element: Exclude<Element, Icu.TagElement>, reading: Reading, plural?: Icu.PluralElement): Piece {
  const { TYPE } = reading.language.parser;
  switch (element.type) {
    case TYPE.literal:
      return literalText(element, reading, plural !== undefined);
    case TYPE.argument:
      return { kind: "value", name: checkedName(element.value) };
    case TYPE.pound:
      return plural ? { kind: "value", name: plural.value, style: "number", offset: plural.offset } : "#";
    case TYPE.select:
      return selectOf(element, reading);
    case TYPE.plural:
      return pluralOf(element, reading);
    default:
      return { kind: "value", name: checkedName(element.value), style: styleOf(element, reading) };
  }
}

function piecesOf(elements: readonly Element[], reading: Reading, plural?: Icu.PluralElement): Piece[] {
  const { TYPE } = reading.language.parser;
  const pieces: Piece[] = [];
  // Not flatMap, which takes several times as long.
  for (const element of elements) {
    if (element.type !== TYPE.tag) pieces.push(pieceOf(element, reading, plural));
    else {
      pieces.push(`<${element.value}>`);
      for (const piece of piecesOf(element.children, reading, plural)) pieces.push(piece);
      pieces.push(`</${element.value}>`);
    }
  }
  return pieces;
}

function notIcu(error: Error & { location?: Icu.Location }, source: string): Unconvertible {
  const cause = `it is not valid ICU (${error.message.replaceAll("_", " ").toLowerCase().slice(0, 100)}).`;
  const remedy = "Correct it. For a brace that is text, write '{'.";
  const { start, end } = error.location ?? {};
  return new Unconvertible(
    start && end ? explain(cause, source, { start: start.offset, end: end.offset }, remedy) : `${cause}\n${remedy}`,
  );
}

/** A message, as it is written or as `formatjs compile --ast` leaves it. */
export function readIcu(message: string | readonly unknown[], language: IcuLanguage): Piece[] {
  // Only Lingui numbers its tags, and there an apostrophe quotes none.
  const hasNumberedTags = typeof message === "string" && /<\d+\/>|<\/\d+>/.test(message);
  const source = hasNumberedTags ? message.replace(/''|'(?=[<>])/g, "''") : message;
  try {
    if (typeof source !== "string") return piecesOf(source as Element[], { language, source: undefined });
    return piecesOf(language.parser.parse(source, language.parserOptions), { language, source });
  } catch (error) {
    throw error instanceof Unconvertible ? error : notIcu(error as Error, `${source}`);
  }
}

/** Text with nothing to escape, an apostrophe that quotes nothing, or an argument with no format. */
const SIMPLE = /^(?:[^{}<>%&']|'(?!['{])|\{\w+\})*$/;
/** A longer message could count against the limits of size, which only the general path keeps. */
const MAX_SIMPLE = 1000;

/** A fast path beside `readIcu`: the template of a message such as `Hello, {name}`, or else undefined. */
export function simpleTemplateOf(message: string): string | undefined {
  return message.length <= MAX_SIMPLE && SIMPLE.test(message) ? message.replaceAll("{", "%{") : undefined;
}
