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
