import { Cache, describe } from "@safefmt/base";
import { isHtmlSafe, truncate } from "@safefmt/safe-buffer";
import { keptLength } from "@safefmt/safe-buffer/internal";
import { Problem, stringOf } from "@safefmt/sprintf/internal";
import { invalid, NotificationError } from "../errors";
import { isEntity } from "../events/entities";
import type { Format } from "../types";
import { isCalendarDay, timeOf } from "./dates";

const formatters = /* @__PURE__ */ new Cache<object>();

/** An `Intl` object, made once for each key. Each holds some kilobytes outside the heap, so it weighs as ten parts. */
function cached<Formatter extends object>(key: string, make: () => Formatter): Formatter {
  try {
    return (formatters.get(key) ?? formatters.set(key, make(), 10)) as Formatter;
  } catch (cause) {
    throw new NotificationError("INVALID_OPTION", `Intl refused an option: ${(cause as Error).message.slice(0, 200)}`, {
      cause,
    });
  }
}

/**
 * At most `length` graphemes, the last of them `…` if the text was cut.
 * @example formats: { comment: excerpt(80) }
 */
export function excerpt(length: number): Format {
  if (!Number.isInteger(length) || length < 1)
    throw invalid("INVALID_OPTION", "an excerpt's length", "a whole number from 1", length);
  return (value) => {
    const label = isEntity(value) ? value.name : value;
    if (isHtmlSafe(label)) return truncate(label, { length, omission: "…" });
    const text = stringOf(label);
    const kept = keptLength(text, length, "…");
    return kept === undefined ? text : `${text.slice(0, kept)}…`;
  };
}

/**
 * A number or numeric string in the reader's locale.
 * @example formats: { views: number({ notation: "compact" }) }
 */
export function number(options: Intl.NumberFormatOptions = {}): Format {
  const key = `number${JSON.stringify(options)}`;
  return (value, { locale }) => {
    const isDecimal = typeof value === "string" && /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(value);
    if (!isDecimal && typeof value !== "number" && typeof value !== "bigint") {
      throw new Problem(
        "INVALID_ARGUMENT",
        `${describe(value)} is not a number.`,
        "Pass a number, or take its format away.",
      );
    }
    return cached(key + locale, () => new Intl.NumberFormat(locale, options)).format(value as number);
  };
}

/**
 * An amount of money, in whole units and not in cents.
 * @example formats: { total: currency("EUR") }
 */
export function currency(code: string, options: Intl.NumberFormatOptions = {}): Format {
  if (!/^[a-z]{3}$/i.test(code)) throw invalid("INVALID_OPTION", "a currency", 'a code such as "EUR"', code);
  return number({ ...options, style: "currency", currency: code });
}

/**
 * A Date or ISO string in the reader's locale and time zone.
 * @example formats: { when: dateTime({ dateStyle: "long" }) }
 */
export function dateTime(options: Intl.DateTimeFormatOptions = {}): Format {
  const key = JSON.stringify(options);
  const hasFields = /Style|year|month|day|hour"|minute|second/.test(key);
  return (value, reader) => {
    const time = timeOf(value);
    const isDay = isCalendarDay(value);
    const timeZone = isDay ? "UTC" : (options.timeZone ?? reader.timeZone);
    const fields = hasFields ? {} : ({ dateStyle: "medium", timeStyle: isDay ? undefined : "short" } as const);
    const make = (): Intl.DateTimeFormat => new Intl.DateTimeFormat(reader.locale, { ...fields, ...options, timeZone });
    return cached(`date${key}${isDay}${reader.locale} ${timeZone}`, make).format(time);
  };
}

const DAY = 86_400_000;
const UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, number])[] = [
  ["year", 365 * DAY],
  ["month", 30.4 * DAY],
  ["week", 7 * DAY],
  ["day", DAY],
  ["hour", 3_600_000],
  ["minute", 60_000],
];

/** The start of the day that it is in `timeZone`, as if that were UTC. */
function dayOf(time: number, timeZone: string): number {
  const format = cached(`day${timeZone}`, () => new Intl.DateTimeFormat("en-US", { timeZone }));
  return Date.parse(`${format.format(time)} UTC`);
}

/**
 * How long ago, or how long from now: "5 minutes ago", "yesterday". Days are those of the reader's calendar.
 * @example formats: { when: relativeTime() }
 */
export function relativeTime(options: Intl.RelativeTimeFormatOptions = {}): Format {
  const key = `relative${JSON.stringify(options)}`;
  return (value, { locale, timeZone, now = Date.now() }) => {
    const [from, to] = [timeOf(now), timeOf(value)];
    const isDay = isCalendarDay(value);
    const span =
      isDay || Math.abs(to - from) >= DAY ? (isDay ? to : dayOf(to, timeZone)) - dayOf(from, timeZone) : to - from;
    const [unit, size] = UNITS.find(([, size]) => Math.abs(span) >= size) ?? [isDay ? "day" : "second", 1000];
    const format = cached(key + locale, () => new Intl.RelativeTimeFormat(locale, { numeric: "auto", ...options }));
    // 59 days back is not "last month", but 59 minutes is not yet an hour.
    return format.format(unit === "month" || unit === "year" ? Math.round(span / size) : Math.trunc(span / size), unit);
  };
}
