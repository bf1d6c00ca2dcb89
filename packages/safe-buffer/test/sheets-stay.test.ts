import { parse } from "parse5";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { html, htmlSafe, trusted } from "../src";
import { forOutlook, hostileSheets } from "./hostile-sheets";

const fill = (template, x) => `${htmlSafe(template).format({ x })}`;
const sheet = (css) => `<style>${css}</style>`;

test.each([
  ["a{color:%{x}}", "rgb(1 2 3 / 50%)", "a{color:rgb(1 2 3 / 50%)}"],
  ["@media print{a:hover{top:%{x}px}}", 2, "@media print{a:hover{top:2px}}"],
  ["a{font-family:%{x}}", `"A&B", 'C'`, `a{font-family:"A\\26 B", 'C'}`],
  ["a{content:'%{x}'}", "it's }", "a{content:'it\\27 s \\7d '}"],
  ["a{margin-%{x}:0}", "left", "a{margin-left:0}"],
  ["a{%{x}}", "top:0;background:url(a)", "a{top:0}"],
  ["a{background:url(/a?b&c=%{x})}", "1&2", "a{background:url(/a?b&c=1%262)}"],
  ["a{background:url('%{x}')}", "/a?b&c</style>", "a{background:url('/a?b&c%3C/style%3E')}"],
  ["a{background:url(%{x})}", "javascript:a", "a{background:url(about:invalid#blocked)}"],
  ["a{background:%{x}}", "url(a)", "a{background:}"],
  ["a{top:calc(1px/%{x}*2)}", "", "a{top:calc(1px/ *2)}"],
  ["a{color:%{x}}", trusted("red}a>b{top:0"), "a{color:red}a>b{top:0}"],
  ["a{background:url(%{x})}", trusted('"a&b"'), 'a{background:url("a&b")}'],
])("the sheet %s with %j is %s", (css, value, expected) => {
  expect(fill(sheet(css), value)).toBe(sheet(expected));
});

test.each([
  ...["%{x}{top:0}", "a:%{x}{top:0}", "a{b:%{x}{top:0}}", "a[b='%{x}']{top:0}", "@media (width:%{x}){a{top:0}}"].map(
    sheet,
  ),
  ...["@import url(%{x});", "@media print{%{x}}", "a{top:0/* %{x} */}", "a{content:'</%{x}'}", "a{top:%{x}"].map(sheet),
  "<svg><style>a{font:&quot;%{x}&quot;}</style></svg>",
  "<svg><script><style>a{top:%{x}}</style></script></svg>",
])("a plain value in %s is refused", (template) => {
  expect(() => fill(template, "a")).toThrow(expect.objectContaining({ code: "CODE_CONTEXT" }));
});

test("an ampersand in a URL is escaped in SVG, where references are decoded", () => {
  expect(`${html`<svg><style>a{fill:url(${"/a?b&c"})}</style></svg>`}`).toBe(
    "<svg><style>a{fill:url(/a?b&amp;c)}</style></svg>",
  );
});

test("values in Outlook's comment get no character references", () => {
  expect(`${html`<!--[if mso]><style>a{font:${"sans-"}${"serif"}}</style><![endif]-->`}`).toBe(
    "<!--[if mso]><style>a{font:sans-serif}</style><![endif]-->",
  );
});

test("a sheet that is inserted into SVG keeps its values, and they spell no character reference", () => {
  const style = html`<style>a{fill:${"#333"};font:${'"&#34"'};top:url(${"/a?b&quote&#41"})}</style>`;
  expect(`${html`<svg>${style}</svg>`}`).toBe(
    '<svg><style>a{fill:#333;font:"\\26 #34";top:url(/a?b&%71uote&%2341)}</style></svg>',
  );
});

const shapeOf = ({ nodeName, attrs = [], childNodes = [] }) =>
  `${nodeName}[${attrs.map(({ name }) => name)}](${childNodes.map(shapeOf)})`;

test("whatever the values in a sheet, parse5 finds the template's own elements", () => {
  const random = seeded();
  const changed = hostileSheets(random, caseCount(4000)).filter(({ hostile, plain }) => {
    const [view, scriptingEnabled] = [random.pick([String, forOutlook]), random.chance(0.5)];
    const read = (page) => shapeOf(parse(`<body>${view(page)}`, { scriptingEnabled }));
    return read(hostile) !== read(plain);
  });
  expect(changed.slice(0, 5)).toEqual([]);
}, 600_000);
