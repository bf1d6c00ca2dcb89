import { expect, test } from "vitest";
import { htmlSafe, toText, truncate } from "../src";

const textOf = (markup) => toText(htmlSafe(markup), { links: true });

test.each([
  "max-height:0; overflow:hidden; mso-hide:all",
  "MAX-HEIGHT: 0px !important; overflow-y: hidden",
  "height:0;overflow:hidden",
  "max-width:0;overflow:clip",
  "opacity:0.0",
  "font-size:0;line-height:0",
  "font:0/0 a",
  "font-size:1px;color:#fff",
])("a preheader with %s is left out, inline or by class", (style) => {
  const inline = `<div style="${style}">a <b>b</b></div>c`;
  expect([inline, `<style>.p{${style}}</style><div class=p>a <b>b</b></div>c`].map(textOf)).toEqual(["c", "c"]);
});

test.each([
  '<div style="max-height:0">a</div>',
  '<div style="overflow:hidden;line-height:0;max-height:0.5em;opacity:0.5">a</div>',
  '<div style="height:0;padding-bottom:56%;overflow:hidden">a</div>',
  '<div style="opacity:0;animation:appear 1s forwards">a</div>',
  '<table><tr><td style="height:0;overflow:hidden">a</table>',
  '<table><tr><td style="font-size:0px"><div style="font-size:0"><div style="font-size:13px">a</div></div></table>',
  '<style>p{font:14px/1.5 serif}</style><div style="font-size:0"><p>a</p></div>',
  '<ul style="font-size:0"><span class="sized-elsewhere">a</span></ul>',
  "<style>@supports (display:grid){.a{display:none}} .a:nth-child(2){display:none}</style><p class=a>a",
])("%s hides nothing", (markup) => {
  expect(textOf(markup)).toBe("a");
});

test.each([
  ["<tr><td><p>Total</p></td><td><p>$3</p></td></tr>", "Total $3"],
  ["<td><p>Total</p></td> <td><p>&nbsp;</p></td> <td><h2>$3</h2></td>", "Total $3"],
  ["a<table><tr><th><p>b<th><p>c<tr><td>d<td>e<tr><td><p>f<td><p>g</table>h", "a\n\nb c\nd e\nf g\n\nh"],
  ["<table><tr><td><p>a<p>b<td><p>c<p>d</table>", "a\n\nb\n\nc\n\nd"],
  ["<table><tr><td><p>a<tr><td><p>b</table>", "a\n\nb"],
  ["<table><tr><td><p>Pot<p>Blue<td><p>2<td><p>$3</table>", "Pot\n\nBlue\n\n2 $3"],
  ["<table><tr><td><ul><li>a</ul><td><ul><li>b</ul></table>", "- a\n- b"],
  ['<a href="/a"><table><tr><td><p>b<td><p>c</table></a>', "b c (/a)"],
  ['<td style="font-size:0"><a href="/a"><img alt="Home"></a></td>', "Home (/a)"],
  ['<p style="white-space:pre-wrap">a\n  b</p><p style="white-space:pre-line">c\n  d</p>', "a\n  b\n\nc\nd"],
  ["<svg><defs><text>a</text></defs><symbol><text>b</text></symbol><text>c</text></svg>", "c"],
])("the text of %j", (markup, expected) => {
  expect(textOf(markup)).toBe(expected);
});

test("truncate counts what toText shows, and closes tags as they were written", () => {
  const cut = truncate(htmlSafe("<svg><title/></svg><dialog>abc</dialog><b>defgh</b>"), { length: 4 });
  expect(`${cut}`).toBe("<svg><title/></svg><dialog>abc</dialog><b>d...</b>");
});

test("a long link that is never closed is not printed for every paragraph", () => {
  const markup = `<p><a href="/${"a".repeat(10_000)}">${"<p>b".repeat(10_000)}`;
  expect(textOf(markup).length).toBeLessThan(3 * markup.length);
});
