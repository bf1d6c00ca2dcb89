import { join } from "node:path";
import { currency } from "@safefmt/notifications";
import { expect, test } from "vitest";
import { loadEmailTemplate } from "../src";
import { fileOf, folderOf, SAVED_AS } from "./files";

const load = (source, options = {}) => loadEmailTemplate(fileOf("mail.html", source), { subject: "Hi", ...options });
const fill = async (source, values = {}) => (await load(source))(values).html;
const MAIL = "<style>p { color: red }</style><p>Grüße, %{name}</p>\n";

test("rules become style attributes, and values are still escaped", async () => {
  const welcome = await load(MAIL, { subject: "For %{name}" });
  expect(welcome({ name: "<Ann>" })).toMatchObject({
    subject: "For <Ann>",
    html: '<p style="color: red;">Grüße, &lt;Ann&gt;</p>\n',
    text: "Grüße, <Ann>",
  });
});

test.each(SAVED_AS)("a template reads the same when saved as %s", async (_, save) => {
  expect((await fill(save(MAIL), { name: "Ann" })).trim()).toBe('<p style="color: red;">Grüße, Ann</p>');
});

test.each([
  "@media (max-width:480px){p{color:blue!important}}",
  '@import url("https://example.com/font.css?a=1;b=2");',
  '@supports (display:grid){@media print{p::after{content:"}"}}}',
  "@keyframes k{0%{top:0}100%{top:1px}}",
  "a:hover",
  "p::first-letter",
  "#outlook a",
])("the sheet keeps %s, and the rules after it are still inlined", async (kept) => {
  const html = await fill(
    `<style>${kept}${kept[0] === "@" ? "" : "{top:0}"} b{color:red}</style><p><a><b>x</b></a></p>`,
  );
  expect(html).toContain(kept);
  expect(html).toContain('</style><p><a><b style="color: red;">x</b></a></p>');
});

test("Outlook's comments, entities and a sheet for other media stay as they are", async () => {
  const kept = [
    '<style media="print">b{display:none}</style>',
    '<!--[if mso]><style>b{color:blue}</style><v:rect href="https://example.com/%{id}"/><![endif]-->',
    "<!--[if !mso]><!--><i>&nbsp;&copy; 100%<br>done {{x}}</i><!--<![endif]-->",
  ].join("");
  const html = await fill(`<style>b{color:red}</style>${kept}<b>x</b>`, { id: "a b" });
  expect(html).toBe(`${kept.replace("%{id}", "a%20b")}<b style="color: red;">x</b>`);
});

test("placeholders survive in rules, in style attributes and as directives", async () => {
  const source =
    '<style>:root{--c:%{brand}} p{color:var(--c)}</style><p style="%{more};left:%{left}px">%<n>.2f 5%%</p>';
  expect(await fill(source, { brand: "teal", more: "top:0", left: 2, n: 1 })).toBe(
    '<p style="color: teal; top:0; left: 2px;">1.00 5%</p>',
  );
});

test("a linked sheet beside the file is inlined, and a remote one is left alone", async () => {
  const remote = '<link rel="stylesheet" href="https://example.com/a.css">';
  const folder = folderOf({
    "mail.html": `<link rel="stylesheet" href="css/a.css?v=2">${remote}<p>x</p>`,
    "css/a.css": "p{top:0}",
  });
  const mail = await loadEmailTemplate(join(folder, "mail.html"), { subject: "Hi" });
  expect(mail({}).html).toBe(`${remote}<p style="top: 0;">x</p>`);
});

test("entities in a link's attributes are read as a browser reads them", async () => {
  const folder = folderOf({
    "mail.html": '<link rel="stylesheet" href="r&amp;d.css" media="(width &lt; 600px)"><p>x</p>',
    "r&d.css": "p{top:0}",
  });
  const mail = await loadEmailTemplate(join(folder, "mail.html"), { subject: "Hi" });
  expect(mail({}).html).toMatch(/^<style media="\(width (<|&lt;) 600px\)">p\{top:0\}<\/style><p>x<\/p>$/);
});

test("a declared encoding is followed, and then declared as UTF-8", async () => {
  const bytes = Buffer.from('<meta charset="windows-1251"><p>\xc4\xe0</p>', "latin1");
  expect(await fill(bytes)).toBe('<meta charset="utf-8"><p>Да</p>');
});

test("a text part and formats are passed on", async () => {
  const mail = await load("<p>%{total}</p>", { text: "Total: %{total}", formats: { total: currency("EUR") } });
  expect(mail({ total: 5 })).toMatchObject({ html: "<p>€5.00</p>", text: "Total: €5.00" });
});

test.each([
  ["<style>a{top:0}\n</style>\n<a href=%{url}>x</a>", "INVALID_TEMPLATE", 3],
  ["<style>\np{--a:var(--b);--b:var(--a);top:var(--a)}</style><p>", "INVALID_TEMPLATE", 2],
  ['\n<link rel="stylesheet" href="none.css">', "UNREADABLE_FILE", 2],
  [" \n", "INVALID_TEMPLATE", undefined],
])("the fault in %j is named with its line", async (source, code, line) => {
  await expect(load(source)).rejects.toMatchObject({ code, line });
});

test("a missing subject and an oversized file are refused", async () => {
  await expect(load(MAIL, { subject: undefined })).rejects.toMatchObject({ code: "INVALID_OPTION" });
  const crowded = `<style>${"a{top:0}".repeat(3000)}</style>${"<br>".repeat(3000)}`;
  await expect(load(crowded)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  await expect(load("x".repeat(1024 * 1024 + 1))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});
