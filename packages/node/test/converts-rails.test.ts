import { expect, test } from "vitest";
import { converted } from "./converted";

const rails = (yaml) => converted({ "all.yml": yaml }, { from: "rails" });

test("only html keys and their forms are markup", async () => {
  const { html } = await rails(`en:
    plain: "<help@a.com> &copy; %<n>.1f 5%<b>d"
    html: "<b>a</b>"
    files_html: { one: "<b>1</b>", other: "<b>%{count}</b>" }
    files: { one: "<b>1</b>", other: "<b>%{count}</b>" }
    page_html: { title: "<b>" }`);
  expect(
    ["plain", "html", "files_html", "files", "page_html.title"].map((type) => html(type, { n: 1, count: 2 })),
  ).toEqual([
    "&lt;help@a.com&gt; &amp;copy; 1.0 5%&lt;b&gt;d",
    "<b>a</b>",
    "<b>2</b>",
    "&lt;b&gt;2&lt;/b&gt;",
    "&lt;b&gt;",
  ]);
});

test("a symbol is a link, and the same in quotes is text", async () => {
  const { html, warnings } = await rails(`en:
    errors: { blank_html: "<b>blank</b>" }
    faults: :errors
    a_html: :"faults.blank_html"
    b: :a_html
    c: ":errors"`);
  expect(["faults.blank_html", "a_html", "b", "c"].map((type) => html(type))).toEqual([
    "<b>blank</b>",
    "<b>blank</b>",
    "&lt;b&gt;blank&lt;/b&gt;",
    ":errors",
  ]);
  expect(warnings).toEqual([]);
});

test.each([":nowhere", ":map.bad", ":map"])("the link %s is left out with its line", async (link) => {
  const { locales, warnings } = await rails(`en:\n  map:\n    good: a\n    bad: ${link}\n`);
  expect(locales).toEqual({ en: { map: { good: "a" } } });
  expect(warnings).toMatchObject([{ code: "NOT_CONVERTED", line: 4 }]);
});

test("zero is for exactly 0 in Latvian, and 0 and 1 are exact", async () => {
  const { text } = await rails(`lv:
    a: { zero: "%{count} nav", one: "%{count} fails", other: "%{count} faili" }
    b: { 0: nav, 1: viens, other: daudz }`);
  expect([0, 10, 21].map((count) => text("a", { count }))).toEqual(["0 nav", "10 faili", "21 fails"]);
  expect([0, 1, 21].map((count) => text("b", { count }))).toEqual(["nav", "viens", "daudz"]);
});

test("links that multiply are left out past a message's limit, and refused past the catalog's", async () => {
  const doubling = (length) =>
    `en:\n  m0: end\n${Array.from({ length }, (_, i) => `  m${i + 1}:\n    a: :m${i}\n    b: :m${i}\n`).join("")}`;
  const { text, locales, warnings } = await rails(doubling(15));
  expect([text("m2.a.b"), locales.en.m15]).toEqual(["end", {}]);
  expect(warnings.at(-1).message).toContain("2,000,000");
  await expect(rails(doubling(50))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});
