import { expect, test } from "vitest";
import { PageText } from "../../markup/src/text/page-text";
import { compileText } from "../../markup/src/text/text-steps";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { escapeHtml, htmlSafe, toText } from "../src";

const compile = (template) =>
  compileText(
    template.replaceAll("@", "\x1a"),
    [...template.matchAll(/@/g)].map(({ index }) => index),
  );

/** The text of a template with one `@` in it. */
function textWith(template, fill) {
  const { stretches } = compile(template);
  const text = new PageText(true);
  text.run(stretches[0]);
  fill(text);
  text.run(stretches[1]);
  return `${text}`;
}

test("only holes in text that a reader sees are shown", () => {
  const { stretches, shown } = compile('<title>@</title><a href="@">@</a><!--@--><p hidden>@</p>@<!--@-->');
  expect([stretches.length, shown]).toEqual([8, [false, false, true, false, false, true, false]]);
});

test.each([
  ["<p>a @ d</p>", " b  \r\n\tc ", "a b\nc d"],
  ["<p>@</p><p>c</p>", "\na\n\n\n\nb\n\n\n", "a\n\n\n\nb\n\nc"],
  ["<pre>a@</pre>", "  b\n\t<c>", "a  b\n\t<c>"],
  ["<p>a&nbsp;@</p>", "&amp;", "a\u00a0&amp;"],
])("%j keeps the line breaks of the value %j", (template, value, expected) => {
  expect(textWith(template, (text) => text.value(value))).toBe(expected);
});

test("the template's style sheet hides parts of a safe value", () => {
  const template = "<style>.card .a{display:none}</style><div class=card>@</div>";
  expect(textWith(template, (text) => text.markup("<p class=a>a</p><p>b</p>"))).toBe("b");
});

test("a list's start can be a value", () => {
  expect(textWith('<ol start="@"><li>a<li>b</ol>', (text) => text.attribute("start", "9"))).toBe("9. a\n10. b");
});

const WORDS = ["a", "b c", " ", "\n", "&amp;", "&nbsp;", "&zwnj;", "<br>", "<!--c-->", "<hr>", "/u"];
const VALUES = ["", "x", " y ", "x  z", "\t", "\u00a0", "\u200c", "\u200c x", "<&>", "/u", "#"];
const ELEMENTS = [
  "b",
  "div",
  "blockquote",
  "pre",
  "span hidden",
  "i class=gone",
  "div style=font-size:0",
  "span style=font-size:9px",
  "div style=white-space:pre-line",
  "div style=visibility:hidden",
  "div style=display:flex",
  "details",
];
const LISTS = ["ul", "ol", "ol reversed", "ol start=0 type=a"];

/**
 * Random markup as a tree: a string is fixed, an array is a run, and an object is a hole or a loop.
 * Without `holes` it is all fixed.
 */
function randomTree(random, depth, holes, inLink = false) {
  const inner = (link = inLink) => randomTree(random, depth - 1, holes, link);
  const wrap = (tag, content) => [`<${tag}>`, content, `</${tag.split(" ")[0]}>`];
  const hole = (attribute) => (holes ? { attribute, value: () => random.pick(VALUES) } : "/u");
  const some = (make) =>
    Array.from({ length: random.below(4) }, () => {
      if (!holes || random.chance(0.6)) return make(holes);
      if (random.chance(0.5)) return { loop: make(true) };
      return { markup: [make(false)].flat(Infinity).join("") };
    });
  const within = (tag) => (withHoles) => wrap(tag, randomTree(random, depth - 1, withHoles, inLink));
  return some((withHoles) => {
    if (withHoles !== holes) return randomTree(random, depth - 1, false, inLink);
    const choice = random.below(depth > 0 ? 11 : 5);
    if (choice < 2) return random.join(WORDS, 3);
    if (choice < 4) return hole();
    if (choice === 4) return random.chance(0.5) ? ['<img alt="', hole("alt"), '">'] : ["<!-- ", hole("none"), " -->"];
    if (choice === 5 && !inLink) return ['<a href="', hole("href"), '">', inner(true), "</a>"];
    if (choice === 6) return wrap(random.pick(LISTS), some(within("li")));
    if (choice === 7) return wrap("table", [wrap("tr", some(within("td"))), wrap("tr", some(within("td")))]);
    return wrap(random.pick(ELEMENTS), inner());
  });
}

test("a compiled template with values, safe values and loops gives the text of the filled markup", () => {
  const random = seeded();
  for (let i = caseCount(4000); i > 0; i--) {
    const tree = ["<style>.gone{display:none}</style>", randomTree(random, 4, true)];
    let count = 0;
    const write = (node) => {
      if (typeof node === "string") return node;
      if (Array.isArray(node)) return node.map(write).join("");
      node.index = count++;
      if (!node.loop && node.loop !== "") return "@";
      const body = write(node.loop);
      node.end = count++;
      return `@${body}@`;
    };
    const template = write(tree);
    const { stretches, shown } = compile(template);
    const text = new PageText(true);
    const fill = (node) => {
      if (typeof node === "string") return node;
      if (Array.isArray(node)) return node.map(fill).join("");
      let filled = "";
      if ("loop" in node) {
        for (let times = random.below(3); times > 0; times--) {
          text.run(stretches[node.index + 1]);
          filled += fill(node.loop);
        }
      } else if ("markup" in node) {
        filled = node.markup;
        if (shown[node.index]) text.markup(filled);
      } else {
        const value = node.value();
        filled = `${escapeHtml(value)}`;
        if (node.attribute) text.attribute(node.attribute, `${escapeHtml(value)}`);
        else if (shown[node.index]) text.value(value);
      }
      text.run(stretches[(node.end ?? node.index) + 1]);
      return filled;
    };
    text.run(stretches[0]);
    const filled = fill(tree);
    const expected = toText(htmlSafe(filled), { links: true });
    if (`${text}` !== expected) expect({ template, filled, text: `${text}` }).toEqual({ text: expected });
  }
}, 1_800_000);
