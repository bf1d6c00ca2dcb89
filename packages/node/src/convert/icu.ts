// Parses one ICU message in the same way as intl-messageformat.
import type * as Icu from "@formatjs/icu-messageformat-parser";
import { canonicalLocale, explain } from "@safefmt/base";
import { categoryOf, Unconvertible } from "./conversion";
import { type Choice, checkedName, fixedText, type Piece } from "./pieces";
import { dateStyle, isStyleName, numberStyle, type Options } from "./styles";
import { escapeAngles } from "./tags";
import { optionsOfSkeleton } from "./units";

export type Parser = typeof Icu;
type Element = Icu.MessageFormatElement;

const DAY = { day: "numeric", year: "numeric" };
const CLOCK = { hour: "numeric", minute: "numeric", second: "numeric" };

/** FormatJS's named formats. Their output differs from `Intl`'s `dateStyle` and `timeStyle`, for example in German. */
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

/** In safefmt, the numbers 0, 1 and 2 can select variants with these names. In an ICU `select`, they cannot. */
const NUMBER_WORDS = ["zero", "one", "two"];

const QUOTED = /''|'([{}<>](?:[^']+|'')*)'?|[^']+|'/g;
const QUOTED_IN_PLURAL = /''|'([{}<>#](?:[^']+|'')*)'?|[^']+|'/g;

/** The parser and options shared by all messages of one language. */
export interface IcuLanguage {
  readonly parser: Parser;
  readonly locale: string;
  readonly parserOptions: Icu.ParserOptions;
}

export function icuLanguage(locale: string, parser: Parser): IcuLanguage {
  const parserOptions = {
    // If the parser handled tags, it would reject `<help@a.com>` and `<0>`.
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

/**
 * Escapes text that was in ICU quotes, so that it is not read as a tag, and `check` does not see a placeholder in it.
 */
const quoted = (text: string): string => escapeAngles(fixedText(text)).replaceAll("{", "&#123;");

/** The parser removes ICU quotes, so this reads the source to find out which `<` characters were quoted. */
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
  if (style && typeof style === "object") {
    return spell("tokens" in style ? optionsOfSkeleton(style) : { ...style.parsedOptions });
  }
  const named = NAMED.get(`${kind} ${style ?? (kind === "time" ? "medium" : "")}`);
  if (named) return spell(named);
  // Any other name is a custom style of the application. FormatJS ignores patterns such as `#,##0` and `yyyy-MM-dd`.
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
  // safefmt's `zero` matches 0 in every language. ICU's `zero` matches 0 only if that is the plural category of 0.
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

/** Parses a message, given as source text or as the output of `formatjs compile --ast`. */
export function readIcu(message: string | readonly unknown[], language: IcuLanguage): Piece[] {
  // Only Lingui has numbered tags, and in Lingui an apostrophe before a tag does not start a quote.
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
/** A longer message could count toward the size limits, which the fast path does not track. */
const MAX_SIMPLE = 1000;

/** Fast path for `readIcu`. Returns the template for a simple message such as `Hello, {name}`, or else undefined. */
export function simpleTemplateOf(message: string): string | undefined {
  return message.length <= MAX_SIMPLE && SIMPLE.test(message) ? message.replaceAll("{", "%{") : undefined;
}
