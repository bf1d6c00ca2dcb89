import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { scratch } from "../../safefmt/test/checkout";
import { launch } from "../../safefmt/test/running-example";

const APP = `import express from "express";
import { htmlSafe } from "safefmt";
import { button, quote } from "safefmt/blocks";
import { markdown } from "safefmt/markdown";
import { definePreview } from "safefmt/preview";
const HOSTILE = htmlSafe('</main></iframe>"><script>top.ran=1</script><img src="data:," onerror="top.ran=1">' +
  '<link rel="stylesheet" href="http://127.0.0.1:9/a.css"><meta http-equiv="refresh" content="0;url=/away">words');
const preview = definePreview({
  locales: ["en", "de", "he"],
  baseUrl: "https://app.test",
  samples: {
    commented: ({ locale }) => ({
      subject: "First " + locale,
      preheader: "At four",
      locale,
      thread: "issue/7",
      body: [quote(markdown("**Yes** ~~3pm~~ \\\\*a\\\\* [b](/b)\\n\\n3. c")), button("Reply", "/7")],
    }),
    broken: () => { throw new Error("no database"); },
    hostileMail: () => ({ subject: "Hi", body: HOSTILE }),
    hostileLine: () => HOSTILE,
  },
});
express().use("/deep/path", preview.handle).listen(process.env.PORT, "127.0.0.1", () => console.log("ready"));`;

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** The app under `node --watch`, on a port that outlasts a restart. */
async function open(query = "") {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const cwd = scratch({ safefmt: ".", express: "packages/web/node_modules/express" });
  const save = (text) => writeFileSync(join(cwd, "app.mjs"), text);
  save(APP);
  const app = launch(process.execPath, ["--watch", "app.mjs"], cwd, { PORT: `${port}` });
  const page = await browser.newPage({ viewport: { width: 1400, height: 700 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await Promise.all([page.close(), app.stop()]);
    expect(errors).toEqual([]);
  });
  await app.until((output) => output.includes("ready"));
  await page.goto(`http://127.0.0.1:${port}/deep/path${query}`);
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 60_000 });
  return { page, save, texts };
}

const cardColor = (page) =>
  page
    .frameLocator(".phone iframe")
    .locator(".card")
    .evaluate((card) => getComputedStyle(card).backgroundColor);

test("a sample is shown as a mail at two widths, and in every channel", async () => {
  const { page, texts } = await open();
  await texts(".inbox p").toEqual(["First en", "At four"]);
  expect(await page.$$eval("iframe", (all) => all.map(({ contentWindow }) => contentWindow.innerWidth > 599))).toEqual([
    true,
    false,
  ]);
  expect(await page.locator(".facts").innerText()).toMatch(/References: <issue\/7@app.test>.*KB of the 102 KB/s);
  for (const channel of ["slack", "discord", "telegram", "teams"]) {
    await texts(`.${channel} s`).toEqual(["3pm"]);
    expect(await page.locator(`.${channel}`).innerText(), channel).toMatch(/Yes 3pm \*a\* b\s+3\.\s+c\s+Reply/);
  }
  await texts(".sms .place").toEqual(["1 segment in GSM-7"]);
  await page.getByText("JSON").first().click();
  expect(JSON.parse(await page.locator("details[open] pre").innerText()).blocks.at(-1).type).toBe("actions");
});

test("by keyboard, one can choose dark mode, a language, and the languages side by side", async () => {
  const { page, texts } = await open();
  expect(await cardColor(page)).toBe("rgb(255, 255, 255)");
  await page.getByRole("link", { name: "Dark" }).press("Enter");
  await expect.poll(() => cardColor(page), { timeout: 60_000 }).toBe("rgb(28, 31, 39)");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Dark");
  await page.getByLabel("Language").press("ArrowDown");
  await texts(".subject").toEqual(["First de"]);
  await page.getByRole("link", { name: "Side by side" }).press("Enter");
  await texts(".subject").toEqual(["First en", "First de", "First he"]);
  await page.getByLabel("Channel").selectOption("push");
  await texts(".push .sender").toEqual(["First en", "First de", "First he"]);
  await page.goBack();
  await texts(".subject").toEqual(["First de"]);
});

test("the page follows a save, even after a broken one, and keeps the selection and the scroll position", async () => {
  const { page, save, texts } = await open("?sample=commented&locale=de");
  await page.getByText("JSON").first().click();
  await page.evaluate(() => scrollTo(0, 600));
  save("broken (");
  await page.getByText("The server is not answering").waitFor();
  save(APP.replace("First", "Second"));
  await texts(".subject").toEqual(["Second de"]);
  await page.frameLocator(".phone iframe").getByText("Reply").waitFor();
  expect(await page.evaluate(() => scrollY)).toBe(600);
  expect([await page.locator("details[open]").count(), await page.locator("#offline").isVisible()]).toEqual([1, false]);
});

test("a sample that throws shows its error, and the others still work", async () => {
  const { page, texts } = await open("?sample=broken");
  await texts(".finding.error pre").toEqual([expect.stringMatching(/^no database\n.*app\.mjs/)]);
  await page.getByRole("link", { name: "commented" }).click();
  await texts(".subject").toEqual(["First en"]);
});

test.each(["hostileMail", "hostileLine"])("nothing in %s runs, loads or leaves the page", async (name) => {
  const { page, texts } = await open();
  const paths = new Set();
  await page.route("**/*", (route) => {
    paths.add(new URL(route.request().url()).pathname);
    return route.continue();
  });
  await page.getByRole("link", { name }).click();
  await texts(".sms .bubble").toEqual([expect.stringContaining("words")]);
  // By the time of two more requests from the page itself, a refresh would have started.
  for (let i = 0; i < 2; i++) await page.waitForRequest(/deep/);
  expect([await page.evaluate("window.ran"), [...paths]]).toEqual([undefined, ["/deep/path"]]);
});
