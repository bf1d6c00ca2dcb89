import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findShown, lowestContrast, overflowing } from "../../email/test/in-page";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { ROOT } from "./checkout";

let browser;
let server;
let origin;
beforeAll(async () => {
  server = spawn(process.execPath, ["examples/gallery/index.mjs"], { cwd: ROOT, env: { ...process.env, PORT: "0" } });
  origin = /http\S+/.exec(await once(server.stdout, "data"))[0];
  browser = await launchChromium();
});
afterAll(() => {
  server.kill();
  return browser.close();
});

const PHONE = "+44 117 496 0100";
const DIGITS = { reset: [], code: ["482 913"], receipt: ["1042-7731"], invitation: [], digest: [], comment: ["4-5"] };

test.each(Object.keys(DIGITS).flatMap((name) => ["en", "ar"].map((locale) => [name, locale])))(
  "the %s mail in %s fits, can be read, and keeps its digits in order",
  async (name, locale) => {
    const tab = await browser.newPage();
    await tab.goto(`${origin}/${name}.${locale}.html`);
    for (const width of [320, 360, 600]) {
      await tab.setViewportSize({ width, height: 600 });
      expect(await tab.evaluate(overflowing)).toEqual([]);
      const shown = await tab.evaluate(findShown, /\+44 117 496 0100|482 913|1042-7731|4-5/g);
      expect(shown.map(({ seen }) => seen)).toEqual([...DIGITS[name], PHONE]);
    }
    for (const colorScheme of ["light", "dark"]) {
      await tab.emulateMedia({ colorScheme });
      expect(await tab.evaluate(lowestContrast)).toBeGreaterThan(4.5);
    }
    expect(await tab.evaluate(() => [...document.images].filter((image) => image.naturalWidth === 0).length)).toBe(0);
    await tab.close();
  },
);
