import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seeded } from "../../sprintf/test/seeded";
import { escapeHtml, highlight, html, htmlSafe, SafeBuffer, safeJoin, tag, truncate } from "../src";
import { randomPieces, render, VALUE_BITS } from "./awkward";
import { launchChromium } from "./chromium";

const TEMPLATES = [
  '<a href="@">a</a>',
  "<A HREF = '@@'>a</A>",
  '<a href="java@">a</a>',
  '<a title="@">a</a>',
  '<svg><a xlink:href="@"><text>a</text></a></svg>',
  '<form action="@"><button>a</button></form>',
  '<iframe src="@"></iframe>',
  "<textarea>@</textarea>",
  "<!-- @ -->",
  "<p>@</p>",
];
const VALUES = [
  "javascript:top.ran()",
  " \x01JaVa\tScRiPt:top.ran()",
  "script:top.ran()",
  '" onclick="ran()',
  "</textarea>--><img src=x onerror=ran()>",
];

function cases() {
  const random = seeded();
  const chosen = TEMPLATES.flatMap((template) => VALUES.map((value) => [template.split("@"), [value, ""]]));
  const drawn = Array.from({ length: 600 }, () => randomPieces(random)).map((pieces) => [
    pieces,
    pieces.slice(1).map(() => random.join([...VALUE_BITS, ...VALUES], 2)),
  ]);
  return [...chosen, ...drawn].filter(([pieces, values]) => pieces.length > 1 && render(pieces, values) !== undefined);
}

/** The policy switched off: every value is escaped in the same way, as in Rails. */
const withoutPolicy = (pieces, values) => pieces.reduce((text, piece, i) => text + escapeHtml(values[i - 1]) + piece);

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Loads a page of results, clicks all that can be clicked, and counts the scripts that ran. */
async function scriptsRun(results) {
  const body = results.map((result) => `<div>${result}</div>`);
  const page = `<!DOCTYPE html><meta charset="utf-8"><script>let runs = 0; function ran() { runs++; }</script>${body.join("\n")}`;
  // An ordinary link is answered with 204, which leaves the page where it is.
  let served = false;
  const server = createServer((_, response) => {
    response.writeHead(served ? 204 : 200, { "Content-Type": "text/html" }).end(served ? "" : page);
    served = true;
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const tab = await browser.newPage();
  try {
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
    return await tab.evaluate(async () => {
      // A `javascript:` URL fires no navigate event, so this stops only what would leave the page.
      navigation.addEventListener("navigate", (event) => event.preventDefault());
      const targets = document.querySelectorAll("a, button");
      for (const target of targets) {
        target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
      return { clicks: targets.length, runs };
    });
  } finally {
    await tab.close();
    server.close();
  }
}

test("no script runs in a page of hostile values whose links are all clicked", async () => {
  const { clicks, runs } = await scriptsRun(cases().map((each) => render(...each)));
  expect(clicks).toBeGreaterThan(100);
  expect(runs).toBe(0);
});

test("with the policy switched off, the same page does run scripts", async () => {
  expect((await scriptsRun(cases().map((each) => withoutPolicy(...each)))).runs).toBeGreaterThan(5);
});

const IMAGE = "img src=x onerror=ran() ";
const SCRIPT = "javascript:ran()";
const less = htmlSafe("Ann <");
const [link, linkEnd] = [htmlSafe('<a href="'), htmlSafe('">k</a>')];

/** Each result, and what escaping alone would make of it. */
const SEAMS = [
  [htmlSafe("<p>%.3s%s</p>").format(html`I <3 you`, IMAGE), `<p>I <${IMAGE}</p>`],
  [html`<p>${truncate(html`I <3 you`, { length: 3, omission: "" })}${IMAGE}</p>`, `<p>I <${IMAGE}</p>`],
  [tag.p(truncate(html`I <3 you, and all who sail in you`, { length: 27, omission: IMAGE })), `<p>I <${IMAGE}</p>`],
  [html`<p>${less}${IMAGE}</p>`, `<p>Ann <${IMAGE}</p>`],
  [html`<p>${[less, [IMAGE]]}</p>`, `<p>Ann <${IMAGE}</p>`],
  [tag.p([less, IMAGE]), `<p>Ann <${IMAGE}</p>`],
  [tag.p([html`${less}`, html`${escapeHtml(IMAGE)}`]), `<p>Ann <${IMAGE}</p>`],
  [tag.p(new SafeBuffer().append(IMAGE).prepend(less)), `<p>Ann <${IMAGE}</p>`],
  [html`${link}${SCRIPT}${linkEnd}`, `<a href="${SCRIPT}">k</a>`],
  [safeJoin([link, "java", "script:ran()", linkEnd]), `<a href="${SCRIPT}">k</a>`],
  [safeJoin([htmlSafe("<a title="), "a onclick=ran()", htmlSafe(">k</a>")]), "<a title=a onclick=ran()>k</a>"],
  [safeJoin([htmlSafe("<script>"), "ran()", htmlSafe("</script>")]), "<script>ran()</script>"],
  [
    html`<svg></select><title><a href="${SCRIPT}">k</a></title></svg>`,
    `<svg></select><title><a href="${SCRIPT}">k</a></title></svg>`,
  ],
  [tag.svg(html`<title><a href="${SCRIPT}">k</a></title>`), `<svg><title><a href="${SCRIPT}">k</a></title></svg>`],
];

test("no script runs after a safe value that is left open, where each would if values were only escaped", async () => {
  // The empty links give the images time to fail.
  const page = (side) => [...SEAMS.map((pair) => pair[side]), "<a></a>".repeat(100)];
  expect((await scriptsRun(page(0))).runs).toBe(0);
  expect((await scriptsRun(page(1))).runs).toBe(SEAMS.length);
});

test("highlighted words stay visible in SVG text", async () => {
  const words = highlight("Tea and toast", "and");
  const whole = highlight(html`<svg><text>Tea and toast</text></svg>`, "and", { highlighter: tag.em });
  const tab = await browser.newPage();
  await tab.setContent(`${html`<svg><text>${words}</text></svg>${tag.svg(tag.text(words))}${whole}`}`);
  const shown = await tab.evaluate(() => [...document.querySelectorAll("text")].map((text) => text.getNumberOfChars()));
  await tab.close();
  expect(shown).toEqual([13, 13, 13]);
});
