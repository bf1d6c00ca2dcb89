import { describe, expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { defineNotifications, groupEvents } from "../src";

const forms = Object.fromEntries(["zero", "one", "two", "few", "many", "other"].map((form) => [form, form]));

describe("variants", () => {
  const counted = defineNotifications({
    locales: {
      en: { n: forms, only: forms },
      pl: { n: forms },
      ru: { n: forms },
      ar: { n: forms },
      cs: { n: { other: "jiné" } },
    },
  });

  test.each([
    ["pl", 21, "many"],
    ["ru", 21, "one"],
    ["ru", "21", "one"],
    ["ru", 1.5, "other"],
    ["en", 0, "zero"],
    ["cs", 2, "jiné"],
    ...[0, 1, 2, 3, 11, 100].map((count, i) => ["ar", count, Object.keys(forms)[i]]),
  ])("in %s, %j is %s", (locale, count, expected) => {
    expect(counted.render({ type: "n", objects: { count } }, { locale }).text).toBe(expected);
  });

  test("a fallback takes its own language's plural rules", () => {
    expect(counted.render({ type: "only", objects: { count: 21 } }, { locale: "ru" }).text).toBe("other");
  });

  test("with no count, the only list chooses", () => {
    expect(counted.render({ type: "n", objects: { a: ["x"], b: 5 } }).text).toBe("one");
    expect(thrownBy(() => counted.render({ type: "n", objects: { a: [], b: [] } })).message).toMatch(/"count".*"by"/s);
  });

  test("they nest, by gender and by a string", () => {
    const { render } = defineNotifications({
      events: { e: { by: "user", female: { by: "kind", photo: "her photo", other: "her thing" }, other: "theirs" } },
    });
    const say = (gender, kind) => render({ type: "e", objects: { user: { name: "A", gender }, kind } }).text;
    expect([
      say("female", "photo"),
      say("female", "by"),
      say("female", "constructor"),
      say("__proto__", "photo"),
    ]).toEqual(["her photo", "her thing", "her thing", "theirs"]);
  });
});

describe("locales", () => {
  const notifications = defineNotifications({
    locales: {
      en: { a: { b: "en" }, c: "en", at: "at %{when}", list: "%{users}", days: ["Mon"], digits: 3, none: null },
      it: { a: { b: "it" }, c: "", at: "alle %{wenn}" },
      pt: { "a.b": "pt", c: "pt", at: "<a href=%{when}>" },
      pt_BR: { a: { b: "br" } },
      de: { de: { at: "um %{when", list: "%{users}", safefmt: { others: { other: "%{count} weitere" } } } },
      "zh-Hant": { c: "hant" },
    },
  });

  test.each([
    ["it_IT", "a.b", "it"],
    ["IT-it", "a.b", "it"],
    ["it_IT.UTF-8", "a.b", "it"],
    ["it", "c", "en"],
    ["pt-br", "a.b", "br"],
    ["pt-BR", "c", "pt"],
    ["pt-PT", "a.b", "pt"],
    ["zh-TW", "c", "hant"],
    ...["xx", "", "not a locale!", "__proto__", null, 7].map((locale) => [locale, "c", "en"]),
  ])("%j gets %s in %s", (locale, type, expected) => {
    expect(notifications.render({ type }, { locale }).text).toBe(expected);
  });

  test.each([
    ["it", "MISSING_NAME"],
    ["pt", "UNQUOTED_ATTRIBUTE"],
    ["de", "MALFORMED_FORMAT"],
  ])("a broken %s translation falls back, and is reported", (locale, code) => {
    const reports = [];
    const onError = (error, details) => reports.push([error.code, details.locale]);
    expect(notifications.render({ type: "at", objects: { when: 5 } }, { locale, onError }).text).toBe("at 5");
    expect(reports).toEqual([[code, locale]]);
  });

  test("safefmt.others translates the end of a list", () => {
    expect(notifications.render({ type: "list", objects: { users: [..."ABCD"] } }, { locale: "de" }).text).toBe(
      "A, B und 2 weitere",
    );
  });

  test.each(["constructor", "__proto__", "a", "days", "days.0", "digits", "none"])("%s is an unknown type", (type) => {
    expect(thrownBy(() => notifications.render({ type })).code).toBe("UNKNOWN_TYPE");
  });

  test("an event's own template is never read", () => {
    expect(notifications.render({ type: "c", template: "<script>" }).text).toBe("en");
  });
});

test.each([
  [{}, "INVALID_CATALOG"],
  [{ locales: { de: {} } }, "INVALID_CATALOG"],
  [{ locales: { en: "a" } }, "INVALID_CATALOG"],
  [{ events: {}, decorate: { user: "b" } }, "INVALID_OPTION"],
  [{ events: {}, maxNames: 0 }, "INVALID_OPTION"],
])("the definition %j is refused", (definition, code) => {
  expect(thrownBy(() => defineNotifications(definition)).code).toBe(code);
});

describe("a feed", () => {
  const { feed } = defineNotifications({ events: { left: "%{user} left" }, decorate: { user: tag.b } });
  const events = [
    { type: "left", objects: { user: "A" } },
    { type: "left" },
    null,
    { type: "left", objects: { user: "<" } },
  ];

  test("leaves out a broken event if it has onError", () => {
    const indexes = [];
    const { html, text, items } = feed(events, { onError: (_, { index }) => indexes.push(index) });
    expect([`${html}`, text, items.length, indexes]).toEqual([
      "<ul><li><b>A</b> left</li><li><b>&lt;</b> left</li></ul>",
      "A left\n< left",
      2,
      [1, 2],
    ]);
  });

  test("otherwise names its index and type", () => {
    const error = thrownBy(() => feed(events));
    expect([error.code, error.cause.code]).toEqual(["EVENT_FAILED", "MISSING_NAME"]);
    expect(error.message).toContain('index 1, of type "left"');
  });
});

describe("groupEvents", () => {
  const post = (id) => ({ type: "post", id, name: "P" });
  const liked = (user, id, type = "liked") =>
    Object.freeze({ type, objects: Object.freeze({ user, target: post(id) }) });

  test("merges events that are alike, in order, naming each person once", () => {
    const events = [liked("A", 1), liked("B", 2), liked("C", "1"), liked("A", 1), liked("D", 1, "shared"), null];
    expect(groupEvents(events, { merge: "user" })).toEqual([
      liked(["A", "C"], 1),
      liked(["B"], 2),
      liked(["D"], 1, "shared"),
      null,
    ]);
  });

  test("does not mind the order of objects, and does mind their values", () => {
    const events = [
      { user: "A", x: 1, y: new Date(0) },
      { y: new Date(0), x: 1, user: "B" },
      { user: "C", x: 1, y: new Date(1) },
    ];
    const groups = groupEvents(
      events.map((objects) => ({ type: "e", objects })),
      { merge: "user" },
    );
    expect(groups.map(({ objects }) => objects.user)).toEqual([["A", "B"], ["C"]]);
  });

  test("100,000 events make one line", () => {
    const events = Array.from({ length: 100_000 }, (_, id) => liked({ id, name: `U${id}` }, 1));
    const { feed } = defineNotifications({ events: { liked: "%{user} liked %{target}" } });
    expect(feed(groupEvents(events, { merge: "user" })).text).toBe("U0, U1, and 99,998 others liked P");
  });
});
