import { defineNotifications, formatEventToParts } from "@safefmt/notifications";
import { Message } from "@safefmt/react";
import { html, tag } from "@safefmt/safe-buffer";
import { parseFragment } from "parse5";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";

const print = (parts, props = {}) => renderToStaticMarkup(createElement(Message, { parts, ...props }));
const partsOf = (template, objects) => formatEventToParts({ template, objects });
const link = ({ href, children }) => createElement("q", { cite: href }, children);
const chip = ({ part, children }) => createElement("span", { id: part.entity?.id, title: part.text }, children);
const bob = { type: "user", id: 8, name: "Bob", url: "/bob" };

test("parts that have been JSON print as the message's HTML, and React warns of nothing", () => {
  const warn = vi.spyOn(console, "error");
  const { renderToParts } = defineNotifications({ events: { said: "%{user}: %{text}" }, decorate: { user: tag.b } });
  const parts = JSON.parse(JSON.stringify(renderToParts({ type: "said", objects: { user: bob, text: "<i>\n&" } })));
  expect(print(parts)).toBe('<a href="/bob"><b>Bob</b></a>: &lt;i&gt;<br/>&amp;');
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  [
    { bold: true, italic: true, underline: true, strike: true, code: true },
    "<b><i><u><s><code>a</code></s></u></i></b>",
  ],
  [{ bold: false }, "a"],
  [{ isolate: true, url: "/a" }, '<a href="/a"><bdi>a</bdi></a>'],
  [{ text: "a\r\nb\n\nc\r" }, "a<br/>b<br/><br/>c<br/>"],
  [{ url: "about:invalid#blocked" }, "a"],
  [{ url: "myapp://a" }, "a"],
])("a part with %j prints %s", (fields, markup) => {
  expect(print([{ text: "a", ...fields }])).toBe(markup);
});

test("schemes allows an app's own links, and never script", () => {
  const parts = ["myapp://a", "javascript:a()"].map((url) => ({ text: "a", url }));
  expect(print(parts, { schemes: ["myapp", "javascript"] })).toBe('<a href="myapp://a">a</a>a');
});

test("link is used once for a run of parts with one URL, around the objects in it", () => {
  const parts = partsOf('<a href="/a">See <i>%{user}</i> now</a> or <a href="/a">later</a>', { user: bob });
  expect(print(parts, { link, components: { user: chip } })).toBe(
    '<q cite="/a">See <span id="8" title="Bob"><i>Bob</i></span> now</q> or <q cite="/a">later</q>',
  );
});

test("each member of a list gets its own component, and the words between get none", () => {
  expect(print(partsOf("%{user}", { user: [bob, "Al"] }), { components: { user: chip } })).toBe(
    '<a href="/bob"><span id="8" title="Bob">Bob</span></a> and <span title="Al">Al</span>',
  );
});

test("an object of several parts gets one component and one isolate, around its links", () => {
  const parts = partsOf("Re: %{comment}", { comment: html`שלום <a href="/a"><b>x</b>y</a>!` });
  expect(print(parts, { components: { comment: chip } })).toBe(
    'Re: <span title="שלום xy!"><bdi>שלום <a href="/a"><b>x</b>y</a>!</bdi></span>',
  );
});

test("a component is not given a URL that is blocked", () => {
  const user = ({ part }) => Object.keys(part).join();
  expect(print([{ text: "a", name: "user", url: "javascript:a()" }], { components: { user } })).toBe("text,name");
});

test("200,000 parts are printed whole", () => {
  expect(print(Array.from({ length: 200_000 }, () => ({ text: "a" })))).toBe("a".repeat(200_000));
});

const ELEMENT = { $$typeof: "react.element", type: "script", props: { dangerouslySetInnerHTML: { __html: "a()" } } };
const JUNK = [
  null,
  undefined,
  0,
  7,
  true,
  "",
  "script",
  [],
  ["<hr>"],
  {},
  { toString: 1 },
  ELEMENT,
  createElement("hr"),
];
const TEXTS = ["a", " b", "<img src=x onerror=a()>", "</a>", '"', "&amp;", "\n", "<!--", "שלום"];
const NAMES = ["user", "__proto__", "constructor", "toString", "hasOwnProperty", "script", ["user"]];
const URL_STARTS = ["", " ", "\t", "\u0001", "\u200b", "\ufeff", "/", "//", "\\"];
const URL_SCHEMES = [
  "https",
  "javascript",
  "JaVa\nScRiPt",
  "java\tscript",
  "data",
  "vbscript",
  "blob",
  "file",
  "myapp",
  "",
];
const URL_ENDS = [":", "://", "&colon;", "a()", '" onclick="a()', "text/html,<hr>", "example.com"];
const FIELDS = "bold italic underline strike code isolate entity isViewer href style key ref children type".split(" ");

function forge({ pick, join, chance, below }) {
  const part = () => ({
    ...Object.fromEntries(Array.from({ length: below(4) }, () => [pick(FIELDS), pick(JUNK)])),
    ...(chance(0.1) && ELEMENT.props),
    text: chance(0.8) ? join(TEXTS, 3) : pick(JUNK),
    name: pick(chance(0.7) ? NAMES : JUNK),
    url: chance(0.7) ? join(URL_STARTS, 2) + pick(URL_SCHEMES) + join(URL_ENDS, 3) : pick(JUNK),
  });
  if (chance(0.05)) return pick([...JUNK, part(), { length: 1, 0: part() }]);
  return Array.from({ length: below(6) }, () => (chance(0.9) ? part() : pick(JUNK)));
}

const nodesIn = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...nodesIn(child)]);

test("forged parts print their text, and no element, attribute or URL outside the list", () => {
  const random = seeded();
  const props = {
    components: { user: ({ children }) => createElement("mark", null, children) },
    schemes: ["myapp", "data"],
  };
  const seen = new Set();
  for (let i = caseCount(5000); i > 0; i--) {
    const parts = forge(random);
    const nodes = nodesIn(parseFragment(print(parts, props)));
    for (const { nodeName, attrs = [] } of nodes) {
      seen.add(nodeName);
      for (const { name, value } of attrs) {
        seen.add(`${nodeName}[${name}]`);
        if (URL.canParse(value, "https://a.test")) seen.add(new URL(value, "https://a.test").protocol);
        // React replaces a script's URL with one that throws, which must not be what saves us.
        expect(value).not.toContain("React has blocked");
      }
    }
    const texts = Array.isArray(parts) ? parts.map((part) => (typeof part?.text === "string" ? part.text : "")) : [];
    expect(nodes.map((node) => (node.nodeName === "br" ? "\n" : (node.value ?? ""))).join("")).toBe(texts.join(""));
  }
  expect([...seen].sort().join(" ")).toBe("#text a a[href] b bdi br code https: i mark myapp: s u");
});

test("each of thousands of line breaks is one <br>, and React warns of nothing", () => {
  const warn = vi.spyOn(console, "error");
  expect(print([{ text: "\na\r\n\nb\rc".repeat(1500) }])).toBe("<br/>a<br/><br/>b<br/>c".repeat(1500));
  expect(warn).not.toHaveBeenCalled();
});
