import { emailTemplate } from "@safefmt/email";
import { defineNotifications } from "@safefmt/notifications";
import { trusted } from "@safefmt/safe-buffer";
import { expect, test } from "vitest";
import { loadEmailTemplate } from "../src";
import { fileOf } from "./files";

const BASE = { baseUrl: "https://a.com" };
async function fill(css, body, values) {
  const mail = await loadEmailTemplate(fileOf("mail.html", `<html><style>${css}</style>${body}</html>`), {
    subject: "Hi",
  });
  return mail(values, BASE).html.replace(/\s*([{}:;])\s*/g, "$1");
}

test.each([
  ["@media print{a{color:%{c}}}", "<a></a>", "@media print{a{color:teal}}"],
  ["a:hover{color:%{c}}", "<a></a>", "a:hover{color:teal"],
  ["a{color:red}a:hover{color:%{c}}", "<a></a>", "a.sf0:hover{color:teal!important}"],
  [":root{--c:%{c}}a:hover{color:var(--c)}", "<a></a>", ":root{--c:teal"],
  [":root{--c:%{c}}@media print{a{color:var(--c)}}", "<a></a>", ":root{--c:teal"],
  [".a{color:%{c}}", '<a class="a"></a><b class="%{c}"></b>', ".a{color:teal"],
  ["a{%{more}}", "<a></a>", '<a style="top:0;">'],
  ["a:hover{%{more};left:0}", "<a></a>", "a:hover{top:0;left:0"],
  ["a{top:0}", "<!--[if mso]><style>a{color:%{c}}</style><![endif]-->", "<style>a{color:teal}</style>"],
  ["a:hover{background:url(%{url})}", "<a></a>", "url(https://a.com/a%20b.png?c&d)"],
])("a mail with %s and %s has %s", async (css, body, expected) => {
  expect(await fill(css, body, { c: "teal", more: "top:0", url: "/a b.png?c&d" })).toContain(expected);
});

test("a hostile value is dropped from the attribute and from the sheet", async () => {
  const html = await fill("a{color:%{c}}@media print{b{color:%{c}}}", "<a></a>", { c: "red}</style><img>" });
  expect(html).toContain('@media print{b{color:}}</style><a style="color:;">');
});

test("a value in a section's own sheet stays in the section", async () => {
  const body = "%{#items}<style data-embed>a:hover{color:%{c}}</style><a></a>%{/items}";
  const html = await fill("a{color:red}", body, { items: [{ c: "teal" }, { c: "blue" }] });
  expect(html.match(/hover\{[^}]*/g)).toEqual(["hover{color:teal", "hover{color:blue"]);
});

test("a trusted URL in a sheet is printed as it is", () => {
  const mail = emailTemplate({ subject: "Hi", html: "<style>a{background:url(%{a}),url(%{b});top:%{n}px}</style>" });
  expect(mail({ a: trusted("/a"), b: "/b", n: 1234.5 }, BASE).html).toBe(
    "<style>a{background:url(/a),url(https://a.com/b);top:1234.5px}</style>",
  );
});

test("a message keeps a value in its sheet, and leaves it out of its text", () => {
  const messages = defineNotifications({ locales: { en: { hi: "<style>b{color:%{c};top:%{d}}</style><b>Hi</b>" } } });
  const mail = emailTemplate({ subject: "Hi", html: "%{@hi}", messages });
  expect(mail({ c: "teal", d: "0}" })).toMatchObject({
    html: "<style>b{color:teal;top:}</style><b>Hi</b>",
    text: "Hi",
  });
});
