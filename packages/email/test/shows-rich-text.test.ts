import { button, columns, details, heading, list, paragraph, quote } from "@safefmt/blocks";
import { markdown } from "@safefmt/markdown";
import { formatEvent } from "@safefmt/notifications";
import { html, htmlSafe } from "@safefmt/safe-buffer";
import { expect, test } from "vitest";
import { emailTemplate, renderEmail } from "../src";

const baseUrl = "https://app.test";
const COMMENT =
  "> I quit\n\nPlease don't. ~~3pm~~ 4pm\n\n3. [Read](/a)\n   it\n4. [x] Done\n\n| A | B |\n|-|-|\n| 1 | 2 |";
const TEXT = "> I quit\n\nPlease don't. ~3pm~ 4pm\n\n3. Read (https://app.test/a)\n   it\n4. [x] Done\n\nA | B\n1 | 2";
const mailOf = (body, more = {}) => renderEmail({ subject: "", body, baseUrl, ...more });

test("a comment keeps its meaning in the text part of a description and of a template", () => {
  expect(mailOf(markdown(COMMENT)).text).toBe(TEXT);
  expect(mailOf(quote(markdown("> I quit\n\nDon't"))).text).toBe("> > I quit\n>\n> Don't");
  const template = emailTemplate({ subject: "", html: "<div>Bo wrote: %{comment} Bye</div>" });
  expect(template({ comment: markdown(COMMENT) }, { baseUrl }).text).toBe(`Bo wrote:\n\n${TEXT}\n\nBye`);
  const own = emailTemplate({ subject: "", html: "", text: "Bo wrote: %{comment} Bye" });
  expect(own({ comment: markdown("> I quit") }).text).toBe("Bo wrote: \n> I quit\n Bye");
});

test.each([
  ["<p>2<sup>10</sup> and <del>old</del></p>", "2^10 and ~old~"],
  ['<p><img src="https://a.test/c.png" alt="A cat"></p>', "A cat"],
  ["<pre>if (a) {\n\tb();\n\n\n}</pre>", "if (a) {\n\tb();\n\n\n}"],
  ["<blockquote>\n  <p>\n    One\n    line\n  </p>\n</blockquote>", "> One line"],
  ["<blockquote>It was <s>kept</s> reversed today</blockquote>", "> It was ~kept~ reversed today"],
  ["<blockquote>Set role=presentation</blockquote>", "> Set role=presentation"],
  ['<ol class="top" reversed><li>b</li><li>a</li></ol>', "2. b\n1. a"],
])("the text part of %j is %j", (markup, text) => {
  expect(mailOf(htmlSafe(markup)).text).toBe(text);
});

test("a line with a link of its template's keeps its value's quote", () => {
  const template = '<a href="/7">Bo</a> wrote: %{comment}';
  const line = formatEvent({ template, objects: { comment: markdown("> I quit\n\nDon't") } });
  expect(mailOf(line).text).toBe("Bo (https://app.test/7) wrote:\n> I quit\nDon't");
});

test("an element with a style of its own, and a table with a design, are left alone", () => {
  const own = '<p style="margin:0">a</p><table cellpadding="4"><tr><td>b</td></tr></table>';
  expect(mailOf(htmlSafe(own)).html).toContain(own);
});

test("a task's checkbox is a character, since email clients drop form fields", () => {
  const { html } = mailOf(markdown("- [x] a\n- [ ] b"));
  expect(html.match(/<input|[☐☑] \w/g)).toEqual(["☑ a", "☐ b"]);
});

test("mails with one thread reply to the same made-up message", () => {
  const id = "<issue/7@app.test>";
  expect(mailOf("", { thread: "issue/7" }).headers).toEqual({ "In-Reply-To": id, References: id });
  const template = emailTemplate({ subject: "", html: "" });
  expect(template({}, { thread: "issue/7", baseUrl: "https://app.test:8443/desk" }).headers.References).toBe(id);
  expect(() => renderEmail({ subject: "", body: "", thread: "a" })).toThrow(/with thread, baseUrl/);
  for (const thread of [{}, Number.NaN]) expect(() => mailOf("", { thread })).toThrow(/thread must be/);
});

test("any thread gives an id of its own that is valid by RFC 5322", () => {
  const long = "x".repeat(5000);
  const names = ["a b", "a=20b", "a\r\nBcc: e@x", "<é>", "a..b", "=?utf-8?q?x?=", "%email%", `${long}1`, `${long}2`, 7];
  const ids = names.map((thread) => mailOf("", { thread }).headers.References);
  expect(new Set(ids).size).toBe(names.length);
  for (const id of ids) expect(id).toMatch(/^<[\w/=-]{1,200}(\.\w+)?@app\.test>$/);
});

test("a theme with no dark design says so to the email client", () => {
  const { html } = mailOf("Hi", { theme: { dark: false } });
  expect(html).toContain('<meta name="color-scheme" content="light only">');
  expect(html).not.toContain("prefers-color-scheme");
  expect(mailOf("Hi", { theme: {} }).html).toContain("prefers-color-scheme");
});

const frame = emailTemplate({
  subject: "Hi",
  html: "<html><head><title>x</title></head><body><h1>Acme</h1>%{body}<p>Bye</p></body></html>",
});

test("blocks are drawn in a template, with the call's theme and base URL", () => {
  const body = [heading("Hello"), "<b>", false, [details([["A", "1"]]), button("Open", "/7")]];
  const mail = frame({ body }, { baseUrl, theme: { color: "#0b7a53" } });
  expect(mail.text).toBe("Acme\n\nHello\n\n<b>\n\nA: 1\n\nOpen: https://app.test/7\n\nBye");
  expect(mail.html).toContain('bgcolor="#0b7a53"');
  expect(mail.html).toContain("&lt;b&gt;");
  expect(frame({ body: button("Open", "/7") }).warnings.map(({ code }) => code)).toEqual(["RELATIVE_URL"]);
});

test("the style rules of blocks go in the frame's head, and cannot match the frame's own classes", () => {
  expect(frame({ body: columns(["a", "b"]) }).html).toContain(
    "<style>\n@media (max-width:560px){.safefmt .column{width:100%!important}.safefmt .gap{padding:0!important}}\n</style></head>",
  );
});

test("a block is refused in an attribute, and after JSON", () => {
  expect(() => emailTemplate({ subject: "", html: '<p title="%{a}">' })({ a: paragraph("x") })).toThrow(
    /no string form/,
  );
  expect(() => mailOf(JSON.parse(JSON.stringify(paragraph(html`<b>x</b>`))))).toThrow(/do not survive JSON/);
});

test.each([null, "", " \n"])("a quote of the comment %j leaves nothing in the mail", (comment) => {
  const { html, text } = mailOf(["a", quote(markdown(comment)), quote(comment), "b"]);
  expect([text, html.includes("<blockquote")]).toEqual(["a\n\nb", false]);
});

test.each([
  ["<p>%{v}Thanks</p>", "<s>€20</s> €15<br>", "~€20~ €15\nThanks"],
  ["<p>Now%{v}</p>", " <br/><s>€20</s>", "Now\n~€20~"],
  ["<div>Hi%{v}Bye</div>", '<figure><img src="/a.png" alt="Chart"></figure>', "Hi\n\nChart\n\nBye"],
  ["<div>Hi%{v}Bye</div>", "<section>Was <s>€20</s></section>", "Hi\n\nWas ~€20~\n\nBye"],
  ["<pre>%{v}</pre>", "a\n  <del>b</del>\n  c", "a\n  ~b~\n  c"],
  ["<ol><li>%{v}</li><li>z</li></ol>", "a<ul><li>b</li></ul>", "1. a\n  - b\n2. z"],
  ["<p>Bye</p>%{v}", '<img src="https://t.test/open" alt="" width="1" height="1">', "Bye"],
  ["<p>See</p>%{v}", '<p><img src="https://a.test/shot.png" alt=""></p>', "See\n\nhttps://a.test/shot.png"],
])("in %j, the value %j keeps its place in the text part", (source, markup, text) => {
  expect(emailTemplate({ subject: "", html: source })({ v: htmlSafe(markup) }, { baseUrl }).text).toBe(text);
});

test.each([
  [(comment) => list([comment]), "- > ", "  > "],
  [(comment) => quote(comment), "> > ", "> > "],
  [() => details([["Note", markdown(`Hi\n\n> ${"word ".repeat(250)}`)]]), "  > ", "  > "],
])("a long quoted line is still quoted after it is wrapped (%#)", (blockOf, first, others) => {
  const lines = mailOf(blockOf(markdown(`> ${"word ".repeat(250)}`))).text.split("\n");
  const prefixes = lines.filter((line) => line.includes("word")).map((line) => line.slice(0, line.indexOf("word")));
  expect(prefixes).toEqual([first, others]);
});

test("a decorator's words stay out of the text part of a line that has a link", () => {
  const decorate = { user: (label) => html`<span><img src="/a.png" alt="avatar"> ${label} <small>PRO</small></span>` };
  const template = "%{user} left <a href='/x'>the team</a> with %{user}: %{comment}";
  const objects = { user: { name: "Bob & Co", url: "/bob" }, comment: markdown("> Bye") };
  expect(mailOf(formatEvent({ template, objects }, { decorate })).text).toBe(
    "Bob & Co left the team (https://app.test/x) with Bob & Co:\n> Bye",
  );
});
