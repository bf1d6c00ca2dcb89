import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { quote } from "../../blocks/src";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../../channels/src";
import { renderEmail } from "../../email/src";
import { defineNotifications, toParts } from "../../notifications/src";
import { toText } from "../../safe-buffer/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { markdown } from "../src";

const MARKERS = [
  ...["*", "**", "_", "~~", "`", "[", "]", "![", "(", ")", "<", ">", "\\", "|", "&", '"', "'", " ", " ", "\t", "@"],
  ...["\n", "\n", "\n\n", "\r", "\n> ", "\n- ", "\n  - ", "\n1. ", "\n- [x] ", "\n# ", "\n```\n", "\n---\n", "\n    "],
  ...["\n\n|a|b|\n|:-|-:|\n", "\n|"],
];
const AWKWARD = [
  ...["<script>", '<img src=x onerror="a">', "</p>", "<!--", "&#0;", "&lt;", "&#xD800;", "%{user}", "%s", "@ann"],
  ...[
    "\0",
    "\x1a",
    "\ud800",
    "\u202e",
    "\u2069",
    "\u2028",
    "\ufffc",
    "\uffff",
    "\ufdd0",
    "\ue000",
    "\xa0",
    "שלום",
    "😀",
    "word",
  ],
  ...["www.a.test", "a@b.test", "https://a.test/", "[r]", "![r]", '\n```js"><b\n'],
];
const URL_PIECES = [
  ...["javascript:", "JaVa&#9;script&colon;", "data:", "vbscript:", "cid:", "file:", "https://", "http:", "mailto:"],
  ...[
    "tel:",
    "//",
    "/",
    "\\",
    "#",
    "?",
    "..",
    ":",
    "@",
    "a.test",
    "[::1]",
    ":99999",
    "%",
    "%zz",
    "é",
    "\x01",
    "&quot;",
  ],
  ...["{{name}}", "*|NAME|*", "[name]", "%name%", "%date%", "20", "%7B%7Bname%7D%7D", "&lt;%name%&gt;"],
];

function commentsOf(count) {
  const { pick, join, below, chance } = seeded();
  const url = () => join(URL_PIECES, 4);
  const label = () => join([...MARKERS.slice(0, 8), ...AWKWARD], 2);
  const pieces = [
    () => join(MARKERS, 4),
    () => join(MARKERS, 4),
    () => pick(AWKWARD),
    () => pick([`[${label()}](${url()})`, `![${label()}](<${url()}> '${label()}')`, `<${url()}>`, ` ${url()} `]),
    () => `\n\n[r]: ${url()}\n\n`,
  ];
  return Array.from({ length: count }, () => {
    const source = Array.from({ length: 1 + below(10) }, () => pick(pieces)()).join("");
    return { source, safe: markdown(source, { images: chance(0.5), mention: url }) };
  });
}

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.value ? [] : [child, ...elementsOf(child)]));
const urlsOf = (html) =>
  elementsOf(parseFragment(html))
    .flatMap(({ attrs = [] }) => attrs)
    .filter(({ name }) => name === "href" || name === "src")
    .map(({ value }) => value);
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

const ALLOWED = new Set([
  ..."p h1 h2 h3 h4 h5 h6 blockquote ul ol li table thead tbody tr th td pre code hr br em strong s a img input".split(
    " ",
  ),
  ..."a.href a.title a.rel img.src img.alt img.title ol.start th.align td.align code.class".split(" "),
  ..."input.type input.disabled input.checked http: https: mailto: tel: sms:".split(" "),
]);
const PLACEHOLDER = /[{}[\]|<>]|%[a-z_][\w.-]{2,}%/i;

test("no input adds an element, an attribute or a URL scheme outside the list, or a placeholder to a URL", () => {
  for (const { source, safe } of commentsOf(caseCount(2000))) {
    const names = elementsOf(parseFragment(`${safe}`)).flatMap(({ nodeName, attrs = [] }) => [
      nodeName,
      ...attrs.map(({ name }) => `${nodeName}.${name}`),
    ]);
    const urls = urlsOf(`${safe}`);
    const schemes = urls.filter((url) => URL.canParse(url)).map((url) => new URL(url).protocol);
    const faults = [...names, ...schemes].filter((name) => !ALLOWED.has(name));
    expect([...faults, ...urls.filter((url) => PLACEHOLDER.test(url))], JSON.stringify(source)).toEqual([]);
  }
});

const { render, renderToParts } = defineNotifications({ events: { said: "%{user} said %{comment} today" } });
const CHANNELS = [toSlack, toDiscord, toTelegram, toTeams, toPush, toSms];

/** Sends a comment to every output, and returns the mail. */
function sendEverywhere(comment, baseUrl) {
  const event = { type: "said", objects: { user: "Ann", comment } };
  const line = render(event);
  const message = { subject: line, body: [line, quote(comment), comment], baseUrl };
  toText(comment);
  for (const channel of CHANNELS) {
    for (const given of [message, comment, line, toParts(comment), renderToParts(event)]) channel(given, { baseUrl });
  }
  return renderEmail(message);
}

test.each([undefined, "https://app.test/desk"])("no input makes a later call throw, with the baseUrl %s", (baseUrl) => {
  for (const { source, safe } of commentsOf(caseCount(150))) {
    let mail;
    expect(() => (mail = sendEverywhere(safe, baseUrl)), JSON.stringify(source)).not.toThrow();
    expect(
      urlsOf(mail.html).filter((url) => PLACEHOLDER.test(url)),
      JSON.stringify(source),
    ).toEqual([]);
  }
});

test.each([
  ["deep quotes", `${">".repeat(500)} a`],
  ["deep lists", `${"1. - ".repeat(300)}a`],
  ["deep marks", `${"*".repeat(500)}a${"*".repeat(500)}`],
  ["a long URL", `[a](https://a.test/${"b".repeat(9000)})`],
  ["a wide table", `${"a|".repeat(150)}\n${"-|".repeat(150)}\nb`],
  ["a text over the length limit", "<a> \0 ".repeat(17_000)],
  ["only white space", " \n\t"],
])("every output takes %s", (_, source) => {
  expect(() => sendEverywhere(markdown(source))).not.toThrow();
});

const wordsIn = (text) => text.match(/w\d+w/g) ?? [];
const words = (count, write) => Array.from({ length: count }, (_, i) => write(`w${i}w`, i)).join("");

function expectEveryWord(source) {
  const safe = markdown(source);
  const parts = toParts(safe).map(({ text }) => text);
  const about = JSON.stringify(source.slice(0, 300));
  expect(wordsIn(textOf(parseFragment(`${safe}`))), about).toEqual(wordsIn(source));
  expect(wordsIn(parts.join("")), about).toEqual(wordsIn(source));
}

test("no word is lost among any markers", () => {
  const { join } = seeded();
  // A link's target and the first line of a code fence are not shown, so these cases have neither.
  const markers = MARKERS.filter((marker) => marker !== "(" && marker !== "`");
  const between = () => join(markers, 4).replace(/~{3,}/g, "~~");
  for (let i = caseCount(1000); i > 0; i--) expectEveryWord(words(8, (word) => between() + word));
});

test.each([
  ["quotes 200 deep", words(200, (word, i) => `${">".repeat(i + 1)} ${word}\n`)],
  ["lists 150 deep", words(150, (word, i) => `${"  ".repeat(i)}- ${word}\n`)],
  ["quotes and lists 300 deep on one line", `${"> - ".repeat(150)}w1w\nw2w`],
  ["a fence with no code", "~~~ w1w w2w ~~~"],
  ["a table at the deepest level", words(3, (word, i) => `${">".repeat(39)} ${i === 1 ? "-|-" : `${word}|a`}\n`)],
  ["brackets 300 deep", words(300, (word) => `[${word} `) + "](/a)".repeat(300)],
  ["images 300 deep", words(300, (word) => `![${word} `) + "](/a)".repeat(300)],
  ["marks 300 deep", words(300, (word) => `*${word} `) + " a*".repeat(300)],
  ["cells beyond the header's", "|w1w|w2w|\n|-|-|\n|w3w|w4w|w5w|w6w\n\n> w7w|\n> -|\n> w8w|w9w|"],
  ["many short rows", `${"a|".repeat(300)}\n${"-|".repeat(300)}\n${words(300, (word) => `${word}\n`)}`],
  ["many quotes with no blank line", words(2000, (word, i) => (i % 2 ? `${word}\n` : `> # ${word}\n`))],
  ["one long URL used many times", `[r]: /${"a".repeat(9000)}\n\n${words(500, (word) => `[${word}][r] `)}`],
  ["a text over the length limit", words(12_000, (word) => `**${word}**\n`)],
])("no word is lost in %s", (_, source) => {
  expectEveryWord(source);
});

test.each([
  ["short rows", `${"a|".repeat(250)}\n${"-|".repeat(250)}\n${"b\n".repeat(250)}`, 70_000],
  ["a repeated reference", `[r]: /${"a".repeat(5000)}\n\n${"[r] ".repeat(1000)}`, 200_000],
])("%s cannot make the HTML huge", (_, source, limit) => {
  expect(markdown(source).length).toBeLessThan(limit);
});
