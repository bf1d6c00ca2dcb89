import { emailTemplate } from "@safefmt/email";
import { html } from "@safefmt/safe-buffer";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../safe-buffer/test/chromium";
import { loadEmailTemplate } from "../src";
import { fileOf } from "./files";

let browser;
let page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

const PROPERTIES = `color backgroundColor backgroundImage paddingTop paddingLeft borderTopWidth borderTopColor
  fontSize fontWeight lineHeight textAlign width float display`.split(/\s+/);

/** Each element's computed style, wide and light, and then narrow and dark with the first link under the pointer. */
async function looks(markup) {
  await page.setContent(markup);
  const seen = [];
  for (const [width, colorScheme] of [
    [600, "light"],
    [360, "light"],
    [600, "dark"],
    [360, "dark"],
  ]) {
    await page.setViewportSize({ width, height: 600 });
    await page.emulateMedia({ colorScheme });
    await (width === 360 && markup.includes("<a") ? page.hover("a") : page.mouse.move(0, 599));
    const read = (elements, names) =>
      elements.map((each) => names.map((name) => getComputedStyle(each)[name]).join("|"));
    seen.push(await page.$$eval("body, body :not(style)", read, PROPERTIES));
  }
  return seen;
}

const dark = (rules) => `@media (prefers-color-scheme:dark){${rules}}`;
const ROWS = "<table><tr><th>h</th></tr>%{#items}<tr><td>%{.}</td><td>b</td></tr>%{/items}</table>";
const LIST = '<ul><!--%{#items}--><li class="a">%{.}</li><!--%{/items}--><li>end</li></ul>';
const NOTE = '<p class="a">x</p><div>%{note}</div>';

test.each([
  [`p{color:black}${dark("p{color:white}")}`, '<p>x</p><p style="color:red">y</p>'],
  [`p{color:black}.a{color:red}${dark("p{color:white}")}`, '<p>x</p><p class="a">y</p>'],
  [`${dark("p{color:white}")}p{color:black}`, "<p>x</p>"],
  [`p{color:black}${dark("#i{color:white}p{color:red!important}")}`, '<p id="i">x</p>'],
  [`.a{color:red!important}${dark("p{color:white!important}")}`, '<p class="a">x</p><p>y</p>'],
  [
    `.a{background-color:white}${dark(".a{background:black}")}`,
    '<p class="a" style="background-image:linear-gradient(red,blue)">x</p>',
  ],
  ["p{padding:9px}#i{padding-left:1px}@media (max-width:400px){p{padding:0}}", '<p id="i">x</p><p>y</p>'],
  ["p{font:12px/20px serif}@media (max-width:400px){p{line-height:30px}}", "<p>x</p>"],
  [`a{color:red}a:hover{color:blue}${dark("a{color:white}")}`, '<a href="#">x</a> <a href="#">y</a>'],
  ["a{color:red}a:not(:hover){color:green}", '<a href="#">x</a>'],
  ["a{color:red}a{&:hover{color:blue}}", '<a href="#">x</a>'],
  ['p{color:red}</style><style media="(max-width:400px)">p{color:blue}', "<p>x</p>"],
  [
    `:root{--c:black}body{--d:var(--c)}${dark(":root{--c:white}")}p{color:var(--c)}b{color:var(--d)}`,
    "<p>x</p><b>y</b>",
  ],
  [`p{color:blue}${dark("p{color:white!important}")}`, '<p style="color:red ! IMPORTANT">x</p>'],
  [`p{padding:1px}${dark("p{padding:5px}")}`, '<p style="padding-left:%{size}px">x</p>'],
  [
    "p{color:red}.warn{color:blue}[dir=ltr] b{color:green}b{color:red}",
    '<div dir="%{dir}"><p class="%{kind}"><b>x</b></p></div>',
  ],
  ["table{text-align:left}img{width:auto}", '<table><tr><td><img width="200" alt="">x</td></tr></table>'],
  [
    "td{color:red}tbody td{color:blue}table>tbody>tr>td{padding:3px}td{padding:0}",
    "<table><tr><td>x</td></tr></table>",
  ],
  ["td:last-child{color:red}.a{color:blue}", '<table><tr><td class="a">x</td></tr></table>'],
  ["td{color:gray}tr:last-child td{color:red}tr:nth-child(even){background:silver}td:first-child{padding:7px}", ROWS],
  ["td{border-top:0}tr+tr+tr td{border-top:2px solid red}tr:only-child th{color:red}", ROWS],
  ["li{color:gray}li:first-child{color:red}.a~li{font-weight:bold}.a+.a{padding:3px}", LIST],
  ["td{color:gray}tr:first-child td{color:red}", "<table>%{rows}<tr><td>total</td></tr></table>"],
  [`.b{color:green}p{color:gray;padding:2px}.a{color:red}div>p{font-size:9px}${dark("p{color:white}")}`, NOTE],
  ["body{--c:red}p{color:var(--c)}*{line-height:2}", NOTE],
])("%s looks as it did before it was inlined", async (css, body) => {
  const source = `<!doctype html><html><head><style>${css}</style></head><body>${body}</body></html>`;
  const written = emailTemplate({ subject: "", html: source });
  const inlined = await loadEmailTemplate(fileOf("mail.html", source), { subject: "" });
  const note = html`<p>1</p><p class="a b">2</p><p style="color:teal">3</p>`;
  for (const items of body.includes("items") ? [[], [1], [1, 2, 3, 4]] : [[]]) {
    const values = { items, note, size: 3, kind: "warn", rows: [html`<tr><td>1</td></tr>`] };
    expect(await looks(inlined(values).html)).toEqual(await looks(written(values).html));
  }
});
