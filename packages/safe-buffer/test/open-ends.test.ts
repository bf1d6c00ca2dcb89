import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import {
  attributes,
  h,
  highlight,
  html,
  htmlSafe,
  SafeBuffer,
  safeFormat,
  safeJoin,
  simpleFormat,
  tag,
  toSentence,
  truncate,
  trusted,
} from "../src";

const BLOCKED = "about:invalid#blocked";
const WAYS = [
  (open, value, close) => html`${open}${value}${close}`,
  (open, value, close) => html`${[html`${open}`, [html`${h(value)}`]]}${close}`,
  (open, value, close) => htmlSafe("%s%s%s").format(open, value, close),
  (open, value, close) => safeFormat("%s%s%s", open, value, close),
  (open, value, close) => open.concat(value, close),
  (open, value, close) => safeJoin([open, close], h(value)),
  (open, value, close) => new SafeBuffer(open).append(value).append(close),
  (open, value, close) => new SafeBuffer(close).prepend(value).prepend(open),
];

/** What every way to join gives for markup with `@` in place of a value. */
function joined(markup, value) {
  const [open, close] = markup.split("@").map((piece) => htmlSafe(piece));
  return [...new Set(WAYS.map((join) => `${join(open, value, close)}`))];
}

describe("after markup that is left open", () => {
  test.each([
    ['<a href="@">', "https://a.com/b?c=d&e", "https://a.com/b?c=d&amp;e"],
    ['<a href="/s?q=@">', "a b:c", "a b:c"],
    ['<a href="https://a.com@">', "/b", "/b"],
    ['<a href="myapp://open/@">', "a", "a"],
    ['<a href="/s?a=1&@">', "copy=2", "copy=2"],
    ['<a href="@">', trusted("myapp:go"), "myapp:go"],
    ['<img src="data:image/png;base64,@">', "AA+/==", "AA+/=="],
    ['<img srcset="@">', "a.png 1x, b.png 2x", "a.png 1x, b.png 2x"],
    ['<link rel="canonical" href="@">', "https://a.com/", "https://a.com/"],
    ['<meta name="description" content="@">', "5 teas", "5 teas"],
    ['<p title="@">', "javascript:a b", "javascript:a b"],
    ['<p style="width:@">', "5px;", "5px;"],
    ['<p style="background:url(@)">', "https://a.com/b.png", "https://a.com/b.png"],
    ['<video poster="@">', "data:image/png;base64,AA", "data:image/png;base64,AA"],
    ["<td width=@>", 5, "5"],
    ["<h@>", 2, "2"],
    ["<option @>", "selected", "selected"],
    ["<input @>", "autofocus", "autofocus"],
    ["<video @>", "autoplay muted loop", "autoplay muted loop"],
    ['<script src="/a.js" @></script>', "defer", "defer"],
    ["<script>debug = @</script>", "false", "false"],
    ["<script>plot(@)</script>", "[1,-2.5,3]", "[1,-2.5,3]"],
    ['<script>greet("Hello @")</script>', "Ann", "Ann"],
    [`<a onclick="show('tab-@')">`, "news", "news"],
    ['<p data-@="1">', "user-id", "user-id"],
    ["a <@", " b", " b"],
    ["R&@", "D", "D"],
    ["<!-- @-->", "a-", "a-"],
    ["<title>Ann <@></title>", "ann.b", "ann.b"],
    ['<a onclick="go(@)">', 7, "7"],
    ['<script>name = "@"</script>', "Ann B", "Ann B"],
    ["<script>@</script>", trusted("go()"), "go()"],
    ['<script type="text/template">@</script>', "a()", "a()"],
    ['<script src="/js/@.js"></script>', "app", "app"],
    ["<style>p { color: @ }</style>", "#333", "#333"],
    ["<svg><style/></svg>@", "a(b)", "a(b)"],
    ["<select><script>i<n</script></select>@", "a(b)", "a(b)"],
  ])("%s keeps %s", (markup, value, printed) => {
    expect(joined(markup, value)).toEqual([markup.replace("@", printed)]);
  });

  test.each([
    ["Ann <@>", "img onerror=go()", "&#105;mg onerror=go()"],
    ["</@>", "p", "&#112;"],
    ["<h@>", "1 onclick=go()", ""],
    ["<a @>", "onclick=go()", ""],
    ["<a title=@>", "a onclick=go()", "a&#32;onclick=go()"],
    ['<a href="@">', "javascript:go()", BLOCKED],
    ["<a href=@>", "javascript:go()", BLOCKED],
    ['<a href="java@">', "script:go()", "#blocked"],
    ['<a href="@:go()">', "javascript", "javascript#blocked"],
    ['<a href="&#@">', "106;avascript:go()", "&#49;06;avascript:go()"],
    ['<a href="https://a.com@">', ".evil.com", "#blocked"],
    ['<a href="/@">', "/evil.com", "#blocked"],
    ['<a href="javascript:@">', "go()", ""],
    ['<a onclick="@">', "go()", ""],
    ['<p style="color:@">', "red;top:0", ""],
    ['<p style="background:url(@)">', "a);top:(0", ""],
    ['<iframe srcdoc="?<@"></iframe>', "script", ""],
    ['<link href="@" rel="stylesheet">', "//evil.com/a.css", ""],
    ['<meta content="@" http-equiv="refresh">', "0;url=//evil.com", ""],
    ["<script>@</script>", "go()", ""],
    [`<script><!--<script>${" ".repeat(999)}</script>@</script>`, "go()", ""],
    ["<iframe @></iframe>", "allowfullscreen", ""],
    ["<input @>", "autofocus onfocus=go()", ""],
    ["<script>@</script>", "[go()]", ""],
    ['<script>a = "b", @()</script>', "go", ""],
    ['<script>load("//a.com@")</script>', ".evil.com", ""],
    ["<style>@</style>", "*{top:0}", ""],
    ["<title><@></title>", "/title", "&#47;title"],
    ["<!-- @> -->", "--", "-- "],
    ['<!--[if mso]><a href="@"><![endif]-->', "javascript:go()", BLOCKED],
    ['<svg><title><a href="@">', "javascript:go()", BLOCKED],
    ["&@", "lt;", "&#108;t;"],
  ])("%s neutralises %s", (markup, value, printed) => {
    expect(joined(markup, value)).toEqual([markup.replace("@", printed)]);
  });

  test("a long list of addresses is kept", () => {
    const url = `mailto:${"ann@a.com,".repeat(100)}`;
    expect(joined('<a href="@">', url)).toEqual([`<a href="${url}">`]);
  });

  test("padding cannot hide the start of a URL", () => {
    const url = new SafeBuffer('<a href="').append(" ".repeat(300), "javascript", "\t".repeat(5000), ":go()");
    expect(`${url}`.trim()).toMatch(/javascript#blocked\s*:go\(\)$/);
  });

  test("a template's own attribute is checked where it really lands, and is left alone where that is as it expects", () => {
    expect(`${html`${htmlSafe('<p id="')}<a title="${"a onclick=go() "}">`}`).toBe('<p id="<a title="">');
    expect(`${html`${htmlSafe("<a ")}${html`href="${"/a b"}"`}>`}`).toBe('<a href="/a b">');
    const inner = html`<a href="${trusted("myapp:go")}" ${attributes({ onclick: trusted("go()") })}>`;
    expect(`${htmlSafe("<noscript>").concat(inner)}`).toBe('<noscript><a href="myapp:go" onclick="go()">');
  });

  test("directives are still read where they were written, and never in a value", () => {
    const buffer = new SafeBuffer().append("a %s").safeAppend(">%s").prepend(htmlSafe("<p title="));
    expect(`${buffer.format("x")}`).toBe("<p title=a&#32;%s>x");
  });

  test("100,000 appends inside one element, attribute, tag or script all arrive", () => {
    for (const open of ["<svg>", "<textarea>", '<path d="', '<a href="/', "<!--", "<script>"]) {
      const buffer = new SafeBuffer(open);
      for (let i = 0; i < 20_000; i++) buffer.append(1, 2, 3, 4, 5);
      expect(buffer.length).toBe(open.length + 100_000);
    }
  }, 60_000);
});

test("a fragment in another template's SVG is read as SVG, and no stray end tag ends one", () => {
  const title = html`<title><a href="${"javascript:go()"}"></title>`;
  const expected = `<title><a href="${BLOCKED}"></title>`;
  expect([html`<svg>${html`${title}`}</svg>`, tag.svg(title)].map(String)).toEqual(
    Array(2).fill(`<svg>${expected}</svg>`),
  );
  for (const start of ["<svg></select>", "<svg></math>", "<svg><desc><p></svg></p></desc>"]) {
    expect(`${htmlSafe(`${start}<title><a href="%s"></title>`).format("javascript:go()")}`).toBe(start + expected);
  }
  expect(`${html`<svg></svg>${title}`}`).toBe('<svg></svg><title><a href="javascript:go()"></title>');
});

test("a cut leaves nothing open", () => {
  const cuts = ["", "etc", "..."].map((omission) =>
    truncate(html`I <3 you all`, { length: 3 + omission.length, omission }),
  );
  expect(cuts.map(String)).toEqual(["I &lt;", "I &lt;etc", "I <..."]);
  expect(`${htmlSafe("%.3s|%.2s").format(html`I <3`, html`R& D`)}`).toBe("I &lt;|R&amp;");
});

test("strings with the same markup are equal however they were made, and work behind a proxy", () => {
  expect(html`<b>${"a"}</b>`).toEqual(tag.b("a"));
  expect(`${html`${new Proxy(htmlSafe("<"), {})}${new Proxy(h("b"), {})}`}`).toBe("<&#98;");
});

describe("lists and rendered messages", () => {
  const rendered = { html: tag.b("a"), text: "A" };
  function* names() {
    yield* ["<", tag.br()];
  }

  test("print in html, tag and safeJoin", () => {
    expect(`${html`${new Set(["<", names()])}<p title="${rendered}${new Set([1, 2])}">${[rendered]}`}`).toBe(
      '&lt;&lt;<br><p title="A12"><b>a</b>',
    );
    expect(`${tag.p(names())}${tag.p(rendered)}${safeJoin([rendered, names()], "|")}`).toBe(
      "<p>&lt;<br></p><p><b>a</b></p><b>a</b>|&lt;|<br>",
    );
  });

  test("a rendered message prints in format as its html does", () => {
    expect(`${htmlSafe('<p title="%{x}">%{x}%<x>3s').format({ x: rendered })}`).toBe('<p title="a"><b>a</b>  <b>a</b>');
    expect(() => htmlSafe("%s").format({ html: "<b>" })).toThrow(/no string form/);
  });

  test("give way to a toString of their own, and html counts only if it is safe", () => {
    const own = { toString: () => "<" };
    expect(`${html`${{ ...rendered, ...own }}${Object.assign(new Set([1]), own)}`}`).toBe("&lt;&lt;");
    for (const value of [{ html: "<b>" }, new Map()]) expect(() => html`${value}`).toThrow(/no string form/);
  });

  test("are refused if they hold themselves, but not if they hold another twice", () => {
    const list = ["a"];
    expect(`${html`${[[list, list]]}`}`).toBe("aa");
    list.push(new Set([list]));
    for (const call of [
      () => html`${list}`,
      () => html`<p id="${list}">`,
      () => tag.p(list),
      () => safeJoin(list),
      () => toSentence(list),
    ]) {
      expect(thrownBy(call)).toMatchObject({
        code: "INVALID_ARGUMENT",
        message: expect.stringContaining("holds itself"),
      });
    }
  });
});

test("null for an option means its default", () => {
  const results = [
    simpleFormat("a", null, { wrapperTag: null }),
    simpleFormat("a", null, null),
    truncate("a b c d", { length: 5, separator: null }),
    truncate("a", { length: null }),
    truncate("a", null),
    toSentence(["a", "b"], null),
    highlight("a", "a", null),
    new SafeBuffer(null),
  ];
  expect(results.map(String)).toEqual(["<p>a</p>", "<p>a</p>", "a ...", "a", "a", "a and b", "<mark>a</mark>", ""]);
});

test("a highlight in SVG text is a tspan", () => {
  expect(`${html`<text>${highlight("a b", "b")}</text>`}`).toBe("<text>a <tspan>b</tspan></text>");
  expect(`${highlight(html`<svg><text>b</text></svg>b`, "b")}`).toBe(
    "<svg><text><tspan>b</tspan></text></svg><mark>b</mark>",
  );
});
