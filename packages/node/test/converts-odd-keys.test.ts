import { createInstance } from "i18next";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { converted, withoutIsolates } from "./converted";

const i18next = (files, options = {}) => converted(files, { from: "i18next", ...options });

async function oracleOf(lng, translation, interpolation = {}) {
  const instance = createInstance();
  const resources = { [lng]: { translation } };
  await instance.init({ lng, resources, interpolation: { escapeValue: false, ...interpolation } });
  return instance.t;
}

const STEMS = "a b error_too é 0 by other one ordinal offset x-y A_ _ count toString".split(" ");
const ENDINGS = [
  ..."zero one two few many other plural 0 1 2 5 ordinal ordinal_one ordinal_many ordinal_other".split(" "),
  ..."male item by offset undefined null true constructor __proto__ ONE".split(" "),
  "",
];
const FORM = /_(?:(?:ordinal_)?(?:zero|one|two|few|many|other)|plural|\d)$/;

function oddCatalog(random, printsCount) {
  const stems = [random.pick(STEMS), random.pick(STEMS)];
  const keyOf = () => [
    random.pick(stems),
    ...[0.85, 0.3].flatMap((p) => (random.chance(p) ? random.pick(ENDINGS) : [])),
  ];
  const keys = Array.from({ length: random.pick([1, 2, 4, 12]) }, () => keyOf().join("_"));
  return Object.fromEntries(keys.map((key) => [key, `[${key}${printsCount ? " {{count}}" : ""}]`]));
}

test.each(["en", "ru", "vi", "ar"])(
  "odd keys and suffixes give i18next's text in %s",
  async (locale) => {
    const random = seeded();
    for (let i = 0; i < caseCount(150); i++) {
      const printsCount = random.chance(0.5);
      const translation = { plain: "x", ...oddCatalog(random, printsCount) };
      const { text, warnings, locales, notifications } = await i18next({ [`${locale}.json`]: translation });
      const t = await oracleOf(locale, translation);
      const about = JSON.stringify(translation);
      expect(warnings, about).toEqual([]);
      expect(() => notifications.check()).not.toThrow();
      const has = (key) => Object.hasOwn(locales[locale], key);
      for (const key of Object.keys(translation)) {
        // Only a plural form may be gone, and then its stem is there.
        if (!has(key)) expect(FORM.test(key) && has(key.replace(FORM, "")), `${key} in ${about}`).toBe(true);
        else if (!printsCount) expect(withoutIsolates(text(key)), `${key} in ${about}`).toBe(t(key));
        // This version of i18next no longer reads `_plural` and `_0`.
        else if (!/_(?:plural|\d)"/.test(about)) {
          for (const count of [0, 1, 2, 5, 21]) {
            expect(withoutIsolates(text(key, { count })), `${key}, ${count} in ${about}`).toBe(t(key, { count }));
          }
        }
      }
    }
  },
  60_000,
);

test("languages with different odd keys load together", async () => {
  const random = seeded();
  for (let i = 0; i < caseCount(100); i++) {
    const files = ["en", "ru", "vi"].map((locale) => [`${locale}.json`, oddCatalog(random, random.chance(0.5))]);
    expect((await i18next(Object.fromEntries(files))).warnings, JSON.stringify(files)).toEqual([]);
  }
}, 60_000);

test.each([
  [{ error_too_many: "Too many" }],
  [{ error_too_few: "Too few", pick_ordinal_many: "x" }],
  [{ delete_one: "Delete it", delete_many: "Delete them" }],
  [{ delete_one: "Delete it", delete_many: "Delete {{count}}" }],
  [{ name_singular: "Name", name_plural: "Names", "Name:": "Name:" }],
])("each key of %j stays a message in every language", async (messages) => {
  const { text, notifications } = await i18next({ "en.json": messages, "ru.json": messages, "ja.json": messages });
  for (const [key, message] of Object.entries(messages)) {
    for (const locale of ["en", "ru", "ja"])
      expect(text(key, { count: 3 }, locale)).toBe(message.replace("{{count}}", "3"));
  }
  expect(notifications.check()).toEqual([]);
});

test("keys that may or may not be a plural are both", async () => {
  const { text } = await i18next({ "en.json": { kind_one: "A", kind_other: "B" } });
  expect([text("kind_one"), text("kind_other"), text("kind", { count: 1 })]).toEqual(["A", "B", "A"]);
});

test("a plural form that has a context keeps its own text", async () => {
  const { text } = await i18next({ "en.json": { a_one: "{{count}} A", a_other: "{{count}} B", a_one_male: "C" } });
  expect([text("a_one", { count: 1 }), text("a_one_male")]).toEqual(["1 A", "C"]);
});

test("ordinal forms beside a plain key are chosen only by ordinal: true", async () => {
  const en = { m: "{{count}} items", m_ordinal_one: "{{count}}st" };
  const { text } = await i18next({ "en.json": en, "de.json": { m_ordinal_other: "{{count}}." } });
  expect([text("m", { count: 21 }), text("m", { count: 21, ordinal: true })]).toEqual(["21 items", "21st"]);
  expect([text("m", { count: 21 }, "de"), text("m", { count: 21, ordinal: true }, "de")]).toEqual(["21 items", "21."]);
});

const COUNTED = { n_one: "{{count}} file", n_other: "{{count}} files" };
const INVENTORY = { inventory: "Stock", inventory_item: "{{name}}" };

test.each([
  [COUNTED, COUNTED],
  [{ n_one: "A file", n_other: "Files" }, { n_other: "Tệp" }],
  [{ inventory: "Stock" }, INVENTORY],
  [INVENTORY, INVENTORY],
  [{ pal: "Pal" }, { pal: "Bạn", pal_male: "Anh" }],
])("check finds nothing in %j and the Vietnamese %j", async (en, vi) => {
  expect((await i18next({ "en.json": en, "vi.json": vi })).notifications.check()).toEqual([]);
});

test("check still finds a wrong name in a context", async () => {
  const vi = { inventory: "Kho", inventory_item: "{{nmae}}" };
  const { notifications } = await i18next({ "en.json": INVENTORY, "vi.json": vi });
  expect(notifications.check()[0]).toMatchObject({ code: "UNKNOWN_NAME", severity: "error" });
});

test.each([
  ["__", "__"],
  ["{", "}"],
  ["%{", "}"],
  ["[[", "]]"],
  ["$", "$"],
])("the delimiters %s and %s are read as i18next reads them", async (prefix, suffix) => {
  const v = (name) => prefix + name + suffix;
  const translation = {
    ...{ n_one: `${v("count")} file`, n_other: `${v("count")} files` },
    m: `${v("first_name")}${v("x, number")}: $t(n, {"count": ${v("x")} })`,
  };
  const { text, warnings } = await i18next({ "en.json": translation }, { delimiters: [prefix, suffix] });
  expect(text("m", { first_name: "Al", x: 1200 })).toBe("Al1,200: 1200 files");
  const t = await oracleOf("en", translation, { prefix, suffix });
  expect(text("n", { count: 1 })).toBe(t("n", { count: 1 }));
  expect(warnings).toEqual([]);
});
