import { parse } from "parse5";
import { expect, test } from "vitest";
import { html } from "../../safe-buffer/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { button, code, columns, emailTemplate, heading, list, quote, renderEmail, table } from "../src";
import { foldMarkup } from "../src/text/long-lines";
import { everyBlock } from "./sample";

const longest = (text) => Math.max(...text.split("\n").map((line) => Buffer.byteLength(line)));

/** Elements, attributes and text as parse5 reads them. Outside `<pre>`, a line break is a space. */
function seen(node, isPre = false) {
  if (node.nodeName === "#text") return isPre ? node.value : node.value.replaceAll("\n", " ");
  if (node.nodeName === "#comment") return "";
  const children = node.childNodes.map((child) => seen(child, isPre || node.tagName === "pre")).join("");
  const inside = /^(?:table|tbody)$/.test(node.tagName) ? children.replace(/(^|\]) +/g, "$1") : children;
  return `[${node.nodeName}${JSON.stringify(node.attrs)}${inside}]`;
}

test.each(["a word ", "W", "日本語", "שלום 12 34 ", '"&', "👩‍👩‍👧"])(
  "no line of a mail full of %j passes 998 bytes",
  (piece) => {
    const long = piece.repeat(1500);
    const rows = Array(50).fill([piece, "€3.00", long.slice(0, 110)]);
    const body = [
      heading(long),
      long,
      quote(long),
      list(Array(99).fill(piece)),
      table(rows),
      code(`${long}\n`),
      columns([long, button(long, "#")]),
    ];
    for (const locale of ["en", "he"]) {
      const mail = renderEmail({ locale, subject: long, preheader: long, footer: long, body });
      expect(Math.max(longest(mail.html), longest(mail.text))).toBeLessThanOrEqual(998);
    }
  },
);

test("no block's own markup or style sheet has a line that is too long", () => {
  expect(longest(everyBlock("he").html)).toBeLessThanOrEqual(998);
});

test("the text part wraps only a line that is over the limit, and no URL", () => {
  const [fits, url] = ["word ".repeat(199).trim(), `https://a.test/${"a".repeat(1200)}`];
  const { text, html } = renderEmail({ subject: "", body: [fits, button("Go", url), quote(`${fits} and more`)] });
  expect(text).toBe(`${fits}\n\nGo:\n${url}\n\n> ${fits.slice(0, -10)}\n> word word and more`);
  expect(html).toContain(`href="${url}"`);
});

test("breaking lines changes nothing that parse5 finds", () => {
  const { join } = seeded();
  const bits =
    "word |é|日本|&amp;|&#128512;|😀|<b>|</b>|<br/>|<a href=x/>|<i title='a b' lang=en>|</i>|<!-- c -->|  |<pre>a  b</pre>|<table><tr><td>a</td></tr><tr><td>b</td></tr></table>".split(
      "|",
    );
  for (let i = caseCount(150); i > 0; i--) {
    const markup = `<body>${join(bits, 4).repeat(300)}${join(bits, 200)}`;
    const folded = foldMarkup(markup);
    expect(seen(parse(folded)), markup).toBe(seen(parse(markup)));
    expect(longest(folded), markup).toBeLessThanOrEqual(998);
  }
}, 1_800_000);

const items = Array.from({ length: 300 }, (_, i) => `Item ${i}`);

test.each([
  ["<table>%{#items}<tr><td>%{.}</td></tr>%{/items}</table>", { items }],
  ["<p>%{#items}%{.}, %{/items}</p>", { items }],
  [
    '%{#items}<!--[if mso]><table><tr><td width="9"><![endif]--><p>%{.}</p><!--[if mso]></td></tr></table><![endif]-->%{/items}',
    { items },
  ],
  ["<table>%{rows}</table>", { rows: items.map((item) => html`<tr><td>${item}</td></tr>`) }],
])("the template %s grows in short lines", (html, values) => {
  const mail = emailTemplate({ subject: "", html })(values);
  expect(Math.max(longest(mail.html), longest(mail.text))).toBeLessThanOrEqual(998);
  expect(seen(parse(mail.html)).match(/Item \d+/g)).toEqual(items);
});

test("a template that does not grow keeps a long line of its own", () => {
  const line = "<p>a b</p>".repeat(200);
  expect(emailTemplate({ subject: "", html: `${line}%{#a}%{a}%{/a}` })({ a: "x" }).html).toBe(`${line}x`);
});
