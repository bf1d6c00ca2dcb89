import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { defineNotifications } from "@safefmt/notifications";
import { describe, expect, test, vi } from "vitest";
import { loadCatalog } from "../src";
import { fileOf, folderOf, SAVED_AS } from "./files";

async function load(path, options = {}) {
  const warnings = [];
  const locales = await loadCatalog(path, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { locales, warnings };
}

const yaml = (text) => load(fileOf("catalog.yml", text));
const GERMAN = { de: { left: "%{user} grüßt 🙂" } };

describe.each([
  ["de.yml", 'de:\n  left: "%{user} grüßt 🙂"\n'],
  ["de.json", `${JSON.stringify(GERMAN, null, 2)}\n`],
])("%s", (name, text) => {
  test.each(SAVED_AS)("reads the same when saved as %s", async (_, save) => {
    expect(await load(fileOf(name, save(text)))).toEqual({ locales: GERMAN, warnings: [] });
  });

  test("reads the same in upper case, with no extension, or by URL", async () => {
    expect(await loadCatalog(folderOf({ [name.toUpperCase()]: text }))).toEqual(GERMAN);
    expect(await loadCatalog(fileOf("catalog", text))).toEqual(GERMAN);
    expect(await loadCatalog(pathToFileURL(fileOf(name, text)))).toEqual(GERMAN);
  });
});

test("a folder tree is merged deeply, without its hidden files and other kinds of file", async () => {
  const folder = folderOf({
    "a/pt_BR.yml": "pt_BR:\n  feed:\n    a: A\n",
    "b/c/pt-BR.json": '{ "pt-BR": { "feed": { "b": "B" } } }',
    "empty.yml": "# nothing yet\n",
    "z.yml": "pt-BR:\n  feed:\n",
    ".draft.yml": "\t",
    "notes.txt": "{",
  });
  symlinkSync(folder, join(folder, "a/loop"), "junction");
  expect(await load(folder)).toEqual({ locales: { pt_BR: { feed: { a: "A", b: "B" } } }, warnings: [] });
});

test.each([
  ["de.json", '{ "hi": "x" }', { de: { hi: "x" } }],
  ["mail.fr.yml", "hi: x", { fr: { hi: "x" } }],
  ["pl/app.json", '{ "app": { "a": "x" }, "nav": { "b": "y" } }', { pl: { app: { a: "x" }, nav: { b: "y" } } }],
  ["sms.yml", "sms:\n  code: x\nleft: y", { en: { sms: { code: "x" }, left: "y" } }],
  ["events.yml", "liked:\n  one: x\n  other: y", { en: { liked: { one: "x", other: "y" } } }],
  ["all.yml", "de:\n  a: x\n---\nfr:\n  a: y", { de: { a: "x" }, fr: { a: "y" } }],
  ["en_pirate.yml", "en_pirate:\n  a: x", { en_pirate: { a: "x" } }],
  ["tlh.yml", "tlh:\n  a: x", { tlh: { a: "x" } }],
  ["all.json", '{ "$schema": "s", "de": { "a": "x" } }', { de: { a: "x" } }],
])("the language of %s is found in its keys or its path", async (name, text, locales) => {
  expect(await load(fileOf(name, text))).toEqual({ locales, warnings: [] });
});

test("a key beside the locales, or a folder's file with no language, gets a warning", async () => {
  const { warnings } = await load(folderOf({ "en.yml": "en:\n  a: x\nstray: y\n", "more.yml": "b: z\n" }));
  expect(warnings).toMatchObject([{ code: "IGNORED_KEY", line: 3 }, { code: "NO_LOCALE" }]);
});

test.each(["", "%YAML 1.1\n---\n"])("Norwegian, yes and dates stay text after %j", async (head) => {
  const { locales } = await yaml(`${head}no:\n  yes: no\n  true: on\n  1.0: 2026-01-02\n  :one: x\n`);
  expect(locales).toEqual({ no: { yes: "no", true: "on", "1.0": "2026-01-02", one: "x" } });
});

test("what Ruby writes and accepts is read", async () => {
  const text = `en:\n  a: ! '%{n} x'\n  b: !binary |\n    w6k=\n  c: "one\n  two\n\nthree\n"\n  d: it's\n`;
  expect((await yaml(text)).locales).toEqual({ en: { a: "%{n} x", b: "é", c: "one two\nthree ", d: "it's" } });
});

test("a map's own keys beat merged ones, and an earlier merge beats a later one", async () => {
  const text = "base: &base\n  a: A\n  b: B\nmore: &more\n  a: M\n  c: C\nen:\n  b: own\n  <<: [*base, *more]\n";
  expect(await yaml(text)).toEqual({ locales: { en: { a: "A", b: "own", c: "C" } }, warnings: [] });
});

test("a later file changes only one of two maps that an alias shares", async () => {
  const folder = folderOf({ "1.yml": "en: &all\n  a: A\nde: *all\n", "2.yml": "de:\n  b: B\n" });
  expect(await loadCatalog(folder)).toEqual({ en: { a: "A" }, de: { a: "A", b: "B" } });
});

test.each([
  [{ "en.yml": "en:\n  a: first\n  a: last\n" }, "line 2"],
  [{ "en.json": '{ "en": {\n"a": "first",\n"a": "last" } }' }, "line 2"],
  [{ "1.yml": "en:\n  a: first\n", "2.yml": "\nen:\n  a: last\n" }, "1.yml:2"],
])("of a repeated key the last wins, with a warning that names both places", async (files, other) => {
  const { locales, warnings } = await load(folderOf(files));
  expect(locales).toEqual({ en: { a: "last" } });
  expect(warnings).toMatchObject([{ code: "DUPLICATE_KEY", line: 3, message: expect.stringContaining(other) }]);
});

test("with no onWarning, a warning goes to the process", async () => {
  const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  await loadCatalog(fileOf("en.yml", "a: x\na: y\n"));
  expect(emit).toHaveBeenCalledWith(expect.stringContaining("en.yml:2"), {
    type: "FileWarning",
    code: "DUPLICATE_KEY",
  });
  emit.mockRestore();
});

test.each([
  ["en.yml", "en:\n  __proto__:\n    polluted: x\n"],
  ["en.json", '{ "en": { "__proto__": { "polluted": "x" } } }'],
])("__proto__ in %s is a key like any other", async (name, text) => {
  expect(JSON.stringify(await loadCatalog(fileOf(name, text)))).toBe('{"en":{"__proto__":{"polluted":"x"}}}');
  expect({}).not.toHaveProperty("polluted");
});

test("a file that is not UTF-8 is read as Windows-1252, even a line that could pass for UTF-8", async () => {
  const { locales, warnings } = await yaml(
    Buffer.from("de:\n  a: Spa\xdf\x85\n  b: 5 \x80\n  c: sch\xf6n\n", "latin1"),
  );
  expect(locales).toEqual({ de: { a: "Spaß…", b: "5 €", c: "schön" } });
  expect(warnings).toMatchObject([{ code: "NOT_UTF8", line: 3, message: expect.stringContaining("encoding option") }]);
});

test("a stray Windows-1252 byte does not garble a UTF-8 file", async () => {
  const bytes = Buffer.concat([Buffer.from("a: 日本 "), Buffer.from("caf\xe9\n", "latin1")]);
  expect((await yaml(bytes)).locales).toEqual({ en: { a: "日本 café" } });
});

test("the encoding option names another encoding, and a byte-order mark overrules it", async () => {
  const folder = folderOf({ "ja.yml": Buffer.from("613a2093fa967b", "hex"), "de.yml": "\ufeffa: ü" });
  const locales = { de: { a: "ü" }, ja: { a: "日本" } };
  expect(await load(folder, { encoding: "shift_jis" })).toEqual({ locales, warnings: [] });
});

test("a scope keeps one branch, and the words that end a list", async () => {
  const file = fileOf(
    "all.yml",
    `de:\n  app:\n    feed:\n      left: "%{users} weg"\n  safefmt:\n    others: "%{count} mehr"\nen:\n  x: y\n`,
  );
  const { render } = defineNotifications({ locales: await loadCatalog(file, { scope: "app.feed" }) });
  expect(render({ type: "left", objects: { users: [..."ABCD"] } }, { locale: "de" }).text).toBe("A, B und 2 mehr weg");
  await expect(loadCatalog(file, { scope: "apps" })).rejects.toThrow('Did you mean "app"?');
});

test("a file: URL works when a bundler has replaced the URL class, and a missing folder names the remedy", async () => {
  const { href } = pathToFileURL(folderOf({ "en.json": '{ "a": "b" }' }));
  expect(await loadCatalog({ href })).toEqual({ en: { a: "b" } });
  await expect(loadCatalog({ href: `${href}/gone` })).rejects.toThrow("safefmt build");
});
