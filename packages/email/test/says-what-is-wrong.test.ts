import { defineNotifications, formatEvent } from "@safefmt/notifications";
import { html, tag } from "@safefmt/safe-buffer";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { avatar, button, emailTemplate, paragraph, renderEmail } from "../src";

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const fill = (template, values = {}, options = {}) =>
  emailTemplate({ subject: "s", html: "x", ...template })(values, options);
const htmlOf = (source, values, options?) => fill({ html: source }, values, options).html;

describe("a value's line breaks", () => {
  test.each([
    ["<p>%{v}</p>", "<p>a<br>&lt;<br><br>b</p>"],
    ["<p>R&%{v}</p>", "<p>R&a<br>&lt;<br><br>b</p>"],
    ["<pre>x%{v}</pre>", "<pre>xa\r\n&lt;\n\nb</pre>"],
    ['<p style="white-space:pre-line">%{v}</p>', '<p style="white-space:pre-line">a\r\n&lt;\n\nb</p>'],
    ['<title>%{v}</title><p title="%{v}"></p>', '<title>a\r\n&lt;\n\nb</title><p title="a\r\n&lt;\n\nb"></p>'],
  ])("in %s give %j", (source, expected) => {
    expect(htmlOf(source, { v: "a\r\n<\n\nb" })).toBe(expected);
  });

  test("show in a line, but the template's own and a safe value's do not", () => {
    const objects = { v: "a\nb", safe: html`c\nd` };
    const line = formatEvent({ template: "Said:\n%{v} %{safe}", objects }, { decorate: { v: tag.b } });
    const shown = "Said:\n<b>a<br>b</b> c\nd";
    expect(String(line.html)).toBe("Said:\n<b>a\nb</b> c\nd");
    expect(renderEmail({ subject: "", body: paragraph(line) }).html).toContain(shown);
    expect(htmlOf("<p>%{line}</p>", { line })).toBe(`<p>${shown}</p>`);
    const outer = formatEvent({ template: "&gt; %{line}", objects: { line } }, { decorate: { line: tag.i } });
    expect(renderEmail({ subject: "", body: outer }).html).toContain(`&gt; <i>${shown}</i>`);
  });

  test("show in a message, in a link and in right-to-left text", () => {
    const messages = defineNotifications({ events: { m: "Said %{v}" } });
    const mail = fill({ html: "<p>%{@m}</p>", messages }, { v: "a\nb" });
    expect([mail.html, mail.text]).toEqual(["<p>Said a<br>b</p>", "Said a\nb"]);
    expect(htmlOf("%{v}", { v: { name: "a\nb", url: "https://a.test" } })).toBe('<a href="https://a.test">a<br>b</a>');
    expect(htmlOf("%{v}", { v: "א\nב" })).toBe('<span dir="rtl">א<br>ב</span>');
  });
});

describe("sections", () => {
  test("an item's unset field is not the outer one's", () => {
    const people = [null, { email: undefined }, { email: null }, {}, { email: "own" }];
    expect(htmlOf("%{#people}[%{email}]%{/people}", { people, email: "outer" })).toBe("[][][][outer][own]");
  });

  test("a list inside itself is the item's own", () => {
    const comments = [{ text: "a", comments: [{ text: "b" }] }, { text: "c" }];
    expect(htmlOf("%{#comments}%{text}(%{#comments}%{text}%{/comments})%{/comments}", { comments })).toBe("a(b)c()");
  });

  test("a length of 0 is none, and any other 0 is a value", () => {
    expect(
      htmlOf("%{#items.length}a%{/items.length}%{^items.length}b%{/items.length}%{#n}c%{/n}", { items: [], n: 0 }),
    ).toBe("bc");
  });

  test.each([
    ...[false, null, "", 0, [], new Set(), html``].map((value) => [value, "no"]),
    ...[true, "0", 1, [1, 2], { name: "inner" }].map((value) => [value, "yes outer"]),
  ])("%%{?v} of %j gives %j", (v, expected) => {
    expect(htmlOf("%{?v}yes %{name}%{^}no%{/v}", { v, name: "outer" })).toBe(expected);
  });

  test("any section may have an else", () => {
    const source = "%{#a}<b>%{.}%{?b}+%{^}-%{/b}</b><!--%{^}--><i>none</i>%{/a}%{^a}x%{^}y%{/a}";
    expect(htmlOf(source, { a: [1, 2], b: false })).toBe("<b>1-</b><b>2-</b>y");
    expect(htmlOf(source, { a: [] })).toBe("<i>none</i>x");
  });

  test.each([
    ["a%{^}b", "MALFORMED_FORMAT"],
    ["%{?a}%{^}%{^}%{/a}", "MALFORMED_FORMAT"],
    ["%{?a}<b>%{^}</b>%{/a}", "UNSAFE_SECTION"],
  ])("%s is refused", (source, code) => {
    expect(thrownBy(() => htmlOf(source, { a: 1 })).code).toBe(code);
  });

  test("an error names the item", () => {
    const error = thrownBy(() =>
      htmlOf("%{#rows}%{at:date}%{/rows}", { rows: [{ at: 0 }, { at: 0 }, { at: "soon" }] }),
    );
    expect(error.message).toMatch(/^in the item at index 2 of "rows", "soon" is not a date/);
  });

  test("a message's key may be any JSON string", () => {
    const messages = defineNotifications({ events: { "Join now": "Join", '100% {"a"}': "All" } });
    const mail = fill({ html: '<a title="%{@"Join now"}">%{@"100% {\\"a\\"}"}</a>', messages });
    expect([mail.html, mail.warnings]).toEqual(['<a title="Join">All</a>', []]);
  });
});

describe("what would reach the reader as it is written", () => {
  const values = { name: "Al", user: { id: 1 }, items: [{ title: "x" }] };

  test.each([
    ["{{name}}", "Write %{name}."],
    ["{{{ user.id }}}", "Write %{user.id}."],
    ["{{ name | upcase }}", "Write %{name}."],
    ["{{#each items}}", "Write %{#items}…%{/items}."],
    ["<%= name %>", "Write %{name}."],
    ["&lt;%= name %&gt;", "Write %{name}."],
    ['<img alt="" src="https://a.test/%7B%7Bname%7D%7D">', "Write %{name}."],
    ["{{ $name }}", "Write %{name}."],
    ["{name}", "Write %{name}."],
    ["$" + "{name}", "Write %{name}."],
    ["%{#items}{{title}}%{/items}", "Write %{title}."],
    ["%{ url }", "Write %{url}."],
    ["%{@Join now}", 'Write %{@"Join now"}.'],
  ])("%s is warned of", (written, remedy) => {
    const { warnings } = fill({ html: `<p>\n${written}</p>`, layout: "\n\n%{content}" }, values);
    expect(warnings).toEqual([{ code: "UNFILLED_PLACEHOLDER", message: expect.stringContaining(remedy) }]);
    expect(warnings[0].message).toContain("line 2 of the html");
  });

  test("the subject and the text are read too", () => {
    const { warnings } = fill({ subject: "{{name}}", text: "{name}" }, values);
    expect(warnings.map(({ message }) => /of the (\w+)/.exec(message)[1])).toEqual(["subject", "text"]);
  });

  test.each([
    "{{{ pm:unsubscribe }}} {{amazonSESUnsubscribeUrl}} *|UNSUB|* %recipient.name% {$url} {{ user.PLAN }}",
    "%{name} %%{name} <style>a{color:red}@keyframes a{0%{top:0}}</style>",
  ])("%s is not", (source) => {
    expect(fill({ html: source }, { ...values, pm: 1, unsubscribe: 1 }).warnings).toEqual([]);
  });
});

test("a subject that is too long is cut, with a warning", () => {
  const subject = "👩‍💻".repeat(500);
  for (const mail of [renderEmail({ subject, body: "x" }), fill({ subject: "%{subject}" }, { subject })]) {
    expect([mail.subject, codes(mail)]).toEqual([`${"👩‍💻".repeat(197)}…`, ["LONG_SUBJECT"]]);
  }
  expect(renderEmail({ subject: "a".repeat(989), body: "x" }).warnings).toEqual([]);
});

test("an unsubscribe header that Amazon SES would refuse is warned of", () => {
  const withLength = (length) => fill({}, {}, { unsubscribeUrl: "https://a.test/".padEnd(length - 2, "a") });
  expect([codes(withLength(870)), codes(withLength(871))]).toEqual([[], ["LONG_HEADER"]]);
});

test("one-click needs https for its header", () => {
  const mail = fill({}, {}, { unsubscribeUrl: "http://a.test/u", oneClickUnsubscribe: true });
  expect([mail.headers, codes(mail)]).toEqual([{ "List-Unsubscribe": "<http://a.test/u>" }, ["ONE_CLICK_NEEDS_HTTPS"]]);
});

test.each([null, undefined, ""])("an avatar of %j has no picture", (src) => {
  expect(renderEmail({ subject: "", body: avatar(src, "Al") })).toEqual(renderEmail({ subject: "", body: "Al" }));
});

test.each([
  ["ffe14d", "#ffe14d", "#000000"],
  [" 036 ", "#036", "#ffffff"],
  ["rgb(255, 225, 77)", "rgb(255, 225, 77)", "#000000"],
  ["hsl(50 100% 65%)", "hsl(50 100% 65%)", "#000000"],
  ["hsl(220, 80%, 30%)", "hsl(220, 80%, 30%)", "#ffffff"],
  ["oklch(0.9 0.15 95)", "oklch(0.9 0.15 95)", "#000000"],
  ["Yellow", "Yellow", "#000000"],
  ["navy", "navy", "#ffffff"],
])("the colour %j is %s, under %s", (color, background, ink) => {
  const { html: markup } = renderEmail({ subject: "", body: button("x", "https://a.test"), theme: { color } });
  expect(markup).toContain(`bgcolor="${background}"`);
  expect(markup).toContain(`color:${ink};text-decoration`);
});

test("a mail's warnings are its own, and a template's options are copied", () => {
  const formats = { n: () => "first" };
  const send = emailTemplate({ subject: "%{n}", html: '<a href="/a">x</a>', formats });
  formats.n = () => "second";
  send({ n: 1 }).warnings[0].message = "changed";
  const mail = send({ n: 1 }, { locale: "de" });
  expect([mail.subject, mail.warnings[0].message]).toEqual(["first", expect.stringContaining("Set baseUrl")]);
});

test("a value in a CSS string is escaped", () => {
  expect(String(html`<p style="font-family:'${"O'Reilly Sans"}'">`)).toBe(
    `<p style="font-family:'O\\27 Reilly Sans'">`,
  );
});

test("a font's name may have an apostrophe", () => {
  const { html: markup } = renderEmail({ subject: "", body: "x", theme: { font: "O'Reilly Sans, serif" } });
  expect(markup).toContain("font-family:&quot;O&#39;Reilly Sans&quot;, serif;");
});

test.each([
  [
    "%{@You have been invited to join {team}, and we hope to see you}",
    '%{@"You have been invited to join {team}, and we hope to see you"}',
  ],
  ["{{name}}", "--mails-from handlebars"],
])("the warning about %s says how to write it", (subject, remedy) => {
  expect(emailTemplate({ subject, html: "" })({ name: "Al" }).warnings[0].message).toContain(remedy);
});
