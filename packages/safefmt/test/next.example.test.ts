import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { scratch } from "./checkout";
import { folderOf, launch, layoutOf, npmStart, originIn, visible } from "./running-example";

let server;
let origin;
let browser;

beforeAll(async () => {
  server = npmStart("next", { STANDALONE: "1" });
  origin = await server.until((output) => output.includes("Ready") && originIn(output));
  browser = await launchChromium();
});
afterAll(() => Promise.all([server?.stop(), browser?.close()]));

/** The inbox, hydrated, in a browser whose zone is not the server's. Any warning or error fails the test. */
async function open(locale = "en") {
  const tab = await browser.newPage({ locale, timezoneId: "Pacific/Auckland" });
  tab.setDefaultTimeout(100_000);
  const complaints = [];
  tab.on("pageerror", (error) => complaints.push(error.message));
  tab.on("console", (line) => ["warning", "error"].includes(line.type()) && complaints.push(line.text()));
  onTestFinished(async () => {
    await tab.close();
    expect(complaints).toEqual([]);
  });
  await tab.goto(origin);
  // React gives an element its props as it hydrates it.
  await tab.waitForFunction(() =>
    [...document.querySelectorAll("li a")].every((link) => Object.keys(link).some((key) => key.startsWith("__react"))),
  );
  return tab;
}

const get = (path, headers = {}) => fetch(origin + path, { headers });
const items = async (headers) => (await get("/api/inbox", headers)).json();

test("the catalog has no faults", async () => {
  const { notifications } = await import(`${folderOf("next")}/lib/notifications.ts`);
  expect(notifications.check()).toEqual([]);
});

test("the source has no cast, no any and no inner HTML", () => {
  const files = ["app", "lib"]
    .map((name) => join(folderOf("next"), name))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.tsx?$/.test(file) && !file.endsWith("messages.ts"));
  const found = [];
  const visit = (node) => {
    const isCast = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
    if (isCast || node.kind === ts.SyntaxKind.AnyKeyword) found.push(node.getText());
    ts.forEachChild(node, visit);
  };
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
    found.push(...(source.match(/innerHtml|@ts-/gi) ?? []));
  }
  expect(files.length).toBeGreaterThan(10);
  expect(found).toEqual([]);
});

test.each([
  [
    "en",
    [
      "Ken, Inès, and 2 others liked Dark mode",
      "ليلى commented on Search & filters: “Try <script>alert(1)</script> as a query”",
      "Théo assigned Search & filters to you",
      "Inès pushed 3 commits to search",
      "A deleted user closed Login loop on Safari",
      "Théo liked Dark mode",
    ],
  ],
  [
    "fr",
    [
      "Ken, Inès et 2 autres personnes ont aimé Dark mode",
      "ليلى a commenté Search & filters\u00a0: «\u00a0Try <script>alert(1)</script> as a query\u00a0»",
      "Théo vous a attribué Search & filters",
      "Inès a poussé 3 commits sur search",
      "Un compte supprimé a fermé Login loop on Safari",
      "Théo a aimé Dark mode",
    ],
  ],
  [
    "ar",
    [
      "إعجاب على Dark mode من Ken وInès وشخصين آخرين",
      "علّقت ليلى على Search & filters: «Try <script>alert(1)</script> as a query»",
      "أسند Théo إليك Search & filters",
      "دفعت Inès 3 تحديثات إلى search",
      "أغلق مستخدم محذوف Login loop on Safari",
      "إعجاب على Dark mode من Théo",
    ],
  ],
])("in %s, the page, the JSON and the text say the same sentences", async (lang, sentences) => {
  const tab = await open(lang);
  const shown = await tab.locator("li p").allTextContents();
  expect(shown.map((text) => text.replace(/ #\d+/, ""))).toEqual(sentences);
  expect(await tab.locator("main script").count()).toBe(0);
  expect(await layoutOf(tab, `next-${lang}`)).toEqual({ lang, dir: lang === "ar" ? "rtl" : "ltr", overflows: false });

  const headers = { "Accept-Language": lang };
  expect((await items(headers)).map(({ parts }) => parts.map(({ text }) => text).join(""))).toEqual(sentences);
  expect(visible(await (await get("/feed?format=text", headers)).text()).split("\n")).toEqual(sentences);
});

test("each notification stands under its day in the reader's zone, with how long ago it was", async () => {
  const tab = await open();
  const dateOf = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "Europe/Paris" }).format;
  const daysAgo = (date) => Math.round((new Date(dateOf(Date.now())) - new Date(date)) / 86_400_000);
  const times = await tab
    .locator("time")
    .evaluateAll((all) => all.map((time) => [time.dateTime, time.closest("section").firstChild.textContent]));
  const dates = times.map(([at]) => dateOf(new Date(at)));
  expect(times.map(([, heading]) => heading)).toEqual(
    dates.map((date) => ["today", "yesterday"][daysAgo(date)] ?? date),
  );
  expect(await tab.locator("time").first().textContent()).toMatch(/^\d+ minutes ago$/);
  expect(await tab.locator(".avatars").allTextContents()).toEqual(["KI", "ل", "T", "I", "?", "T"]);
});

test("a link is followed without a page load, from a client component and from a server component", async () => {
  const tab = await open();
  await tab.evaluate(() => Object.assign(window, { isSamePage: true }));
  await tab.getByRole("link", { name: "Search & filters #41" }).first().click();
  await tab.getByRole("heading", { name: "Search & filters" }).waitFor();
  expect([tab.url(), await tab.locator("li p bdi").first().textContent()]).toEqual([`${origin}/issues/41`, "ليلى"]);

  await tab.evaluate(() => history.replaceState(null, "", "?before"));
  await tab.locator("li a").first().click();
  await tab.waitForURL(`${origin}/issues/41`);
  expect(await tab.evaluate(() => window.isSamePage)).toBe(true);
});

test("the reader's choice of language wins over the browser's", async () => {
  const tab = await open("fr-CA");
  await tab.getByRole("button", { name: "العربية" }).click();
  await tab.locator("html[dir=rtl]").waitFor();
  expect(await tab.locator("h1").textContent()).toBe("الإشعارات");
});

test("marking a group as read marks each of its rows, and no other", async () => {
  const unreadIds = async () => (await items()).filter((item) => item.unread).map((item) => item.ids);
  const tab = await open();
  expect(await unreadIds()).toEqual([[1, 2, 4, 5], [3], [6]]);

  await tab.getByRole("button", { name: "Mark as read" }).first().click();
  await tab.locator("output", { hasText: "2" }).waitFor();
  expect([await tab.locator("li.unread").count(), await unreadIds()]).toEqual([2, [[3], [6]]]);

  await tab.getByRole("button", { name: "Mark all as read" }).click();
  await tab.locator("output").waitFor({ state: "detached" });
  expect([await tab.locator("li.unread").count(), await unreadIds()]).toEqual([0, []]);
});

test("the JSON has each word's marks, link and id", async () => {
  expect((await items()).at(-1).parts).toEqual([
    { text: "Théo", bold: true, name: "user", entity: { type: "user", id: 2 } },
    { text: " liked " },
    { text: "Dark mode", url: "/issues/38", name: "issue", entity: { type: "issue", id: 38 } },
  ]);
});

test.each([
  ["text/html", "<li><b>Inès</b> pushed 3 commits to <code>search</code></li>"],
  ["text/plain", "\nInès pushed 3 commits to search\n"],
])("the feed is %s when the request prefers it", async (type, line) => {
  const response = await get("/feed", { Accept: `${type}, */*;q=0.1` });
  expect(response.headers.get("content-type")).toBe(`${type}; charset=utf-8`);
  expect(response.headers.get("vary").split(/,\s*/)).toContain("Accept");
  expect(await response.text()).toContain(line);
});

test.each(["/issues/1", "/issues/constructor"])("%s is not found", async (path) => {
  expect((await get(path)).status).toBe(404);
});

test("the standalone server works from another folder, with no catalog or mail files", async () => {
  const cwd = join(scratch(), "app");
  cpSync(join(folderOf("next"), ".next/standalone"), cwd, { recursive: true });
  expect(readdirSync(cwd).filter((name) => /locales|mails/.test(name))).toEqual([]);
  // This server takes port 0 for 3000.
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const moved = launch(process.execPath, ["server.js"], cwd, { PORT: `${port}`, HOSTNAME: "127.0.0.1" });
  onTestFinished(moved.stop);
  await moved.until((output) => output.includes("Ready"));

  const inFrench = (path) => fetch(`http://127.0.0.1:${port}${path}`, { headers: { "Accept-Language": "fr" } });
  expect(await (await inFrench("/")).text()).toContain(" a fermé ");
  expect(await (await inFrench("/api/invite")).json()).toMatchObject({
    subject: "Maya vous invite sur Tracker",
    text: "Maya vous propose de rejoindre son équipe.\n\nAccepter (https://tracker.example/join/7)",
    html: expect.stringContaining("background: #5b4bdb"),
  });
});

test("every sample renders in every language and channel, and production has no preview", async () => {
  const { preview } = await import(`${folderOf("next")}/lib/preview.ts`);
  expect(await preview.check()).toEqual([]);
  expect((await get("/preview")).status).toBe(404);
});

test("under next dev, the preview follows a save", async () => {
  const file = join(folderOf("next"), "lib/mails.ts");
  const source = readFileSync(file, "utf8");
  const dev = launch("npm", ["run", "dev"], folderOf("next"));
  const tab = await browser.newPage();
  onTestFinished(async () => {
    await Promise.all([dev.stop(), tab.close()]);
    writeFileSync(file, source);
  });
  tab.setDefaultTimeout(200_000);
  await tab.goto(`${await dev.until((output) => output.includes("Ready") && originIn(output))}/preview?locale=fr`);
  await tab.locator(".slack").getByText("Répondre").waitFor();
  writeFileSync(file, source.replace('button(t("mail.reply")', 'button(t("invite.accept")'));
  await tab.locator(".slack").getByText("Accepter").waitFor();
});
