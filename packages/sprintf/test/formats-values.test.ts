import { expect, test } from "vitest";
import { compile, format, sprintf } from "../src";
import { convert, convertInGeneral } from "../src/convert";
import { parse } from "../src/parse";
import { caseCount, seeded } from "./seeded";

test.each([
  ["%d", 9.9999e-7, "0"],
  ["%d", 1e21, "1000000000000000000000"],
  ["%x", 150460469257, "2308249009"],
  ["%.14g", 1e-6, "1e-06"],
  ["%.101f", 0.5, `0.5${"0".repeat(100)}`],
  ["%08b", -5, "..111011"],
  ["%x", -123, "..f85"],
  ["%.2f", 2.675, "2.68"],
  ["%.2f", 5.015, "5.02"],
  ["%.2f", 5.025, "5.02"],
  ["%.2f", 1.005, "1.00"],
  ["%g", 2386.105, "2386.10"],
  ["%.13a", 0.0001, "0x1.a36e2eb1c432cp-14"],
  ["%p", 9.5e15, "9.5e+15"],
  ["%p", "\x7f", '"\\u007F"'],
  ["%f", "0x.9", "0.562500"],
  ["%.1f", 10n ** 30n + 1n, "1000000000000000000000000000001.0"],
  ["%4.2s|", "😀😀😀", "  😀😀|"],
])("%s of %s is what Ruby prints", (template, value, expected) => {
  expect(sprintf(template, value)).toBe(expected);
});

test("format and compile are the same language", () => {
  expect(format("%-6s|%05.1f|%#x", "ab", Math.PI, 255)).toBe("ab    |003.1|0xff");
  expect(compile("%2$s %1$s")("a", "b")).toBe("b a");
});

test("null is nil, and a number prints as JavaScript prints it", () => {
  expect(sprintf("[%s|%p|%s|%s]", null, null, 1e21, 0.1)).toBe("[|nil|1e+21|0.1]");
});

test("names come from an object, a Map or a class's getters", () => {
  class User {
    get name() {
      return "Ann";
    }
  }
  for (const values of [{ name: "Ann" }, new Map([["name", "Ann"]]), new User()]) {
    expect(sprintf("%{name}", values)).toBe("Ann");
  }
});

test("%p shows hashes and cycles as Ruby does", () => {
  const list = [1];
  list.push(list);
  expect(sprintf("%p %p %p", { a: 1, "b c": [] }, new Map([["k", null]]), list)).toBe(
    '{a: 1, "b c": []} {"k" => nil} [1, [...]]',
  );
});

test("the short cuts for %s, %d and %f print what the general code prints", () => {
  const random = seeded();
  const directives = parse("%s%d%f%.0f%.1f%.2f%.3f%.6f%.7f%#.0f%+d%.3d").directives;
  for (let i = caseCount(60_000); i > 0; i--) {
    const whole = random.below(10 ** random.below(12));
    const size = random.pick([whole, whole / 1000, whole / 200, random.next() * whole, random.next() * 1e-7]);
    const value = random.chance(0.3) ? -size : size;
    const directive = random.pick(directives);
    if (convert(value, directive) !== convertInGeneral(value, directive)) expect.fail(`${value} by ${directive.start}`);
  }
});
