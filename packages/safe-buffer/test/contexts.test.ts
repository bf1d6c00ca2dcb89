import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { html, htmlSafe, tag, trusted, UnsafeTemplateError } from "../src";

const BLOCKED = "about:invalid#blocked";
const PNG = "data:image/png;base64,AA";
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
    ["/u/%{x}", ["a/b c%20d%?e#f\\é\ud800"], "/u/a/b%20c%2520d%25%3Fe%23f%5C%C3%A9%EF%BF%BD"],
    ["/tag/%{x}", ["100%cacao"], "/tag/100%25cacao"],
    ["/tag/%{x}", ["caf%C3%A9%20noir"], "/tag/caf%C3%A9%20noir"],
    ["https://a.com%{x}", ["/tag/100%cacao"], "https://a.com/tag/100%25cacao"],
    ["/users/%{x}/delete", ["."], BLOCKED],
    ["/users/%{x}?a", ["%2e"], BLOCKED],
    ["/users/%{x}.%{y}", ["", ""], BLOCKED],
    ["/files/%{x}.%{y}", ["", "env"], "/files/.env"],
    ["./%{x}/../a", ["b.c"], "./b.c/../a"],
    ["/s?%{x}", [new URLSearchParams({ q: "a b&", n: 2 })], "/s?q=a+b%26&amp;n=2"],
    ["/s?a=1&amp;%{x}#%{x}", [new URLSearchParams({ q: "é" })], "/s?a=1&amp;q=%C3%A9#q=%C3%A9"],
    ["/s?next=%{x}", [new URLSearchParams({ a: 1, b: 2 })], "/s?next=a%3D1%26b%3D2"],
    ["mailto:a@b.com?%{x}", [new URLSearchParams({ subject: "a b+" })], "mailto:a@b.com?subject=a%20b%2B"],
    ["/log/%{x}?to=%{x}", [new Date(0)], "/log/1970-01-01T00:00:00.000Z?to=1970-01-01T00%3A00%3A00.000Z"],
    ["https://a.com%{x}.%{y}", ["", "evil.com"], BLOCKED],
    ["https://a.com%{x}.tar.gz", [".evil"], BLOCKED],
    ["https://a.com%{x}.tar.gz", ["/v1"], "https://a.com/v1.tar.gz"],
    ["https://cdn.a.com%{x}@2x.png", ["/img/logo"], "https://cdn.a.com/img/logo@2x.png"],
    ["https://cdn.a.com%{x}@2x.png", [""], BLOCKED],
    ["http://localhost:3000%{x}.json", ["/posts/1"], "http://localhost:3000/posts/1.json"],
    ["http://localhost:%{x}%{y}.json", [3000, "/1"], "http://localhost:3000/1.json"],
    ["http://[::1]%{x}.json", ["/1"], "http://[::1]/1.json"],
    ["%{x}%{y}.tar.gz", ["https://a.com", ".evil"], BLOCKED],
    ["%{x}%{y}.tar.gz", [trusted("https://a.com"), "/v1"], "https://a.com/v1.tar.gz"],
    ["https://%{x}.a.com", ["shop"], "https://shop.a.com"],
    ["https://%{x}%{y}.a.com", ["evil.com", "/"], BLOCKED],
    ["https://www.%{x}/", ["a.co.uk"], "https://www.a.co.uk/"],
    ["https://b.s3%{x}.amazonaws.com/", ["-eu"], "https://b.s3-eu.amazonaws.com/"],
    ["https://b.s3%{x}.amazonaws.com/", ["/"], BLOCKED],
    ["https://b.s3-%{x}.amazonaws.com", ["eu"], "https://b.s3-eu.amazonaws.com"],
    ["https://b.s3%{x}.a.com:%{y}/", ["-eu", 81], "https://b.s3-eu.a.com:81/"],
    ["https://ann.b:%{x}@a.com", ["p/w"], "https://ann.b:p%2Fw@a.com"],
    ["https:///a.com%{x}", [".evil.com"], BLOCKED],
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
    ['<img srcset="%{x} 1x, /b/%{x} 2x">', "a 9x,b", '<img srcset="a%209x,b 1x, /b/a%209x,b 2x">'],
    ['<img srcset="%{x} 2x">', "/w=8,q=7/a.png", '<img srcset="/w=8,q=7/a.png 2x">'],
    ['<img srcset="%{x} 2x">', ",a,", '<img srcset="%2Ca%2C 2x">'],
    ['<img srcset="/w=%{x},q=7/%{x} 2x">', "8", '<img srcset="/w=8,q=7/8 2x">'],
    ['<img srcset="a.png %{x}x">', "1x,//b.test/2", '<img srcset="a.png 1x%2C//b.test/2x">'],
    ['<img srcset="a.png&#32;%{x}">', "1x,b", '<img srcset="a.png&#32;1x%2Cb">'],
    ['<source srcset="%{x} 2x">', PNG, `<source srcset="${PNG} 2x">`],
    ['<source srcset="%{x}">', PNG, `<source srcset="${PNG}">`],
    ['<video poster="%{x}" src="%{x}">', PNG, `<video poster="${PNG}" src="${BLOCKED}">`],
    ['<link href="%{x}" rel="shortcut icon">', PNG, `<link href="${PNG}" rel="shortcut icon">`],
    ['<svg><image href="%{x}"/><use href="%{x}"/>', PNG, `<svg><image href="${PNG}"/><use href="${BLOCKED}"/>`],
    ['<input formaction="%{x}">', PNG, `<input formaction="${BLOCKED}">`],
    ['<img src="data:image/svg+xml;base64,%{x}">', "A+/A==", '<img src="data:image/svg+xml;base64,A+/A==">'],
    [
      '<img src="data:image/svg+xml,%{x}">',
      "<a b='5%#'/>",
      '<img src="data:image/svg+xml,%3Ca%20b=&#39;5%25%23&#39;/%3E">',
    ],
    ['<img src="data:image/%{x}">', "svg+xml,a", `<img src="${BLOCKED}">`],
    ['<link rel="preload" as="image" href="%{x}">', "//b.test/a", '<link rel="preload" as="image" href="//b.test/a">'],
    ['<link rel="preload" as="font" href="%{x}">', "javascript:x", `<link rel="preload" as="font" href="${BLOCKED}">`],
    ['<link rel="prefetch" href="%{x}">', "/next", '<link rel="prefetch" href="/next">'],
    ['<img srcset="a 1x,%{x} 2x">', "javascript:x", `<img srcset="a 1x,${BLOCKED} 2x">`],
  ])("in %s", (template, value, expected) => {
    expect(fill(template, value)).toBe(expected);
  });
});

describe.each(['<script src="URL"></script>', '<link rel="stylesheet" href="URL">'])("in %s", (template) => {
  test.each([
    ["/js/%{x}.js", ["app-1.a_b"], "/js/app-1.a_b.js"],
    ["/js/%{x}/app%{y}.js", [2, ""], "/js/2/app.js"],
    ["/app.%{x}.js", ["3f9"], "/app.3f9.js"],
    ["/app.js?v=%{x}", ["a+/=&"], "/app.js?v=a%2B%2F%3D%26"],
    ["https://a.com/api.js?key=%{x}", ["k"], "https://a.com/api.js?key=k"],
    ["%{x}/app.js?v=%{y}", [trusted("https://a.com"), 1], "https://a.com/app.js?v=1"],
    ["/js/%{x}", [trusted("a/b.js")], "/js/a/b.js"],
    ["/api.js?callback=%{x}", ["app.start"], "/api.js?callback=app.start"],
    ["/api.js?callback=a.%{x}", ["go()"], BLOCKED],
    ["%{x}?%{y}", [trusted("data:text/javascript,a"), "b"], BLOCKED],
    ...["..", ".", "", "a/b", "%2e%2e", "a?", "a\\b", "a b", "é", "a\n"].map((x) => ["/js/%{x}/a.js", [x], BLOCKED]),
    ["/js/%{x}%{y}/a.js", [".", "."], BLOCKED],
  ])("%s with %j", (url, values, expected) => {
    expect(fill(template.replace("URL", url), ...values)).toBe(template.replace("URL", expected));
  });
});

test.each([
  ['<video poster="', PNG, '">', PNG],
  ['<p style="margin-', "left", ':0">', "left"],
  ['<p style="background:url(/img/', "a.png", ')">', "a.png"],
  ['<p style="background:url(', "a);top:0", ')">', ""],
  ['<p style="background:url(https://a.com', ".evil.com", ')">', ""],
])("a tag built in pieces, %s%s%s, follows the same policy", (before, value, after, expected) => {
  expect(`${html`${htmlSafe(before)}${value}${htmlSafe(after)}`}`).toBe(before + expected + after);
});

test("a date is ISO 8601 where a program reads it, and a pattern has no slashes", () => {
  const date = new Date("2026-03-10T12:00:00Z");
  const expected = '<time datetime="2026-03-10T12:00:00.000Z">';
  expect(`${html`<time datetime="${date}">`}`).toBe(expected);
  expect(fill('<time datetime="%{x}">', date)).toBe(expected);
  expect(`${html`<meta content="${date}">`}`).toBe('<meta content="2026-03-10T12:00:00.000Z">');
  expect(`${html`<p title="${date}">`}`).toBe(`<p title="${String(date)}">`);
  expect(fill('<input pattern="%{x}" value="%{x}">', /\d+/)).toBe('<input pattern="\\d+" value="/\\d+/">');
});

test.each([
  ['<link rel="stylesheet" href="/css/', "%{x}", '">'],
  ['<a href="', "%{x}", '">'],
  ['<a href="https://', "%{x}.", 'com/">'],
  ['<img srcset="', "%{x} 1x,", '">'],
  ['<p style="', "top:%{x};left:url(%{x});", '">'],
])("%s takes 20,000 of %s", (start, repeated, end) => {
  const template = start + repeated.repeat(20_000) + end;
  expect(fill(template, "a.b") === template.replaceAll("%{x}", "a.b")).toBe(true);
});

test.each([
  ["color:%{x}", "rgb(0 0 0 / 50%)", "color:rgb(0 0 0 / 50%)"],
  ["width:%{x}px", 1.5, "width:1.5px"],
  ["font-family:%{x}", "'Open Sans', serif", "font-family:&#39;Open Sans&#39;, serif"],
  ["font-family:'%{x}'", "a', 'b", "font-family:'a\\27 , \\27 b'"],
  ["color:%{x}", "red;position:fixed", "color:"],
  ["color:%{x}", "URL(a)", "color:"],
  ["color:%{x}", "expression(1)", "color:"],
  ["color:%{x}", "u\\72l(a)", "color:"],
  ["color:%{x}", "red/*", "color:"],
  ["color:%{x}", "rgb(0", "color:"],
  ["background:url(%{x})", "https://a.test/a.png?b&c", "background:url(https://a.test/a.png?b&amp;c)"],
  ["background:url(/img/%{x}.png)", 7, "background:url(/img/7.png)"],
  ["background:URL( %{x} )", "a (1)'\"\\;\n", "background:URL( a%20%281%29%27%22%5C%3B%0A )"],
  ["background:url('/%{x}')", "it's", "background:url('/it%27s')"],
  ["background:url(&quot;%{x}&quot;) %{x}", "a:b", `background:url(&quot;${BLOCKED}&quot;) `],
  ["background:url(https://a.com%{x})", ".evil.com", `background:url(${BLOCKED})`],
  ["background:url(%{x})", PNG, `background:url(${PNG})`],
  ["background:url(data:image/png;base64,%{x});top:%{x}", "AA", "background:url(data:image/png;base64,AA);top:AA"],
  ["background:image-set(url(a) 1x, '%{x}' 2x)", "/b c", "background:image-set(url(a) 1x, '/b%20c' 2x)"],
  ["background:image-set(url(a) 1x, %{x} 2x)", "'b'", "background:image-set(url(a) 1x,  2x)"],
  ["behavior:url(%{x})", "a.htc", "behavior:url()"],
  ["margin-%{x}:4px", "left", "margin-left:4px"],
  ["top:0; %{x} : 4px", "--gap", "top:0; --gap : 4px"],
  ["margin-%{x}:4px", "a:0;top", "margin-:4px"],
  ["%{x}:url(a)", "behavior", ":url(a)"],
  ["%{x}top:0", "left:0;", "left:0;top:0"],
  ["transform:translate%{x}(4px)", "X", "transform:translateX(4px)"],
  ["background:%{x}(a.png)", "url", "background:(a.png)"],
  ["background:%{x}url(a.png)", "red ", "background:red url(a.png)"],
  ["width:calc(%{x}*2)", "(1px + 2em)", "width:calc((1px + 2em)*2)"],
  ["width:calc(%{x}*2)", "1px/", "width:calc(*2)"],
  ["--label:'a;%{x}'", "5 € (net)!", "--label:'a;5 € (net)!'"],
  ["--icon:'\\%{x}'", "", "--icon:'\\ '"],
  ["/* %{x} */", "'*/top:0'", "/*  */"],
  ["%{x}", "--a:';';b:url(c);top:0", "--a:&#39;;&#39;;top:0"],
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
  ['<script src="%{x}"></script>', "CODE_CONTEXT"],
  ['<script src="/%{x}"></script>', "CODE_CONTEXT"],
  ['<script src="js/%{x}.js"></script>', "CODE_CONTEXT"],
  ['<script src="https://a.com/js/%{x}.js?v=%{y}"></script>', "CODE_CONTEXT"],
  ['<script src="/\\a.com/%{x}.js"></script>', "CODE_CONTEXT"],
  ['<script src="/&#9;/a.com/%{x}.js"></script>', "CODE_CONTEXT"],
  ['<script src="data:text/javascript,a?%{x}"></script>', "CODE_CONTEXT"],
  ['<link rel="preload" as="script" href="%{x}">', "CODE_CONTEXT"],
  ['<link rel="preload" as="%{y}" href="%{x}">', "CODE_CONTEXT"],
  ['<link rel="preload stylesheet" as="image" href="%{x}">', "CODE_CONTEXT"],
  ['<link rel="modulepreload" href="%{x}">', "CODE_CONTEXT"],
  ['<iframe src="data:image/svg+xml;base64,%{x}"></iframe>', "CODE_CONTEXT"],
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
