import { describe, expect, test } from "vitest";
import { currency, defineNotifications, formatEvent } from "../../notifications/src";
import { html, tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { button, emailTemplate, renderEmail } from "../src";

const baseUrl = "https://a.test/app/";
const fill = (html, values, options, more) => emailTemplate({ subject: "", html, ...more })(values, options);
const refusal = (html, more) => thrownBy(() => emailTemplate({ subject: "", html, ...more }));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe("a section", () => {
  test.each([
    ...[false, null, "", [], html``, new Set()].map((value) => [value, "no"]),
    [0, "[0]"],
    ["<", "[&lt;]"],
    [["a", null, tag.b("c")], "[a][][<b>c</b>]"],
    [new Set(["a", "a", "b"]), "[a][b]"],
    [{ name: "Ann", url: "#a" }, '[<a href="#a">Ann</a>]'],
  ])("for %j gives %s", (a, expected) => {
    expect(fill("%{#a}[%{.}]%{/a}%{^a}no%{/a}", { a }).html).toBe(expected);
  });

  test("looks a name up in the item, then further out", () => {
    const values = { x: "outer", length: 9, rows: [{ x: "own", cells: ["a", "b"] }, { x: null }, {}, "text"] };
    expect(fill("%{#rows}(%{x} %{length}%{#cells} %{.}%{x}%{/cells})%{/rows}", values).html).toBe(
      "(own 9 aown bown)( 9)(outer 9)(outer 9)",
    );
  });

  test("whose name is missing is an error at the top, even under a condition, and a missing value is one anywhere", () => {
    expect(thrownBy(() => fill("%{#itmes}%{/itmes}", { items: [] })).message).toContain('Did you mean "items"?');
    expect(thrownBy(() => fill("%{#a}%{^b}%{/b}%{/a}", { a: true })).code).toBe("MISSING_NAME");
    expect(thrownBy(() => fill("%{#a}%{nmae}%{/a}", { a: [{ name: "" }] })).message).toContain('"name"');
  });

  test("takes its comment and its line with it, and numbers a list in the text", () => {
    const mail = fill("<ol>\r\n  <!-- %{#a.b} -->\r\n  <li>%{.}</li>\r\n  %{/a.b}\r\n</ol>", { a: { b: ["x", "y"] } });
    expect([mail.html, mail.text]).toEqual(["<ol>\r\n  <li>x</li>\r\n  <li>y</li>\r\n</ol>", "1. x\n2. y"]);
  });

  test("works in the subject and the text", () => {
    const template = emailTemplate({ subject: "%{#a}<%{.}>%{/a}", html: "", text: "A\n%{#a}\n- %{.}\n%{/a}\nZ" });
    expect(template({ a: ["&", "b"] })).toMatchObject({ subject: "<&><b>", text: "A\n- &\n- b\nZ" });
  });

  test.each([
    ["%{#a}", "MALFORMED_FORMAT"],
    ["%{/a}", "MALFORMED_FORMAT"],
    ["%{#a}%{#b}%{/a}%{/b}", "MALFORMED_FORMAT"],
    ["%{#a}".repeat(17) + "%{/a}".repeat(17), "MALFORMED_FORMAT"],
    ["%{#a}<li>%{/a}", "UNSAFE_SECTION"],
    ["<p>%{#a}</p><p>%{/a}</p>", "UNSAFE_SECTION"],
    ["%{#a}<svg>%{/a}</svg>", "UNSAFE_SECTION"],
    ['<p class="%{#a}b%{/a}">', "UNSAFE_SECTION"],
    ["<p %{#a}hidden%{/a}>", "ATTRIBUTE_NAME"],
    ["<title>%{#a}b%{/a}</title>", "UNSAFE_SECTION"],
    ["<style>%{#a}b%{/a}</style>", "UNSAFE_SECTION"],
    ["<!-- b %{#a}--><!--%{/a}-->", "UNSAFE_SECTION"],
    ["%{#a}%{.}&%{/a}", "UNSAFE_SECTION"],
    ["%{a:mony}", "UNKNOWN_STYLE"],
    ["%{@title}", "INVALID_OPTION"],
  ])("%s is refused when it compiles", (source, code) => {
    expect(refusal(source).code).toBe(code);
  });

  test("is no part of a notification's grammar, and a keyframe is no style", () => {
    expect(formatEvent({ template: "%{#a}%{/a}" }).text).toBe("%{#a}%{/a}");
    const css = "<style>@keyframes a{0%{color:red}100%{color:blue}}</style>";
    expect(fill(css, {}).html).toBe(css);
  });
});

describe("a catalog's messages", () => {
  const messages = defineNotifications({
    locales: {
      en: { hi: "%{user} paid %{total:money}", item: { one: "one <i>%{name}</i>", other: "%{count} of %{name}" } },
      he: { hi: "%{user} שילם %{totl}", item: "%{name}", safefmt: { missing: { user: "מישהו" } } },
    },
    decorate: { user: tag.b },
  });
  const more = { messages, styles: { money: currency("EUR") } };

  test("are markup in the text of an element, and text elsewhere", () => {
    const values = { user: { id: 1, name: "A&", url: "/a" }, total: 2 };
    const mail = fill(
      '<p title="%{@hi}">%{@hi}</p>',
      values,
      { baseUrl, viewer: { id: 1 } },
      { ...more, subject: "%{@hi}" },
    );
    expect(mail).toMatchObject({
      subject: "You paid €2.00",
      html: '<p title="You paid €2.00"><a href="https://a.test/a"><b>You</b></a> paid €2.00</p>',
      text: "You (https://a.test/a) paid €2.00",
    });
  });

  test("see the item of a section", () => {
    const items = [1, 2].map((count) => ({ count, name: "<" }));
    expect(fill("%{#items}%{@item};%{/items}", { items }, {}, more).html).toBe("one <i>&lt;</i>;2 of &lt;;");
  });

  test("fall back when a translation fails, and say so", () => {
    const passed = [];
    const options = { locale: "he", onError: (_, { locale }) => passed.push(locale) };
    expect(fill("%{@hi}", { user: "A", total: 2 }, options, more).text).toContain("A paid");
    expect([passed, fill("%{user}", { user: null }, options, more).html]).toEqual([["he"], "מישהו"]);
  });

  test("that do not exist are refused when the template compiles", () => {
    expect(refusal("%{@itme}", more).message).toContain('Did you mean "item"?');
  });
});

test("a layout takes the content, and the reader's language unless the values have one", () => {
  const layout = '<p lang="%{locale}" dir="%{dir}">%%{content} %{content}</p>';
  expect(
    [{ a: "$&" }, { a: 1, dir: "auto" }].map((values) => fill("$&%{a}", values, { locale: "ar_eg" }, { layout }).html),
  ).toEqual(['<p lang="ar-EG" dir="rtl">%{content} $&$&amp;</p>', '<p lang="ar-EG" dir="auto">%{content} $&1</p>']);
  expect(refusal("", { layout: "%{contents}" }).message).toContain("%{content}");
});

test("a list of blocks is printed whole, a notification as itself, and any other list as names", () => {
  const rows = [1, 2, 3, 4, 5].map((n) => n !== 3 && html`<tr><td>${n}א</td></tr>`);
  const note = formatEvent({ template: "%{a}!", objects: { a: "<" } }, { decorate: { a: tag.b } });
  const values = { rows, note, stored: JSON.parse(JSON.stringify(note)), names: [..."abcd"].map(tag.i) };
  expect(fill("<table>%{rows}</table>%{note} %{stored} %{names}", values).html).toBe(
    `<table>${[1, 2, 4, 5].map((n) => `<tr><td>${n}א</td></tr>`).join("")}</table><b>&lt;</b>! &lt;! <i>a</i>, <i>b</i>, and 2 others`,
  );
});

test("a value keeps its line breaks in the text, and one mail's values never show in the next", () => {
  const template = emailTemplate({ subject: "", html: '<p>A %{a} <a href="%{b}">%{a}</a></p>' });
  const values = [
    ["x", "https://b.test"],
    ["1\r\n2\n\n3", "#"],
    ["c@d", "mailto:c@d"],
    ["y", "tel:1"],
  ];
  expect(values.map(([a, b]) => template({ a, b }).text)).toEqual([
    "A x x (https://b.test)",
    "A 1\n2\n\n3 1\n2\n\n3",
    "A c@d c@d",
    "A y y (tel:1)",
  ]);
});

test.each([
  ["https://a.com/r?t=%{t}&u=%{t}.", "https://a.com/r?t=a%2Bb%26c&u=a%2Bb%26c."],
  ["(%{site}/r?t=%{t}) %{t}", "(https://b.com/r?t=a%2Bb%26c) a+b&c"],
  ["<https://a.com/u/%{name}>と%{name}", "<https://a.com/u/A%20B>とA B"],
  ["https://a.com%{t}", "about:invalid#blocked"],
])("the address in the text %s", (text, expected) => {
  expect(fill("", { t: "a+b&c", site: "https://b.com", name: "A B" }, {}, { text }).text).toBe(expected);
});

test("an address that the HTML spells out is the same as its link", () => {
  const mail = fill('<a href="https://a.com/?t=%{t}&amp;u">https://a.com/?t=%{t}&amp;u</a>', { t: "+" });
  expect([mail.html, mail.text]).toEqual([
    '<a href="https://a.com/?t=%2B&amp;u">https://a.com/?t=%2B&amp;u</a>',
    "https://a.com/?t=%2B&u",
  ]);
});

test.each([
  ['<p style="background:url(/a.png)">', '<p style="background:url(https://a.test/a.png)">'],
  [
    `<p style="top:0;background:URL( 'b' );color:%{c}">`,
    '<p style="top:0;background:URL( &#39;https://a.test/app/b&#39; );color:red">',
  ],
  ['<p style="background:url(/i/%{c}.png)">', '<p style="background:url(https://a.test/i/red.png)">'],
  [
    '<style>p{background:url("a")}i{fill:url(#b)}</style>',
    '<style>p{background:url("https://a.test/app/a")}i{fill:url(#b)}</style>',
  ],
  ['<img alt="" srcset="a 1x, %{c} 2x">', '<img alt="" srcset="https://a.test/app/a 1x, https://a.test/app/red 2x">'],
  ["\x1a<a href=/a>%{c}\x1a</a>", '\x1a<a href="https://a.test/a">red\x1a</a>'],
  [
    '<!--[if mso]><a href="/a"><!--<![endif]--><p>%{c}</p>',
    '<!--[if mso]><a href="https://a.test/a"><!--<![endif]--><p>red</p>',
  ],
])("baseUrl reaches %s, and without it there is a warning each time", (source, expected) => {
  const template = emailTemplate({ subject: "", html: source });
  expect(template({ c: "red" }, { baseUrl }).html).toBe(expected);
  for (const _ of [1, 2]) expect(codes(template({ c: "red" }))).toContain("RELATIVE_URL");
});

test.each(["/a", "/a/../b", "/a/./b", "/a?b=../c#d", "/.a", "//b.test/c", "/%2e%2e/a", "/a b", "a"])(
  "%s is resolved as URL resolves it",
  (url) => {
    const base = "https://u:p@a.test:443/app/";
    expect(fill('<a href="%{url}">a</a>', { url }, { baseUrl: base }).text).toBe(`a (${new URL(url, base).href})`);
  },
);

test.each([
  "%recipient.url%",
  "[[UNSUB]]",
  "{% unsubscribe %}",
  "{$url}",
  "{{{ pm:unsubscribe }}}",
  "*|UNSUB|*",
  "https://b.test/{{ id }}",
])("the provider's %s is left alone", (url) => {
  const options = { baseUrl, unsubscribeUrl: url, oneClickUnsubscribe: true };
  const headers = { "List-Unsubscribe": `<${url}>`, "List-Unsubscribe-Post": "List-Unsubscribe=One-Click" };
  const html = `<a href="${url}">a</a>`;
  expect(fill(`${html}<a href="%{url}">a</a>`, { url }, options)).toMatchObject({
    html: html + html,
    headers,
    warnings: [],
  });
  const mail = renderEmail({ subject: "", body: button("a", url), ...options });
  expect([mail.html.split(`href="${url}"`).length - 1, mail.headers, mail.warnings]).toEqual([2, headers, []]);
});

test("a provider's placeholder cannot carry a header, and survives in a relative path", () => {
  const headerOf = (unsubscribeUrl) => fill("", {}, { baseUrl, unsubscribeUrl }).headers["List-Unsubscribe"];
  expect(["{{a\r\nBcc: b>, <c}}é", "/u/{{id}}", ["/u", "mailto:u@a.test"]].map(headerOf)).toEqual([
    "<{{aBcc:%20b%3E,%20%3Cc}}%C3%A9>",
    "<https://a.test/u/{{id}}>",
    "<https://a.test/u>, <mailto:u@a.test>",
  ]);
});

test.each([null, "", " "])("a link to %j is warned of", (url) => {
  expect(fill('<a href="%{url}">a</a>', { url }, { baseUrl }).warnings).toEqual([
    { code: "EMPTY_URL", message: expect.stringContaining("%{url}") },
  ]);
});
