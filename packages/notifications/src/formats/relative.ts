import { copyOf } from "@safefmt/base";
import { orEnglish } from "../language";
import type { Format } from "../types";
import { momentOf } from "../values/dates";
import { DAY } from "../values/zones";
import { dayOf, periodOf } from "./calendar";
import { dateTime } from "./date-time";
import { perReader } from "./intl";

/**
 * Each unit, its length in milliseconds, and the slack in milliseconds that is added to a future time. A link that
 * expires in two hours should still say "in 2 hours" when its email is rendered a moment later.
 */
const CLOCK_UNITS = [
  ["hour", 3_600_000, 59_999],
  ["minute", 60_000, 4_999],
  ["second", 1000, 99],
] as const;
const DAYS = [
  ["year", 365],
  ["month", 30.4],
  ["week", 7],
] as const;

type Phrases = (count: number, unit: Intl.RelativeTimeFormatUnit) => string;

/** Phrases for counts below this are cached, because a feed repeats phrases such as "5 minutes ago". */
const FEW = 60;

const phrasesWith = (options: Intl.RelativeTimeFormatOptions): ((locale: string) => Phrases) =>
  perReader(`relative${JSON.stringify(options)}`, (locale): Phrases => {
    const format = new Intl.RelativeTimeFormat(orEnglish(locale), options);
    const known: Partial<Record<Intl.RelativeTimeFormatUnit, string[]>> = {};
    return (count, unit) => {
      // 0 and -0 are different phrases.
      if (Math.abs(count) >= FEW || Object.is(count, -0)) return format.format(count, unit);
      known[unit] ??= new Array(2 * FEW);
      const phrases = known[unit];
      phrases[count + FEW] ??= format.format(count, unit);
      return phrases[count + FEW] as string;
    };
  });

/**
 * How long ago, or how long from now: "5 minutes ago", "yesterday". Days, and phrases such as "last month", follow the
 * reader's calendar.
 * @example formats: { when: relativeTime() }
 */
export function relativeTime(given?: Intl.RelativeTimeFormatOptions): Format {
  const options = copyOf(given);
  const inWords = phrasesWith({ ...options, numeric: options.numeric ?? "auto" });
  const inNumbers = phrasesWith({ ...options, numeric: "always" });
  return (value, { locale, timeZone, now = Date.now() }) => {
    const [then, present] = [momentOf(value), momentOf(now)];
    const { isDay } = then;
    const span = then.time - present.time;
    const withSlack = (slack: number): number => (span > 0 ? span + slack : span);
    if (isDay || Math.abs(withSlack(CLOCK_UNITS[0][2])) >= DAY) {
      const [from, to] = [dayOf(present, timeZone), dayOf(then, timeZone)];
      const days = to - from;
      const [unit, size] = DAYS.find(([, size]) => Math.abs(days) >= size) ?? [];
      if (unit) {
        // 59 days are two months, but 13 days are not yet two weeks.
        const count = unit === "week" ? Math.trunc(days / size) : Math.round(days / size);
        // "1 year ago" is a length of time, while "last year" names a year.
        const isNamed = periodOf(to, unit, locale) - periodOf(from, unit, locale) === count;
        return (isNamed ? inWords : inNumbers)(locale)(count, unit);
      }
      // When the clocks go back, 24 hours may pass within one day.
      if (isDay || days !== 0) return inWords(locale)(days, "day");
    }
    const [unit, size, slack] =
      CLOCK_UNITS.find(([, size, slack]) => Math.abs(withSlack(slack)) >= size) ?? CLOCK_UNITS[2];
    return inWords(locale)(Math.trunc(withSlack(slack) / size), unit);
  };
}

/** "today", "yesterday", or else the date. */
export function day(): Format {
  const inWords = phrasesWith({ numeric: "auto" });
  const date = dateTime({ dateStyle: "medium" });
  return (value, reader) => {
    const days = dayOf(momentOf(value), reader.timeZone) - dayOf(momentOf(reader.now ?? Date.now()), reader.timeZone);
    return days === 0 || days === -1 ? inWords(reader.locale)(days, "day") : date(value, reader);
  };
}
