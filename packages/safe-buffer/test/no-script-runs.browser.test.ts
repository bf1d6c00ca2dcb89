import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seeded } from "../../sprintf/test/seeded";
import { escapeHtml } from "../src";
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
async function scriptsRun(fill) {
  const body = cases().map(([pieces, values]) => `<div>${fill(pieces, values)}</div>`);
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
  const { clicks, runs } = await scriptsRun(render);
  expect(clicks).toBeGreaterThan(100);
  expect(runs).toBe(0);
});

test("with the policy switched off, the same page does run scripts", async () => {
  expect((await scriptsRun(withoutPolicy)).runs).toBeGreaterThan(5);
});
