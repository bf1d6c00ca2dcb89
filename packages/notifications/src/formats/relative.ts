import { withoutNulls } from "@safefmt/base";
import { orEnglish } from "../language/language";
import type { Format } from "../types";
import { DAY, dayOf, periodOf } from "./calendar";
import { isCalendarDay, timeOf } from "./dates";
import { dateTime } from "./formats";
import { perReader } from "./intl";

const MILLISECONDS = [
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;
const DAYS = [
  ["year", 365],
  ["month", 30.4],
  ["week", 7],
] as const;

const phrasesWith = (options: Intl.RelativeTimeFormatOptions): ((locale: string) => Intl.RelativeTimeFormat) =>
  perReader(`relative${JSON.stringify(options)}`, (locale) => new Intl.RelativeTimeFormat(orEnglish(locale), options));

/**
 * How long ago, or how long from now: "5 minutes ago", "yesterday". Days, and words such as "last month", are those of
 * the reader's calendar.
 * @example formats: { when: relativeTime() }
 */
export function relativeTime(given?: Intl.RelativeTimeFormatOptions): Format {
  const options = withoutNulls(given);
  const inWords = phrasesWith({ ...options, numeric: options.numeric ?? "auto" });
  const inNumbers = phrasesWith({ ...options, numeric: "always" });
  return (value, { locale, timeZone, now = Date.now() }) => {
    const span = timeOf(value) - timeOf(now);
    const isDay = isCalendarDay(value);
    if (isDay || Math.abs(span) >= DAY) {
      const [from, to] = [dayOf(now, timeZone), dayOf(value, timeZone)];
      const days = to - from;
      const [unit, size] = DAYS.find(([, size]) => Math.abs(days) >= size) ?? [];
      if (unit) {
        // 59 days are two months, but 13 days are not yet two weeks.
        const count = unit === "week" ? Math.trunc(days / size) : Math.round(days / size);
        // "1 year ago" is a length of time, while "last year" names a year.
        const isNamed = periodOf(to, unit, locale) - periodOf(from, unit, locale) === count;
        return (isNamed ? inWords : inNumbers)(locale).format(count, unit);
      }
      // When the clocks go back, 24 hours may pass within one day.
      if (isDay || days !== 0) return inWords(locale).format(days, "day");
    }
    const [unit, size] = MILLISECONDS.find(([, size]) => Math.abs(span) >= size) ?? ["second", 1000];
    return inWords(locale).format(Math.trunc(span / size), unit);
  };
}

/** "today", "yesterday", or else the date. */
export function day(): Format {
  const inWords = phrasesWith({ numeric: "auto" });
  const date = dateTime({ dateStyle: "medium" });
  return (value, reader) => {
    const days = dayOf(value, reader.timeZone) - dayOf(reader.now ?? Date.now(), reader.timeZone);
    return days === 0 || days === -1 ? inWords(reader.locale).format(days, "day") : date(value, reader);
  };
}
