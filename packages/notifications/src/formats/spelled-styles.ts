// Styles whose name spells out the options of an `Intl` class, such as `currency-EUR` or `number_notation-compact`.
import { Cache, describe, Problem } from "@safefmt/base";
import { isEntity } from "../events/entities";
import { listOf } from "../events/lists";
import { orEnglish } from "../language/language";
import { textOf, wordsOf } from "../print/label";
import type { Format } from "../types";
import { currency, dateTime, number } from "./formats";

type Options = Record<string, string | number | boolean>;

const listFormats = /* @__PURE__ */ new WeakSet<Format>();

/** Whether a format prints a whole list. Any other is given each item. */
export const takesList = (format: Format | undefined): boolean => format !== undefined && listFormats.has(format);

const formatters = /* @__PURE__ */ new Cache<object>();

/** An `Intl` object for each locale. */
function byLocale<Formatter extends object>(
  Class: new (locales: string[], options: Options) => Formatter,
  options: Options,
): (locale: string) => Formatter {
  const key = Class.name + JSON.stringify(options);
  return (locale) =>
    (formatters.get(key + locale) ??
      formatters.set(key + locale, new Class(orEnglish(locale), options), 10)) as Formatter;
}

function scaled({ scale, ...options }: Options): Format {
  const format = number(options);
  if (scale === undefined) return format;
  return (value, reader) => format(Number.isNaN(Number(value)) ? value : Number(value) * Number(scale), reader);
}

function inUnits(options: Options, unit: string): Format {
  const formatter = byLocale(Intl.RelativeTimeFormat, options);
  return (value, { locale }) => {
    const count = typeof value === "object" || value === "" ? Number.NaN : Number(value);
    if (Number.isFinite(count)) return formatter(locale).format(count, unit as Intl.RelativeTimeFormatUnit);
    throw new Problem("INVALID_ARGUMENT", `${describe(value)} is not a number.`, "For a date, use the style relative.");
  };
}

function wholeList(options: Options): Format {
  const formatter = byLocale(Intl.ListFormat, options);
  const format: Format = (value, reader) => {
    const { items, total } = listOf(value, false) ?? { items: [value], total: 1 };
    const names = items.map((item) => textOf(wordsOf(isEntity(item) ? item.name : item)));
    return formatter(reader.locale).format(total > names.length ? [...names, "…"] : names);
  };
  listFormats.add(format);
  return format;
}

/** How the name of each starts, and its format for the options and for what the start names. */
const KINDS: readonly (readonly [RegExp, (options: Options, named: string) => Format])[] = [
  [/^number$/, scaled],
  [/^currency-([A-Za-z]{3})$/, (options, code) => currency(code, options)],
  [/^datetime$/, dateTime],
  [/^relative-(second|minute|hour|day|week|month|quarter|year)s?$/, inUnits],
  [/^list$/, wholeList],
];

function optionOf(text: string): [name: string, value: Options[string]] {
  const dash = text.indexOf("-");
  const value = text.slice(dash + 1).replaceAll("--", "/");
  const isJson = /^(?:true|false|(?:0|[1-9]\d*)(?:e-\d+)?)$/.test(value);
  return [text.slice(0, dash), isJson ? JSON.parse(value) : value];
}

const known = /* @__PURE__ */ new Cache<Format>();

/** The format that a style's name spells out, if it does so and `Intl` takes its options. */
export function spelledStyle(style: string): Format | undefined {
  const found = known.get(style);
  if (found) return found;
  const [start = "", ...options] = style.split(/_(?=[a-z][A-Za-z\d]*-)/);
  const [pattern, make] = KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  if (!pattern || !make) return undefined;
  try {
    const format = make(Object.fromEntries(options.map(optionOf)), pattern.exec(start)?.[1] ?? "");
    format(0, { locale: "en", timeZone: "UTC", now: 0 });
    return known.set(style, format, 10);
  } catch {
    return undefined;
  }
}
