import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { sampleEmail } from "./sample";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Runs in the page: the lowest contrast of any visible text with what is behind it. */
function lowestContrast() {
  const luminance = (color) => {
    const [r, g, b] = color.match(/[\d.]+/g).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : backgroundColor;
  };
  const hasText = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
  const ratios = [...document.body.querySelectorAll("table *")]
    .filter(hasText)
    .map((element) => luminance(getComputedStyle(element).color) / luminance(behind(element)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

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
