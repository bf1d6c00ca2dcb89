import spec from "commonmark-spec";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { markdown } from "../src";

const examples = spec.tests.map(({ number, section, markdown, html }) => ({
  number,
  section,
  source: markdown.replaceAll("→", "\t"),
  html: html.replaceAll("→", "\t"),
}));

const BLOCK = /^(?:p|h\d|blockquote|[uo]l|li|pre|hr)$/;
const isAllowed = (url) => url !== "" && (!/^[a-z][a-z\d+.-]*:/i.test(url) || /^(?:https?|mailto):/i.test(url));

/** The documented differences that are changes to an element of the specification's tree. */
function withDifferences({ name, attributes, children }) {
  if (name === "a" && !isAllowed(attributes.href)) return children;
  if (name === "a") {
    const label = children.length > 0 ? children : [attributes.href];
    return [{ name, attributes: { ...attributes, rel: "nofollow ugc noopener" }, children: label }];
  }
  if (name === "img" && attributes.alt === "") attributes.alt = attributes.src.split("/").at(-1);
  if (name === "code" && !/^language-[\w+#.-]+$/.test(attributes.class ?? ""))
    return [{ name, attributes: {}, children }];
  return [{ name, attributes, children }];
}

/** A parse5 node's children as plain data. A `<br>` and the line break after it count as one line break. */
function childrenOf(parent, change) {
  const children = [];
  const nodes = parent.childNodes.flatMap((node) => {
    if (node.nodeName === "#text") return [node.value];
    if (node.nodeName === "br" || !node.tagName) return [];
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    return change({ name: node.tagName, attributes, children: childrenOf(node, change) });
  });
  for (const node of nodes) {
    if (typeof node === "string" && typeof children.at(-1) === "string") children[children.length - 1] += node;
    else children.push(node);
  }
  const isBlock = (node) => BLOCK.test(node?.name ?? "");
  return children
    .map((node, i) => (node.trim && (isBlock(children[i - 1]) || isBlock(children[i + 1])) ? node.trim() : node))
    .filter((node) => node !== "");
}

const treeOf = (html, change = (element) => [element]) => childrenOf(parseFragment(html), change);
const printed = (source) => `${markdown(source, { images: true })}`;

/** The examples that differ in other ways, by reason. */
const DIFFERENT = {
  "HTML in the source stays text": [21, 31, 201, 308, 309, 344, 475, 476, 477, 491, 494, 524, 536, 642, 643],
  "a bare URL or email address is a link": [602, 608, 611, 612],
  "a URL that could hold a placeholder is shown encoded": [538, 603],
  "an empty code block shows the words of its first line": [144],
  "a list with one empty item shows its marker": [280, 284],
};
const listed = Object.values(DIFFERENT).flat();
const isAboutHtml = ({ section }) => section === "HTML blocks" || section === "Raw HTML";
const agrees = ({ source, html }) =>
  JSON.stringify(treeOf(printed(source))) === JSON.stringify(treeOf(html, withDifferences));

test("every example gives the specification's tree, apart from the documented differences", () => {
  const compared = examples.filter((example) => !isAboutHtml(example));
  expect(compared.length).toBe(588);
  expect(compared.filter((example) => !agrees(example)).map(({ number }) => number)).toEqual(
    listed.toSorted((a, b) => a - b),
  );
});

test("every hard line break of the specification is a <br>", () => {
  const count = (html) => html.split("<br").length - 1;
  const broken = examples.filter(({ html, source }) => html.includes("<br />") && !source.includes("<"));
  expect(broken.length).toBeGreaterThan(5);
  for (const { source, html } of broken) expect(count(printed(source)), source).toBe(count(html));
});

test("in the examples with HTML, every tag's name is shown as text", () => {
  const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");
  const withHtml = examples.filter(
    (example) => isAboutHtml(example) || DIFFERENT["HTML in the source stays text"].includes(example.number),
  );
  for (const { source } of withHtml) {
    const text = textOf(parseFragment(printed(source)));
    for (const [tag] of source.matchAll(/<\/?[a-z]+(?=[\s>])/gi)) expect(text, source).toContain(tag);
  }
});
