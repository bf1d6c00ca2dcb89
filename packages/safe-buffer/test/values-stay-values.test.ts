import { parse, parseFragment } from "parse5";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { htmlSafe, toText, truncate } from "../src";
import { randomPieces, render, VALUE_BITS } from "./awkward";

const LONG = 1_800_000;
const SCHEMES = ["http:", "https:", "mailto:", "tel:", "sms:", "cid:"];
const URL_ATTRIBUTES = ["href", "xlink:href", "src", "action", "formaction"];

function nodesOf(node, found = []) {
  found.push(node);
  for (const child of node.childNodes ?? []) nodesOf(child, found);
  return found;
}

function read(markup, scriptingEnabled) {
  // The parser reopens a misnested <b> or <a> wherever text follows. The copies share their attributes.
  const seen = new Set();
  const nodes = nodesOf(parse(`<body>${markup}<hr>`, { scriptingEnabled })).filter(
    ({ attrs }) => !attrs || (!seen.has(attrs) && seen.add(attrs)),
  );
  // A marker between attributes stands for a value that printed nothing.
  for (const node of nodes) node.attrs &&= node.attrs.filter(({ name }) => !/^(\ue000\d+\ue001)+$/.test(name));
  return nodes;
}

const shapeOf = (nodes) =>
  nodes
    .flatMap(({ nodeName, attrs = [] }) => (nodeName === "#text" ? [] : `${nodeName}[${attrs.map((a) => a.name)}]`))
    .join();
const textOf = (nodes) => nodes.map((node) => node.value ?? "").join("");
const attributesOf = (nodes) => nodes.flatMap((node) => node.attrs ?? []);

function schemeOf(url) {
  return url === "about:invalid#blocked" || !URL.canParse(url) ? "https:" : new URL(url).protocol;
}

/** What is wrong with a result, judged against the same template filled with inert markers. */
function faultOf(pieces, values, markup, scripting) {
  const marker = (i) => `\ue000${i}\ue001`;
  const plain = read(
    pieces.reduce((text, piece, i) => text + marker(i - 1) + piece),
    scripting,
  );
  const actual = read(markup, scripting);
  if (shapeOf(actual) !== shapeOf(plain)) return "elements or attributes changed";
  const filled = (text) => text.replace(/\ue000(\d+)\ue001/g, (_, i) => values[i]);
  // A reference that the template leaves open can be finished by its own later text.
  const readsBack = !pieces.slice(0, -1).some((piece, i) => /&#?\w*$/.test(piece) && !/^[ <>"']/.test(pieces[i + 1]));
  const expectedAttributes = attributesOf(plain);
  for (const [i, { name, value }] of attributesOf(actual).entries()) {
    const written = expectedAttributes[i].value;
    if (!written.includes("\ue000")) continue;
    const isOwnScheme = schemeOf(written.split("\ue000")[0]) !== "https:" && !/^\s*javascript/.test(written);
    if (URL_ATTRIBUTES.includes(name) && !isOwnScheme && !SCHEMES.includes(schemeOf(value))) return "scheme";
    if (name.startsWith("on")) return "a value in a handler";
    if (name === "style" && /url\(|\\/i.test(value)) return "style";
    if (readsBack && /^(title|data-x)$/.test(name) && value !== filled(written)) return "attribute changed";
  }
  if (plain.some((node) => /^(script|style)$/.test(node.parentNode?.tagName) && node.value?.includes("\ue000"))) {
    return "a value in code";
  }
  // Some text is never decoded, and some is markup to other parsers, so its values get the stricter policy.
  const isUndecoded = /<(xmp|iframe|noscript)|CDATA|<(svg|math|select).*<(title|textarea)/s.test(markup);
  const lines = (text) => text.replaceAll("\n", "");
  return readsBack && !isUndecoded && lines(textOf(actual)) !== lines(filled(textOf(plain)))
    ? "text changed"
    : undefined;
}

test(
  "whatever the values, parse5 finds the template's own elements, allowed schemes, and the values as they went in",
  () => {
    const random = seeded();
    const total = caseCount(15_000);
    const faults = [];
    let rendered = 0;
    for (let i = 0; i < total; i++) {
      const pieces = randomPieces(random);
      const values = pieces.slice(1).map(() => random.join(VALUE_BITS, 3));
      const markup = values.length > 0 ? render(pieces, values) : undefined;
      if (markup === undefined) continue;
      rendered++;
      const fault = faultOf(pieces, values, markup, random.chance(0.7));
      if (fault) faults.push({ fault, template: pieces.join("@"), values, markup });
    }
    expect(faults.sort((a, b) => a.markup.length - b.markup.length).slice(0, 12)).toEqual([]);
    expect(rendered / total).toBeGreaterThan(0.2);
  },
  LONG,
);

test(
  "toText keeps the characters that parse5 finds, and truncate gives the start of them in balanced markup",
  () => {
    const random = seeded();
    const words = [
      "a",
      "b c",
      " ",
      "\n",
      "&amp;",
      "&eacute;",
      "&notit;",
      "&#x1F600;",
      "& ",
      "< ",
      ">",
      "<br>",
      "<!--<p>-->",
    ];
    const nest = (depth) => {
      if (depth === 0 || random.chance(0.3)) return random.join(words, 3);
      const name = random.pick(["div", "b", "span", "section", "blockquote"]);
      return `${nest(depth - 1)}<${name}${random.pick(["", ' title="a>b"', " id=x"])}>${nest(depth - 1)}</${name}>`;
    };
    const characters = (text) => text.replace(/\s/g, "");
    const seen = (markup) => textOf(nodesOf(parseFragment(markup)));
    for (let i = caseCount(5000); i > 0; i--) {
      const markup = nest(3);
      const text = toText(htmlSafe(markup));
      const cut = `${truncate(htmlSafe(markup), { length: random.below(8), omission: "" })}`;
      const isBalanced = parseFragment(`${cut}<hr>`).childNodes.at(-1).tagName === "hr";
      const isTidy = !/\n\n\n| \n|\n |^\s|\s$/.test(text);
      if (characters(text) !== characters(seen(markup)) || !isTidy) expect.fail(`toText of ${markup}`);
      if (!isBalanced || !seen(markup).startsWith(seen(cut))) expect.fail(`truncate of ${markup}`);
      // Broken markup has no one right text, but must not throw.
      toText(htmlSafe(randomPieces(random).join(random.pick(VALUE_BITS))), { links: true });
    }
  },
  LONG,
);
