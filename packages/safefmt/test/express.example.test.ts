import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { folderOf, layoutOf, npmStart, originIn, visible } from "./running-example";

let server;
let origin;
let browser;

beforeAll(async () => {
  server = npmStart("express");
  origin = await server.until(originIn);
  browser = await launchChromium();
});
afterAll(() => Promise.all([server?.stop(), browser?.close()]));

async function open(path) {
  const tab = await browser.newPage();
  tab.setDefaultTimeout(0);
  await tab.goto(origin + path);
  return tab;
}

async function feed(query = "", headers = {}) {
  const response = await fetch(`${origin}/feed.txt?${query}`, { headers });
  return visible(await response.text())
    .trimEnd()
    .split("\n");
}

const post = (form, query = "") =>
  fetch(`${origin}/comments?${query}`, { method: "POST", body: new URLSearchParams(form), redirect: "manual" });

test("the catalog has no faults", async () => {
  const { notifications } = await import(`${folderOf("express")}/notifications.mjs`);
  expect(notifications.check()).toEqual([]);
});

test.each([
  [
    "ann",
    "en",
    [
      "Bob commented on your post: “Needs more <b>butter</b>”",
      "Zoë, Kenji, and 2 others liked Tea & toast",
      "נועה started following you",
      "You started following Bob",
    ],
  ],
  [
    "bob",
    "de",
    [
      "Du hast den Beitrag von Ann kommentiert: „Needs more <b>butter</b>“",
      "Bob, Zoë und 2 weitere Personen mögen Tea & toast",
      "נועה folgt jetzt Ann",
      "Ann folgt dir jetzt",
    ],
  ],
  [
    "noa",
    "he",
    [
      'Bob הגיב לפוסט של Ann: "Needs more <b>butter</b>"',
      "נועה, Zoë ועוד 2 אהבו את Tea & toast",
      "התחלת לעקוב אחרי Ann",
      "Ann התחילה לעקוב אחרי Bob",
    ],
  ],
])("%s reads the same sentences in %s on the page and in the plain text", async (reader, lang, sentences) => {
  const query = `reader=${reader}&lang=${lang}`;
  const tab = await open(`/?${query}`);
  expect(await layoutOf(tab, `express-${lang}`)).toEqual({
    lang,
    dir: lang === "he" ? "rtl" : "ltr",
    overflows: false,
  });
  expect((await tab.locator("li p").allTextContents()).slice(-4)).toEqual(sentences);
  expect((await feed(query)).slice(-4)).toEqual(sentences);
});

test("choosing a language keeps the chosen reader", async () => {
  const tab = await open("/?lang=en");
  await tab.getByRole("link", { name: "Bob" }).click();
  await tab.getByRole("link", { name: "Deutsch" }).click();
  await tab.waitForURL("**/?reader=bob&lang=de");
  expect(await tab.locator("[aria-current=true]").allTextContents()).toEqual(["Bob", "Deutsch"]);
});

test("a comment that holds markup is posted in Chromium and shown as text", async () => {
  const comment = `<img src=x onerror="window.ran=1"><script>window.ran=1</script> & %{user} ${"W".repeat(80)}`;
  const tab = await open("/?reader=bob&lang=en");
  await tab.getByLabel("Comment on Tea & toast").fill(comment);
  await Promise.all([tab.waitForEvent("load"), tab.getByRole("button", { name: "Post" }).click()]);

  expect(await tab.locator("li p").first().textContent()).toBe(`You commented on Ann's post: “${comment}”`);
  expect(await tab.locator("img, script").count()).toBe(0);
  expect(await tab.evaluate(() => window.ran)).toBeUndefined();
  expect(await layoutOf(tab, "express-comment")).toMatchObject({ overflows: false });
  expect((await feed("reader=ann"))[0]).toBe(`Bob commented on your post: “${comment}”`);
});

test("the plain feed is served as text that a browser will not take for HTML", async () => {
  const { headers } = await fetch(`${origin}/feed.txt`);
  expect(headers.get("content-type")).toBe("text/plain; charset=utf-8");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
});

test("an unknown language gives way to the browser's, and then to English", async () => {
  expect((await feed("lang=xx", { "Accept-Language": "de-AT" })).at(-1)).toBe("Du folgst jetzt Bob");
  expect((await feed("lang=de&lang=he", { "Accept-Language": "fi" })).at(-1)).toBe("You started following Bob");
});

test("an unknown reader is told who there is", async () => {
  const response = await fetch(`${origin}/?reader=nobody`);
  expect([response.status, await response.text()]).toEqual([404, "No such reader. Try ann, bob, noa.\n"]);
});

test.each([
  ["missing", ""],
  ["blank", { comment: " \n " }],
  ["repeated", "comment=a&comment=b"],
  ["long", { comment: "x".repeat(281) }],
])("a %s comment is refused in the reader's language", async (_, form) => {
  const before = await feed();
  const response = await post(form, "lang=de");
  expect(response.status).toBe(422);
  expect(await response.text()).toContain('<p role="alert">Schreib zwischen 1 und 280 Zeichen.</p>');
  expect(await feed()).toEqual(before);
});

test("a huge comment is refused with no stack trace", async () => {
  const response = await post({ comment: "x".repeat(1_000_000) });
  expect([response.status, await response.text()]).toEqual([413, "Payload Too Large\n"]);
});

test("only the latest twenty comments are kept, each on one line", async () => {
  for (let i = 1; i <= 25; i++) await post({ comment: `number\r\n${i}` });
  const lines = await feed();
  expect(lines).toHaveLength(24);
  expect([lines[0], lines[19]]).toEqual([
    "You commented on your post: “number 25”",
    "You commented on your post: “number 6”",
  ]);
});

test("the mail from a file is in the reader's language, with its CSS inlined", async () => {
  expect(await (await fetch(`${origin}/invite?reader=bob&lang=de`)).json()).toMatchObject({
    subject: "Bob lädt dich zu Teatime ein",
    html: expect.stringMatching(/<a class="accept" href="https:\/\/teatime.example\/join\/7" style="[^"]*#147a52/),
    warnings: [],
  });
});

test("every sample renders in every language and channel, and the preview shows it", async () => {
  const { preview } = await import(`${folderOf("express")}/preview.mjs`);
  expect(await preview.check()).toEqual([]);
  const tab = await open("/preview?sample=commented&locale=de");
  expect(await tab.locator(".subject").textContent()).toBe("Bob hat Tea & toast kommentiert");
});
