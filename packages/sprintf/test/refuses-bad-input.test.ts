import { Cache } from "@safefmt/base";
import { expect, test } from "vitest";
import { compile, FormatError, sprintf } from "../src";
import { thrownBy } from "./thrown";

test.each([
  ["100%", [], "MALFORMED_FORMAT", 3],
  ["a %y", [1], "MALFORMED_FORMAT", 2],
  ["%{open", [{}], "MALFORMED_FORMAT", 0],
  ["%s %1$s", [1], "MIXED_ARGUMENTS", 3],
  ["%s %s", [1], "MISSING_ARGUMENT", 3],
  ["%s", [undefined], "MISSING_ARGUMENT", 0],
  ["%s", [() => 1], "MISSING_ARGUMENT", 0],
  ["%{a}", ["a"], "MISSING_ARGUMENT", 0],
  ["%{constructor}", [{}], "MISSING_NAME", 0],
  ["%{__proto__}", [{}], "MISSING_NAME", 0],
  ["%{size}", [new Map()], "MISSING_NAME", 0],
  ["%s", [{}], "INVALID_ARGUMENT", 0],
  ["%s", [Object.create(null)], "INVALID_ARGUMENT", 0],
  ["%s", [JSON.parse('{"toString":1}')], "INVALID_ARGUMENT", 0],
  ["%d", [Number.NaN], "INVALID_ARGUMENT", 0],
  ["%1000001d", [1], "TOO_WIDE", 0],
  ["%.*f", [1e9, 1], "TOO_WIDE", 0],
  [7, [], "INVALID_ARGUMENT", -1],
])("%s with %j is a FormatError", (template, args, code, index) => {
  const error = thrownBy(() => sprintf(template, ...args));
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject({ name: "FormatError", code, index });
});

test("an error marks the place, suggests a near name and lists those given", () => {
  const error = thrownBy(() => sprintf("first\nHello %{usre}!", { user: 1, count: 2 }));
  expect(String(error)).toBe(`FormatError [MISSING_NAME]: there is no value for "usre".
  Hello %{usre}!
        ^^^^^^^
Did you mean "user"? Names given: user, count.`);
  expect(error.stack.startsWith(String(error))).toBe(true);
});

test("an error holds only an excerpt of a long value or template", () => {
  const long = "x".repeat(10_000);
  expect(thrownBy(() => sprintf(`${long}%d${long}`, long)).message.length).toBeLessThan(300);
});

test("the mark stays under its place after wide characters", () => {
  expect(thrownBy(() => sprintf("日本 %y")).message).toContain("\n  日本 %y\n       ^^\n");
});

test("compile refuses a malformed format at once", () => {
  expect(thrownBy(() => compile("%z")).code).toBe("MALFORMED_FORMAT");
});

test("the largest width and precision work", () => {
  expect(sprintf("%1000000d", 1)).toHaveLength(1_000_000);
  expect(sprintf("%.1000000f", 0.1)).toHaveLength(1_000_002);
});

test("a full cache forgets entries, and keeps the newest", () => {
  const cache = new Cache();
  const keys = Array.from({ length: 100_000 }, (_, i) => `key ${i}`);
  for (const key of keys) cache.set(key, true);
  // 4 MB, at over 200 bytes for each.
  expect(keys.filter((key) => cache.get(key)).length).toBeLessThan(20_000);
  expect(cache.get("key 99999")).toBe(true);
});
