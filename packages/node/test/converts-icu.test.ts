import { parse } from "@formatjs/icu-messageformat-parser";
import { IntlMessageFormat } from "intl-messageformat";
import { expect, test, vi } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { converted, withoutIsolates } from "./converted";

vi.stubEnv("TZ", "UTC");

const icu = (messages, options = {}) => converted({ "en.json": messages }, { from: "icu", ...options });

const WORDS = "word| |, |%|100% |%%|%s|&|&amp;|?a=1&copy=2|a < b|>|it's |''|'{'x|'{a}'x|'<b>'x|'#'x|é😀|\"|\n".split(
  "|",
);
const VALUES = [
  ...["{name}", "{ name }", "%{name}", "{n}", "{x, number}", "{x, number, integer}", "{x, number, percent}"],
  ...["currency/EUR", "compact-short", ".00", "percent scale/100", "scale/0.01", "sign-always", "group-off", "@@#"].map(
    (skeleton) => `{x, number, ::${skeleton}}`,
  ),
  ...["{x, number, ::unit/kilometer unit-width-full-name}", "{x, number, ::currency/JPY unit-width-iso-code}"],
  ...["", ", short", ", medium", ", long", ", full"].flatMap((style) => [`{d, date${style}}`, `{d, time${style}}`]),
  ...["yyyyMMMd", "EEEE", "Hmm", "jmm", "MMdd", "yG"].map((skeleton) => `{d, date, ::${skeleton}}`),
];

/** Each form prints its number, since one that does not is passed over on purpose. */
function messageOf(random, depth = 0) {
  const cases = (keys, start) =>
    [...keys.filter(() => random.chance(0.5)), "other"]
      .map((key) => `${key} {${key}${start}${messageOf(random, depth + 1)}}`)
      .join(" ");
  const plural = ["=0", "=1", "=22", "zero", "one", "two", "few", "many"];
  const makers = [
    () => random.pick(WORDS),
    () => random.pick(WORDS),
    () => random.pick(VALUES),
    () => `<b>${random.pick(WORDS)}${depth < 2 ? messageOf(random, depth + 1) : ""}.</b>`,
    () => `{g, select, ${cases(["male", "true", "one", "offset", "null"], "")}}`,
    () => `{${random.pick(["n", "m"])}, plural, ${cases(plural, " # ")}}`,
    () => `{k, plural, offset:1 ${cases(plural, " # ")}}`,
    () => `{n, selectordinal, ${cases(plural, " # ")}}`,
  ];
  const count = 1 + random.below(depth === 0 ? 3 : 2);
  return Array.from({ length: count }, () => makers[random.below(depth < 2 ? 8 : 4)]()).join("");
}

test.each(["en", "de", "fr", "ru", "ar", "lv", "cy", "ja"])(
  "seeded messages give intl-messageformat's text in %s",
  async (locale) => {
    const random = seeded();
    const messages = Array.from({ length: caseCount(120) }, () => `[${messageOf(random)}]`);
    const { text, locales, warnings } = await converted({ [`${locale}.json`]: { ...messages } }, { from: "icu" });
    expect(warnings.filter(({ message }) => !message.includes("1,000 variants"))).toEqual([]);
    expect(warnings.length).toBeLessThan(messages.length / 20);
    for (const type of Object.keys(locales[locale])) {
      const oracle = new IntlMessageFormat(messages[type], locale);
      for (let i = 0; i < 8; i++) {
        const [n, m, k] = [0, 0, 0].map(() => random.pick([0, 1, 2, 3, 5, 11, 20, 21, 22, 101, 1234, 1.5]));
        const g = random.pick(["male", "x", true, false, "one", "offset", null, 1]);
        const objects = { n, m, k, g, name: "A & <B>", x: random.pick([0.256, -1234.5, 7]), d: new Date(1e12) };
        const expected = oracle.format({ ...objects, b: (inner) => inner.join("") });
        expect(withoutIsolates(text(type, objects)), `${messages[type]} ${JSON.stringify(objects)}`).toBe(expected);
      }
    }
  },
);

test.each([
  ["Write to <help@a.com>", "Write to &lt;help@a.com&gt;"],
  ["?a=1&copy=2", "?a=1&amp;copy=2"],
  ["<b>a<br>b<br/>c<br></br>d</b>", "<b>a<br>b<br>c<br>d</b>"],
  ["<b>never closed", "&lt;b&gt;never closed"],
  ["<b><i>a</b></i>", "<b>&lt;i&gt;a</b>&lt;/i&gt;"],
  ["'<b>'a'</b>'", "&lt;b&gt;a&lt;/b&gt;"],
  ['<b onclick="x()">a</b><script>b</script>', "ab"],
  ['<img src="x" onerror="y()"/>', '&lt;img src="x" onerror="y()"/&gt;'],
  ["<icon/> <icon />", "&lt;3 &lt;3"],
  ["<link>a</link> l'<0>b</0> {0}", '<a href="/a">a</a> l\'<span class="x"><i>b</i></span> first'],
  ["<plain>a</plain><rule/>", "a<hr>"],
  ["<b>{n, plural, one {# <i>a</i>} other {b}}</b>", "<b>1 <i>a</i></b>"],
])("%s is the markup %s", async (message, markup) => {
  const tags = { link: '<a href="%{url}">', 0: '<span class="x"><i>', plain: "", rule: "<hr>" };
  const { html } = await icu({ message }, { tags });
  expect(html("message", { url: "/a", icon: "<3", 0: "first", n: 1 })).toBe(markup);
});

test.each([
  ["icu", "<user.secret/> <user.secret />", "<user.secret/> <user.secret />"],
  ["icu", parse("<user.secret/>"), "<user.secret/>"],
  ["icu", "<user.a-b/> %<user>p %'{'user.secret'}'", "<user.a-b/> %<user>p %{user.secret}"],
  ["i18next", "<user.secret/> %<user>p %{user.secret}", "<user.secret/> %<user>p %{user.secret}"],
])("from %s, %j stays text and prints no field", async (from, message, expected) => {
  const { text } = await converted({ "en.json": { message } }, { from });
  expect(text("message", { user: { name: "Al", secret: "hunter2" } })).toBe(expected);
});

test("an unknown pair of tags is warned of once, at its first line", async () => {
  const { warnings } = await icu({ a: "a", b: "<x>b</x>", c: "<x>c</x>" });
  expect(warnings).toMatchObject([{ code: "UNKNOWN_TAG", line: 3 }]);
});

test.each([
  [{ greet: { defaultMessage: "Hi {a}", description: { text: "A greeting" } }, other: "x" }],
  [[{ id: "greet", defaultMessage: "Hi {a}", file: "a.js" }]],
  [{ greet: { message: "Hi {a}", description: "A greeting" }, smartling: { string_format: "icu" } }],
  [{ greet: { string: "Hi {a}", developer_comment: "A greeting" } }],
  [{ greet: { translation: "Hi {a}", message: "Hello {a}", origin: [["a.js", 1]] } }],
  [{ greet: { translation: "", message: "Hi {a}", origin: [] }, old: { translation: "x", obsolete: true } }],
  [{ greet: parse("<b>Hi</b> {a}") }],
])("the message of %j is found", async (file) => {
  const { text, locales } = await icu(file);
  expect(text("greet", { a: "Al" })).toBe("Hi Al");
  expect(Object.keys(locales.en).filter((key) => key !== "other")).toEqual(["greet"]);
});

test("keys that look like variants or like a description stay messages", async () => {
  const { text } = await icu({
    steps: { one: "First", two: "Second" },
    post: { by: "Author", other: "Other" },
    error: { message: "Failed", description: "Try again" },
    tips: ["a", "b"],
  });
  const types = ["steps.two", "post.by", "post.other", "error.description", "tips.1"];
  expect(types.map((type) => text(type))).toEqual(["Second", "Author", "Other", "Try again", "b"]);
});

test("the # of an offset is its own after another plural with an offset", async () => {
  const { text } = await icu({ m: "{a, plural, offset:1 other {#}} {b, plural, offset:2 one {x} other {y}}" });
  expect(text("m", { a: 10, b: 3 })).toBe("9 x");
});

test("a format of the program's own is looked up in styles, and a skeleton needs none", async () => {
  const { locales, notifications } = await icu({ a: "{n, number, price}", b: "{n, number, ::currency/EUR}" });
  expect(locales.en).toEqual({ a: "%{n:price}", b: "%{n:currency-EUR}" });
  expect(notifications.check().map(({ type, code }) => [type, code])).toEqual([["a", "UNKNOWN_STYLE"]]);
});

const choices = (count, cases) => Array.from({ length: count }, (_, i) => `{a${i}, select, ${cases}}`).join("");

test.each([
  ["{n, plural, one {a}}", "missing other clause"],
  ["Hi {name", "not valid ICU"],
  ["{n, number, ::unit/parsec}", "Intl has no such format"],
  ["{a, select, by {x} other {y}}", '"by"'],
  ["{a, plural, offset:1 other {#}} {b, plural, offset:1 other {#}}", "two plurals"],
  ["{a, plural, offset:1 other {# {rest}}}", '"rest"'],
  [choices(30, "x {x} other {y}"), "1,000 variants"],
  [choices(40, "other {y}"), "limit of 32"],
  [choices(9, "x {x} other {y}") + "x".repeat(100_000), "2,000,000"],
  ["{a, select, other {".repeat(20_000), "not valid ICU"],
  [["Hi ", ["name"]], "lingui extract"],
])("bad message %# is left out with its line, and its readers get the default language", async (bad, cause) => {
  const { text, warnings } = await converted(
    { "en.json": { good: "Good", bad: "Fine" }, "de.json": { good: "Gut", bad } },
    { from: "icu" },
  );
  expect(warnings).toMatchObject([{ code: "NOT_CONVERTED", file: expect.stringMatching(/de\.json$/), line: 3 }]);
  expect(warnings[0].message).toContain(cause);
  expect([text("good", {}, "de"), text("bad", {}, "de")]).toEqual(["Gut", "Fine"]);
});

test("only what lies in the scope is warned of", async () => {
  const { locales, warnings } = await icu({ feed: { a: "{a}" }, page: { b: "{", c: "<x>c</x>" } }, { scope: "feed" });
  expect([locales, warnings]).toEqual([{ en: { a: "%{a}" } }, []]);
});

test.each([
  { from: "fluent" },
  { from: "icu", tags: "link" },
  { from: "icu", tags: { link: "a" } },
  { from: "icu", tags: { link: '<a href="' } },
  { from: "icu", tags: { link: "<a></a>" } },
  { from: "rails", tags: { link: "<a>" } },
  { tags: { link: "<a>" } },
])("the options %j are refused", async (options) => {
  await expect(converted({ "en.json": { a: "a" } }, options)).rejects.toMatchObject({ code: "INVALID_OPTION" });
});

test.each([
  ["Hi {name}", 'from: "icu"'],
  ["Hi {{name}}", 'from: "i18next"'],
  ["Hi %(name)s", "Write %{name}"],
])("without from, a catalog of %s loads unchanged with one warning", async (hi, remedy) => {
  const { locales, warnings } = await converted({ "en.json": { hi, again: hi }, "de.json": { hi } }, {});
  expect(locales).toEqual({ en: { hi, again: hi }, de: { hi } });
  expect(warnings).toMatchObject([{ code: "FOREIGN_SYNTAX", message: expect.stringContaining(remedy) }]);
});
