import { describe, expect, test } from "vitest";
import { html, htmlSafe, tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { dateTime, defineNotifications, formatEvent, number, relativeTime } from "../src";

const bold = { decorate: { user: tag.b, target: tag.b } };
const both = (template, objects, options) => {
  const { html, text } = formatEvent({ template, objects }, options);
  return [`${html}`, text];
};
const ann = { type: "user", id: 7, name: "Ann", url: "/u/7" };

test.each([
  [
    "%{user} followed %{target}",
    { user: "Bob", target: "Jill" },
    undefined,
    "<b>Bob</b> followed <b>Jill</b>",
    "Bob followed Jill",
  ],
  [
    "%{user} followed %{target}",
    { user: "Bob", target: "Jill" },
    "Jill",
    "<b>Bob</b> followed <b>you</b>",
    "Bob followed you",
  ],
  [
    "%{target} was liked by %{user} and %{n} others",
    { target: "This post", user: "Alice", n: 2 },
    undefined,
    "<b>This post</b> was liked by <b>Alice</b> and 2 others",
    "This post was liked by Alice and 2 others",
  ],
  [
    '%{user}: "%{comment}"',
    { user: "Al", comment: "Hey <script>" },
    undefined,
    '<b>Al</b>: "Hey &lt;script&gt;"',
    'Al: "Hey <script>"',
  ],
  [
    "%{user} %{comment}",
    { user: "$&", comment: "%s %{user} &amp;" },
    undefined,
    "<b>$&amp;</b> %s %{user} &amp;amp;",
    "$& %s %{user} &amp;",
  ],
  ["%{user} wrote %{comment}", { user: "Al", comment: "Jo" }, "Jo", "<b>Al</b> wrote Jo", "Al wrote Jo"],
  [
    "a &amp;  <a href='%{path}'>b</a>\n%{x}",
    { path: "/p?a&b", x: null },
    undefined,
    "a &amp;  <a href='/p?a&amp;b'>b</a>\n",
    "a &  b\n",
  ],
  ["<p>a<br>b</p><p>%{x}</p><style>c</style>", { x: 1 }, undefined, "<p>a<br>b</p><p>1</p><style>c</style>", "a\nb\n1"],
  [
    "50% off: %<x>.2f, %<user>.2s",
    { x: 2.675, user: "a&b" },
    undefined,
    "50% off: 2.68, <b>a&amp;</b>",
    "50% off: 2.68, a&",
  ],
  ["a<br>\nb\n<br />c<br>\n<br>\nd", {}, undefined, "a<br>\nb\n<br />c<br>\n<br>\nd", "a\nb\nc\n\nd"],
  ["%{x}%<br>done", { x: 100 }, undefined, "100%<br>done", "100%\ndone"],
])("%s", (template, objects, viewer, markup, text) => {
  expect(both(template, Object.freeze(objects), { ...bold, viewer })).toEqual([markup, text]);
});

test("a value is escaped once however deeply results nest", () => {
  let value = "<&>";
  for (let i = 0; i < 3; i++) value = formatEvent({ template: "%{value}", objects: { value } }).html;
  expect(both("%{value}", { value })).toEqual(["&lt;&amp;&gt;", "<&>"]);
});

test("a missing object is named, with those given and a near one", () => {
  const error = thrownBy(() => both("%{user} left", { usr: "a", when: "b" }));
  expect(error.code).toBe("MISSING_NAME");
  expect(error.message).toMatch(/"user".*Did you mean "usr"\? Names given: usr, when/s);
  expect(thrownBy(() => both("%{constructor}", {})).code).toBe("MISSING_NAME");
});

test("an entity whose name is undefined reads as one whose name is null", () => {
  expect(both("%{users} left", { users: ["Bo", { id: 1, name: undefined }] })[1]).toBe("Bo and 1 other left");
});

test("a template must be something that the programmer wrote", () => {
  expect(both(htmlSafe("<i>%{a}</i>"), { a: 1 })[0]).toBe("<i>1</i>");
  expect(thrownBy(() => both(htmlSafe("").concat("%{a}"), { a: 1 })).code).toBe("INVALID_EVENT");
  expect(thrownBy(() => formatEvent(null)).code).toBe("INVALID_EVENT");
});

describe("a decorator", () => {
  test("gets one argument, which knows what it stands for", () => {
    const calls = [];
    both("%{user}", { user: ann }, { viewer: ann, decorate: { user: (...args) => calls.push(args) } });
    expect(calls).toEqual([[expect.objectContaining({ text: "You", value: ann, isViewer: true })]]);
  });

  test("has its plain result escaped, and changes only the HTML", () => {
    expect(both("%{a}", { a: "&" }, { decorate: { a: (a) => `<${a.text}>` } })).toEqual(["&lt;&amp;&gt;", "&"]);
  });

  test("does not run in attributes", () => {
    expect(both('<a title="%{user}" href="/u/%{user}">a</a>', { user: "A b" }, { ...bold, viewer: "A b" })[0]).toBe(
      '<a title="A b" href="/u/A%20b">a</a>',
    );
  });
});

test.each([
  ["%{user}", ann, bold, '<a href="/u/7"><b>Ann</b></a>'],
  ["%{user}", ann, { viewer: { type: "user", id: "7" } }, '<a href="/u/7">You</a>'],
  ["%{user}", { ...ann, url: "javascript:x" }, {}, '<a href="about:invalid#blocked">Ann</a>'],
  ['<a href="%{user}">%{user}</a>', ann, {}, '<a href="/u/7">Ann</a>'],
  ["%{user}", ann, { decorate: { user: (user) => html`<a href="/x">${user}</a>` } }, '<a href="/x">Ann</a>'],
])("an entity in %s is linked once", (template, user, options, expected) => {
  expect(both(template, { user }, options)[0]).toBe(expected);
});

describe("direction", () => {
  test.each([
    ["en", "שרה", "<b><bdi>שרה</bdi></b>.", "\u2068שרה\u2069."],
    ["en", "a\u202eb", "<b><bdi>a\u202eb</bdi></b>.", "\u2068a\u202eb\u2069."],
    ["en", "\u2069\u202ea\u2067", "<b><bdi>\u202ea\u2067\u2069</bdi></b>.", "\u2068\u202ea\u2067\u2069\u2069."],
    ["en", "a\n\u202eb", "<b><bdi>a\n\u202eb</bdi></b>.", "\u2068a\u2069\n\u2068\u202eb\u2069."],
    ["en", "\u{1e900}", "<b><bdi>\u{1e900}</bdi></b>.", "\u2068\u{1e900}\u2069."],
    ["en", "Zoë 日本 😀", "<b>Zoë 日本 😀</b>.", "Zoë 日本 😀."],
    ["he", "Bob", "<b><bdi>Bob</bdi></b>.", "\u2068Bob\u2069."],
    ["ar", "سارة 2", "<b>سارة 2</b>.", "سارة 2."],
  ])("in %s, %j", (locale, user, markup, text) => {
    expect(both("%{user}.", { user }, { ...bold, locale })).toEqual([markup, text]);
  });

  test("a web address in the text holds no isolate", () => {
    const objects = { a: "x", url: "https://a.test" };
    expect(both("https://a.test/%{a}/%{a} %{url} %{a}", objects, { locale: "he" })[1]).toBe(
      "https://a.test/x/x https://a.test \u2068x\u2069",
    );
  });

  test("a URL holds no isolate", () => {
    expect(both('<a href="/?q=%{a}" title="%{a}"></a>', { a: "א" })[0]).toBe(
      '<a href="/?q=%D7%90" title="\u2068א\u2069"></a>',
    );
  });
});

test("null stands for an option that is not given", () => {
  const none = { decorate: { a: null }, formats: null, people: null, maxNames: null, locale: null, now: null };
  expect([both("%{a}", { a: 1 }, null), both("%{a}", { a: 1 }, none)].flat()).toEqual(["1", "1", "1", "1"]);
  const formats = { a: number(null), b: dateTime({ timeStyle: null }), c: relativeTime({ numeric: null }) };
  const { render } = defineNotifications({
    ...none,
    events: { e: "%{a}, %{b}" },
    locales: null,
    defaultLocale: null,
    formats,
  });
  expect(render({ type: "e", objects: { a: 1000, b: "2026-03-01" } }, null).text).toBe("1,000, Mar 1, 2026");
  expect(both("%{c}", { c: Date.now() }, { formats, now: null })[1]).toBe("now");
});

test("a list may be a Set or hold lists, but not itself", () => {
  expect([both("%{a}", { a: new Set("xy") })[1], both("%{a}", { a: [[["x"]], "y"] })[1]]).toEqual([
    "x and y",
    "x and y",
  ]);
  const a = ["x"];
  a.push(a);
  for (const template of ["%{a}", '<a href="/%{a}">', { one: "", other: "" }]) {
    expect(thrownBy(() => both(template, { a })).message).toContain("holds itself");
  }
});
