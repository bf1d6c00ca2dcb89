import { expect, test } from "vitest";
import { loadCatalog } from "../src";
import { converted } from "./converted";
import { fileOf, folderOf } from "./files";

const icu = (files, options = {}) => converted(files, { from: "icu", ...options });

test.each([
  ["ptBR.json", "pt-BR"],
  ["zhCN.json", "zh-CN"],
  ["zhcn.json", "zh-CN"],
  ["zhHantTW/app.json", "zh-Hant-TW"],
  ["app.nbNO.json", "nb-NO"],
  ["itCH.json", "it-CH"],
])("%s is in %s", async (path, locale) => {
  const { locales } = await converted({ "en.json": { a: "A" }, [path]: { a: "B" } });
  expect(locales).toEqual({ en: { a: "A" }, [locale]: { a: "B" } });
});

test.each(["myPage.json", "myTV.json", "demo.json"])("%s names no language", async (path) => {
  expect((await converted({ "en.json": { a: "A" }, [path]: { b: "B" } })).locales).toEqual({ en: { a: "A", b: "B" } });
});

test("a joined locale may be a key, and is no namespace", async () => {
  const keyed = await converted({ "all.json": { en: { a: "A" }, ptBR: { a: "B" } } });
  const files = await converted({ "en.json": { a: "A" }, "ptBR.json": { a: "B" } }, { from: "i18next" });
  for (const { locales } of [keyed, files]) expect(locales).toEqual({ en: { a: "A" }, "pt-BR": { a: "B" } });
});

test("a JSON Schema in the folder is skipped", async () => {
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", type: "object" };
  const { locales, warnings } = await icu({ "en.json": { a: "A" }, "$schema.json": { b: "B" }, "shape.json": schema });
  expect([locales, warnings]).toEqual([{ en: { a: "A" } }, []]);
});

test.each(["ftl", "xliff", "XLF", "ts", "properties"])("a .%s catalog is said not to be read", async (extension) => {
  const message = expect.stringContaining(`does not read .${extension.toLowerCase()} catalogs`);
  const name = `de.${extension}`;
  for (const path of [fileOf(name, "a = b"), folderOf({ [name]: "a = b" })]) {
    await expect(loadCatalog(path)).rejects.toMatchObject({ code: "INVALID_CATALOG", message });
  }
  const { warnings } = await converted({ "en.json": { a: "A" }, [name]: "", [`fr.${extension}`]: "" });
  expect(warnings).toMatchObject([{ code: "SKIPPED_FILE", message }]);
});

test("an index and a compiled copy are skipped without a warning", async () => {
  expect((await converted({ "en/m.json": { a: "A" }, "en/m.ts": "", "index.ts": "" })).warnings).toEqual([]);
});

test("with namespaces, an ICU file's name keeps its keys apart", async () => {
  const files = {
    "en/blog.json": { title: "Blog of {name}", more: { link: "More" } },
    "en/shop.json": { title: "Shop" },
    "de/blog.po": 'msgid "title"\nmsgstr "Blog von {name}"\n',
  };
  const { locales, text, warnings } = await icu(files, { namespaces: true });
  expect(Object.keys(locales.en)).toEqual(["blog:title", "more", "blog:more", "shop:title"]);
  expect([text("blog:title", { name: "Al" }, "de"), text("more.link"), warnings]).toEqual(["Blog von Al", "More", []]);
});

test.each([
  { namespaces: true },
  { from: "icu", namespaces: "yes" },
  { from: "icu", delimiters: ["_", "_"] },
  { from: "i18next", delimiters: ["", "_"] },
  { from: "i18next", delimiters: "__" },
])("the options %j are refused", async (options) => {
  await expect(converted({ "en.json": { a: "A" } }, options)).rejects.toMatchObject({ code: "INVALID_OPTION" });
});

test("an empty message whose key is a sentence is that sentence, in the default language only", async () => {
  const keys = { "Hello {name}": "", Save: "", suffix: "" };
  const { locales, text } = await icu({ "en.json": keys, "de.json": keys });
  expect(locales).toEqual({ de: keys, en: { "Hello {name}": "Hello %{name}", Save: "Save", suffix: "" } });
  expect(text("Hello {name}", { name: "Al" }, "de")).toBe("Hello Al");
  expect((await converted({ "en.json": keys })).locales.en).toEqual(keys);
});

test("the keys may be in another language than English", async () => {
  const { locales } = await icu({ "en.json": { "Guten Tag": "Good day" }, "de.json": { "Guten Tag": "" } });
  expect(locales.de).toEqual({ "Guten Tag": "Guten Tag" });
});

test("a sentence that is an i18next key loses its suffix", async () => {
  const en = { "{{count}} left_one": "", "{{count}} left_other": "" };
  const { text } = await converted({ "en.json": en }, { from: "i18next" });
  expect(text("{{count}} left", { count: 2 })).toBe("2 left");
});

test("a tag never prints the argument of the same name", async () => {
  const files = { "en.json": { m: "Confirm<0/>({0})", alone: "a<0/>" }, "de.json": { m: "Ja<0/>" } };
  const { text, warnings } = await icu(files);
  expect([text("m", { 0: 3 }), text("m", { 0: 3 }, "de"), text("alone", { 0: 3 })]).toEqual(["Confirm(3)", "Ja", "a3"]);
  expect(warnings).toMatchObject([{ code: "UNKNOWN_TAG", line: 2 }]);
  expect((await icu(files, { tags: { 0: "<br>" } })).html("m", { 0: 3 })).toBe("Confirm<br>(3)");
});

test.each([
  ["unit/fluid-ounce", "3 fl oz"],
  ["unit/kilometer-per-hour", "3 km/h"],
  ["unit/mile-scandinavian", "3 smi"],
  ["measure-unit/volume-fluid-ounce", "3 fl oz"],
  ["measure-unit/length-meter per-measure-unit/duration-second", "3 m/s"],
  ["unit/square-meter", undefined],
])("the skeleton %s gives %s", async (skeleton, expected) => {
  const { locales, text } = await icu({ "en.json": { a: "A", m: `{n, number, ::${skeleton}}` } });
  expect(locales.en.m && text("m", { n: 3 })).toBe(expected);
});

test.each([
  ["{n} hour | {n} hours", [undefined, "icu", "i18next"], /vue-i18n.*plural, one/],
  ["no apples | one apple | {count} apples", [undefined, "icu"], /vue-i18n/],
  ["Hi __name__", [undefined, "icu", "i18next"], /__name__.*delimiters: \["__", "__"\]/],
  ["Hi %1", [undefined, "icu", "i18next", "rails"], /%1.*Give each a name/],
  ["Hi %1$s", ["icu"], /as in \{name\}/],
  ["Hi $USER$", [undefined, "icu", "i18next"], /\$NAME\$.*Write/],
  ["Hi {name}", ["i18next", "rails"], /from: "icu"/],
])("%s gets a warning that names its syntax", async (m, froms, words) => {
  for (const from of froms) {
    const { warnings } = await converted({ "en.json": { m } }, { from });
    expect(warnings, from).toMatchObject([{ code: "FOREIGN_SYNTAX", message: expect.stringMatching(words) }]);
  }
});

test.each(["{page} | {site}", "Inbox | {count} new", "$5 to $10", "Name: ______", "%15 indirim"])(
  "%s is in no other syntax than ICU's",
  async (m) => {
    expect((await icu({ "en.json": { m } })).warnings).toEqual([]);
  },
);
