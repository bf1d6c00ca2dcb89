import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { append, LONG_TEXT, replaceEach, splitLazily } from "../src";

test("long text is replaced, split and joined as the built-in methods do it", () => {
  const { join } = seeded();
  const doubled = (found) => found + found;
  for (let i = caseCount(20); i > 0; i--) {
    const unit = `${join(["a", "\r", "\n", "\r\n", "😀", "words "], 12)}\n`;
    const text = unit.repeat(Math.ceil((2 * LONG_TEXT) / unit.length)) + join(["a", "\r"], 2);
    expect(replaceEach(text, /\r\n?/g, "") === text.replace(/\r\n?/g, ""), unit).toBe(true);
    expect(replaceEach(text, /[a😀]+|\n/gu, doubled) === text.replace(/[a😀]+|\n/gu, doubled), unit).toBe(true);
    expect([...splitLazily(text, /\r\n?|\n/)].join("|") === text.split(/\r\n?|\n/).join("|"), unit).toBe(true);
    expect([...text].reduce(append, "") === text, unit).toBe(true);
  }
});
