import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { attributes, html, htmlSafe, linkTo, tag } from "../../safe-buffer/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { thrownBy } from "../../sprintf/test/thrown";
import { defineNotifications, formatEvent, formatEventToParts, toParts } from "../src";

const bob = { type: "user", id: 8, name: "Bob", url: "/bob" };
const ann = { type: "user", id: 7, name: "Ann" };
const partsOf = (template, objects, options) => formatEventToParts({ template, objects }, options);

test("a mention is three parts, and a field that does not apply is absent", () => {
  const { renderToParts } = defineNotifications({
    events: { mentioned: "%{user} mentioned %{target}" },
    decorate: { user: tag.b, target: tag.b },
  });
  expect(renderToParts({ type: "mentioned", objects: { user: bob, target: ann } }, { viewer: ann })).toStrictEqual([
    { text: "Bob", bold: true, url: "/bob", name: "user", entity: { type: "user", id: 8 } },
    { text: " mentioned " },
    { text: "you", bold: true, name: "target", entity: { type: "user", id: 7 }, isViewer: true },
  ]);
});

test.each([
  [
    "%{a}",
    { id: 9007199254740993n, name: "שרה" },
    [{ text: "שרה", name: "a", entity: { id: "9007199254740993" }, isolate: true }],
  ],
  [
    "%{a}!",
    [..."xyzw"],
    [{ text: "x", name: "a" }, { text: ", " }, { text: "y", name: "a" }, { text: ", and 2 others!" }],
  ],
  ["<a href='/?a=%{a}&copy=\"'>&lt;</a>", "&", [{ text: "<", url: '/?a=%26&copy="' }]],
  ["<a %{a}>b</a>", attributes({ href: "/?a&b" }), [{ text: "b", url: "/?a&b" }]],
  ["%{a}b</i>c", htmlSafe("<i>"), [{ text: "b", italic: true }, { text: "c" }]],
  ["<p>a</p><p hidden>%{a}</p><p>b</p>", "secret", [{ text: "a\nb" }]],
])("%s with %s", (template, a, expected) => {
  expect(partsOf(template, { a })).toStrictEqual(expected);
});

test("a decorator gives its marks around the label, and none of its words", () => {
  const a = (label) => html`<i>by</i> <a href="/u"><b>@${label}</b></a> <s>y</s>!`;
  expect(partsOf("%{a}", { a: { name: "Bo", url: "/own" } }, { decorate: { a } })).toStrictEqual([
    { text: "Bo", bold: true, url: "/u", name: "a" },
  ]);
});

test("toParts reads a safe string, and leaves text as it is", () => {
  expect([toParts(html`a <code>&lt;</code>`), toParts("<b>"), toParts("")]).toStrictEqual([
    [{ text: "a " }, { text: "<", code: true }],
    [{ text: "<b>" }],
    [],
  ]);
  expect(thrownBy(() => toParts({})).code).toBe("INVALID_ARGUMENT");
});

const MARK_OF = {
  b: "bold",
  strong: "bold",
  i: "italic",
  em: "italic",
  u: "underline",
  s: "strike",
  del: "strike",
  code: "code",
};
const FIELDS = ["bold", "italic", "underline", "strike", "code", "url"];

/** Each character that is no space, with its marks. A decorator's own words are the ones in brackets. */
const spelt = (text, marks) =>
  [...text.replace(/[\s\u2066-\u2069]|\[.*?\]/g, "")].map((c) => `${c} ${FIELDS.map((f) => marks[f])}`);

function inHtml(node, marks = {}) {
  if (node.nodeName === "#text") return spelt(node.value, marks);
  const own = { ...marks, [MARK_OF[node.tagName]]: true };
  if (node.tagName === "a") own.url = node.attrs.find(({ name }) => name === "href")?.value;
  return (node.childNodes ?? []).flatMap((child) => inHtml(child, own));
}

const WORDS = [
  "%{user}",
  "%{user}",
  "%{x}",
  "%{x}",
  " has ",
  "'s ",
  " is here and was ",
  ". ",
  "&amp;",
  "R&",
  "<br>",
  "<!--%{x}-->",
];
const TAGS = ["b", "strong", "i", "em", "u", "s", "del", "code", "span", "div", 'span title="%{x}"'];
const LINKS = ['a href="/p/%{x}?a&amp;b"', 'a href="%{user}"', "a href=/fixed", "a"];
const VALUES = [
  ...["Ann", "b", "", "<&>", "שרה", "a\nb", "lt;", 0, null, ["A", "Ann", "C", "D"], bob, ann, [bob, ann]],
  ...[tag.i("a"), html`x <u>y</u>`, { name: "N", url: "javascript:go()" }, { name: tag.code("c"), url: "/c?a&b" }],
];
const DECORATORS = [undefined, tag.b, tag.em, tag.span, (l) => html`<i>[by]</i><s>[@]${l}</s>`, (l) => tag.u(l.text)];

test("parts are JSON, their text is the text, and each character has the marks and link that parse5 finds around it", () => {
  const { pick, join, chance, below } = seeded();
  const markup = (depth, mayLink) => {
    if (depth === 0) return join(WORDS, 3);
    const start = mayLink && chance(0.3) ? pick(LINKS) : pick(TAGS);
    const inner = markup(depth - 1, mayLink && start[0] !== "a");
    return `${markup(depth - 1, mayLink)}<${start}>${inner}</${start.split(" ")[0]}>${join(WORDS, 2)}`;
  };
  for (let i = caseCount(3000); i > 0; i--) {
    // A link within a link is no valid HTML, so a decorator links only where the template does not.
    const decoratorLinks = chance(0.2);
    const event = { template: markup(below(3), !decoratorLinks), objects: { user: pick(VALUES), x: pick(VALUES) } };
    const decorate = { user: decoratorLinks ? (l) => linkTo(l, "/d") : pick(DECORATORS), x: pick(DECORATORS) };
    const options = { decorate, viewer: pick([undefined, "Ann", ann]), locale: pick(["en", "en", "he"]) };
    const [note, parts] = [formatEvent(event, options), formatEventToParts(event, options)];
    const about = `${event.template} ${note.html}`;
    expect(JSON.parse(JSON.stringify(parts)), about).toStrictEqual(parts);
    expect(
      parts.filter(({ text }) => text === ""),
      about,
    ).toEqual([]);
    expect(parts.map(({ text }) => text).join(""), about).toBe(note.text.replace(/[\u2068\u2069]/g, ""));
    expect(
      parts.some(({ isolate }) => isolate),
      about,
    ).toBe(note.text.includes("\u2068"));
    expect(
      parts.flatMap((part) => spelt(part.text, part)),
      about,
    ).toEqual(inHtml(parseFragment(`${note.html}`)));
  }
}, 1_800_000);
