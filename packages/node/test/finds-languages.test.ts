import { defineNotifications } from "@safefmt/notifications";
import { expect, test } from "vitest";
import { loadCatalog } from "../src";
import { folderOf } from "./files";

async function load(files, options = {}) {
  const warnings = [];
  const texts = Object.entries(files).map(([name, tree]) => [name, JSON.stringify(tree)]);
  const onWarning = (warning) => warnings.push(warning);
  return { locales: await loadCatalog(folderOf(Object.fromEntries(texts)), { ...options, onWarning }), warnings };
}

const en = { a: "en", b: { one: "en", other: "en" } };
const own = { a: "own", b: { other: "own" }, c: "own" };

test.each([
  ["sco.json", own, "sco"],
  ["nan-TW.json", own, "nan-TW"],
  ["sco/faq.json", own, "sco"],
  ["app/mail.sco.json", own, "sco"],
  ["sr@latin.json", own, "sr@latin"],
  ["ca@valencia.json", own, "ca@valencia"],
  ["be-tarask.json", own, "be-tarask"],
  ["de_moo.json", own, "de_moo"],
  ["moo.json", { de_moo: own }, "de_moo"],
  ["cs_moo.json", { cs_moo: own }, "cs_moo"],
  ["more.json", { sco: own }, "sco"],
])("%s beside en.json is its own language", async (name, tree, locale) => {
  expect(await load({ "en.json": en, [name]: tree })).toEqual({ locales: { en, [locale]: own }, warnings: [] });
});

test.each([
  ["faq.json", { q: "x" }],
  ["sms.json", { a: "en" }],
  ["new.json", { q: "x", a: "en" }],
  ["en_faq.json", { q: "x" }],
  ["no_ads.json", { no_ads: { q: "x" } }],
  ["more.json", { web: { a: "x" } }],
])("%s is English, even if a translation has its keys", async (name, tree) => {
  const { locales, warnings } = await load({ "en.json": en, "de.json": { ...en, ...tree }, [name]: tree });
  expect(locales).toEqual({ en: { ...en, ...tree }, de: { ...en, ...tree } });
  expect(warnings).toMatchObject([{ code: "NO_LOCALE" }]);
});

test.each([
  [{ "de.json": en, "sco.json": own }, ["de", "sco"]],
  [{ "de.json": en, "app.json": own }, ["de", "en"]],
  [{ "sco.json": own, "strings.json": en }, ["sco", "en"]],
  [{ "en_US.json": en, "sco.json": own }, ["en_US", "sco"]],
  [{ "mo.json": en, "ro.json": en, "sh.json": en, "sr-Latn.json": en }, ["mo", "ro", "sh", "sr-Latn"]],
  [
    { "all.json": { en, tl: en, fil: en, de: en, de_moo: en, cs_moo: en } },
    ["en", "tl", "fil", "de", "de_moo", "cs_moo"],
  ],
  [{ "sr-Latn.json": { a: "x" }, "sr@latin.json": { b: "y" } }, ["sr-Latn"]],
])("%j holds %j", async (files, keys) => {
  expect(Object.keys((await load(files)).locales)).toEqual(keys);
});

test.each([
  ["en", "extra.json", { a: "other" }],
  ["en", "another.json", { a: "other" }],
  ["en", "extra.json", { b: { zero: "other", x: "other" } }],
  ["en", "extra.json", { "n.x": "other" }],
  ["en", "extra.json", { n: "other" }],
  ["en-US", "extra.json", { a: "other" }],
])("no message of %s.json is changed by %s with %j", async (locale, name, tree) => {
  const named = { ...en, n: { x: "en" } };
  const { locales, warnings } = await load({ [`${locale}.json`]: named, [name]: tree });
  expect(locales).toEqual({ en: {}, [locale]: named });
  expect(warnings[1]).toMatchObject({
    code: "DUPLICATE_KEY",
    message: expect.stringContaining(`${locale}.json:1, which wins`),
  });
});

test("a scope keeps all the words under safefmt, and its own win", async () => {
  const safefmt = { missing: { user: "Someone", by: "outer" }, values: { state: { other: "misc" } } };
  const feed = { set: "%{user} %{state} %{by} %{users}", safefmt: { missing: { by: "inner" } } };
  const { locales } = await load(
    { "en.json": { safefmt, "safefmt.others": "%{count} more", feed } },
    { scope: "feed" },
  );
  const objects = { user: null, state: "other", by: null, users: [..."ABCD"] };
  expect(defineNotifications({ locales }).render({ type: "set", objects }).text).toBe(
    "Someone misc inner A, B, and 2 more",
  );
});
