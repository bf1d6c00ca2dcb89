import { expect, test } from "vitest";
import {
  escapeOnce,
  highlight,
  html,
  htmlSafe,
  jsonScript,
  linkTo,
  safeJoin,
  simpleFormat,
  tag,
  toSentence,
  toText,
  truncate,
} from "../src";

const FAMILY = "👨‍👩‍👧‍👦";

// The right-hand values are what Action View 6.1 prints for the same calls.
test.each([
  [safeJoin(["a", null, ["<", 1], true], "<br>"), "a&lt;br&gt;&lt;br&gt;&lt;&lt;br&gt;1&lt;br&gt;true"],
  [toSentence(["a", "b", "c"]), "a, b, and c"],
  [toSentence(["a", "<"], { twoWordsConnector: " & " }), "a &amp; &lt;"],
  [linkTo("a", "/b", { class: "c", target: "_blank" }), '<a class="c" target="_blank" href="/b">a</a>'],
  [linkTo(null, "/b"), '<a href="/b">/b</a>'],
  [truncate("Once upon a time in a world far far away"), "Once upon a time in a world..."],
  [truncate("Once upon a time in a world", { length: 17, separator: " " }), "Once upon a..."],
  [truncate("abcdef", { length: 2 }), "..."],
  [simpleFormat("a\nb\n\n\nc\r\nd"), "<p>a\n<br />b</p>\n\n<p>c\n<br />d</p>"],
  [simpleFormat(null), "<p></p>"],
  [simpleFormat("\n\na\n"), "<p></p>\n\n<p>a\n</p>"],
  [simpleFormat("\na\nb\nc"), "<p>\na\n<br />b\n<br />c</p>"],
  [simpleFormat("a\n\n", { class: "x" }, { wrapperTag: "div" }), '<div class="x">a</div>'],
  [highlight("You searched for: Rails", ["for", "rails"]), "You searched <mark>for</mark>: <mark>Rails</mark>"],
  [highlight("a b", "b", { highlighter: '<a href="s?q=\\1">\\1</a>' }), 'a <a href="s?q=b">b</a>'],
  [highlight("ab", ["a", "ab"]), "<mark>a</mark>b"],
  [escapeOnce(`1 < 2 &amp; &#39; &#x27; &foo; & "'`), "1 &lt; 2 &amp; &#39; &#x27; &foo; &amp; &quot;&#39;"],
])("%s is what Rails prints", (actual, expected) => {
  expect(`${actual}`).toBe(expected);
});

test.each([
  [linkTo("a", "javascript:x"), '<a href="about:invalid#blocked">a</a>'],
  [truncate(FAMILY.repeat(200), { length: 100, omission: "…" }), `${FAMILY.repeat(99)}…`],
  [truncate("e\u0301".repeat(4), { length: 4 }), "e\u0301".repeat(4)],
  [truncate(`a${"\u0301".repeat(999)}bcd`, { length: 2, omission: "" }), `a${"\u0301".repeat(999)}b`],
  [truncate("a & b & c", { length: 6 }), "a &amp;..."],
  [truncate("ab cd\tefgh", { length: 9, separator: /\s/ }), "ab cd..."],
  [truncate(htmlSafe("<p><b>caf&eacute;<br>s</b> and more</p>"), { length: 7 }), "<p><b>caf&eacute;...</b></p>"],
  [simpleFormat("<b>a</b>"), "<p>&lt;b&gt;a&lt;/b&gt;</p>"],
  [simpleFormat(tag.b("a\nb", { title: "c\n\nd" })), '<p><b title="c\n\nd">a\n<br />b</b></p>'],
  [highlight("a & amp", ["amp", "", null]), "a &amp; <mark>amp</mark>"],
  [
    highlight(tag.b("b (1+1) <", { id: "b" }), ["(1+1)", /b|</]),
    '<b id="b"><mark>b</mark> <mark>(1+1)</mark> <mark>&lt;</mark></b>',
  ],
  [highlight("a<", "<", { highlighter: tag.em }), "a<em>&lt;</em>"],
  [escapeOnce("&frac12;"), "&frac12;"],
  [
    jsonScript("</script><!--", { id: '"' }),
    '<script type="application/json" id="&quot;">"\\u003c/script\\u003e\\u003c!--"</script>',
  ],
])("%s", (actual, expected) => {
  expect(`${actual}`).toBe(expected);
});

test.each([
  ["a &amp;\n  <b>b</b>&nbsp;c &amp;lt;", "a & b\u00a0c &lt;"],
  ["<h1>A</h1><p>b<br>c</p><div>d</div><div>e</div>", "A\n\nb\nc\n\nd\ne"],
  ["a<br><br><br><br><p>&nbsp;</p>b", "a\n\nb"],
  ["<ul><li><p>a</p><li>b<ol start=3><li>c<li>d</ol></ul>", "- a\n\n- b\n  3. c\n  4. d"],
  ["<table><tr><td>a<td>b<tr><td>c</table>", "a b\nc"],
  ["<head><title>t</title><style>a{}</style><body>a<!-- b --><script>c</script>", "a"],
  ['<div style="color:red; DISPLAY: none">a<div>b</div>c</div><p hidden>d<p>e', "e"],
  ["<!--[if mso]>a<![endif]--><!--[if !mso]><!-->b<!--<![endif]-->", "b"],
  [
    "<style>@import 'a'; /* } */ .a, i#b { display: none } @media print { .c { display: none } }</style>" +
      '<i class="x a">a</i><i id=b>b</i><i class=c>c</i><i class=a style="display:inline">d</i>',
    "cd",
  ],
  ["<style>.a{display:none}.a.b{display:block}</style><p class='a b'>c</p>", "c"],
  ["<pre>\n a\n  b</pre>", " a\n  b"],
  ['<a href="/a?b&amp;c"> d </a>e', "d (/a?b&c) e"],
  [
    '<a href="https://a.test">https://a.test</a> <a href="mailto:a@b">a@b</a> <a href="#c">c</a>',
    "https://a.test a@b c",
  ],
  ['<a href="/"><img alt="Home"></a>', "Home (/)"],
])("the text of %j", (markup, expected) => {
  expect(toText(htmlSafe(markup), { links: true })).toBe(expected);
});

test("toText leaves out URLs unless asked, and leaves plain text alone", () => {
  expect([toText(html`<a href="/a">b</a>`), toText("<b> &amp;")]).toEqual(["b", "<b> &amp;"]);
});

test("deep nesting needs no recursion", () => {
  const deep = htmlSafe(`${"<div><ul><li>".repeat(30_000)}abcdef${"</i>".repeat(30_000)}`);
  expect(toText(deep).trim()).toBe("- abcdef");
  expect(`${truncate(deep, { length: 4 })}`).toContain("a...</li></ul></div>");
});
