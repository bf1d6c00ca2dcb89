import { expect, test } from "vitest";
import { isHtmlSafe } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { markdown } from "../src";

const a = (href, label = href) => `<a href="${href}" rel="nofollow ugc noopener">${label}</a>`;
const inline = (source, options) => `${markdown(source, options)}`.replace(/^<p>|<\/p>$/g, "");
const oneLine = (source) => `${markdown(source)}`.replaceAll("\n", "");

test("null and undefined give an empty safe string", () => {
  expect([null, undefined, ""].map((source) => [isHtmlSafe(markdown(source)), `${markdown(source)}`])).toEqual([
    [true, ""],
    [true, ""],
    [true, ""],
  ]);
});

test("a programmer's wrong argument is an error", () => {
  expect(thrownBy(() => markdown(5)).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => markdown("a", { mention: "/u/" })).code).toBe("INVALID_ARGUMENT");
});

test.each([
  ["a\nb", "a<br>\nb"],
  ["~~3pm~~ 4pm", "<s>3pm</s> 4pm"],
  ["<b onclick='x'>", "&lt;b onclick=&#39;x&#39;&gt;"],
  ["[**words**](javascript:go())", "<strong>words</strong>"],
  ["[logo](cid:logo)", "logo"],
  ["[](/a)", a("/a")],
  ["[see <https://b.test>](/a)", a("/a", "see https://b.test")],
])("the text %j is %s", (source, expected) => {
  expect(inline(source)).toBe(expected);
});

test.each([
  ["See https://a.test/b_(c).", `See ${a("https://a.test/b_(c)")}.`],
  ["(www.a.dev/b?c=1), ok", `(${a("http://www.a.dev/b?c=1", "www.a.dev/b?c=1")}), ok`],
  ["ann@www.a.test", a("mailto:ann@www.a.test", "ann@www.a.test")],
  ["README.md a.com //a.com ftp://www.a.com www.a", "README.md a.com //a.com ftp://www.a.com www.a"],
  ["`https://a.test`", "<code>https://a.test</code>"],
  ["https://a.test/%41", a("https://a.test/%41")],
])("the bare URLs of %j are linked as %s", (source, expected) => {
  expect(inline(source)).toBe(expected);
});

test.each([
  ["{{email}}", "%7B%7Bemail%7D%7D"],
  ["*|EMAIL|*x", "*%7CEMAIL%7C*x"],
  ["[email]", "%5Bemail%5D"],
  ["%recipient.email%", "%25recipient.email%25"],
  ["%date%20", "%da%74e%20"],
  ["caf%C3%A9%20au%20lait", "caf%C3%A9%20au%20lait"],
])("%s in a URL becomes %s", (written, encoded) => {
  expect(inline(`[a](https://a.test/?${written})`)).toBe(a(`https://a.test/?${encoded}`, "a"));
  expect(inline(`<https://a.test/?${written}>`)).toBe(a(`https://a.test/?${encoded}`));
  expect(inline("@a", { mention: () => `/?${written}` })).toBe(a(`/?${encoded}`, "@a"));
});

test("a link with no scheme and a placeholder in its host is blocked", () => {
  expect(inline("[a](//{{email}}.a.test) [b](//%7Bemail%7D.a.test)")).toBe("a b");
});

test.each([
  ["![A *cat*](/c.png)", a("/c.png", "A cat"), '<img src="/c.png" alt="A cat">'],
  ["![](/c.png?v=1)", a("/c.png?v=1"), '<img src="/c.png?v=1" alt="c.png">'],
  ["[![Cat](/c.png)](/a)", a("/a", "Cat"), a("/a", '<img src="/c.png" alt="Cat">')],
  ["![Cat](data:image/png;base64,AA)", "Cat", "Cat"],
  ["![Cat](mailto:a@b.test)", "Cat", "Cat"],
])("the image %s is a link unless images are on", (source, hidden, shown) => {
  expect([inline(source), inline(source, { images: true })]).toEqual([hidden, shown]);
});

test("mention is asked about each handle outside code, links and addresses", () => {
  const asked = [];
  const source = "@ann, (@bo.b). **@zoë** @ann\\_lee `@no` [@no](/a) \\@no x@no.test a/@no\n\n    @no";
  markdown(source, { mention: (handle) => void asked.push(handle) });
  expect(asked).toEqual(["ann", "bo.b", "zoë", "ann_lee"]);
});

test("a handle is linked only if mention returns an allowed URL", () => {
  const urls = { ann: "/u/ann", bo: new URL("https://a.test/bo"), eve: "javascript:go()" };
  expect(inline("@ann & @bo @eve @cy", { mention: (handle) => urls[handle] })).toBe(
    `${a("/u/ann", "@ann")} &amp; ${a("https://a.test/bo", "@bo")} @eve @cy`,
  );
});

test.each([
  ["- [ ] a", '<input type="checkbox" disabled> a'],
  ["- [X] *a*", '<input type="checkbox" disabled checked> <em>a</em>'],
  ["- \\[x] a", "[x] a"],
  ["- a [x] b", "a [x] b"],
  ["- # [x] a", "<h1>[x] a</h1>"],
])("the item %j holds %s", (source, expected) => {
  expect(oneLine(source)).toBe(`<ul><li>${expected}</li></ul>`);
});

test("a table keeps its alignment, fills a short row, and keeps extra cells in the last one", () => {
  expect(oneLine("a|b\n-|-:\n1\n2|`x | y` \\| z")).toBe(
    '<table><thead><tr><th>a</th><th align="right">b</th></tr></thead><tbody><tr><td>1</td><td align="right"></td></tr>' +
      '<tr><td>2</td><td align="right"><code>x | y</code> | z</td></tr></tbody></table>',
  );
});

test("a text of more than 100,000 characters is plain text", () => {
  const start = (length) => `${markdown("*a*\n<b>".padEnd(length, "c"))}`.slice(0, 19);
  expect([start(100_000), start(100_001)]).toEqual(["<p><em>a</em><br>\n&", "<p>*a*<br>&lt;b&gt;"]);
});

test.each([
  ["42.", "<p>42.</p>"],
  ["-", "<p>-</p>"],
  ["> 1)", "<blockquote><p>1)</p></blockquote>"],
  ["1.\n2. b", "<ol><li></li><li>b</li></ol>"],
])("the comment %j is not lost as an empty list", (source, expected) => {
  expect(oneLine(source)).toBe(expected);
});
