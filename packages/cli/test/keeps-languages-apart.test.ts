import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { lines, safefmt, startPreview } from "./command";

const KEYS = ["en_US", "en_GB", "sco", "mo", "ro", "de-DE", "de_moo", "sr@latin"];
const catalog = () => folderOf(Object.fromEntries(KEYS.map((key) => [`locales/${key}.json`, `{ "hi": "in ${key}" }`])));

test.each([
  ["fr", "en_US"],
  ["sco", "sco"],
  ["mo", "mo"],
  ["de-AT", "de-DE"],
  ["de_moo", "de_moo"],
  ["sr-Latn", "sr@latin"],
])("render --locale %s uses %s", (locale, key) => {
  const args = `render - --catalog locales --format text --locale ${locale}`;
  expect(safefmt(catalog(), args, lines({ type: "hi" })).stdout).toBe(`in ${key}\n`);
});

test("the preview's menu names each catalog, and shows the chosen one", async () => {
  const page = await (await fetch(`${await startPreview(catalog(), "locales")}?locale=mo`)).text();
  for (const name of [
    "Scots (sco)",
    "Romanian (mo)",
    "Romanian (ro)",
    "German (de_moo)",
    "Serbian (Latin) (sr@latin)",
  ]) {
    expect(page).toContain(name);
  }
  expect([page.includes("in mo"), page.includes("in ro")]).toEqual([true, false]);
});
