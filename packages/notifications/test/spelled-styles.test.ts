import { expect, test } from "vitest";
import { formatEvent } from "../src";

const say = (template, objects, options = {}) => formatEvent({ template, objects }, options).text;

test.each([
  ["currency-EUR_maximumFractionDigits-0", 9.5, "€10"],
  ["number_scale-1e-2_useGrouping-false", 123450, "1234.5"],
  ["datetime_hour-2-digit_hourCycle-h23_timeZone-America--New_York", "2026-01-01T12:00:00Z", "07"],
  ["relative-day_numeric-auto", -1, "yesterday"],
  ["list_type-disjunction", ["a", { name: "b" }, "c", "d", "e"], "a, b, c, d, or e"],
])("the style %s shows %j as %s", (style, value, text) => {
  expect(say(`%{value:${style}}`, { value })).toBe(text);
});

test.each([
  ["currency-EURO", 1, "UNKNOWN_STYLE"],
  ["number_notation-tiny", 1, "UNKNOWN_STYLE"],
  ["relative-day", new Date(0), "INVALID_ARGUMENT"],
])("the style %s of %j is the error %s", (style, value, code) => {
  expect(() => say(`%{value:${style}}`, { value })).toThrow(expect.objectContaining({ code }));
});

test("a style of the program's wins over one that is spelled out", () => {
  expect(say("%{all:list}", { all: ["a", "b"] }, { styles: { list: (item) => `(${item})` } })).toBe("(a) and (b)");
});

test("a missing object picks the variant undefined, and null its own", () => {
  const template = { by: "a", undefined: "missing", null: "none", other: "some" };
  expect([{}, { a: null }, { a: 1 }].map((objects) => say(template, objects))).toEqual(["missing", "none", "some"]);
});
