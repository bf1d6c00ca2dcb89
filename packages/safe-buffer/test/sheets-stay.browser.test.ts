import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { launchChromium } from "./chromium";
import { forOutlook, hostileSheets } from "./hostile-sheets";

/** Runs in the page. Gives the elements of each markup, and the rules of its sheets. */
function shapesOf(pages) {
  const rulesOf = ({ cssRules = [] }) =>
    [...cssRules].map(
      (rule) => `${rule.selectorText ?? rule.conditionText ?? rule.constructor.name}{${rulesOf(rule)}}`,
    );
  return pages.map((markup) => {
    const page = new DOMParser().parseFromString(`<body>${markup}`, "text/html");
    return [...page.querySelectorAll("*")]
      .map(({ localName, textContent }) => {
        if (localName !== "style") return localName;
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(textContent);
        return `style ${rulesOf(sheet)}`;
      })
      .join();
  });
}

test("whatever the values in a sheet, Chromium finds the template's own elements, rules and selectors", async () => {
  const pages = hostileSheets(seeded(), caseCount(4000));
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    const read = (key) =>
      tab.evaluate(
        shapesOf,
        pages.map((page) => forOutlook(page[key])),
      );
    const [actual, expected] = [await read("hostile"), await read("plain")];
    expect(pages.filter((_, i) => actual[i] !== expected[i]).slice(0, 5)).toEqual([]);
    expect(expected.filter((shape) => shape.includes("q{}")).length).toBeGreaterThan(pages.length * 0.8);
  } finally {
    await browser.close();
  }
}, 600_000);
