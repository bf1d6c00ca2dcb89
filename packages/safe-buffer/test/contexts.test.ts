import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { html, htmlSafe, tag, trusted, UnsafeTemplateError } from "../src";

const BLOCKED = "about:invalid#blocked";
const fill = (template, x, y = "") => `${htmlSafe(template).format({ x, y })}`;
const href = (url, x, y) => fill(`<a href="${url}">`, x, y).slice(9, -2);

describe("a URL", () => {
  test.each([
    "javascript:alert(1)",
    " JaVaScRiPt:x",
    "java\tscr\nipt:x",
    "\x01javascript:x",
    "\0javascript:x",
    "vbscript:x",
    "data:text/html,x",
    "data:image/png;base64,AA",
    "file:///etc",
    htmlSafe("javascript&colon;x"),
  ])("%j is blocked", (url) => {
    expect(href("%{x}", url)).toBe(BLOCKED);
  });

  test.each([
    ["%{x}", ["https://a.com/a%20b?c=d&e#f"], "https://a.com/a%20b?c=d&amp;e#f"],
    ["%{x}", ["../a:b"], "../a:b"],
    ["%{x}", [trusted("app://open?a&b")], "app://open?a&amp;b"],
    ["%{x}%{y}", ["java", "script:x"], BLOCKED],
    ["%{x}:%{y}", ["javascript", "x"], BLOCKED],
    ["java%{x}", ["script:x"], BLOCKED],
    ["&#106;ava%{x}", ["script:x"], BLOCKED],
    ["%{x}%{y}", ["", "javascript:x"], BLOCKED],
    ["%{x}%{y}", [trusted("javascript:"), "x"], BLOCKED],
    ["&%{x}%{y}", ["", "#106;avascript:x"], "&&#35;106;avascript:x"],
    ["app://user/%{x}", ["a b"], "app://user/a%20b"],
    ["mailto:%{x}", ["a+b@c.com"], "mailto:a+b@c.com"],
    ["mailto:%{x}", ["a@c.com?bcc=d"], "mailto:a@c.com%3Fbcc=d"],
    ["/u/%{x}", ["a/b c%20d%?e#f\\é\ud800"], "/u/a/b%20c%20d%25%3Fe%23f%5C%C3%A9%EF%BF%BD"],
    ["/u/%{x}", ["a/../b"], BLOCKED],
    ["/u/%{x}/edit", ["%2E."], BLOCKED],
    ["/u/%{x}%{y}", [".", "."], BLOCKED],
    ["../u/%{x}", ["a..b"], "../u/a..b"],
    ["/%{x}", ["/evil.com"], "/%2Fevil.com"],
    ["/%{x}", ["\\evil.com"], "/%5Cevil.com"],
    ["\\%{x}", ["/evil.com"], "\\%2Fevil.com"],
    ["/%{x}/%{y}", ["", "evil.com"], BLOCKED],
    ["https://a.com%{x}", ["/p?q=1#r"], "https://a.com/p?q=1#r"],
    ["https://a.com%{x}", [".evil.com"], BLOCKED],
    ["https://a.com%{x}", ["@evil.com"], BLOCKED],
    ["https://a.com%{x}%{y}", ["", ":8080"], BLOCKED],
    ["https://a.com%{x}.json", ["/p"], "https://a.com/p.json"],
    ["%{x}%{y}", ["https://a.com", "@evil.com"], BLOCKED],
    ["%{x}/%{y}", ["/", "evil.com"], "/evil.com"],
    ["%{x}/u/%{y}", ["https://a.com", "?"], "https://a.com/u/%3F"],
    ["https://%{x}.a.com/", ["eu"], "https://eu.a.com/"],
    ["https://%{x}.a.com/", ["evil.com/"], BLOCKED],
    ["https://shard%{x}.a.com/", [3], "https://shard3.a.com/"],
    ["https://a.com:%{x}/", ["1@evil.com"], BLOCKED],
    ["https://%{x}", ["a.com/p"], "https://a.com/p"],
    ["/s?q=%{x}&amp;n=%{y}", ["a&b='c'", 2], "/s?q=a%26b%3D&#39;c&#39;&amp;n=2"],
    ["/s&#63;q=%{x}", ["/"], "/s&#63;q=%2F"],
    ["/s?a=1&%{x}=2", ["key"], "/s?a=1&key=2"],
    ["%{x}&n=%{y}", ["/s?q", "&"], "/s?q&n=%26"],
    ["#%{x}", ["a b"], "#a%20b"],
  ])("%s with %j", (url, values, expected) => {
    expect(href(url, ...values)).toBe(expected);
  });

  test.each([
    ["<A HREF = '%{x}'>", "javascript:x", `<A HREF = '${BLOCKED}'>`],
    ['<a title=">"href="%{x}">', "javascript:x", `<a title=">"href="${BLOCKED}">`],
    ['<svg><a xlink:href="%{x}">', "javascript:x", `<svg><a xlink:href="${BLOCKED}">`],
    ['<svg><title><a href="%{x}"></title>', "javascript:x", `<svg><title><a href="${BLOCKED}"></title>`],
    ['<noscript><a href="%{x}"></noscript>', "javascript:x", `<noscript><a href="${BLOCKED}"></noscript>`],
    ['<img src="%{x}">', "data:image/png;base64,AA", '<img src="data:image/png;base64,AA">'],
    ['<img src="data:image/png;base64,%{x}">', "A+/A==", '<img src="data:image/png;base64,A+/A==">'],
    ['<img src="%{x}">', "data:image/svg+xml,x", `<img src="${BLOCKED}">`],
    ['<img srcset="%{x}">', "a,b.png 1x,javascript:x 2x", `<img srcset="a,b.png 1x,${BLOCKED} 2x">`],
    ['<img srcset="%{x} 1x, /b/%{x} 2x">', "a 9x,b", '<img srcset="a%209x%2Cb 1x, /b/a%209x%2Cb 2x">'],
    ['<img srcset="a 1x,%{x} 2x">', "javascript:x", `<img srcset="a 1x,${BLOCKED} 2x">`],
  ])("in %s", (template, value, expected) => {
    expect(fill(template, value)).toBe(expected);
  });
});

test.each([
  ["color:%{x}", "rgb(0 0 0 / 50%)", "color:rgb(0 0 0 / 50%)"],
  ["width:%{x}px", 1.5, "width:1.5px"],
  ["font-family:%{x}", "'Open Sans', serif", "font-family:&#39;Open Sans&#39;, serif"],
  ["font-family:'%{x}'", "a', 'b", "font-family:''"],
  ["color:%{x}", "red;position:fixed", "color:"],
  ["color:%{x}", "URL(a)", "color:"],
  ["color:%{x}", "expression(1)", "color:"],
  ["color:%{x}", "u\\72l(a)", "color:"],
  ["color:%{x}", "red/*", "color:"],
  ["color:%{x}", "rgb(0", "color:"],
  ["background:url(%{x})", "//evil.test/a.png", "background:url()"],
  ["color:url%{x}", "(a)", "color:url"],
  ["color:red;%{x}", "top:0;background:url(a);left:0", "color:red;top:0;left:0"],
  ["%{x}", "color: red; margin: 0 auto;", "color: red; margin: 0 auto;"],
  ["%{x}", trusted("background:url(a)"), "background:url(a)"],
])("the style %s with %s", (style, value, expected) => {
  expect(fill(`<p style="${style}">`, value)).toBe(`<p style="${expected}">`);
});

test.each([
  ['<a title="%{x}">', tag.b("a&b", { class: "n" }), '<a title="a&amp;b">'],
  ["<title>%{x}</title>", htmlSafe("</title><b>a</b>"), "<title>a</title>"],
  ['<textarea><a href="%{x}"></textarea>', "a:b", '<textarea><a href="a:b"></textarea>'],
  ["<title>Ann <%{x}></title>", "/title", "<title>Ann <&#47;title></title>"],
  ["<textarea rows=2>%{x}</textarea>", "\na", "<textarea rows=2>\n\na</textarea>"],
  ['<pre title="a>%{x}">', "\nb", '<pre title="a>\nb">'],
  ["R&%{x}", "D", "R&D"],
  ["R&%{x}", "lt;", "R&&#108;t;"],
  ["<!-- %{x} -->", "a-b --> c", "<!-- a-b --&gt; c -->"],
  ["<!-- %{x}> -->", "--", "<!-- -&#45;> -->"],
  ["<!-- --%{x}> -->", "", "<!-- -- > -->"],
  ["<!--[if mso]><p>%{x}</p><![endif]-->", htmlSafe("<b>a<!-- c --></b>"), "<!--[if mso]><p><b>a</b></p><![endif]-->"],
  [
    '<!--[if mso]><v:rect href="%{x}"><![endif]-->',
    "javascript:x",
    `<!--[if mso]><v:rect href="${BLOCKED}"><![endif]-->`,
  ],
  ["<!--[if !mso]><!-->%{x}<!--<![endif]-->", tag.br(), "<!--[if !mso]><!--><br><!--<![endif]-->"],
  ["<!--[if !mso]><!-- -->%{x}<![endif]>", tag.br(), "<!--[if !mso]><!-- --><br><![endif]>"],
  ["<!DOCTYPE html><style>a>b{top:5%}</style>%{x}", "<", "<!DOCTYPE html><style>a>b{top:5%}</style>&lt;"],
  ["<script>%{x}</script>", trusted("a<b"), "<script>a<b</script>"],
  ['<a href="javascript:%{x}">', trusted('f("")'), '<a href="javascript:f(&quot;&quot;)">'],
  ["\x1a<b \x1a>%{x}", "<", "\x1a<b \x1a>&lt;"],
])("%s with %s", (template, value, expected) => {
  expect(fill(template, value)).toBe(expected);
});

test.each([
  ["<a title=%{x}>", "UNQUOTED_ATTRIBUTE"],
  ["<a title = a%{x}>", "UNQUOTED_ATTRIBUTE"],
  ["<%{x}>", "TAG_NAME"],
  ["<h%{x}>", "TAG_NAME"],
  ["</%{x}>", "TAG_NAME"],
  ["<!%{x}>", "TAG_NAME"],
  ["<title></ti%{x}></title>", "TAG_NAME"],
  ["<a %{x}>", "ATTRIBUTE_NAME"],
  ['<a %{x}="b">', "ATTRIBUTE_NAME"],
  ["<a data-%{x}>", "ATTRIBUTE_NAME"],
  ["</a %{x}>", "ATTRIBUTE_NAME"],
  ["<SCRIPT>%{x}</script>", "CODE_CONTEXT"],
  ["<script><!--<script></script>%{x}</script>", "CODE_CONTEXT"],
  ["<style>%{x}</style>", "CODE_CONTEXT"],
  ["<svg><script>%{x}</script>", "CODE_CONTEXT"],
  ["<!--[if mso]><style>%{x}</style><![endif]-->", "CODE_CONTEXT"],
  ['<a ONCLICK="%{x}">', "CODE_CONTEXT"],
  ['<iframe srcdoc="%{x}"></iframe>', "CODE_CONTEXT"],
  ['<a href=" java&#9;script&colon;f(%{x})">', "CODE_CONTEXT"],
  ['<a href="data:text/html,%{x}">', "CODE_CONTEXT"],
  ['<script src="/a.js?v=%{x}"></script>', "CODE_CONTEXT"],
  ['<base href="%{x}">', "CODE_CONTEXT"],
  ['<object data="%{x}">', "CODE_CONTEXT"],
  ['<link href="%{x}" rel=stylesheet>', "CODE_CONTEXT"],
  ['<meta content="0;url=%{x}" http-equiv=refresh>', "CODE_CONTEXT"],
  ['<svg><set attributeName="href" to="%{x}">', "CODE_CONTEXT"],
  ['<a title="%{x}', "UNFINISHED_MARKUP"],
  ["%{x} <", "UNFINISHED_MARKUP"],
  ["%{x} <!-- a", "UNFINISHED_MARKUP"],
  ["%{x} <script>", "UNFINISHED_MARKUP"],
  ['<noscript><a title="</noscript>%{x}">', "UNFINISHED_MARKUP"],
])("%s is refused", (template, code) => {
  const error = thrownBy(() => fill(template, htmlSafe("a")));
  expect(error).toBeInstanceOf(UnsafeTemplateError);
  expect(error.code).toBe(code);
});

test("a refusal shows the place and what to write", () => {
  expect(String(thrownBy(() => htmlSafe("<a title=%{name}>").format({ name: "" })))).toBe(
    `UnsafeTemplateError [UNQUOTED_ATTRIBUTE]: a value in an unquoted attribute could add attributes of its own.
  <a title=%{name}>
           ^^^^^^^
Put the value in quotes: title="%{name}"`,
  );
  expect(thrownBy(() => html`${1} is a <b c`).message).toContain(`\${…} is a <b c\n            ^^^^\n`);
});
