import { createInstance } from "i18next";
import { expect, test, vi } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { converted, withoutIsolates } from "./converted";

vi.stubEnv("TZ", "UTC");

const i18next = (files, options = {}) => converted(files, { from: "i18next", ...options });

async function oracleOf(lng, resources) {
  const instance = createInstance();
  await instance.init({ lng, resources, fallbackLng: "en", interpolation: { escapeValue: false } });
  return instance.t;
}

const WORDS = "word| |%|100% |%%|%s|&|&amp;|?a=1&copy=2|a < b|<help@a.com>|it's|{ }|é😀|(x)|$".split("|");
const VALUES = [
  ...["name", " name ", "- name", "-name", "deep.inner.name", "x", "x, number", "x, currency(USD)"],
  ...["x, number(minimumFractionDigits: 2)", "x, number(useGrouping: false; maximumFractionDigits: 0)"],
  ...["x, currency(currency: EUR; currencyDisplay: name)", "x, Number(style: 'percent')", "d, datetime"],
  ...["d, datetime(dateStyle: full)", "d, datetime(month: long; timeZone: America/New_York)", "x, relativetime"],
  ...["x, relativetime(quarter)", "x, relativetime(range: hours; style: short;)", "all, list"],
  "all, list(type: disjunction)",
].map((value) => `{{${value}}}`);
const OPTIONS = ["", "", ', {"count": {{n}} }', ', {"count": 2}', ", {'context': 'male'}", ', {"name": "{{x}}!"}'];

/** Keys with each kind of suffix. Each may nest those before it, and each form prints its number. */
function catalogOf(random, locale, size) {
  const categories = (type) => new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories;
  const catalog = {};
  for (let i = 0; i < size; i++) {
    const nested = () => (i % 3 > 0 && random.chance(0.3) ? `$t(k${i - 1}${random.pick(OPTIONS)})` : "");
    const write = (key, count = "") => {
      catalog[key] = `[${key} ${count} ${random.join(WORDS, 2)} ${random.join(VALUES, 2)} ${nested()}]`;
    };
    for (const context of ["", "_male", "_best_man"]) {
      if (context && random.chance(0.6)) continue;
      const key = `k${i}${context}`;
      write(key);
      if (random.chance(0.5)) continue;
      for (const form of categories("cardinal")) write(`${key}_${form}`, "{{count}}");
      if (random.chance(0.4)) write(`${key}_zero`, "{{count}}");
      if (random.chance(0.3)) for (const form of categories("ordinal")) write(`${key}_ordinal_${form}`, "{{count}}");
    }
  }
  return catalog;
}

test.each(["en", "fr", "ru", "ar", "lv", "ja"])("seeded catalogs give i18next's text in %s", async (locale) => {
  const random = seeded();
  const size = caseCount(60);
  const translation = catalogOf(random, locale, size);
  const { text, warnings, locales } = await i18next({ [`${locale}/translation.json`]: translation });
  const t = await oracleOf(locale, { [locale]: { translation } });
  expect(warnings.filter(({ message }) => !message.includes("limit of"))).toEqual([]);
  const types = Object.keys(locales[locale]).filter((type) => /^k\d+$/.test(type));
  expect(types.length).toBeGreaterThan(size * 0.9);
  for (const type of types) {
    for (let i = 0; i < 12; i++) {
      const [count, n] = [0, 0].map(() => random.pick([0, 1, 2, 3, 5, 11, 20, 21, 101, 1.5]));
      const objects = {
        ...{ n, name: "A & <B>", deep: { inner: { name: "C" } }, x: random.pick([-1234.5, 3]), d: new Date(1e12) },
        all: ["a", "b", "c", "d", "e"],
        ...(random.chance(0.8) && { count }),
        ...(random.chance(0.6) && { context: random.pick(["male", "best_man", "x"]) }),
      };
      expect(withoutIsolates(text(type, objects)), JSON.stringify(objects)).toBe(t(type, objects));
    }
  }
});

test("ordinals are chosen as i18next chooses them", async () => {
  const forms = (key) => ({
    [`${key}one`]: "{{count}}st",
    [`${key}two`]: "{{count}}nd",
    [`${key}other`]: "{{count}}th",
  });
  const translation = { ...forms("a_ordinal_"), ...forms("b_ordinal_"), b_one: "1", b_other: "n", ...forms("c_") };
  const { text } = await i18next({ "en.json": translation });
  const t = await oracleOf("en", { en: { translation } });
  for (const count of [1, 2, 11, 21, 22]) {
    for (const key of "abc") expect(text(key, { count, ordinal: true })).toBe(t(key, { count, ordinal: true }));
    expect(text("b", { count })).toBe(t("b", { count }));
  }
});

test("version 3's suffixes are plural forms", async () => {
  const { text } = await i18next({
    "en.json": { file: "{{count}} file", file_plural: "{{count}} files", step_0: "Start", step_1: "End" },
    "ru.json": { file_0: "{{count}} файл", file_1: "{{count}} файла", file_2: "{{count}} файлов" },
  });
  expect([1, 2].map((count) => text("file", { count }))).toEqual(["1 file", "2 files"]);
  expect([21, 2, 5].map((count) => text("file", { count }, "ru"))).toEqual(["21 файл", "2 файла", "5 файлов"]);
  expect(text("step_1")).toBe("End");
});

test("keys that only look as if they had a suffix stay, as does a map with a plural's key", async () => {
  const translation = {
    ...{ step_one: "First", step_two: "Second", kind_other: "Other", app: "Shop", app_title: "Welcome to $t(app)" },
    ...{ item: { one: "Inner" }, item_one: "An item", item_other: "Items", tips: ["a", { b: "b" }], size: 7 },
    ...{ status_open: "Open", status_closed: "Closed", sex_male: "Man", sex_other: "Diverse" },
  };
  const { text, warnings } = await i18next({ "en.json": translation });
  const t = await oracleOf("en", { en: { translation } });
  const calls = [
    ..."step_two kind_other app app_title item.one tips.0 tips.1.b size sex_other".split(" ").map((key) => [key, {}]),
    ["item", { count: 2 }],
    ["status", { context: "open" }],
    ["sex", { context: "other" }],
  ];
  expect(calls.map((call) => text(...call))).toEqual(calls.map((call) => `${t(...call)}`));
  expect(warnings).toEqual([]);
});

test("a catalog in snake case gains no keys", async () => {
  const keys = ["sign_in", "sign_out", ...Array.from({ length: 21 }, (_, i) => `field${i}_name`)];
  const { locales } = await i18next({ "en.json": Object.fromEntries(keys.map((key) => [key, "x"])) });
  expect(Object.keys(locales.en)).toEqual(keys);
});

const FEED = {
  title: "Feed of $t(common:brand)",
  left: "{{user}} is $t(state.{{state}})",
  state: { in: "in", out: "out" },
};
const COMMON = { title: "Home", brand: "Shop" };

test.each([
  [{ "en/feed.json": FEED, "en/common.json": COMMON, "de/feed.json": { title: "Feed von $t(common:brand)" } }],
  [{ "feed/en.json": FEED, "common.en.json": COMMON, "feed/de.json": { title: "Feed von $t(common:brand)" } }],
  [
    {
      "all.json": {
        en: { translation: {}, feed: FEED, common: COMMON },
        de: { translation: {}, feed: { title: "Feed von $t(common:brand)" } },
      },
    },
  ],
])("namespaces keep their keys apart in layout %#", async (files) => {
  const { text, warnings } = await i18next(files);
  expect([text("feed:title"), text("common:title"), text("feed:title", {}, "de")]).toEqual([
    "Feed of Shop",
    "Home",
    "Feed von Shop",
  ]);
  expect(["left", "feed:left"].map((type) => text(type, { user: "Al", state: "out" }))).toEqual([
    "Al is out",
    "Al is out",
  ]);
  expect(() => text("title")).toThrow('no message of the type "title"');
  expect(warnings).toEqual([]);
});

test("a value is escaped even after a dash, and tags follow the same rules as ICU's", async () => {
  const { html } = await i18next(
    { "en.json": { m: '<1>{{- name}}</1> <strong>a</strong> <a href="{{url}}">b</a>' } },
    { tags: { 1: "<mark>" } },
  );
  expect(html("m", { name: "<i>" })).toBe("<mark>&lt;i&gt;</mark> <strong>a</strong> b");
});

const doubling = Object.fromEntries(Array.from({ length: 10 }, (_, i) => [`n${i}`, `$t(n${i + 1})`.repeat(9)]));

test.each([
  [{ bad: "$t(nowhere)" }, "not in the catalog"],
  [{ bad: "a $t(bad)" }, "back to itself"],
  [{ bad: "$t(good, {count})" }, "not JSON"],
  [{ bad: "{{first-name}}" }, "placeholder's name"],
  [{ bad: "{{n, number, uppercase}}" }, "no equivalent style"],
  [{ bad: "{{n, currency(dollars)}}" }, "no such format"],
  [{ bad: "$t(n0)", ...doubling, n10: "x" }, "2,000,000"],
])("bad message %# is left out with its line", async (messages, cause) => {
  const { locales, warnings } = await i18next({ "en.json": { good: "Good", ...messages } });
  expect(warnings[0]).toMatchObject({ code: "NOT_CONVERTED", line: 3, message: expect.stringContaining(cause) });
  expect([locales.en.good, locales.en.bad]).toEqual(["Good", undefined]);
});

test("a nested key may be a plural form, and an empty translation is none", async () => {
  const en = { pal: "pal", pal_male: "lad", n_one: "one", n_other: "many", all: "$t(n_other) $t(pal)" };
  const { text } = await i18next({ "en.json": en, "pt_BR.json": { pal: "", pal_male: "", all: "só $t(pal)" } });
  expect([text("all"), text("pal", { context: "male" }, "pt-BR"), text("all", {}, "pt-BR")]).toEqual([
    "many pal",
    "lad",
    "só pal",
  ]);
});
