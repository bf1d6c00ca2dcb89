// Styles whose name spells out the options of an `Intl` class, such as `currency-EUR` or `number_notation-compact`.
import { Cache, describe, Problem } from "@safefmt/base";
import { orEnglish } from "../language";
import type { Format } from "../types";
import { decimalText } from "../values/decimals";
import { isEntity, nameOf } from "../values/entities";
import { listOf } from "../values/lists";
import { labelText, wordsOf } from "../values/words";
import { dateTime } from "./date-time";
import { perReader } from "./intl";
import { currency, number, ownCurrency } from "./numbers";

type Options = Record<string, string | number | boolean>;

type IntlClass<Formatter = object> = new (locales: string[], options: Options) => Formatter;

const listFormats = /* @__PURE__ */ new WeakSet<Format>();

/** Whether a format takes a whole list. Other formats are called once for each item. */
export const takesList = (format: Format | undefined): boolean => format !== undefined && listFormats.has(format);

/** An `Intl` object for each locale. */
const byLocale = <Formatter extends object>(
  Class: IntlClass<Formatter>,
  options: Options,
): ((locale: string) => Formatter) =>
  perReader(Class.name + JSON.stringify(options), (locale) => new Class(orEnglish(locale), options));

function inUnits(options: Options, unit: string): Format {
  const formatter = byLocale(Intl.RelativeTimeFormat, options);
  return (value, { locale }) => {
    const count = typeof value === "object" || value === "" ? Number(decimalText(value)) : Number(value);
    if (Number.isFinite(count)) return formatter(locale).format(count, unit as Intl.RelativeTimeFormatUnit);
    throw new Problem("INVALID_ARGUMENT", `${describe(value)} is not a number.`, "For a date, use the style relative.");
  };
}

function wholeList(options: Options): Format {
  const formatter = byLocale(Intl.ListFormat, options);
  const format: Format = (value, reader) => {
    const { items, total } = listOf(value, false) ?? { items: [value], total: 1 };
    const names = items.map((item) => labelText(wordsOf(isEntity(item) ? nameOf(item) : item))).filter(Boolean);
    return formatter(reader.locale).format(total > names.length ? [...names, "…"] : names);
  };
  listFormats.add(format);
  return format;
}

/**
 * Each kind of style: the pattern for the start of its name, a function that makes the format from the options and the
 * pattern's captured group, and the `Intl` class that reads the options.
 */
const KINDS = [
  [/^number$/, number, "NumberFormat"],
  [/^currency$/, ownCurrency, "NumberFormat"],
  [/^currency-([A-Za-z]{3})$/, (options: Options, code: string) => currency(code, options), "NumberFormat"],
  [/^datetime$/, dateTime, "DateTimeFormat"],
  [/^relative-(second|minute|hour|day|week|month|quarter|year)s?$/, inUnits, "RelativeTimeFormat"],
  [/^list$/, wholeList, "ListFormat"],
] as const;

function optionOf(text: string): [name: string, value: Options[string]] {
  const dash = text.indexOf("-");
  const value = text.slice(dash + 1).replaceAll("--", "/");
  const isJson = /^(?:true|false|(?:0|[1-9]\d*)(?:e-\d+)?)$/.test(value);
  return [text.slice(0, dash), isJson ? JSON.parse(value) : value];
}

function parseStyle(style: string): { start: string; options: Options; kind: (typeof KINDS)[number] | undefined } {
  const [start = "", ...options] = style.split(/_(?=[a-z][A-Za-z\d]*-)/);
  const kind = KINDS.find(([pattern]) => pattern.test(start));
  return { start, options: Object.fromEntries(options.map(optionOf)), kind };
}

const known = /* @__PURE__ */ new Cache<Format>();

/** The format that a style's name describes. Undefined if the name describes none, or if `Intl` rejects the options. */
export function spelledStyle(style: string): Format | undefined {
  const found = known.get(style);
  if (found) return found;
  const { start, options, kind } = parseStyle(style);
  if (!kind) return undefined;
  const [pattern, make] = kind;
  try {
    const format = make(options, pattern.exec(start)?.[1] ?? "");
    format(make === ownCurrency ? { amount: 0, currency: "EUR" } : 0, { locale: "en", timeZone: "UTC", now: 0 });
    return known.set(style, format, 10);
  } catch {
    return undefined;
  }
}

/** `unread`: the options in a style's name that have no effect. `read`: the options that the style accepts. */
export function unreadOptions(style: string): { unread: string[]; read: string[] } {
  const { start, options, kind } = parseStyle(style);
  if (!kind || start === style) return { unread: [], read: [] };
  const read = new Set<string>(kind[2] === "NumberFormat" ? ["scale"] : []);
  // `Intl` does not list its options, so use a proxy to record which ones the constructor reads.
  const recorder = new Proxy({}, { get: (_, name) => void read.add(String(name)) });
  new (Intl[kind[2]] as IntlClass)(["en"], recorder);
  if (start.startsWith("currency")) read.delete("style");
  for (const name of ["currency", "unit"]) if (start !== "number" || options.style !== name) read.delete(name);
  return { unread: Object.keys(options).filter((name) => !read.has(name)), read: [...read] };
}
