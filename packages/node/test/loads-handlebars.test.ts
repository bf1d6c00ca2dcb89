import { join } from "node:path";
import { emailTemplate } from "@safefmt/email";
import { defineNotifications } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { expect, test } from "vitest";
import { loadEmailTemplate } from "../src/index";
import { prepareMail } from "../src/internal";
import { folderOf, SAVED_AS } from "./files";

const fileIn = (source, files = {}) => join(folderOf({ "mail.hbs": source, "parts/x.hbs": "", ...files }), "mail.hbs");
const load = (source, files = {}, options = {}) =>
  loadEmailTemplate(fileIn(source, files), { from: "handlebars", partials: "parts", subject: "Hi", ...options });
const failure = (...given: Parameters<typeof load>) => load(...given).catch((error) => error);
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("the subject and the text are Handlebars too, and nothing in them is escaped", async () => {
  const options = { subject: "{{#if n}}{{n}}% off, {{/if}}{{{name}}}", text: "%{name} {{name}}\n{{> sign}}" };
  const mail = (await load("<p>Hi</p>", { "parts/sign.hbs": "Bye" }, options))({ n: 5, name: "A & B" });
  expect(mail).toMatchObject({ subject: "5% off, A & B", text: "%{name} A & B\nBye", warnings: [] });
});

test.each(["{{{body}}}", "{{> content}}", "{{> middle}}"])("%s in a layout is the mail", async (content) => {
  const files = {
    "layout.hbs": `<style>p { margin: 0 }</style>{{#with site}}<main>{{name}}${content}</main>{{/with}}`,
    "parts/middle.hbs": "{{{body}}}",
  };
  const mail = await load("{{#each list}}<p>{{../name}} {{.}}</p>{{/each}}", files, { layout: "layout.hbs" });
  expect(mail({ site: { name: "Acme" }, name: "Ann", list: [1] }).html).toBe(
    '<main>Acme<p style="margin: 0;">Ann 1</p></main>',
  );
});

test("a value is escaped for its place", async () => {
  const mail = await load('<a href="{{url}}">a</a><a href="https://a.com/?q={{q}}" title="{{q}}">b</a>');
  const sent = mail({ url: "javascript:alert(1)", q: 'a&"b' });
  expect(sent.html).toContain('<a href="https://a.com/?q=a%26%22b" title="a&amp;&quot;b">');
  expect(sent.html).not.toContain("javascript");
});

test("three braces take a safe string, and escape a plain one with a warning", async () => {
  const mail = await load("<p>{{{note}}}</p>");
  expect(mail({ note: html`<b>a</b>` })).toMatchObject({ html: "<p><b>a</b></p>", warnings: [] });
  expect(mail({ note: "<b>" }).html).toBe("<p>&lt;b&gt;</p>");
  expect(codes(mail({ note: "<b>" }))).toEqual(["ESCAPED_VALUE"]);
});

test("a missing value warns once, and a null or a missing condition does not", async () => {
  const mail = await load("<p>{{a.b}}{{a.b}}{{nil}}{{#if c}}c{{/if}}{{#d}}d{{/d}}</p>");
  expect(mail({ nil: null })).toMatchObject({
    html: "<p></p>",
    warnings: [{ code: "MISSING_VALUE", message: expect.stringContaining('"a.b"') }],
  });
});

test("t prints a message in the reader's language, with its arguments", async () => {
  const messages = defineNotifications({
    locales: { en: { "say hi": "Hi %{name}" }, de: { "say hi": "Hallo %{name}" } },
  });
  const mail = await load('<p lang="{{locale}}">{{t "say hi"}}, {{t "say hi" name=pet.name}}</p>', {}, { messages });
  expect(mail({ name: "Ann", pet: { name: "Rex" } }, { locale: "de" }).html).toBe(
    '<p lang="de">Hallo Ann, Hallo Rex</p>',
  );
});

test("the subject of a built mail is in our own grammar, with our own rules", async () => {
  const { data } = await prepareMail(fileIn("<p>{{name}}</p>"), { from: "handlebars" });
  const mail = emailTemplate({ ...data, subject: "Hi %{name}" });
  expect(mail({ name: "Ann" })).toMatchObject({ subject: "Hi Ann", html: "<p>Ann</p>" });
  expect(() => mail({} as never)).toThrow('there is no value for "name"');
});

test.each([
  ["{{#if (eq a b)}}x{{/if}}", "pass it as a value"],
  ["{{#ifEq a b}}x{{/ifEq}}", 'the block helper "ifEq"'],
  ['{{date a "short"}}', "Write {{date value}}"],
  ["{{lookup a b}}", "Write a path"],
  ["{{t key}}", 'Write {{t "key"}}'],
  ["{{#each}}x{{/each}}", "Write {{#each value}}"],
  ["{{@level}}", "Use @root"],
  ["{{> (which)}}", "Choose between partials"],
  ["{{> footer}}", 'there is no partial "footer"'],
  ["{{> ../mail}}", 'there is no partial "../mail"'],
  ["{{> @partial-block}}", "was given no block"],
  ["{{* note}}", "decorator"],
  ["{{{{raw}}}}x{{{{/raw}}}}", "a raw block"],
  ["{{#if a}}x{{/each}}", "if doesn't match each"],
  ["{{#if a}}x", "a block is still open"],
  ["{{a b=}}", "not valid Handlebars"],
  ["{{nostyle a}}", 'there is no style "nostyle"'],
  ["<a title={{name}}>x</a>", '<a title={{name}}>x</a>\nPut the value in quotes: title="{{name}}"'],
  ['<p class="{{#each a}}b{{/each}}">x</p>', "only a condition can be inside a tag"],
  ['<p class="{{#a}}b{{/a}}">x</p>', "Use {{#if}} or {{#unless}} here"],
  ['<p class="{{#if a}}b{{/if}}">x', "<p> is not closed"],
  ["{{#if a}}<b>{{/if}}x{{#if b}}</b>{{/if}}", "<b> is not closed"],
  ["<style>{{#if a}}p { top: 0 }{{/if}}</style>", "two versions of the <style> element"],
  ['<html dir="{{#if a}}rtl{{/if}}"><head></head></html>', '<html dir="{{dir}}">'],
  ["<a {{#if a}}title={{name}}{{/if}}>x</a>", "Put the value in quotes"],
])("%s is refused with its line, in a mail and in a partial", async (written, advice) => {
  const error = { code: "INVALID_TEMPLATE", line: 3, message: expect.stringContaining(advice) };
  const source = `{{! note }}\n<hr>\n${written}`;
  expect(await failure(source)).toMatchObject({ ...error, file: expect.stringMatching(/mail\.hbs$/) });
  const inPartial = await failure("<hr>{{> a}}", { "parts/a.hbs": source });
  expect(inPartial).toMatchObject({ ...error, file: expect.stringMatching(/a\.hbs$/) });
});

test("a partial that includes itself is an error, even through another", async () => {
  const error = await failure("{{> a}}", { "parts/a.hbs": "{{> b}}", "parts/b.hbs": "\n{{#if x}}{{> a}}{{/if}}" });
  expect(error.message).toMatch(/b\.hbs:2: the partial "a" includes itself: a > b > a\./);
});

test.each(["", "x".repeat(1000)])("conditions that multiply in one tag reach a limit (%#)", async (content) => {
  const classes = Array.from({ length: 15 }, (_, i) => `{{#if c${i}}}class${i} {{/if}}`).join("");
  const error = await failure(`<p class="${classes}">${content}</p>`);
  expect(error).toMatchObject({ code: "LIMIT_EXCEEDED", message: expect.stringContaining("copied for each outcome") });
});

test.each(["", "x".repeat(1000)])("partials that multiply reach a limit (%#)", async (last) => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, i) => [`parts/p${i}.hbs`, i < 11 ? `{{> p${i + 1}}}`.repeat(9) : last]),
  );
  expect(await failure("{{> p0}}", files)).toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test.each([
  [{ from: "pug" }, "INVALID_OPTION", 'from must be "handlebars"'],
  [{ from: undefined }, "INVALID_OPTION", "only Handlebars has partials"],
  [{ partials: "parts/x.hbs" }, "INVALID_OPTION", "must be a folder"],
  [{ partials: "nowhere" }, "UNREADABLE_FILE", "no such file or folder"],
  [{ layout: "mail.hbs" }, "INVALID_TEMPLATE", "the layout has no {{{body}}}"],
  [{ subject: "{{#if a}}" }, "INVALID_TEMPLATE", "<subject>:1"],
])("the options %j are refused", async (options, code, message) => {
  expect(await failure("<p>Hi</p>", {}, options)).toMatchObject({ code, message: expect.stringContaining(message) });
});

test.each(SAVED_AS)("a mail and a partial saved with %s read the same", async (_, save) => {
  const files = { "parts/ROW.HBS": save("<li>é {{.}}</li>\n") };
  const mail = await load(save("<ul>\n{{#each list}}\n  {{> ROW}}\n{{/each}}\n</ul>\n"), files);
  expect(mail({ list: [1, 2] }).text).toBe("- é 1\n- é 2");
});

test.each([
  [undefined, "%{a.b} %{locale} %{@hi} %{?c}%{d}%{@no}%{^}%{e}%{/c} %{#f}%{g}%{/f}%{a.b}", ["a.b", "c", "f"]],
  [
    "handlebars",
    '{{a.b}} {{dir}} {{t "hi"}} {{#if c}}{{d}}{{/if}}{{#unless e}}x{{/unless}}{{#each f}}{{g}}{{/each}}{{t "to" n=h}}',
    ["a.b", "f", "h"],
  ],
] as const)("with from %s, a mail needs what is outside its sections", async (from, source, names) => {
  expect((await prepareMail(fileIn(source), { from })).needs).toEqual({ names, keys: ["hi"] });
});

test.each([
  ["<!--{{#if a}}--><p>1</p><!--{{else if b}}--><p>2</p><!--{{else}}--><p>3</p><!--{{/if}}-->", "<p>2</p>"],
  ["<!-- {{#unless a}} --><p>1</p><!-- {{/unless}} -->", "<p>1</p>"],
  ["<!-- {{#each list}}{{#if this}} --><p>{{this}}</p><!-- {{/if}}{{/each}} -->", "<p>1</p>"],
  ["<p>Hi</p><!-- {{#if a}} --><p>1</p><!-- {{/if}} end of offer -->", "<p>Hi</p><!--  end of offer -->"],
])("the comments around the blocks of %j never show", async (source, expected) => {
  expect((await load(source))({ b: true, list: [0, 1] }).html).toBe(expected);
});

test("an end tag that is missing inside an element with a condition is named, with its line", async () => {
  const error = await failure('<body class="{{#if a}}x{{/if}}">\n<div>\n<p>one\n</div>\n</body>');
  expect(error).toMatchObject({ line: 3, message: expect.stringContaining("<p> is not closed") });
});

test("a style sheet that is not inlined may be inside an element with a condition", async () => {
  const mail = await load('<div class="{{#if a}}x{{/if}}"><style data-embed>p { top: 0 }</style></div>');
  expect(mail({ a: true }).html).toMatch(/^<div class="x"><style[^>]*>p \{ top: 0 \}<\/style><\/div>$/);
});

test("what both branches of a condition print is still needed", async () => {
  const file = fileIn('<p class="{{#if dark}}dark{{/if}}">{{name}}{{#if dark}}{{moon}}{{/if}}{{t "bye"}}</p>');
  const { needs } = await prepareMail(file, { from: "handlebars" });
  expect(needs).toEqual({ names: ["name"], keys: ["bye"] });
});
