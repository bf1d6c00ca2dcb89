import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { escapeHtml, highlight, html, simpleFormat } from "../src";

test("a long text is escaped as its pieces are", () => {
  expect(`${escapeHtml("<😀&'a".repeat(30_000))}` === "&lt;😀&amp;&#39;a".repeat(30_000)).toBe(true);
});

test("a long phrase is found where a regular expression finds it", () => {
  const { join, pick } = seeded();
  const letters = [..."aAkK\u212aiIıİσςΣßẞſs𐐀𐐨."];
  let marked = 0;
  for (let i = caseCount(100); i > 0; i--) {
    const unit = pick(letters) + join(letters, 1);
    const phrase = unit.repeat(1001);
    const text = join([phrase, phrase.toUpperCase(), phrase.toLowerCase(), unit, pick(letters)], 4);
    const expected = text.replace(new RegExp(phrase.replaceAll(".", "\\."), "giu"), "<mark>$&</mark>");
    expect(`${highlight(text, phrase)}` === expected, unit).toBe(true);
    if (expected !== text) marked++;
  }
  expect(marked).toBeGreaterThan(0);
});

test.each([
  ["highlight", (text) => highlight(text, "b")],
  ["simpleFormat", simpleFormat],
])("a long result of %s is refused in a script, as a short one is", (_, helper) => {
  for (const count of [1, 30_000]) {
    const safe = helper("a b\n\n".repeat(count));
    expect(() => html`<script>${safe}</script>`).toThrow(expect.objectContaining({ code: "CODE_CONTEXT" }));
  }
});
