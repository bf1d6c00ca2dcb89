// The reader's calendar. A day is counted from 1 January 1970, which was a Thursday.
import { orEnglish } from "../language";
import type { Moment } from "../values/dates";
import { DAY, localTime } from "../values/zones";
import { perReader } from "./intl";

/** The calendars whose months and years start when the Gregorian ones do. */
const GREGORIAN = ["gregory", "iso8601", "buddhist", "japanese", "roc"];

/** The day on which a date falls in a zone. */
export const dayOf = ({ time, isDay }: Moment, timeZone: string): number =>
  Math.floor((isDay ? time : localTime(time, timeZone)) / DAY);

interface Weeks {
  readonly weekInfo?: { readonly firstDay: number };
  getWeekInfo?(): { readonly firstDay: number };
}

const calendars = /* @__PURE__ */ perReader("calendar", (locale) => {
  const weeks = new Intl.Locale(locale) as Weeks;
  return {
    /** Monday is 1. NaN if the engine has no week data. */
    firstDay: (weeks.getWeekInfo?.() ?? weeks.weekInfo)?.firstDay ?? Number.NaN,
    isGregorian: GREGORIAN.includes(new Intl.DateTimeFormat(orEnglish(locale)).resolvedOptions().calendar),
  };
});

/**
 * A sequence number for the week, month or year that contains `day`. Consecutive periods differ by 1. NaN if unknown.
 */
export function periodOf(day: number, unit: "week" | "month" | "year", locale: string): number {
  const { firstDay, isGregorian } = calendars(locale);
  if (unit === "week") return Math.floor((day + 4 - firstDay) / 7);
  if (!isGregorian) return Number.NaN;
  const date = new Date(day * DAY);
  return unit === "year" ? date.getUTCFullYear() : date.getUTCFullYear() * 12 + date.getUTCMonth();
}
