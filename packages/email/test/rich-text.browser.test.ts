import { button, heading, quote } from "@safefmt/blocks";
import { markdown } from "@safefmt/markdown";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { renderEmail } from "../src";
import { lowestContrast } from "./in-page";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open(description, colorScheme = "light") {
  const page = await browser.newPage({ viewport: { width: 360, height: 800 }, colorScheme });
  await page.route("**/*", (route) => route.abort());
  await page.setContent(renderEmail({ subject: "Hi", baseUrl: "https://app.test", ...description }).html);
  return page;
}
const styleOf = (page, selector, name) => page.$eval(selector, (each, name) => getComputedStyle(each)[name], name);

const COMMENT = `# Title\n\n> a\n> > b\n\n1. One\n\n\`\`\`\nif\n    x\n\`\`\`\n\n|${" Wide column |".repeat(9)}\n|${"-|".repeat(9)}\n| \`c\` |`;

test.each(["light", "dark"])(
  "a comment has its bars, rules and shade, and fits a phone, in %s mode",
  async (scheme) => {
    const page = await open({ body: [heading("Mail", { level: 2 }), quote(markdown(COMMENT))] }, scheme);
    expect(await styleOf(page, "blockquote blockquote blockquote", "borderLeftWidth")).toBe("3px");
    expect(await styleOf(page, "blockquote td", "borderTopWidth")).toBe("1px");
    expect(await styleOf(page, "pre", "backgroundColor")).toBe(
      scheme === "dark" ? "rgb(17, 19, 24)" : "rgb(244, 245, 247)",
    );
    expect([await styleOf(page, "blockquote h1", "fontSize"), await styleOf(page, "h2", "fontSize")]).toEqual([
      "17px",
      "18px",
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.evaluate(lowestContrast)).toBeGreaterThan(4.5);
  },
);

test("in a Hebrew mail, each block of a comment starts on the side of its own language", async () => {
  const page = await open({ locale: "he", body: quote(markdown("שלום\n\n1. One\n\n```\n  x\n```")) });
  const sides = await page.$$eval("blockquote p, li, pre", (all) =>
    all.map((each) => {
      const range = new Range();
      range.selectNodeContents(each);
      return range.getBoundingClientRect().left < innerWidth / 2 ? "left" : "right";
    }),
  );
  expect(sides).toEqual(["right", "left", "left"]);
});

test.each([
  ["light", "https://app.test/black.png", "rgb(0, 0, 0)", "rgb(255, 255, 255)"],
  ["dark", "https://app.test/white.png", "rgb(255, 214, 10)", "rgb(0, 0, 0)"],
])("in %s mode, a theme shows that mode's logo and colour", async (scheme, logo, fill, ink) => {
  const theme = { brand: "Acme", logo: "/black.png", color: "#000", dark: { logo: "/white.png", color: "#ffd60a" } };
  const page = await open({ theme, body: button("Open", "/7") }, scheme);
  expect(await page.$$eval("img", (all) => all.filter((img) => img.checkVisibility()).map(({ src }) => src))).toEqual([
    logo,
  ]);
  expect(await styleOf(page, "td:has(> a.button)", "backgroundColor")).toBe(fill);
  expect(await styleOf(page, "a.button", "color")).toBe(ink);
});
