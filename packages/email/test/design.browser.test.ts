import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { formatEvent } from "../../notifications/src";
import { html } from "../../safe-buffer/src";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { button, code, columns, details, emailTemplate, heading, list, quote, renderEmail, table } from "../src";
import { findShown, lowestContrast, overflowing } from "./in-page";
import { everyBlock, sampleEmail } from "./sample";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

const views = [375, 800].flatMap((width) =>
  ["light", "dark"].flatMap((scheme) => ["en", "he"].map((locale) => [width, scheme, locale])),
);

test.each(views)(
  "at %i px, %s, in %s, a very long word fits and all text is readable",
  async (width, colorScheme, locale) => {
    const tab = await browser.newPage({ viewport: { width, height: 600 }, colorScheme });
    await tab.setContent(sampleEmail(locale, ` ${"W".repeat(70)}`).html);
    if (process.env.SCREENSHOTS) {
      await tab.screenshot({
        path: `${process.env.SCREENSHOTS}/${width}-${colorScheme}-${locale}.png`,
        fullPage: true,
      });
    }
    const card = await tab.locator(".card").evaluate((element) => ({
      width: element.offsetWidth,
      overflow: element.scrollWidth - element.clientWidth,
      direction: getComputedStyle(element).direction,
      isDark: getComputedStyle(element).backgroundColor !== "rgb(255, 255, 255)",
    }));
    expect(card).toEqual({
      width: width === 375 ? 359 : 600,
      overflow: 0,
      direction: locale === "he" ? "rtl" : "ltr",
      isDark: colorScheme === "dark",
    });
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await tab.evaluate(lowestContrast)).toBeGreaterThan(4.5);
    await tab.close();
  },
);

async function open(markup, width, colorScheme = "light") {
  const tab = await browser.newPage({ viewport: { width, height: 600 }, colorScheme });
  onTestFinished(() => tab.close());
  await tab.setContent(markup);
  return tab;
}

const withoutStyleSheets = (markup) => markup.replace(/<style>.*?<\/style>/gs, "");

test.each(["en", "he"].flatMap((locale) => [true, false].map((hasSheets) => [locale, hasSheets])))(
  "in %s (style sheets: %s), every block fits every screen, and words and amounts stay whole",
  async (locale, hasSheets) => {
    const { html } = everyBlock(locale);
    const tab = await open(hasSheets ? html : withoutStyleSheets(html), 360, "dark");
    for (const width of [360, 414, 481, 561, 600, 900]) {
      await tab.setViewportSize({ width, height: 600 });
      expect(await tab.evaluate(overflowing), `${width}`).toEqual([]);
      const words = await tab.evaluate(findShown, /SKU-10023|CA\$[\d,.]+|1 234,50 kr|482 913|\b[A-Z][a-z]+/g);
      expect(words.length).toBeGreaterThan(40);
      expect(
        words.filter(({ lines }) => lines > 1),
        `${width}`,
      ).toEqual([]);
    }
    expect(await tab.evaluate(lowestContrast)).toBeGreaterThan(4.5);
  },
);

test.each([
  [
    "a table of five columns",
    table([["Teapot", "SKU-10023", 2, "CA$1,234.50", "CA$2,469.00"]]),
    "td td td",
    [false, true],
  ],
  ["a table of three", table([["Teapot", 2, "CA$1,234.50"]]), "td td td", [true, true]],
  ["columns", columns(["a", "b"]), "p", [false, true]],
])("whether %s is side by side at 360 and at 600 px", async (_, body, selector, expected) => {
  const found = [];
  for (const width of [360, 600]) {
    const tab = await open(renderEmail({ subject: "", body }).html, width);
    const tops = await tab.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
    found.push(new Set(tops).size === 1);
  }
  expect(found).toEqual(expected);
});

const ORDERED = [
  "123 456",
  "+1 (555) 010-0100",
  "03-555-0100",
  "-$5.00",
  "12 Main St",
  "1ann@a.test",
  "https://a.test/b/",
  "١٢٣ ٤٥٦",
];

test.each(["he", "ar"].flatMap((locale) => ORDERED.map((value) => [locale, value])))(
  "in %s, %s keeps its order wherever it stands",
  async (locale, value) => {
    const word = locale === "he" ? "שלום" : "مرحبا";
    const line = `${word} ${value} ${word}`;
    const note = formatEvent({ template: `${word} %{value} ${word}`, objects: { value } }, { locale });
    const body = [
      value,
      line,
      note,
      note.text,
      html`<b>${line}</b>`,
      heading(line),
      quote(line),
      list([line]),
      table([[value, line]]),
      details([[word, value]]),
      code(value),
      button(line, "#"),
    ];
    const mail = renderEmail({ subject: "", locale, body, footer: line });
    const source = `<table dir="rtl"><tr><td><p>${word} %{value} ${word}</p><p>%{line}</p><p>%{note}</p></td></tr></table>`;
    const filled = emailTemplate({ subject: "", html: source })({ value, line, note }, { locale });
    const pages = [
      [mail.html, 14],
      [filled.html, 3],
    ];
    // In the text part a URL is left bare, so that it stays a link.
    if (!value.includes("://"))
      pages.push([`${html`<table dir="rtl"><tr><td><pre>${mail.text}</pre></td></tr></table>`}`, 14]);
    const pattern = new RegExp([...value].map((each) => each.replace(/[$()+.]/, "\\$&")).join("\u200e?"), "g");
    for (const [markup, count] of pages) {
      // As in Gmail, a <bdi> does nothing.
      const tab = await open(markup.replace(/<\/?bdi>/g, ""), 700);
      const shown = await tab.evaluate(findShown, pattern);
      expect(shown.map(({ seen }) => seen.replaceAll("\u200e", ""))).toEqual(Array(count).fill(value));
    }
  },
);
