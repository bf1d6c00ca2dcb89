import { afterAll, beforeAll, expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { htmlSafe, toText } from "../src";
import { launchChromium } from "./chromium";

const CASES = [
  // Style sheets
  '<style media="print">.a{display:none}</style><p class=a>one',
  '<style media="screen, print">.a{display:none}</style><p class=a>one<p>two',
  '<style media="not print">.a{display:none}</style><p class=a>one<p>two',
  '<style type="text/less">.a{display:none}</style><p class=a>one',
  "<style>@media screen{.a{display:none}}@media print{.a{display:block}}</style><p class=a>one<p>two",
  "<style>.a{display:none}@media only screen and (max-width:600px){.a{display:block}.b{display:none}}</style><p class=a>one<p class=b>two",
  "<style>@media (min-width:30em){.a{display:none}}@media (prefers-color-scheme:dark){.b{display:none}}</style><p class=a>one<p class=b>two",
  "<p class=a>one</p>two<style>.a{display:none}</style>",
  "<template><style>.a{display:none}</style></template><p class=a>one",
  "<style>.a{display:block}.a{display:none}#b{display:block}.c{display:none!important}</style><p class=a>one<p class=a id=b>two<p class=c style=display:block>three",
  "<style>.a .b,DIV>i,u.c.d{display:none}</style><div class=a><p><b class=b>one</b> <i>two</i></p><i>three</i></div><b class=b>four</b> <u class=c>five</u> <u class='d c'>six</u>",
  "<style>.a{display:none}p:hover .a,.a::before{display:block}</style><p>one <b class=a>two</b>",
  "<style>.a{display:none}.a:first-child{display:block}</style><p><b class=a>one</b>",
  '<style><!-- .b{content:"}"} .a{display:none} --></style><p class=a>one<p class=b>two',
  // Styles and attributes
  '<p style="display:none;display:block">one<p style="/*display:none*/">two<p style="--display:none">three',
  '<p hidden style="display:block">one<p hidden=until-found>two<div popover>three</div>',
  '<p style="visibility:hidden">one <b style="visibility:visible">two</b><p style="visibility:collapse">three',
  '<div style="content-visibility:hidden">one</div>two',
  '<b style="display:block">one</b>two<div style="display:inline">three</div>',
  '<div style="display:flex"><b>one</b><b>two</b></div><b style="float:left">three</b>four',
  // Implied tags
  "<head><title>T</title><b>Hello</b>",
  "<head><meta charset=utf-8>one</head><body>two</body>three</html>four",
  "<p hidden><b>one<p>two",
  "<p><b hidden>one<p>two</b>three",
  "<p hidden><span>one<div>two</div>",
  "<p hidden><button><p>one</button>two<p>three",
  "<ul><li hidden><b>one<li>two<li hidden><ul><li>three</ul></ul>",
  "<dl><dt hidden><i>one<dd>two</dl>",
  "<h1 hidden>one</h2>two<h3 hidden>three<h4>four",
  "<b hidden><div>one</b>two</div>",
  "<span hidden><div>one</span>two</div>three</span>four",
  "<a hidden>one<a>two",
  "<div hidden><table><tr><td></div>one</table></div>two",
  "<table><tr hidden><td><b>one<tr><td hidden><div>two<td>three</table>",
  "one</p>two</br>three<div hidden/>four",
  // SVG and MathML
  "<svg><title/></svg><b>one</b>",
  "<svg><style/><script/><text>one</text></svg>two",
  "<svg><title>one</svg>two",
  "<svg>one<title>two</title><desc>three</desc><metadata>four</metadata><g>five<text>six <tspan>seven</tspan></text><text>eight</text></g></svg>",
  "<svg><foreignObject><p>one</p></foreignObject><text display=none>two</text><p>three",
  "<svg><switch><text>one</text><text>two</text></switch></svg>",
  "<math><semantics><mtext>one</mtext><annotation>two</annotation></semantics></math>",
  // Elements that are closed or replaced
  "<dialog>one</dialog><dialog open>two</dialog>",
  "<details>one<summary>two</summary><p>three</p><summary>four</summary></details><details open><summary>five</summary>six</details>",
  "<video>one</video><audio controls><p>two</p></audio><canvas>three</canvas><meter>four</meter><progress>five</progress><object data='data:text/html,'>six</object>",
  "<iframe>one</iframe><noscript>two</noscript><noembed>three</noembed><textarea>four</textarea><input value=five>six",
  "<select><optgroup label=a><option>one<option>two</select><datalist><option>three</datalist>",
  "<ruby>one <rp>(<rt>two<rp>)</ruby>",
  "<xmp>&amp; <b>one</b></xmp>two<search>three</search>four",
];

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
});
afterAll(() => browser?.close());

const innerTexts = (cases) =>
  page.evaluate((all) => {
    return all.map((markup) => {
      document.open();
      document.write(`<!doctype html>${markup}`);
      document.close();
      // biome-ignore lint/performance/useDomNodeTextContent: what is rendered is the oracle
      return document.body.innerText;
    });
  }, cases);

/** The words of a text, without the bullets that `innerText` leaves out. */
const words = (text) => (text.match(/\S+/g) ?? []).filter((word) => word !== "-").join(" ");

async function differences(cases, read = words) {
  const seen = await innerTexts(cases);
  return cases
    .map((markup, i) => ({ markup, ours: read(toText(htmlSafe(markup))), chromium: read(seen[i]) }))
    .filter(({ ours, chromium }) => ours !== chromium)
    .sort((a, b) => a.markup.length - b.markup.length);
}

test("toText has the words of Chromium's innerText", async () => {
  expect(await differences(CASES)).toEqual([]);
});

const BLOCKS = "p p div ul li dd dt h1 h2 button blockquote pre".split(" ");
const HIDING = ["", "", "", " hidden", " class=a"];
// A misnested `</b>` makes a browser move text that was already read. So formatting is kept apart from
// whatever would let that move change whether the text is seen.
const GROUPS = [
  { names: [...BLOCKS, "b", "i", "a", "font", "b", "a"], attributes: HIDING },
  {
    names: [...BLOCKS, "span", "details", "summary", "dialog", "video"],
    attributes: [...HIDING, " open", " class=b", ' style="visibility:hidden"', ' style="visibility:visible"'],
  },
];
const FIXED = ["<br>", "<hr>", "<!--c-->", "<svg><title/><desc>d</desc></svg>", "<title>t</title>", "<head>"];
const SHEET = "<style>.a,div .b{display:none}@media print{.b{display:none}}</style>";

/** Tags in any order. Each word is numbered, and stands between spaces. */
function soup(random, names, attributes, depth = 1) {
  const piece = (_, i) => {
    const choice = random.below(20);
    if (choice < 7) return ` w${depth}${i} `;
    if (choice < 14) return `<${random.pick(names)}${random.pick(attributes)}>`;
    if (choice < 18) return `</${random.pick(names)}>`;
    if (choice === 18 || depth === 0) return random.pick(FIXED);
    const cell = () =>
      `${random.pick(["", "<tr>", "<tr hidden>"])}<td${random.pick(attributes)}>${soup(random, names, attributes, 0)}`;
    return `<table>${cell()}${cell()}</table>`;
  };
  return Array.from({ length: random.below(14) }, piece).join("");
}

test("it has them for seeded markup whose tags come in any order", async () => {
  const random = seeded();
  const cases = Array.from({ length: caseCount(2000) }, () => {
    const { names, attributes } = random.pick(GROUPS);
    const few = Array.from({ length: 4 }, () => random.pick(names));
    return SHEET + soup(random, few, attributes);
  });
  // Across an invisible block or two buttons, `innerText` joins words that a reader sees apart.
  const numbered = (text) => words(text.replaceAll("w", " w"));
  expect((await differences(cases, numbered)).slice(0, 15)).toEqual([]);
}, 1_800_000);

test.each([
  '<ol start="0"><li>a<li>b</ol>',
  '<ol start=" -2x"><li>a<li value="7">b<li>c<li value=x>d</ol>',
  "<ol reversed><li>a<li hidden>b<li>c<ol reversed><li>d<li>e</ol><li>f</ol>",
  "<ol reversed start=1><li>a<li>b<li value=9>c<li>d</ol>",
  "<ol reversed><li>a<li value=9>b<li>c</ol>",
  "<ol type=a start=26><li>a<li>b<li type=I>c<li value=0>d</ol>",
  "<ol type=I start=3999><li>a<li>b<li value=444 type=i>c</ol>",
  "<ol><li>a</li><div><li>b</div><li></li><li>c</ol>",
])("the items of %s have Chromium's numbers", async (markup) => {
  await page.setContent(`<!doctype html>${markup}`);
  const session = await page.context().newCDPSession(page);
  const { documents, strings } = await session.send("DOMSnapshot.captureSnapshot", { computedStyles: [] });
  const drawn = documents[0].layout.text.map((index) => strings[index] ?? "").join("");
  // An item with no text has no line.
  expect(words(toText(htmlSafe(markup)))).toBe(
    drawn
      .replace(/\d+\. (?=\d)/g, "")
      .replace(/(\. \w)/g, "$1 ")
      .trim(),
  );
});
