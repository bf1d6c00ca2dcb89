import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { CATALOG, FOLLOWED, lines, startPreview } from "./command";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open(files, ...args) {
  const cwd = folderOf(files);
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(await startPreview(cwd, "locales", ...args));
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 });
  return { page, cwd, texts };
}

test("a message is shown as HTML, text and email, for the chosen language and reader", async () => {
  const { page, texts } = await open(CATALOG);
  await texts("[data-type=followed] .as-html b").toEqual(["Alice", "Bob"]);
  await page.getByLabel("Reader").selectOption("Bob");
  await texts("[data-type=followed] .as-text").toEqual(["Alice followed you"]);
  await page.getByLabel("Language").selectOption("de");
  await texts("[data-type=followed] .as-text").toEqual(["Alice folgt dir", "Alice folgt Bob"]);
  await texts("[data-type=liked] .finding strong").toEqual(["UNKNOWN_NAME"]);
  await page.locator(".as-email summary").first().click();
  expect(await page.frameLocator("iframe").locator(".card").innerText()).toContain("Alice folgt dir");
  await page.getByLabel("Show").selectOption("Not translated");
  await texts("article h2").toEqual(["left"]);
  await page.reload();
  await texts("article h2").toEqual(["left"]);
});

test("events take the place of samples, and their people can be the reader", async () => {
  const { page, texts } = await open(
    { ...CATALOG, "e.jsonl": lines(FOLLOWED, { type: "folowed" }) },
    "--events",
    "e.jsonl",
  );
  await texts("[data-type=followed] .as-text").toEqual(["Ann <3 followed Zoë"]);
  await texts("#files .place").toEqual(["e.jsonl:2"]);
  await page.getByLabel("Reader").selectOption("Zoë (user:7)");
  await texts("[data-type=followed] .as-text").toEqual(["Ann <3 followed you"]);
});

test("the page follows each save, and keeps the last good catalog through a broken one", async () => {
  const { page, cwd, texts } = await open({ "locales/en.yml": "en:\n  a: first\n" });
  const save = (name, text) => {
    writeFileSync(join(cwd, "draft"), text);
    renameSync(join(cwd, "draft"), join(cwd, "locales", name));
  };
  await page.locator(".as-email summary").click();
  save("en.yml", "en:\n  a: %{user} second\n");
  await texts(".broken .place").toEqual([`${join("locales", "en.yml")}:2`]);
  await texts(".as-text").toEqual(["first"]);
  save("en.yml", "en:\n  a: third\n");
  await texts(".as-text").toEqual(["third"]);
  await texts(".broken").toEqual([]);
  expect(await page.frameLocator("iframe").locator(".card").innerText()).toContain("third");
  save("he.yml", "he:\n  a: שלום\n");
  await page.getByLabel("Language").selectOption("he");
  await texts(".as-text[dir=rtl]").toEqual(["שלום"]);
});

test("a long catalog comes in pages, and is searched as one types", async () => {
  const messages = Array.from({ length: 2000 }, (_, i) => `m${i}: Café number ${i}!`).join("\n");
  const { page, texts } = await open({ "locales/en.yml": messages });
  await page.getByRole("link", { name: "Next" }).click();
  await texts("article:first-of-type h2").toEqual(["m40"]);
  await page.getByLabel("Search").pressSequentially("cafe 1999");
  await texts("article h2").toEqual(["m1999"]);
});

test("a message's markup can neither run nor disturb the page", async () => {
  const markup = `</div></main><style>article{display:none}</style><img src="data:," onerror="top.ran=1"><b>open`;
  const { page, texts } = await open({ "locales/en.json": JSON.stringify({ a: markup, b: "after" }) });
  await page.locator(".as-email summary").first().click();
  await page.frameLocator("iframe").getByText("open").first().waitFor({ state: "attached" });
  await texts("main article:visible h2").toEqual(["a", "b"]);
  expect(await page.evaluate("window.ran")).toBeUndefined();
});
