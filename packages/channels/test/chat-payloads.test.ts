import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { NodeType, parse } from "slack-message-parser";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toSlack, toTeams, toTelegram } from "../src";
import { baseUrl, COMMENTED, joined, randomParts, unitsOf, value } from "./messages";

const require = createRequire(import.meta.url);
const { AdaptiveCard, SerializationContext, FontType, TextWeight } = require("adaptivecards/dist/adaptivecards.js");

const COMMENT = ": <!channel> @everyone [docs](https://example.org)";
const elementsOf = ({ blocks }) => blocks[0].elements[0].elements;
const cardOf = ({ attachments }) => attachments[0].content;

function forRandomParts(check) {
  const random = seeded();
  for (let i = 0; i < caseCount(200); i++) check(randomParts(random));
}

test("each payload has the type that its service's own package gives", () => {
  const project = fileURLToPath(new URL("service-types", import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", project]);
  expect([`${stdout}`, status]).toEqual(["", 0]);
});

test("Slack gets rich text, and an escaped fallback with formatting switched off", () => {
  const elements = [
    { type: "link", url: "https://app.test/bob", text: "bob_smith", style: { bold: true } },
    { type: "text", text: " commented on " },
    { type: "link", url: "https://app.test/posts/1", text: "Q&A", style: { italic: true } },
    { type: "text", text: COMMENT },
  ];
  expect(toSlack(COMMENTED, { baseUrl })).toEqual({
    text: "bob_smith commented on Q&amp;A: &lt;!channel&gt; @everyone [docs](https://example.org)",
    mrkdwn: false,
    blocks: [{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }],
  });
});

test("Slack's blocks hold the parts as they are, and a parser finds no mention or link in its fallback", () => {
  const { ChannelLink, Command, URL, UserLink } = NodeType;
  const hasLink = ({ type, children = [] }) =>
    [ChannelLink, Command, URL, UserLink].includes(type) || children.some(hasLink);
  expect(hasLink(parse(joined(COMMENTED)))).toBe(true);
  forRandomParts((parts) => {
    const payload = toSlack(parts);
    expect(hasLink(parse(payload.text))).toBe(false);
    expect(payload.text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&")).toBe(joined(parts));
    expect(elementsOf(payload).filter(({ text }) => text === "")).toEqual([]);
    expect(unitsOf(elementsOf(payload).map((element) => ({ ...element, ...element.style })))).toEqual(unitsOf(parts));
  });
});

test("Telegram gets text as it is, with offsets in UTF-16 units", () => {
  expect(toTelegram([{ text: "😀 " }, ...COMMENTED], { baseUrl })).toEqual({
    text: `😀 bob_smith commented on Q&A${COMMENT}`,
    entities: [
      { type: "text_link", offset: 3, length: 9, url: "https://app.test/bob" },
      { type: "bold", offset: 3, length: 9 },
      { type: "text_link", offset: 26, length: 3, url: "https://app.test/posts/1" },
      { type: "italic", offset: 26, length: 3 },
    ],
  });
});

test("Telegram's entities cover the parts that have them, and code shares its text with none", () => {
  forRandomParts((parts) => {
    const { text, entities } = toTelegram(parts);
    expect(text).toBe(joined(parts));
    for (const [at, { marks, url }] of unitsOf(parts).entries()) {
      const here = entities.filter(({ offset, length }) => offset <= at && at < offset + length);
      const others = marks.filter((mark) => mark !== "code").map((mark) => mark.replace("strike", "strikethrough"));
      const expected = url ? [url, ...others] : marks.includes("code") ? ["code"] : others;
      expect(here.map((entity) => entity.url ?? entity.type)).toEqual(expected);
    }
  });
});

test("past 100 entities, Telegram keeps the links", () => {
  const parts = Array.from({ length: 80 }, (_, i) => value("Bob ", { bold: true, url: `/${i}` }));
  const { entities } = toTelegram(parts, { baseUrl });
  expect([entities.length, entities.filter(({ url }) => url).length]).toEqual([100, 80]);
});

const schemes = ["myapp", "xmpp", "tg", "ton", "tonsite"];

test.each([
  ..."mailto:a@b.test tel:+1555 http://localhost:3000/a https://a.test:0/ myapp://a.test xmpp:a@b.test".split(" "),
  ..."https://%@a.com/ https://a:%4@a.com/ https://%zz@a.com/ https://a{b.test/".split(" "),
  ..."tg://a.b tg://a@b tg://a:1 tg:// ton://a.b".split(" "),
])("Telegram is not given the link %s", (url) => {
  expect(toTelegram([value("a", { url })], { schemes })).toEqual({ text: "a", entities: [] });
});

test.each([
  ..."https://a%40b:c@a.com/ https://a.com/100% https://a.com/%@b http://[::1]:8080/ https://a.com".split(" "),
  ..."tg://resolve?domain=a tg:settings ton://transfer/a tonsite://a.ton/".split(" "),
])("Telegram is given the link %s", (url) => {
  expect(toTelegram([value("a", { url })], { schemes }).entities).toEqual([
    { type: "text_link", offset: 0, length: 1, url },
  ]);
});

test.each(["\ufffc", "\u030a", "\u0333", "\u033f", " \ufffc\u030a\n\u2800\u{e0020}\u1680\u180e"])(
  "text that Telegram reads as empty is not sent (%#)",
  (text) => {
    expect(toTelegram(text).text).toBe("…");
    expect(toTelegram(`a${text}`).text).toBe(`a${text}`);
  },
);

const linkOfLength = (length, i) => `https://a.test/${i}/`.padEnd(length, "a");

test("past 9,000 bytes of entities, Telegram loses only the longest links, and their labels stay", () => {
  const lengths = [2000, 30, 2040, 2000, 2000, 2020, 2000];
  const { text, entities } = toTelegram(lengths.map((n, i) => value(`${i}`, { url: linkOfLength(n, i), code: true })));
  expect(text).toBe("0123456");
  expect(entities.map(({ type, url }) => url?.length ?? type)).toEqual([2000, 30, "code", 2000, 2000, "code", 2000]);
});

test("Telegram's entities never pass 9,000 bytes or 100, and a dropped link is never shorter than a kept one", () => {
  const random = seeded();
  for (let i = 0; i < caseCount(100); i++) {
    const longest = random.pick([40, 200, 2000]);
    const urls = Array.from({ length: 1 + random.below(100) }, (_, n) => linkOfLength(random.below(longest), n));
    const { entities } = toTelegram(urls.map((url) => value("a", { url, bold: random.chance(0.5) })));
    expect(Buffer.byteLength(JSON.stringify(entities))).toBeLessThanOrEqual(9000);
    expect(entities.length).toBeLessThanOrEqual(100);
    const kept = entities.flatMap(({ url }) => url ?? []);
    const longestKept = Math.max(...kept.map(({ length }) => length));
    expect(kept).not.toEqual([]);
    expect(urls.filter((url) => !kept.includes(url) && url.length < longestKept)).toEqual([]);
  }
});

test("Teams gets a message with a card of text runs", () => {
  const open = (path) => ({ type: "Action.OpenUrl", url: baseUrl + path });
  const inlines = [
    { type: "TextRun", text: "bob_smith", weight: "Bolder", selectAction: open("/bob") },
    { type: "TextRun", text: " commented on " },
    { type: "TextRun", text: "Q&A", italic: true, selectAction: open("/posts/1") },
    { type: "TextRun", text: COMMENT },
  ];
  const content = { type: "AdaptiveCard", version: "1.3", body: [{ type: "RichTextBlock", inlines }] };
  expect(toTeams(COMMENTED, { baseUrl })).toMatchObject({
    type: "message",
    attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content }],
  });
});

test("a date function is parted, even if two parts spell it", () => {
  const { body } = cardOf(toTeams([{ text: "{" }, value("{DATE(2020-01-01T00:00:00Z)}}")]));
  expect(body[0].inlines.map(({ text }) => text)).toEqual(["{", "{DATE(2020-01-01T00:00:00Z)}}"]);
});

test.each([
  [[value("<at>Bob</at>")], ["<", "at>Bob<", "/at>"]],
  [
    [{ text: "Hi <" }, value('AT id="0">')],
    ["Hi <", 'AT id="0">'],
  ],
  [[value("<atom> a < at")], ["<atom> a < at"]],
])("a mention's tags are split over two runs in Teams (%#)", (parts, texts) => {
  expect(cardOf(toTeams(parts)).body[0].inlines.map(({ text }) => text)).toEqual(texts);
});

test.each(["a", '"', "\\", "a\n", "字", "<at>"])(
  "a Teams card full of %j is smaller than the one that failed",
  (unit) => {
    const payload = toTeams(unit.repeat(30_000));
    expect(Buffer.byteLength(JSON.stringify(payload))).toBeLessThan(24_453);
    expect(Buffer.byteLength(JSON.stringify(JSON.stringify(cardOf(payload))))).toBeLessThanOrEqual(24_000);
  },
);

test("Microsoft's parser finds no fault in a card, and reads the parts from it", () => {
  forRandomParts((parts) => {
    const card = new AdaptiveCard();
    const context = new SerializationContext();
    card.parse(cardOf(toTeams(parts)), context);
    expect([context.eventCount, card.validateProperties().validationEvents]).toEqual([0, []]);
    const block = card.getItemAt(0);
    const runs = Array.from({ length: block.getInlineCount() }, (_, i) => block.getInlineAt(i));
    const read = runs.map(({ text, weight, italic, underline, strikethrough, fontType, selectAction }) => {
      const [bold, code] = [weight === TextWeight.Bolder, fontType === FontType.Monospace];
      return { text, bold, italic, underline, strike: strikethrough, code, url: selectAction?.url };
    });
    expect(unitsOf(read)).toEqual(unitsOf(parts));
  });
});
