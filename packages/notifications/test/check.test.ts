import { expect, test } from "vitest";
import { defineNotifications } from "../src";

const counted = { one: "%{user} has one", other: "%{user} has %{count}" };
const check = (locales) => defineNotifications({ locales }).check();

test.each([
  ["de", "%{user", "MALFORMED_FORMAT", "error", /%\{name\}/],
  ["de", "%{ user }", "MALFORMED_FORMAT", "error", /placeholder/],
  ["de", "{{user}} ging", "MALFORMED_FORMAT", "error", /Write %\{user\}/],
  ["de", "", "MISSING_MESSAGE", "warning", /in en/],
  ["de", "%<count>", "MALFORMED_FORMAT", "error", /placeholder/],
  ["de", "<a href=%{user}>a</a>", "UNQUOTED_ATTRIBUTE", "error", /quotes/],
  ["de", '<b onclick="%{user}">a</b>', "CODE_CONTEXT", "error", /safe/],
  ["de", "<b %{user}>a</b>", "ATTRIBUTE_NAME", "error", /safe/],
  ["de", "a <b", "UNFINISHED_MARKUP", "error", /&lt;/],
  ["de", "%{user} <enter>", "UNBALANCED_TAG", "error", /<enter> is never closed.*&lt;/s],
  ["de", "a</b>", "UNBALANCED_TAG", "error", /closes nothing/],
  ["de", "%{usr} %{usr}", "UNKNOWN_NAME", "error", /Did you mean "user"/],
  ["de", { by: "anzahl", one: "a", other: "b" }, "UNKNOWN_NAME", "error", /"anzahl"/],
  ["de", undefined, "MISSING_MESSAGE", "warning", /in en/],
  ["pl", { one: "a", few: "b", other: "c" }, "MISSING_PLURAL", "warning", /"many" \(as for 5\)/],
  ["de", { other: "c" }, "MISSING_PLURAL", "warning", /"one"/],
  ["ru", { by: "user", female: { one: "a", other: "b" }, other: "c" }, "MISSING_PLURAL", "warning", /variant female/],
])("in %s, %j is %s", (locale, e, code, severity, message) => {
  expect(check({ en: { e: counted }, [locale]: { e } })).toEqual([
    { locale, type: "e", code, severity, message: expect.stringMatching(message) },
  ]);
});

test("correct translations raise no alarm", () => {
  const findings = check({
    en: { e: counted },
    "en-GB": {},
    ja: { e: { other: "%{count}" }, safefmt: { others: "他%{count}人" } },
    fr: { e: { one: "%{count}", other: "<p>50 % <br>1 < 2 <ul><li>a<li>b</ul>" } },
    "fr-CA": {},
    ru: { e: { one: "%{count}", few: "b", many: "c" } },
    de: { e: { by: "user", you: "Du", other: "100%<br>dann %%{x}" } },
  });
  expect(findings).toEqual([]);
});

test("the default language is checked too", () => {
  expect(check({ en: { e: "<b>" } }).map(({ locale, code }) => [locale, code])).toEqual([["en", "UNBALANCED_TAG"]]);
});

const codes = (en, translation, locale = "de", options = undefined) =>
  defineNotifications({ locales: { en: { e: en }, [locale]: { e: translation } } })
    .check(options)
    .map(({ severity, code }) => `${severity} ${code}`);

const liked = { by: "n", offset: 1, 1: "%{user}", one: "%{user} and one", other: "%{user} and %{rest}" };
const place = { by: "n", ordinal: true, one: "%{n}st", two: "%{n}nd", few: "%{n}rd", other: "%{n}th" };
const files = { one: "One file", other: "%{count} files" };
const state = { by: "status", open: "Open", closed: "Closed", other: "?" };

test.each([
  ["a field of an object that is printed", "%{issue}", "%{issue.title}", "de", ["warning UNKNOWN_NAME"]],
  ["another field", "%{issue.title}", "%{issue.number}", "de", ["warning UNKNOWN_NAME"]],
  [
    "a choice by the owner of a field",
    "%{user.name}",
    { by: "user", female: "%{user.name}", other: "%{user.name}" },
    "de",
    [],
  ],
  ["a misspelt field", "%{issue.title}", "%{issue.titel}", "de", ["warning UNKNOWN_NAME"]],
  ["a field of no object", "%{issue.title}", "%{isue.title}", "de", ["error UNKNOWN_NAME"]],
  ["a built-in style", "%{n}", "%{n:number}", "de", []],
  ["an unknown style", "%{n}", "%{n:nummer}", "de", ["error UNKNOWN_STYLE"]],
  ["rest under an offset", files, { ...liked, by: "count", 1: "a", one: "b", other: "%{rest}" }, "de", []],
  ["rest with no offset", liked, "%{user} und %{rest}", "de", ["error UNKNOWN_NAME"]],
  ["count for an exact number", "%{n}", { by: "n", 2: "Paar", other: "%{count}" }, "de", []],
  ["an exact number for a form", files, { by: "count", 1: "Eine", other: "%{count}" }, "de", []],
  [
    "an exact number for a part of a form",
    files,
    { by: "count", 1: "Один", other: "%{count}" },
    "ru",
    ["warning MISSING_PLURAL"],
  ],
  ["an exact number less its offset", liked, { by: "n", offset: 1, 1: "a", 2: "b", other: "%{rest}" }, "de", []],
  ["German ordinals", place, { by: "n", ordinal: true, other: "%{n}." }, "de", []],
  ["French ordinals without one", place, { by: "n", ordinal: true, other: "%{n}e" }, "fr", ["warning MISSING_PLURAL"]],
  ["a language with no rules", files, { other: "%{count}" }, "sco", []],
  ["an empty form", files, { one: "", other: "%{count}" }, "de", ["warning EMPTY_FORM"]],
  ["an empty form that the language never uses", files, { ...files, few: "" }, "de", []],
  ["an empty form that the original has", { ...files, zero: "" }, { ...files, zero: "" }, "de", []],
  [
    "a Russian one without its number",
    files,
    { one: "1 файл", few: "%{count}", many: "%{count}" },
    "ru",
    ["warning HIDDEN_COUNT"],
  ],
  [
    "a Latvian zero without its number",
    files,
    { zero: "nav", one: "%{count}", other: "%{count}" },
    "lv",
    ["warning HIDDEN_COUNT"],
  ],
  [
    "an Arabic zero, one and two in words",
    files,
    { zero: "a", one: "b", two: "c", few: "%{count}", many: "%{count}", other: "%{count}" },
    "ar",
    [],
  ],
  ["a French one in words", files, files, "fr", []],
  [
    "a list that no form counts",
    { by: "users", one: "%{users}", other: "%{users}" },
    { by: "users", one: "%{users}", few: "%{users}", many: "%{users}", other: "%{users}" },
    "ru",
    [],
  ],
])("%s is judged", (_, en, translation, locale, expected) => {
  expect(codes(en, translation, locale)).toEqual(expected);
});

test.each([
  ["%{user} left %{room}", "%{user} ging", "DROPPED_NAME"],
  [counted, { one: "hat eins", other: "%{user} hat %{count}" }, "DROPPED_NAME"],
  [files, { one: "Datei", other: "Dateien" }, "DROPPED_NAME"],
  [{ by: "n", one: "a", other: "%{n}" }, { one: "a", other: "%{n}" }, "MISSING_BY"],
  [state, { by: "status", offen: "Offen", closed: "Zu", other: "?" }, "UNKNOWN_VARIANT"],
  ["%{user}", { by: "user.gender", female: "%{user}", other: "%{user}" }, "UNKNOWN_NAME"],
])("%j as %j is %s, but only if all is asked for", (en, translation, code) => {
  expect([codes(en, translation), codes(en, translation, "de", { all: true })]).toEqual([[], [`warning ${code}`]]);
});

test.each([
  ["%{user} saw %{target}", { by: "target", you: "%{user} sah dich", other: "%{user} sah %{target}" }],
  [{ one: "%{count} file", other: "%{count} files" }, files],
  [state, state],
  [
    { one: "%{counter} post", other: "%{counter} posts" },
    { by: "count", 1: "%{count}", other: "%{count}" },
  ],
  [counted, { ...counted, zero: "Niemand" }],
  [liked, liked],
])("%j as %j raises no doubt", (en, translation) => {
  expect(codes(en, translation, "de", { all: true })).toEqual([]);
});

test.each([
  ["%{user}", "%<user>p", "EXPOSED_VALUE"],
  ["%{user}", "%<user>-9.500p", "EXPOSED_VALUE"],
  ["%{user}", '<b title="%<user>p">a</b>', "EXPOSED_VALUE"],
  ["%{user}", { by: "user", you: "Du", other: "%<user>p" }, "EXPOSED_VALUE"],
  ["%<tags>p %{user}", "%<tags>p %<user>p", "EXPOSED_VALUE"],
  ["%<key>.4s", "%{key}", "EXPOSED_VALUE"],
  ["%<key>.4s", "%<key>.40s", "EXPOSED_VALUE"],
  ["%{card:masked}", "%{card}", "EXPOSED_VALUE"],
  ["%{card:masked}", "%{card:number}", "EXPOSED_VALUE"],
  [{ by: "token", undefined: "Off", other: "On" }, "%{token}", "EXPOSED_VALUE"],
  ["%{user}", "%{user.passwordHash}", "UNKNOWN_NAME"],
  ["%{user}", '<a href="/?%{user.passwordHash}">a</a>', "UNKNOWN_NAME"],
  ["%{user}", "%{user.resetToken}", "UNKNOWN_NAME"],
  ["%{codes.length}", "%{codes}", "UNKNOWN_NAME"],
  ["%{user}", { by: "user.pin", 0: "a", other: "%{count}" }, "UNKNOWN_NAME"],
  [undefined, "%<user>p", "EXPOSED_VALUE"],
  [undefined, "%{user.passwordHash}", "UNKNOWN_NAME"],
  ["%<user>p", "%<user>p %{user}", undefined],
  ["%<key>.4s %{card:masked}", "%<key>.3s %{card:masked}", undefined],
  ["%{n:number} %<x>.2f", "%{n} %<x>.3f", undefined],
  [{ by: "n", one: "File", other: "Files" }, { by: "n", one: "%{n} Datei", other: "%{n} Dateien" }, undefined],
  [undefined, "%{user} %{room}", undefined],
])("for a secret that it may show, %j as %j is warned of with %s", (en, de, code) => {
  const reset = "%{user.resetToken}";
  const locales = { en: { reset, e: en }, de: { reset, e: de } };
  const findings = defineNotifications({ locales, styles: { masked: () => "****" } }).check();
  expect(findings.map((each) => `${each.severity} ${each.code}`)).toEqual(code ? [`warning ${code}`] : []);
});

test("another of the program's styles may show more, which is reported only if all is asked for", () => {
  const locales = { en: { e: "%{card:masked}" }, de: { e: "%{card:upper}" } };
  const { check } = defineNotifications({ locales, styles: { masked: () => "****", upper: String } });
  expect(check()).toEqual([]);
  expect(check({ all: true })).toMatchObject([{ severity: "warning", code: "EXPOSED_VALUE" }]);
});

test("variants that are read as a namespace for want of a by are pointed out", () => {
  const events = {
    a: { 0: "none", other: "%{count}" },
    b: { one: "%{n} file", other: "%{n} files" },
    c: { x: "x", other: "y" },
  };
  const findings = defineNotifications({ events }).check({ all: true });
  expect(findings.map(({ type, code }) => `${type} ${code}`)).toEqual(["b MISSING_BY", "a MISSING_BY"]);
  expect(codes(state, { open: "Offen", other: "?" }, "de", { all: true })).toEqual([
    "warning MISSING_BY",
    "warning MISSING_MESSAGE",
  ]);
});

test("a style is known if the program gives it", () => {
  const events = { paid: "%{total:price}" };
  expect(defineNotifications({ events, styles: { price: String } }).check()).toEqual([]);
  expect(defineNotifications({ events, styles: { prices: String } }).check()[0].message).toMatch(
    /Did you mean "prices"/,
  );
});

test("a catalog's own words are checked", () => {
  const en = {
    e: "%{user} %{status}",
    safefmt: { missing: { user: "%{who}", usr: "x" }, values: { status: { open: "open" } } },
  };
  const de = { e: en.e, safefmt: { values: { status: { offen: "offen" } } } };
  const { check } = defineNotifications({ locales: { en, de } });
  const found = (options) => check(options).map(({ locale, type, code }) => `${locale} ${type} ${code}`);
  expect(found({ all: true }).filter((each) => !found().includes(each))).toEqual([
    "en safefmt.missing.usr UNKNOWN_NAME",
    "de safefmt.values.status.offen UNKNOWN_VARIANT",
  ]);
  expect(found()).toContain("en safefmt.missing.user UNKNOWN_NAME");
  expect(found()).toContain("de safefmt.values.status.open MISSING_MESSAGE");
});

test("another library's catalog has one warning for each language, and none for its tags", () => {
  const tree = { a: "<link>Help</link>", b: "{name} left", c: "<a>{n}" };
  expect(check({ en: tree, de: tree })).toMatchObject([
    { locale: "en", type: "b", code: "FOREIGN_SYNTAX", severity: "warning", message: expect.stringContaining("icu") },
    { locale: "de", type: "b", code: "FOREIGN_SYNTAX" },
  ]);
});
