import { match } from "@formatjs/intl-localematcher";
import { expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { pickLocale } from "../../web/src";
import { defineNotifications, formatEvent } from "../src";

const named = (keys, options = {}) =>
  defineNotifications({ locales: Object.fromEntries(keys.map((key) => [key, { hi: key }])), ...options });
const catalogFor = (locale, keys, options = {}) => named(keys, options).render({ type: "hi" }, { locale }).text;

test.each([
  ["de", "de-DE", "de-DE"],
  ["de-AT", "de-CH de-DE", "de-DE"],
  ["de-AT", "de-DE de", "de"],
  ["de_DE.UTF-8@euro", "de de-DE", "de-DE"],
  ["de-CH-u-nu-latn", "de de-CH", "de-CH"],
  ["pt", "pt-PT pt-BR", "pt-BR"],
  ["pt-AO", "pt-BR pt-PT", "pt-PT"],
  ["zh", "zh-TW zh-CN", "zh-CN"],
  ["zh-HK", "zh zh-TW", "zh-TW"],
  ["zh-Hant-TW", "zh zh-HK zh-TW", "zh-TW"],
  ["zh-TW", "zh-CN zh", "zh"],
  ["zh-TW", "zh-CN", "en"],
  ["es-MX", "es es-ES es-AR es-419", "es-419"],
  ["nb-NO", "nn no", "no"],
  ["nb-NO", "no nb", "nb"],
  ["no-NO", "nb no", "no"],
  ["iw", "he", "he"],
  ["he-IL", "iw", "iw"],
  ["mo", "ro mo", "mo"],
  ["ro-RO", "mo ro", "ro"],
  ["tl-PH", "fil tl", "tl"],
  ["fil", "tl fil", "fil"],
  ["sh", "sr sr-Latn sh", "sh"],
  ["sr-Latn", "sr sh sr@latin", "sr@latin"],
  ["sr-ME", "sr sr_RS@latin", "sr_RS@latin"],
  ["sr", "sr-Latn", "sr-Latn"],
  ["ca", "ca-valencia", "ca-valencia"],
  ["ca-FR", "ca-valencia ca-ES", "ca-ES"],
  ["DE-moo", "de de_moo", "de_moo"],
  ["de-AT-moo", "de-AT de_moo", "de_moo"],
  ["de_moo", "de", "de"],
  ["de", "de_moo de-formal de-x-kids", "en"],
  ["ar", "ar-XB", "en"],
  ["en-GB", "en_pirate en-GB-pirate", "en"],
  ["zh-classical", "zh zh-classical", "zh-classical"],
  ["nan-Hant", "nan-TW", "nan-TW"],
  ["und", "de", "en"],
  ["?", "de", "en"],
  ["art-t-sgn-posix", "de", "en"],
])("a reader of %s, offered %s, gets %s", (reader, offered, expected) => {
  const keys = ["en", ...offered.split(" ")];
  expect([catalogFor(reader, keys), pickLocale(reader, keys)]).toEqual([expected, expected]);
});

test.each([
  "en en-US en-GB en-CA en-AU en-IN en-PH en-001 en-150",
  "es es-ES es-419 es-MX es-AR es-US es-GQ es-PH",
  "pt pt-BR pt-PT pt-AO pt-MZ pt-US",
  "zh-TW zh-HK zh-MO zh-Hant zh-Hant-MY zh-CN zh-SG zh-Hans",
  "ar ar-EG ar-SA ar-MA ar-DZ ar-001",
  "fr fr-FR fr-CA fr-BE fr-CH",
  "sr sr-Latn sr-Cyrl sr-ME sr-BA",
])("of any two among %s, a reader gets one that FormatJS's matcher gives", (list) => {
  const tags = list.split(" ");
  const wrong = [];
  for (const [i, a] of tags.entries()) {
    for (const b of tags.slice(0, i)) {
      const { render } = named(["ja", a, b], { defaultLocale: "ja" });
      for (const locale of tags) {
        // Where two are equally near, the matcher takes the first.
        const right = [match([locale], [a, b], "ja"), match([locale], [b, a], "ja")];
        const { text } = render({ type: "hi" }, { locale });
        if (!right.includes(text)) wrong.push(`${locale} of ${a} ${b}: ${text}, not ${right}`);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("every region is in the camp that FormatJS's matcher puts it in", () => {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const regions = letters
    .flatMap((a) => letters.map((b) => a + b))
    // Groups of countries and private codes are no places.
    .filter((code) => names.of(code) && !/^(?:EU|EZ|UN|QO|X[AB]|ZZ)$/.test(code));
  expect(regions.length).toBeGreaterThan(240);
  for (const pair of ["en-US en-GB", "es-ES es-419", "pt-BR pt-PT", "ar-EG ar-MA", "zh-Hant-TW zh-Hant-HK"]) {
    const tags = pair.split(" ");
    const readers = regions.map((region) => tags[0].slice(0, -2) + region);
    expect(readers.filter((reader) => pickLocale(reader, tags) !== match([reader], tags, "ja"))).toEqual([]);
  }
});

test("the default is the catalog nearest to defaultLocale", () => {
  expect([undefined, "fr", "en-NZ"].map((locale) => catalogFor(locale, ["en_GB", "en_US"]))).toEqual([
    "en_US",
    "en_US",
    "en_GB",
  ]);
  expect(thrownBy(() => named(["en_pirate"])).message).toContain("one of: en_pirate");
  expect(thrownBy(() => named(["en", "pt_br", "PT-BR"])).message).toContain("two catalogs for pt-BR");
});

test.each([
  ["ca", "es-ES"],
  ["ca-AD", "fr"],
  ["gl", "fr"],
  ["zh-HK", "fr"],
  ["zh-CN", "en"],
  ["fr", "fr"],
  ["oc", "en"],
  ["iw", "fr"],
])("with fallbacks, a reader of %s gets %s", (reader, expected) => {
  const fallbacks = {
    ca: ["es"],
    ca_AD: ["fr"],
    gl: ["pt", "fr"],
    "zh-Hant": ["fr"],
    fr: ["es"],
    oc: ["ca"],
    he: ["fr"],
  };
  expect(catalogFor(reader, ["en", "es-419", "es-ES", "fr"], { fallbacks })).toBe(expected);
});

test.each([[["es"]], [{ ca: "es" }], [{ ca: ["?"] }], [{ "?": ["es"] }]])(
  "fallbacks of %j are refused",
  (fallbacks) => {
    expect(thrownBy(() => named(["en"], { fallbacks })).code).toBe("INVALID_OPTION");
  },
);

test("each message comes from the first catalog that has it, and keeps that language's lists", () => {
  const { render } = defineNotifications({
    locales: {
      en: { a: "en", b: "en", c: "en", d: "" },
      "en-GB": { d: "GB" },
      ca: { a: "ca", b: "", d: "" },
      es: { b: "%{users}" },
    },
    fallbacks: { ca: ["es"] },
  });
  const texts = (locale) =>
    [..."abcd"].map((type) => render({ type, objects: { users: ["A", "B"] } }, { locale }).text);
  expect(texts("ca")).toEqual(["ca", "A y B", "en", ""]);
  expect(texts("en")).toEqual(["en", "en", "en", ""]);
});

test("the words under safefmt are no types of event", () => {
  const safefmt = { others: "%{count} more", missing: { user: "Someone" }, values: { state: { open: "Open" } } };
  const { render } = defineNotifications({ locales: { en: { a: "A", safefmt }, de: { a: "A" } } });
  expect(thrownBy(() => render({ type: "safefmt.missing.user" })).code).toBe("UNKNOWN_TYPE");
});

test.each([
  ["sco", "Al has gane"],
  ["tg", "Al has gane"],
  ["tlh", "Al has gane"],
  ["xx", "You have gane"],
])("a lone template for a reader of %s reads %s", (locale, expected) => {
  expect(formatEvent({ template: "%{user} has gane", objects: { user: "Al" } }, { locale, viewer: "Al" }).text).toBe(
    expected,
  );
});

test("a language that Intl lacks keeps its direction", () => {
  const { html } = formatEvent({ template: "%{user} ܐܙܠ", objects: { user: "Al" } }, { locale: "arc" });
  expect(`${html}`).toBe("<bdi>Al</bdi> ܐܙܠ");
});
