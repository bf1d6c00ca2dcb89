import { createRequire } from "node:module";
import { button, code, details, heading, list, quote } from "@safefmt/blocks";
import { parse as parseDiscord } from "discord-markdown-parser";
import fc from "fast-check";
import { NodeType, parse as parseSlack } from "slack-message-parser";
import { SegmentedMessage } from "sms-segments-calculator";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../src";
import { descriptions, PLAIN, QUOTED, shortText } from "./descriptions";

const { AdaptiveCard, SerializationContext } = createRequire(import.meta.url)("adaptivecards/dist/adaptivecards.js");

const forAll = (arbitrary, count, check) =>
  fc.assert(fc.property(arbitrary, check), {
    seed: seeded().below(2 ** 30),
    numRuns: caseCount(count),
    endOnFailure: true,
  });

const bytesOf = (payload) => Buffer.byteLength(JSON.stringify(payload));

function expectText(text, most = Infinity) {
  if (text === "" || text.length > most || !text.isWellFormed() || /[\0\r\u2028\u202e]/.test(text)) {
    expect.fail(`${JSON.stringify(text)} is not clean text of 1 to ${most} units`);
  }
}

/** Quoted words are in a quote. Plain words are in no quote, and have no formatting. */
function expectInPlace(text, isQuoted, isFormatted) {
  if (text.includes(QUOTED)) expect(isQuoted, text).toBe(true);
  if (text.includes(PLAIN)) expect([isQuoted, isFormatted], text).toEqual([false, false]);
}

function expectQuotedLines(text) {
  expect(text.split("\n").filter((line) => line.includes(QUOTED) && !line.startsWith("> "))).toEqual([]);
}

function checkSlackElement(element, isQuoted, isFormatted) {
  if (element.type === "text" || element.type === "link") {
    expectText(element.text);
    return expectInPlace(element.text, isQuoted, isFormatted || "style" in element || element.type === "link");
  }
  expect(element.type).toMatch(/^rich_text(_section|_list|_quote|_preformatted)?$/);
  expect(element.elements.length > 0 && (element.indent ?? 0) <= 8).toBe(true);
  const quotes = element.type === "rich_text_quote" || element.border === 1;
  const formats = /list|preformatted/.test(element.type);
  for (const each of element.elements) checkSlackElement(each, isQuoted || quotes, isFormatted || formats);
}

const slackTypes = (node) => [node.type, ...(node.children ?? []).flatMap(slackTypes)];

test("Slack gets blocks within its limits, and nothing in them is markup", () => {
  forAll(descriptions, 80, ({ message, firstUrl }) => {
    const { text, mrkdwn, blocks } = toSlack(message);
    expectText(text, 4000);
    expect([mrkdwn, blocks.length >= 1, blocks.length <= 50]).toEqual([false, true, true]);
    const links = [NodeType.Command, NodeType.UserLink, NodeType.ChannelLink, NodeType.URL];
    expect(slackTypes(parseSlack(text)).filter((type) => links.includes(type))).toEqual([]);
    for (const block of blocks) {
      if (block.type === "header") expectText(block.text.text, 150);
      else if (block.type === "actions") {
        expect(block.elements.length).toBeLessThanOrEqual(25);
        for (const button of block.elements) expectText(button.text.text, 75);
      } else if (block.type !== "divider") checkSlackElement(block, false, false);
    }
    if (firstUrl) expect(JSON.stringify(blocks)).toContain(`"url":"${firstUrl}"`);
  });
});

const DISCORD_TEXT = ["text", "br", "newline", "twemoji", "url", "autolink", "inlineCode", "codeBlock"];
const DISCORD_MARKS = ["strong", "em", "underline", "strikethrough", "link", "heading", "blockQuote"];

/** Each piece of text, with the types of the nodes around it. It throws at a mention, a spoiler or a timestamp. */
function discordPieces(nodes, around: string[] = []) {
  return nodes.flatMap((node) => {
    if (DISCORD_MARKS.includes(node.type)) return discordPieces(node.content, [...around, node.type]);
    if (!DISCORD_TEXT.includes(node.type)) throw new Error(`a ${node.type}`);
    const text = node.target ?? node.name ?? node.content ?? "\n";
    return { text, around: /code/i.test(node.type) ? [...around, node.type] : around };
  });
}

test("Discord reads no mention in a description, and each value stays in its place", () => {
  forAll(descriptions, 80, ({ message, firstUrl }) => {
    const { content, allowed_mentions } = toDiscord(message);
    expectText(content, 2000);
    expect(allowed_mentions).toEqual({ parse: [] });
    for (const { text, around } of discordPieces(parseDiscord(content, "extended"))) {
      expectInPlace(text, around.includes("blockQuote"), around.length > 0);
    }
    if (firstUrl) expect(content.replaceAll("\\", "")).toContain(firstUrl);
  });
});

test("Discord reads no formatting in plain values, whether in a paragraph, a quote or a list", () => {
  forAll(fc.array(shortText(), { minLength: 4, maxLength: 4 }), 400, ([a, b, c, d]) => {
    const { content } = toDiscord([a, quote(b), list([c]), d]);
    const formats = discordPieces(parseDiscord(content, "extended")).flatMap(({ around }) => around);
    expect(
      formats.filter((type) => type !== "blockQuote"),
      content,
    ).toEqual([]);
  });
});

test("Telegram gets entities that are in range and properly nested, and buttons that it takes", () => {
  forAll(descriptions, 80, ({ message, firstUrl }) => {
    const { text, entities, reply_markup } = toTelegram(message);
    expectText(text, 4096);
    expect([text.trim() !== "", entities.length <= 100, bytesOf(entities) <= 9000]).toEqual([true, true, true]);
    for (const [i, { type, offset, length }] of entities.entries()) {
      expectText(text.slice(offset, offset + length));
      expect(offset >= (entities[i - 1]?.offset ?? 0) && offset + length <= text.length).toBe(true);
      const isMisplaced = (inner) =>
        inner.offset + inner.length > offset + length ||
        ([type, inner.type].includes("code") && type !== "blockquote") ||
        ["pre", inner.type].includes(type);
      const inside = entities.slice(i + 1).filter((inner) => inner.offset < offset + length);
      expect(inside.filter(isMisplaced)).toEqual([]);
    }
    for (const { 0: letter, index } of text.matchAll(new RegExp(`${QUOTED}|${PLAIN}`, "g"))) {
      const over = entities.filter(({ offset, length }) => offset <= index && index < offset + length);
      expectInPlace(letter, over[0]?.type === "blockquote", over.length > 0);
    }
    const keys = reply_markup?.inline_keyboard.flat() ?? [];
    for (const key of keys) expectText(key.text.trim(), 64);
    expect(keys.length <= 20 && keys.every(({ url }) => url.startsWith("https://app.test/"))).toBe(true);
    if (firstUrl && keys[0]?.url !== firstUrl) expect(text).toContain(firstUrl);
  });
});

function checkCardElement(element, isQuoted) {
  expect(["RichTextBlock", "Container", "ActionSet", "Image"]).toContain(element.type);
  expect(element.items ?? element.inlines ?? element.actions).not.toEqual([]);
  for (const item of element.items ?? []) checkCardElement(item, true);
  for (const { type: _, text, ...formats } of element.inlines ?? []) {
    expectText(text);
    expectInPlace(text, isQuoted, Object.keys(formats).length > 0);
  }
}

test("Teams gets a valid card within its size, with no mention or date function", () => {
  forAll(descriptions, 50, ({ message, firstUrl }) => {
    const { content } = toTeams(message).attachments[0];
    const json = JSON.stringify(content);
    expect(bytesOf(json)).toBeLessThanOrEqual(24_000);
    expect(json).not.toMatch(/<\/?at>|\{\{(DATE|TIME)\(/);
    const [card, context] = [new AdaptiveCard(), new SerializationContext()];
    card.parse(content, context);
    expect([context.eventCount, card.validateProperties().validationEvents]).toEqual([0, []]);
    expect(content.body).not.toEqual([]);
    for (const element of content.body) checkCardElement(element, false);
    if (firstUrl) expect(json).toContain(`"url":"${firstUrl}"`);
  });
});

test("a push fits its bytes, marks each quoted line, and opens the first button", () => {
  forAll(descriptions, 80, ({ message, firstUrl }) => {
    const push = toPush(message);
    expect(bytesOf(push)).toBeLessThanOrEqual(3000);
    expectText((push.title ?? "") + push.body);
    expect(push.title ?? "").not.toContain("\n");
    expectQuotedLines(push.body);
    expect(push.url).toBe(firstUrl);
  });
});

test("an SMS fits its segments, marks each quoted line, and ends with the first button's URL", () => {
  forAll(descriptions, 80, ({ message, firstUrl }) => {
    const { body, encoding, segments } = toSms(message);
    expectText(body);
    const { encodingName, segmentsCount } = new SegmentedMessage(body);
    expect([encoding, segments, segments <= 3]).toEqual([encodingName, segmentsCount, true]);
    expectQuotedLines(body);
    if (firstUrl && firstUrl.length < 450) expect(body.split("\n").at(-1)).toBe(firstUrl);
  });
});

test.each([toSlack, toDiscord, toTelegram, toTeams, toPush, toSms])(
  "%o cuts only the longest content, and marks the cut",
  (toChannel) => {
    const block = fc.constantFrom(
      String,
      quote,
      code,
      heading,
      (text) => list([text]),
      (text) => details([["Note", text]]),
    );
    const blocks = fc.array(block, { minLength: 2, maxLength: 5 });
    forAll(fc.tuple(blocks, fc.nat(), fc.integer({ min: 10, max: 6000 })), 25, ([makers, pick, words]) => {
      const texts = makers.map((_, i) => (i === pick % makers.length ? `${"word ".repeat(words)}last` : `short${i}`));
      const body = [...makers.map((make, i) => make(texts[i])), button("Go", "https://app.test/go")];
      const json = JSON.stringify(toChannel({ subject: "Subject", body }));
      for (const text of ["Subject", "https://app.test/go", ...texts.filter((text) => text.startsWith("short"))]) {
        expect(json).toContain(text);
      }
      expect(/…|\.\.\./.test(json)).toBe(!json.includes("word last"));
    });
  },
);
