import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { currency, defineNotifications } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { describe, expect, test } from "vitest";
import { loadEmailTemplate } from "../src";
import { fileOf, folderOf } from "./files";

const load = (source, options = {}) => loadEmailTemplate(fileOf("mail.html", source), { subject: "Hi", ...options });
const fill = async (source, values = {}, options = {}) => (await load(source))(values, options);
const STYLE = "<style>u{top:0}</style><u></u>";
const STYLED = '<u style="top: 0;"></u>';
const BASE = { baseUrl: "https://a.com" };
const messages = defineNotifications({
  locales: { en: { hi: "Hi, <b>%{user.name}</b>" }, he: { hi: "שלום" } },
});

describe("a layout", () => {
  const FILES = {
    "common/layout.html": '<link rel="stylesheet" href="a.css">\n<main dir="%{dir}">\n%{content}</main>\n<hr>',
    "common/a.css": "main p{top:0}",
    "mails/mail.html": '<link rel="stylesheet" href="a.css"><p>%{@hi}</p>',
    "mails/a.css": "hr{left:0}",
  };
  const loadWith = (files, layout = (_) => "../common/layout.html") => {
    const folder = folderOf({ ...FILES, ...files });
    return loadEmailTemplate(join(folder, "mails/mail.html"), { subject: "%{@hi}", layout: layout(folder), messages });
  };

  test.each([
    ["beside the mail", () => "../common/layout.html"],
    ["from the working directory", (folder) => relative(".", join(folder, "common/layout.html"))],
    ["by a URL", (folder) => pathToFileURL(join(folder, "common/layout.html"))],
  ])("is found %s, and the sheets of each file style both", async (_, layout) => {
    expect((await loadWith({}, layout))({}, { locale: "he" })).toMatchObject({
      subject: "שלום",
      html: '\n<main dir="rtl">\n<p style="top: 0;">שלום</p></main>\n<hr style="left: 0;">',
    });
  });

  test("has an encoding of its own", async () => {
    const layout = Buffer.from('<meta charset="windows-1251">\xc4\xe0 %{content}', "latin1");
    const mail = await loadWith({ "common/layout.html": layout, "mails/mail.html": "Grüße" });
    expect(mail({}, { locale: "he" }).html).toBe('<meta charset="utf-8">Да Grüße');
  });

  test.each([
    ["mails/mail.html", "\n\n<a href=%{url}>", 3],
    ["mails/mail.html", "\n%{#a}", 2],
    ["mails/mail.html", "\n%{a:nothing}", 2],
    ["mails/mail.html", "%{#a}\n<style>p{top:0}</style>%{/a}", 2],
    ["mails/mail.html", "\n%{@nothing}", 2],
    ["common/layout.html", "%{content}\n%%{content}\n%{content}\n<a href=%{url}>", 4],
    ["common/layout.html", "<p>no place</p>", undefined],
    ["common/layout.html", " ", undefined],
    ["common/a.css", "a{top:0}\n\nb{top:0", 3],
    ["mails/a.css", "\na{--a:var(--a)}", 2],
  ])("a fault in %s, %j, is named with that file and its line", async (file, content, line) => {
    const error = { code: "INVALID_TEMPLATE", file: expect.stringContaining(join(file)), line };
    await expect(loadWith({ [file]: content })).rejects.toMatchObject(error);
  });

  test("that is missing, or too long with the mail in it, is refused", async () => {
    await expect(loadWith({}, () => "none.html")).rejects.toMatchObject({ code: "UNREADABLE_FILE", file: "none.html" });
    const repeated = { "common/layout.html": "%{content}".repeat(2000), "mails/mail.html": "x".repeat(2000) };
    await expect(loadWith(repeated)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    await expect(load("%{@hi}")).rejects.toMatchObject({ code: "INVALID_OPTION" });
  });
});

describe("the inliner keeps", () => {
  test("fields, styles, messages and markers, between rows too", async () => {
    const source =
      "<style>td{color:%{theme.ink}}</style><table>%{#items}<tr><td>%{.:money}</td></tr>%{/items}" +
      "<!-- %{^items} --><tr></tr><!-- %{/items} --></table>%{@hi}";
    const mail = await load(source, { messages, styles: { money: currency("EUR") } });
    expect(mail({ items: [1, 2], theme: { ink: "red" }, user: { name: "Ann" } }).html).toBe(
      '<table><tr><td style="color: red;">€1.00</td></tr><tr><td style="color: red;">€2.00</td></tr></table>Hi, <b>Ann</b>',
    );
  });

  test.each(["%recipient.url%", "[[UNSUB]]", "{% unsubscribe %}", "{$url}"])("a provider's %s", async (tag) => {
    const source = `<style>a{top:0}</style><a href="${tag}" style="color:${tag}">${tag}</a>`;
    expect(await fill(source, {}, { ...BASE, unsubscribeUrl: tag })).toMatchObject({
      html: `<a href="${tag}" style="top: 0; color: ${tag};">${tag}</a>`,
      headers: { "List-Unsubscribe": `<${tag}>` },
      warnings: [],
    });
  });

  test.each([
    [
      "img{width:auto;height:auto}",
      '<img width="200" height="9">',
      '<img width="200" height="9" style="width: auto; height: auto;">',
    ],
    ["img{width:calc(9px + 1em)}", "<img>", '<img style="width: calc(9px + 1em);">'],
    ["img{width:50px}", '<img width="200">', '<img width="50" style="width: 50px;">'],
    [
      "td{top:0!important}",
      '<td style="width:5px!important"></td>',
      '<td style="top: 0; width: 5px !important;" width="5"></td>',
    ],
    ["u{top:0}", '<u></u><b style="top:0!important"></b>', `${STYLED}<b style="top:0!important"></b>`],
  ])("with %s, what %s says of itself", async (css, element, expected) => {
    expect((await fill(`<style>${css}</style>${element}`)).html).toBe(expected);
  });
});

describe("a rule", () => {
  test("by position is inlined where no section can move the element", async () => {
    const css = "tr:first-child{top:0}tr:last-child{left:0}td:last-child{right:0}";
    const { html } = await fill(`<style>${css}</style><table><tr></tr>%{#a}<tr><td></td></tr>%{/a}</table>`, {
      a: [1],
    });
    expect(html).toMatch(/^<style>\s*tr:first-child[^<]*tr:last-child \{\s*left: 0;\s*\}\s*<\/style>/);
    expect(html).toContain('<table><tr style="top: 0;"></tr><tr><td style="right: 0;"></td></tr></table>');
  });

  test("that would lose to an inlined one is said again in the head, for those elements only", async () => {
    const source = '<html><body><style>a{top:0}a:hover{top:1px}</style><a></a><a style="top:2px"></a></body></html>';
    const { html } = await fill(source);
    expect(html).toContain("<html><head><style>\na.sf0:hover{top:1px!important}\n</style></head><body>");
    expect(html).toContain('<a style="top: 0;" class="sf0"></a><a style="top: 2px;"></a>');
  });
});

describe("inserted markup", () => {
  const PAGE =
    '<html><head></head><body><style>h1{top:0}b,i{left:0}.x{right:0}</style><h1 class="x"><b><i>%{a}</i></b></h1>';
  const BODY = '<body><h1 class="x" style="top: 0; right: 0;"><b style="left: 0;"><i style="left: 0;">';

  test("brings back the rules that may style it, in the head, and only for that mail", async () => {
    const mail = await load(PAGE);
    expect(mail({ a: html`<b class="x">!</b>` }).html).toContain(
      `<head><style>\nb{left:0}\n.x{right:0}\n</style></head>${BODY}`,
    );
    for (const a of ["<b>", html`<q>!</q>`]) expect(mail({ a }).html).toContain(`<head></head>${BODY}`);
  });

  test.each(["%{#a}<b>%{.}</b>%{/a}", "%{#on}x%{/on}<style>i{top:0}</style>%{#a}<b>%{.}</b>%{/a}"])(
    "does not make %s read its items twice",
    async (body) => {
      const a = [html`<b>1</b>`].values();
      expect((await fill(`<style>b{top:0}</style>${body}`, { a, on: false })).html).toContain("<b>1</b>");
    },
  );

  test("may come from a message", async () => {
    const mail = await load("<style>b{top:0}</style><b></b>%{@hi}", { messages });
    expect(mail({ user: { name: "A" } }).html).toBe('<style>\nb{top:0}\n</style><b style="top: 0;"></b>Hi, <b>A</b>');
  });

  test("brings a value back with its rule, and gives no warning twice", async () => {
    const source = '<style>a{color:%{c};top:0}</style><a href="/a">%{a}</a>';
    const { html: markup, warnings } = await fill(source, { c: "red", a: html`<a>x</a>` });
    expect(markup).toMatch(/^<style>\na\{color:red;top:0\}\n<\/style>/);
    expect(warnings.map(({ code }) => code)).toEqual(["RELATIVE_URL"]);
  });
});

describe("from a file, as from a string,", () => {
  test("a list of rows is whole, and a row of paragraphs is one line", async () => {
    const rows = [1, 2, 3, 4, 5].map((n) => html`<tr><td><p>${n}</p></td><td><p>$3</p></td></tr>`);
    expect((await fill(`${STYLE}<table>%{rows}</table>`, { rows })).text).toMatch(/^(?:\d\s\$3\n){4}5\s\$3$/);
  });

  test("a comment for Outlook may end as one for the others does", async () => {
    const comment = "<!--[if mso]><table><!--<![endif]-->";
    expect((await fill(`${STYLE}${comment}<p>%{a}</p>`, { a: "<" })).html).toBe(`${STYLED}${comment}<p>&lt;</p>`);
  });

  test("a style's URL is made absolute, inlined or not", async () => {
    const source = "<style>td{background-image:url(/a.png)}a:hover{background:url('/b.png')}</style><td></td>";
    expect((await fill(source, {}, BASE)).html.match(/[\w:/.]+\.png/g).join(" ")).toBe(
      "https://a.com/b.png https://a.com/a.png https://a.com/a.png",
    );
  });

  test("the text part encodes a link, keeps line breaks and leaves a preheader out", async () => {
    const linked = await load(STYLE, { text: "https://a.com/r?t=%{t}" });
    expect(linked({ t: "a+b&c" }).text).toBe("https://a.com/r?t=a%2Bb%26c");
    const source = '<style>.pre{max-height:0;overflow:hidden}</style><div class="pre">Psst</div><p>%{a}</p>';
    expect((await fill(source, { a: "1\n2" })).text).toBe("1\n2");
  });

  test.each([null, ""])("a link to %j is warned of", async (url) => {
    expect((await fill(`${STYLE}<a href="%{url}">x</a>`, { url })).warnings).toMatchObject([{ code: "EMPTY_URL" }]);
  });
});

test("a foreign placeholder is reported at its line in the file, before the CSS moved it", async () => {
  const { warnings } = await fill(`<style>\nu{top:0}\n</style><u></u>\n{{name}}`, { name: "Al" });
  expect(warnings.map(({ message }) => /line \d+ of .*?mail\.html/.exec(message)?.[0].slice(0, 6))).toEqual(["line 4"]);
});

test("a sheet after a section with an else is inlined", async () => {
  expect((await fill(`%{?a}x%{^}y%{/a}${STYLE}`, { a: 0 })).html).toBe(`y${STYLED}`);
});
