import { expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { currency, dateTime, excerpt, formatEvent, number, relativeTime } from "../src";

// A result that depended on the server's zone would show under this one.
process.env.TZ = "Pacific/Kiritimati";

const show = (x, format, options, template = "%{x}") =>
  formatEvent({ template, objects: { x } }, { formats: { x: format }, ...options });
const NOON = "2026-03-01T12:00:00Z";

test.each([
  [1234.5, number(), { locale: "de" }, "1.234,5"],
  ["12345678901234567890", number(), {}, "12,345,678,901,234,567,890"],
  [[1000, 2000], number(), { locale: "xx" }, "1,000 and 2,000"],
  [5, currency("EUR"), { locale: "fr" }, "5,00 €"],
  [new Date(NOON), undefined, {}, "Mar 1, 2026, 12:00 PM"],
  [NOON, dateTime(), { locale: "de", timeZone: "Europe/Berlin" }, "01.03.2026, 13:00"],
  ["2026-03-01 12:00", dateTime(), {}, "Mar 1, 2026, 12:00 PM"],
  ["2026-03-01T12:00+0530", dateTime({ timeStyle: "short" }), {}, "6:30 AM"],
  ["2026-03-01", dateTime(), { timeZone: "America/Denver" }, "Mar 1, 2026"],
  [NOON, relativeTime(), { now: NOON }, "now"],
  [NOON, relativeTime(), { now: "2026-03-01T12:59:59Z" }, "59 minutes ago"],
  [NOON, relativeTime(), { now: "2026-03-02T13:00:00Z", locale: "de" }, "gestern"],
  [NOON, relativeTime(), { now: "2026-03-03T01:00:00Z" }, "2 days ago"],
  [NOON, relativeTime(), { now: "2026-03-03T01:00:00Z", timeZone: "America/Denver" }, "yesterday"],
  [NOON, relativeTime(), { now: "2023-01-01T00:00:00Z" }, "in 3 years"],
  ["2026-01-01", relativeTime(), { now: NOON }, "2 months ago"],
  [null, dateTime(), {}, ""],
  ["👨‍👩‍👧".repeat(4), excerpt(3), {}, "👨‍👩‍👧👨‍👩‍👧…"],
  ["abc", excerpt(3), {}, "abc"],
])("%j", (value, format, options, expected) => {
  expect(show(value, format, options).text.replace(/[\u00a0\u202f]/g, " ")).toBe(expected);
});

test.each([
  ["a & b & c", "a &amp; b…"],
  [tag.i("a & b & c"), "<i>a &amp; b…</i>"],
  [{ name: "a & b & c", url: "/p" }, '<a href="/p">a &amp; b…</a>'],
])("an excerpt of %j has the same words in both outputs", (value, markup) => {
  const { html, text } = show(value, excerpt(6));
  expect([`${html}`, text]).toEqual([markup, "a & b…"]);
});

test("a URL and a datetime attribute get the value without its format", () => {
  expect(`${show(1000, number(), {}, '<a href="/p/%{x}">%{x}</a>').html}`).toBe('<a href="/p/1000">1,000</a>');
  expect(`${show(new Date(NOON), dateTime(), {}, '<time datetime="%{x}">').html}`).toBe(
    '<time datetime="2026-03-01T12:00:00.000Z">',
  );
});

test.each([
  ["2026-02-30", dateTime(), {}, "INVALID_ARGUMENT"],
  ["03/01/2026", dateTime(), {}, "INVALID_ARGUMENT"],
  [new Date(Number.NaN), undefined, {}, "INVALID_ARGUMENT"],
  ["many", number(), {}, "INVALID_ARGUMENT"],
  [NOON, dateTime(), { timeZone: "Mars/Olympus" }, "INVALID_OPTION"],
])("%j is refused", (value, format, options, code) => {
  expect(thrownBy(() => show(value, format, options)).code).toBe(code);
});
