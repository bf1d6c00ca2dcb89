import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { escapeHtml, html, tag } from "../src";
import { render } from "./awkward";
import { launchChromium } from "./chromium";
import { HARMLESS } from "./harmless-styles";

const LOADERS = [
  ...["url(/got)", "URL( '/got' )", "\\75rl(/got)", "\\75\\72\\6c (/got)", "u\\rl(/got)", "\\000075rl(/got)"],
  ...["image-set('/got' 1x)", '-webkit-image-set("got" 1x)', "var(--no,url(/got))", "if(else: url(/got))"],
  ...["-webkit-cross-fade(url(/got),url(/got),50%)", "src('/got')", "image('/got')", "attr(title type(<image>))"],
];
const BITS = [...LOADERS, ...`"'()[]\\/*;: ,\n`, "url", "u", "rl(/got)", "(/got)", "/*", "*/", "red", "background:"];
const TEMPLATES = [
  ...["@", "@@", "background:@", "background:@@", "background:@ @", "@:@", "background-@:@", "background:@(/got)"],
  ...["--a:'@';background:@", "/* @ */background:@", "top:calc(@*2);background:@", "--a:@;background:var(--a)"],
  ...["background:image-set(@ 1x)", "background:url(/image/@)", "background:url('/image/@'),@", "--a:'\\@';--b:@"],
];

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Shows markup, and gives what `read` finds there and the paths that were asked for. */
async function show(markup, read = () => {}, argument = undefined) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    if (url !== "/") asked.push(url);
    const page = `<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">${markup}`;
    response.writeHead(200, { "Content-Type": "text/html" }).end(url === "/" ? page : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const tab = await browser.newPage();
  try {
    await tab.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: "networkidle", timeout: 100_000 });
    return { found: await tab.evaluate(read, argument), asked };
  } finally {
    await tab.close();
    server.close();
  }
}

const pairs = HARMLESS.map((declaration) => /^([^:]+):(.*)$/.exec(declaration).slice(1));

test("each harmless declaration is CSS, is kept whole in every way of writing it, and loads nothing", async () => {
  const ways = ([property, value]) => [
    html`<p style="${`${property}:${value}`}">a</p>`,
    html`<p style="${property}:${value}">a</p>`,
    tag.p("a", { style: `${property}:${value}` }),
    tag.p("a", { style: { [property]: value } }),
  ];
  const read = (all) => ({
    unsupported: all.filter(([property, value]) => !CSS.supports(property, value)),
    styles: [...document.querySelectorAll("p")].map((p) => p.getAttribute("style")),
  });
  const { found, asked } = await show(html`${pairs.map(ways)}`, read, pairs);
  expect(found.unsupported).toEqual([]);
  expect(found.styles).toEqual(HARMLESS.flatMap((declaration) => Array(4).fill(declaration)));
  expect(asked).toEqual([]);
});

test("each property that Chromium has is kept, with the value that it computes", async () => {
  const { found } = await show("<p>a</p>", () => {
    const style = getComputedStyle(document.querySelector("p"));
    return [...style].map((property) => `${property}:${style.getPropertyValue(property)}`);
  });
  expect(found.length).toBeGreaterThan(300);
  const isKept = (style) => `${html`<p style="${style}">`}` === `<p style="${escapeHtml(style)}">`;
  expect(found.filter((style) => !isKept(style))).toEqual([]);
});

/** A page of styles with awkward values. */
function awkwardPage(fill) {
  const { pick, join } = seeded();
  const chosen = TEMPLATES.flatMap((template) => [...LOADERS, "url"].map((value) => [template, () => value]));
  const drawn = Array.from({ length: caseCount(4000) }, () => [pick(TEMPLATES), () => join(BITS, 3)]);
  return [...chosen, ...drawn]
    .map(([template, value]) => {
      const pieces = `<p title="url(/got)" style="${template}">a</p>`.split("@");
      return fill(pieces, pieces.slice(1).map(value));
    })
    .join("");
}

const strays = ({ asked }) => asked.filter((path) => !path.startsWith("/image/"));

test("no value loads anything, except inside the template's own url()", async () => {
  const shown = await show(awkwardPage(render));
  expect(strays(shown)).toEqual([]);
  expect(shown.asked.length).toBeGreaterThan(20);
});

test("values that are only escaped do load", async () => {
  const onlyEscaped = (pieces, values) => pieces.reduce((text, piece, i) => text + escapeHtml(values[i - 1]) + piece);
  expect(strays(await show(awkwardPage(onlyEscaped)))).toContain("/got");
});

test("an image's URL arrives whole, in a style and in a srcset", async () => {
  const name = `a (1), 'b' "c".png`;
  const { asked } = await show(html`<p style="background:url(/1/${name})">a</p><img srcset="/2/${name} 1x">`);
  expect(asked.map(decodeURIComponent).sort()).toEqual([`/1/${name}`, `/2/${name}`]);
});
