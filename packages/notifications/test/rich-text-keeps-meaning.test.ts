import { expect, test } from "vitest";
import { htmlSafe, toText } from "../../safe-buffer/src";
import { formatEvent, formatEventToParts, toParts } from "../src";

const joined = (parts) => parts.map(({ text }) => text).join("");

/** A line's text, and the text of its parts. */
function textsOf(template, markup) {
  const event = { template, objects: { comment: htmlSafe(markup) } };
  return [formatEvent(event).text, joined(formatEventToParts(event))];
}

test.each([
  ["a quote and its reply", "<blockquote><p>I quit</p></blockquote><p>Please don't.</p>", "> I quit\nPlease don't."],
  ["each line of a quote", "<blockquote>a<br>b<p>c\nd</p></blockquote>", "> a\n> b\n> c\n> d"],
  ["a nested quote", "<blockquote><blockquote>a</blockquote>b</blockquote>", "> > a\n> b"],
  ["a nested list", "<ul><li>a<ol><li>b</li><li>c</li></ol></li><li>d</li></ul>", "- a\n  1. b\n  2. c\n- d"],
  ["a list's own numbers", '<ol start="9"><li>a<br>b<li>c<li value="20">d</ol>', "9. a\n   b\n10. c\n20. d"],
  ["a list in a quote", "<blockquote><ol><li>a</li></ol></blockquote>", "> 1. a"],
  ["an item that starts with a list", "<ul><li><ul><li>a</li></ul></li></ul>", "- - a"],
  ["an empty item", "<ol><li>a</li><li></li><li>c</li></ol>", "1. a\n3. c"],
  ["a code block", "<pre><code>  if (a &lt; b)\n\n\tgo( 1,  2 )\n</code></pre>", "  if (a < b)\n\n\tgo( 1,  2 )"],
  ["code in a quote", "<blockquote><pre>a\n\n  b</pre></blockquote>", "> a\n>\n>   b"],
  ["a table", "<table><tr><th>a<th>b<th>c<tr><td>1<td><td>3</table>", "a | b | c\n1 |  | 3"],
  ["a table with no header", "<table><tr><td>Total<td>5<tr><td>Tax<td>1</table>", "Total 5\nTax 1"],
  ["raised text", "2<sup>10</sup> and 2<sup>n+1</sup>", "2^10 and 2^(n+1)"],
  ["an image", '<p>See <img src="/a.png" alt="the chart">.</p>', "See the chart."],
  ["only an image with no alt text", '<p><img src="https://a.test/a.png"></p>', "https://a.test/a.png"],
  ["a linked avatar", '<a href="/u/7"><img src="/a.png" alt=""></a><b>Bob</b>', "Bob"],
  ["a wide cell", '<table><tr><th>a<th>b<th>c<tr><td colspan="2">1<td>3</table>', "a | b | c\n1 |  | 3"],
  ["hidden blocks", "<p>a</p><blockquote hidden>b</blockquote><style>p{}</style>", "a"],
  [
    "pretty-printed HTML",
    "\n<blockquote>\n  <p>\n    I quit\n  </p>\n</blockquote>\n<ul>\n  <li>\n    a\n    <ul>\n      <li>b</li>\n    </ul>\n  </li>\n</ul>\n",
    "> I quit\n- a\n  - b",
  ],
  [
    "a pretty-printed table",
    "<table>\n <tr>\n  <th> a </th>\n  <th>b</th>\n </tr>\n <tr>\n  <td>\n   1\n   2\n  </td>\n  <td>3</td>\n </tr>\n</table>",
    "a | b\n1 2 | 3",
  ],
  ["an editor's list", "<ol><li><p>a</p><p>b</p></li><li><p>c</p></li></ol><p></p>", "1. a\n   b\n2. c"],
  [
    "an editor's table",
    "<table><colgroup><col></colgroup><tbody><tr><th><p>a</p></th><th><p>b</p></th></tr><tr><td><p>1</p><p>2</p></td><td><p>3</p></td></tr></tbody></table>",
    "a | b\n1 2 | 3",
  ],
  [
    "TipTap's task list",
    '<ul data-type="taskList"><li data-checked="true"><label><input type="checkbox" checked="checked"><span></span></label><div><p>a</p></div></li></ul>',
    "- [x] a",
  ],
  [
    "GitHub's task list",
    '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" disabled checked> a</li>\n<li>\n<p><input type="checkbox" disabled> b</p>\n</li>\n</ul>',
    "- [x] a\n- [ ] b",
  ],
  [
    "a highlighter's spans",
    '<div class="highlight"><pre><span class="line"><span>if</span> a:</span>\n<span class="line"><span>  </span>b</span></pre></div>',
    "if a:\n  b",
  ],
  [
    "a highlighter's line elements",
    "<pre><div>a</div><div>  b<br></div><div><br></div><div>c</div></pre>",
    "a\n  b\n\nc",
  ],
  ["ProseMirror's trailing break", '<p>a<br class="ProseMirror-trailingBreak"></p><p>b</p>', "a\nb"],
])("a line's text, its parts and toParts keep the meaning of %s", (_, markup, expected) => {
  expect([...textsOf("%{comment}", markup), joined(toParts(htmlSafe(markup)))]).toEqual([expected, expected, expected]);
});

test("struck text has tildes in text, and a mark in parts", () => {
  const markup = "<del>3<b>pm</b></del> 4pm";
  expect(textsOf("%{comment}", markup)[0]).toBe("~3pm~ 4pm");
  expect(toParts(htmlSafe(markup))).toStrictEqual([
    { text: "3", strike: true },
    { text: "pm", bold: true, strike: true },
    { text: " 4pm" },
  ]);
});

test("a prefix has none of the marks or the link of the words after it", () => {
  expect(toParts(htmlSafe('<blockquote><a href="/a"><b>a<br>b</b></a></blockquote>'))).toStrictEqual([
    { text: "> " },
    { text: "a", bold: true, url: "/a" },
    { text: "\n> " },
    { text: "b", bold: true, url: "/a" },
  ]);
});

test.each([
  ["<blockquote>I quit</blockquote>", "Ann:\n> I quit\n(edited)"],
  ["<blockquote>I quit</blockquote><p>No</p>", "Ann:\n> I quit\nNo(edited)"],
  ["<p>Do</p><ol><li>this</li></ol>", "Ann:Do\n1. this\n(edited)"],
  ["<!-- a --><p></p><blockquote>I quit</blockquote><p></p>", "Ann:\n> I quit\n(edited)"],
  ["<figure><table><tr><td>a<td>b</table></figure>", "Ann:\na b\n(edited)"],
  ["<p>Fine</p>\n", "Ann:Fine(edited)"],
])("in the middle of a sentence, %j shares no line that would change its meaning", (markup, expected) => {
  expect(textsOf("Ann:%{comment}(edited)", markup)).toEqual([expected, expected]);
});

test("quoted words stay quoted at any depth, and the prefixes stop growing", () => {
  const quoted = (markup) => joined(toParts(htmlSafe(markup)));
  expect(quoted(`${"<blockquote>".repeat(50)}a`)).toBe("> > > > > > > > a");
  expect(quoted(`${"<ul><li>".repeat(20)}<blockquote><ul><li>a`)).toBe("- - - - - - - > a");
});

test("toText adds no quote marks, tildes or carets", () => {
  expect(toText(htmlSafe("<blockquote>I quit</blockquote><p><s>3pm</s> 2<sup>10</sup></p>"))).toBe("I quit\n\n3pm 210");
});

test("a user's relative link is marked in inline markup too", () => {
  expect(toParts(htmlSafe('See <a href="/x" rel="ugc">x</a>'))).toEqual([
    { text: "See " },
    { text: "x", url: "/x", ugc: true },
  ]);
});
