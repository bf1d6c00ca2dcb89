import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { folderOf, layoutOf, npmStart, originIn, visible } from "./running-example";

let server;
let origin;
let browser;

beforeAll(async () => {
  server = npmStart("next");
  origin = await server.until((output) => output.includes("Ready") && originIn(output));
  browser = await launchChromium();
});
afterAll(() => Promise.all([server?.stop(), browser?.close()]));

test("the catalog has no faults", async () => {
  const { notifications } = await import(`${folderOf("next")}/lib/notifications.ts`);
  expect(notifications.check()).toEqual([]);
});

test.each([
  [
    "maya",
    "en",
    [
      "Ken, Inès, and 2 others approved Search & filters",
      "You pushed 3 commits to search",
      "ليلى commented: “Try <script>alert(1)</script> as a query”",
      "Théo pushed a commit to main",
      "Théo assigned Search & filters to you",
    ],
  ],
  [
    "theo",
    "fr",
    [
      "Théo, Ken et 2 autres personnes ont approuvé Search & filters",
      "Maya a poussé 3 commits sur search",
      "ليلى a commenté\u00a0: «\u00a0Try <script>alert(1)</script> as a query\u00a0»",
      "Vous avez poussé un commit sur main",
      "Vous avez attribué Search & filters à Maya",
    ],
  ],
  [
    "maya",
    "ar",
    [
      "موافقة على Search & filters من Ken وInès وشخصين آخرين",
      "لقد دفعت 3 تحديثات إلى search",
      "علّقت ليلى: «Try <script>alert(1)</script> as a query»",
      "دفع Théo تحديثًا واحدًا إلى main",
      "أسند Théo إليك مهمة Search & filters",
    ],
  ],
])("%s reads the same sentences in %s from the component and the route handler", async (reader, lang, sentences) => {
  const tab = await browser.newPage();
  tab.setDefaultTimeout(0);
  const errors = [];
  tab.on("pageerror", (error) => errors.push(error.message));
  await tab.goto(`${origin}/${lang}?reader=${reader}`);
  expect(await tab.locator("li p").allTextContents()).toEqual(sentences);
  expect(await tab.locator("main script").count()).toBe(0);
  expect(await layoutOf(tab, `next-${lang}`)).toEqual({ lang, dir: lang === "ar" ? "rtl" : "ltr", overflows: false });
  expect(errors).toEqual([]);

  const response = await fetch(origin + (await tab.locator("footer a").getAttribute("href")));
  expect(visible(await response.text()).split("\n")).toEqual(sentences);
});

test.each([
  ["text/html", "<li><b>You</b> pushed 3 commits to <code>search</code></li>"],
  ["text/plain", "\nYou pushed 3 commits to search\n"],
])("the route handler answers with %s when the request prefers it", async (type, line) => {
  const response = await fetch(`${origin}/en/feed`, { headers: { Accept: `${type}, */*;q=0.1` } });
  expect(response.headers.get("content-type")).toBe(`${type}; charset=utf-8`);
  expect(response.headers.get("vary").split(/,\s*/)).toContain("Accept");
  expect(await response.text()).toContain(line);
});

test.each([
  ["fr-CA,en;q=0.5", "/fr?reader=theo"],
  ["fi", "/en?reader=theo"],
])("a browser that asks for %s is sent to %s", async (wish, path) => {
  const response = await fetch(`${origin}/?reader=theo`, { headers: { "Accept-Language": wish } });
  expect([response.status, response.url]).toEqual([200, origin + path]);
});

test.each(["/xx", "/constructor", "/xx/feed", "/en?reader=nobody", "/en/feed?reader=nobody"])(
  "%s is not found",
  async (path) => {
    expect((await fetch(origin + path)).status).toBe(404);
  },
);
