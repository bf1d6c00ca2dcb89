// The reader's calendar. A day is counted from 1 January 1970, which was a Thursday.
import { orEnglish } from "../language/language";
import { isCalendarDay, timeOf } from "./dates";
import { perReader } from "./intl";

export const DAY = 86_400_000;
const WEEKDAYS = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];
/** The calendars whose months and years start when the Gregorian ones do. */
const GREGORIAN = ["gregory", "iso8601", "buddhist", "japanese", "roc"];

const weekdays = /* @__PURE__ */ perReader(
  "weekday",
  (locale, timeZone) => new Intl.DateTimeFormat(locale, { weekday: "short", timeZone }),
);

/** The day on which a date falls in a zone. */
export function dayOf(value: unknown, timeZone: string): number {
  const time = timeOf(value);
  const day = Math.floor(time / DAY);
  if (timeZone === "UTC" || isCalendarDay(value)) return day;
  // A zone is within a day of UTC, so its weekday tells the date, in any year.
  const weekday = WEEKDAYS.indexOf(weekdays("en-US", timeZone).format(time));
  return day + ((weekday - (day % 7) + 8) % 7) - 1;
}

interface Weeks {
  readonly weekInfo?: { readonly firstDay: number };
  getWeekInfo?(): { readonly firstDay: number };
}

const calendars = /* @__PURE__ */ perReader("calendar", (locale) => {
  const weeks = new Intl.Locale(locale) as Weeks;
  return {
    /** Monday is 1. Some engines do not say. */
    firstDay: (weeks.getWeekInfo?.() ?? weeks.weekInfo)?.firstDay ?? Number.NaN,
    isGregorian: GREGORIAN.includes(new Intl.DateTimeFormat(orEnglish(locale)).resolvedOptions().calendar),
  };
});

/** A number for the week, month or year that a day is in, which the next one exceeds by 1. NaN if that is not known. */
export function periodOf(day: number, unit: "week" | "month" | "year", locale: string): number {
  const { firstDay, isGregorian } = calendars(locale);
  if (unit === "week") return Math.floor((day + 4 - firstDay) / 7);
  if (!isGregorian) return Number.NaN;
  const date = new Date(day * DAY);
  return unit === "year" ? date.getUTCFullYear() : date.getUTCFullYear() * 12 + date.getUTCMonth();
}
