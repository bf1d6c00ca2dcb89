import mjml from "mjml";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { loadEmailTemplate } from "../src";
import { fileOf } from "./files";

const load = (markup) => loadEmailTemplate(fileOf("mail.html", markup), { subject: "Hi" });
const compiled = (body) => mjml(`<mjml><mj-body>${body}</mj-body></mjml>`).html;
const column = (text) => `<mj-column><mj-text>${text}</mj-text></mj-column>`;
const section = (color, ...texts) =>
  `<mj-section background-color="${color}">${texts.map(column).join("")}</mj-section>`;
const [HEAD, FOOT] = [section("#111111", "Receipt"), section("#333333", "Total")];
const item = (name) => section("#222222", name, "€3");
const [OPEN, CLOSE] = ["<mj-raw><!--%{#items}--></mj-raw>", "<mj-raw><!--%{/items}--></mj-raw>"];

/** Each piece of text as Outlook reads it, after the elements that it is in and their colours. */
function inOutlook(markup) {
  const read = markup.replace(/<!--\[if !mso\]><!-->.*?<!--<!\[endif\]-->|<!--\[if [^\]]*\]>|<!\[endif\]-->/gs, "");
  const lines = (node, path) => {
    if (node.value?.trim()) return `${path} ${node.value.trim()}`;
    const attribute = (wanted) => node.attrs?.find(({ name }) => name === wanted)?.value;
    // The inliner gives a `bgcolor` to the tables that it sees. Outlook's own are 600 wide.
    const color = attribute("width") === "600" ? attribute("bgcolor") : "";
    return node.tagName === "head"
      ? []
      : (node.childNodes ?? []).flatMap((child) => lines(child, `${path}/${node.nodeName}${color}`));
  };
  return lines(parse(read), "");
}

test.each([
  ["sections", (items) => HEAD + items + FOOT, item],
  ["sections in a wrapper", (items) => `<mj-wrapper>${HEAD}${items}${FOOT}</mj-wrapper>`, item],
  [
    "texts in a column",
    (items) => `<mj-section><mj-column>${items}</mj-column></mj-section>`,
    (name) => `<mj-text>${name}</mj-text>`,
  ],
])("a loop over %s gives Outlook what MJML gives it for the items written out", async (_, page, each) => {
  const mail = await load(compiled(page(OPEN + each("%{.}") + CLOSE)));
  for (const length of [0, 1, 30]) {
    const items = Array.from({ length }, (_, i) => `Item ${i}`);
    const expected = inOutlook(compiled(page(items.map(each).join(""))));
    expect(expected.filter((line) => line.includes("Item"))).toHaveLength(length);
    expect(inOutlook(mail({ items }).html)).toEqual(expected);
  }
});

/** MJML's output with markers put in afterwards, each before or after the comment that it merges between sections. */
function marked(opening, closing) {
  const markers = [opening, closing];
  const merged = /<!--\[if mso \| IE\]><\/td><\/tr><\/table><table[^\n]*?<!\[endif\]-->/g;
  return compiled(HEAD + item("%{.}") + FOOT).replace(merged, (comment) => markers.shift().replace("|", comment));
}

test("a section may start with a merged comment", async () => {
  const mail = await load(marked("%{#items}|", "%{/items}|"));
  expect(inOutlook(mail({ items: ["a", "b"] }).html)).toEqual(inOutlook(compiled(HEAD + item("a") + item("b") + FOOT)));
});

test.each([
  ["starts the next section's table", () => marked("|%{#items}", "|%{/items}")],
  [
    "opens a table",
    () => "%{#a}<!--[if mso]><table><tr><td><![endif]-->x%{/a}<!--[if mso]></td></tr></table><![endif]-->",
  ],
  ["closes a table", () => "<!--[if mso]><table><![endif]-->%{#a}x<!--[if mso]></table><![endif]-->%{/a}"],
  ["hides what follows", () => "%{#a}<!--[if !mso]><!-->x%{/a}<!--<![endif]-->"],
  ["ends what is hidden", () => "<!--[if !mso]><!-->%{#a}x<!--<![endif]-->%{/a}"],
])("a section that, for Outlook, %s is refused with a remedy", async (_, markup) => {
  await expect(load(markup())).rejects.toMatchObject({
    cause: { code: "UNSAFE_SECTION" },
    message: expect.stringContaining("<mj-raw>"),
  });
});
