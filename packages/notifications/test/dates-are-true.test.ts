import { expect, test } from "vitest";
import { dateTime, formatEvent, number, relativeTime } from "../src";

// A result that depended on the server's zone would show under this one.
process.env.TZ = "Pacific/Kiritimati";

const DAY = 86_400_000;
const plain = (text) => text.replace(/[\u00a0\u202f]/g, " ").replace(/[\u2068\u2069]/g, "");
const styled = (style, x, options) => plain(formatEvent({ template: `%{x:${style}}`, objects: { x } }, options).text);

test.each([
  ["2022-11-20", "2024-01-04", {}, "1 year ago"],
  ["2023-01-02", "2024-01-04", {}, "last year"],
  ["2024-01-01", "2024-12-31", {}, "1 year ago"],
  ["2026-01-10", "2024-12-20", {}, "in 1 year"],
  ["2026-01-31", "2026-03-03", {}, "1 month ago"],
  ["2026-02-01", "2026-03-10", {}, "last month"],
  // 1 March 2026 is a Sunday, on which America's week starts and Britain's ends.
  ["2026-03-01", "2026-03-10", {}, "last week"],
  ["2026-03-01", "2026-03-10", { locale: "en-GB" }, "1 week ago"],
  ["2023-01-01T02:00Z", "2024-01-04T12:00Z", { timeZone: "America/Denver" }, "1 year ago"],
  ["2023-01-02", "2024-01-04", { locale: "en-u-ca-persian" }, "1 year ago"],
  ["2025-11-02T04:15Z", "2025-11-03T04:45Z", { timeZone: "America/New_York" }, "24 hours ago"],
  ["2025-11-03T04:45Z", "2025-11-02T04:15Z", { timeZone: "America/New_York" }, "in 24 hours"],
  ["2026-03-01", "2026-03-01", { timeZone: "America/Denver" }, "today"],
  ["0050-03-01T12:00Z", "0050-03-03T12:00Z", { timeZone: "Asia/Tokyo" }, "2 days ago"],
])("%s, seen at %s with %j, is %s", (when, now, options, expected) => {
  expect(styled("relative", when, { now, ...options })).toBe(expected);
});

test.each(["UTC", "Pacific/Kiritimati", "Pacific/Pago_Pago"])("in %s, last and next are the calendar's", (timeZone) => {
  const dates = new Intl.DateTimeFormat("sv", { timeZone });
  const periods = (time) => {
    const date = new Date(dates.format(time));
    const year = date.getUTCFullYear();
    return { year, month: year * 12 + date.getUTCMonth(), week: (date / DAY - date.getUTCDay() - 3) / 7 };
  };
  const [format, seen] = [relativeTime(), new Set()];
  for (let now = Date.UTC(2023, 0); now < Date.UTC(2025, 0); now += 23.3 * DAY) {
    for (let time = now - 600 * DAY; time < now + 600 * DAY; time += 4.7 * DAY) {
      const [words, side, unit] = /^(last|next|this) (\w+)/.exec(format(time, { locale: "en", timeZone, now })) ?? [];
      if (!words) continue;
      seen.add(words);
      expect(periods(time)[unit] - periods(now)[unit]).toBe(side === "last" ? -1 : 1);
    }
  }
  expect(seen.size).toBe(6);
});

test.each([
  ["2026-03-02T01:00Z", {}, "today"],
  [new Date("2026-03-02T01:00Z"), { timeZone: "America/Denver" }, "yesterday"],
  ["2026-03-01T10:00Z", { timeZone: "Asia/Tokyo", locale: "de" }, "gestern"],
  ["2026-03-02", { timeZone: "Pacific/Kiritimati", locale: "fr" }, "hier"],
  ["2026-02-28", { timeZone: "America/Denver", locale: "de" }, "28.02.2026"],
  ["2026-03-03", {}, "Mar 3, 2026"],
])("the day of %j with %j is %s", (when, options, expected) => {
  expect(styled("day", when, { now: "2026-03-02T12:00Z", ...options })).toBe(expected);
});

const LOCALES = "en en-GB en-IN de de-CH fr es pl ru ar ar-EG he fa hi bn my th ja zh-TW tg en-u-nu-deva".split(" ");

test.each(LOCALES)("in %s, each style of date is Intl's, and a calendar day has no time or zone", (locale) => {
  const time = new Date("2026-03-01T23:30:15Z");
  const intl = (options, date = time) => plain(new Intl.DateTimeFormat(locale, options).format(date));
  for (const length of ["short", "medium", "long", "full"]) {
    const kinds = {
      date: { dateStyle: length },
      time: { timeStyle: length },
      datetime: { dateStyle: length, timeStyle: length },
    };
    for (const [kind, fields] of Object.entries(kinds)) {
      for (const timeZone of ["America/Denver", "Asia/Kathmandu"]) {
        const shown = [time, "2026-03-02T00:30:15+01:00", "2026-03-01"].map((x) =>
          styled(`${kind}-${length}`, x, { locale, timeZone }),
        );
        const whole = intl({ ...fields, timeZone });
        expect(shown).toEqual([whole, whole, intl({ dateStyle: fields.dateStyle ?? "medium", timeZone: "UTC" })]);
      }
    }
  }
});

test.each(LOCALES)("in %s, a number is Intl's, however small", (locale) => {
  const values = [...Array(1002).keys(), -1, 0.5, 999.5, 2 ** 32];
  for (const options of [{}, { maximumFractionDigits: 0 }, { minimumFractionDigits: 1 }, { style: "percent" }]) {
    const [ours, theirs] = [number(options), new Intl.NumberFormat(locale, options)];
    expect(values.map((value) => ours(value, { locale }))).toEqual(values.map(theirs.format));
  }
});

test.each([
  [{ timeZoneName: "short" }, "2026-03-01T12:00Z", "Mar 1, 2026, 5:00 AM MST"],
  [{ era: "short" }, "2026-03-01T12:00Z", "Mar 1, 2026 AD, 5:00 AM"],
  [{ fractionalSecondDigits: 1 }, "2026-03-01T12:00:01.5Z", "Mar 1, 2026, 5:00:01.5 AM"],
  [{ hour12: false, year: undefined }, "2026-03-01T20:00Z", "Mar 1, 2026, 13:00"],
  [{ weekday: "long" }, "2026-03-01T12:00Z", "Sunday"],
  [{ timeZoneName: "short" }, "2026-03-01", "Mar 1, 2026"],
  [{ era: "short" }, "2026-03-01", "Mar 1, 2026 AD"],
])("dateTime(%j) shows %s as %s", (options, when, expected) => {
  expect(plain(dateTime(options)(when, { locale: "en", timeZone: "America/Denver" }))).toBe(expected);
});
