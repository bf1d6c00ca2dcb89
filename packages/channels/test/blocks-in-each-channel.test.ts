import { avatar, button, code, columns, details, divider, heading, image, list, quote, table } from "@safefmt/blocks";
import { markdown } from "@safefmt/markdown";
import { describe, expect, test } from "vitest";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../src";

const url = "https://app.test/1";
const src = "https://app.test/chart.png";

const text = (text, style?) => ({ type: "text", text, ...(style && { style }) });
const section = (...elements) => ({ type: "rich_text_section", elements });
const rich = (...elements) => ({ type: "rich_text", elements });
const plainText = (text) => ({ type: "plain_text", text, emoji: false });
const run = (text, more = {}) => ({ type: "TextRun", text, ...more });
const line = (...inlines) => ({ type: "RichTextBlock", inlines });
const close = (...inlines) => ({ ...line(...inlines), spacing: "Small" });
const entity = (type, offset, length, more = {}) => ({ type, offset, length, ...more });
const [bold, bolder] = [{ bold: true }, { weight: "Bolder" }];

const BLOCKS = {
  "a heading": {
    body: [heading("Big"), heading("Small", { level: 2 })],
    slack: [{ type: "header", text: plainText("Big") }, rich(section(text("Small", bold)))],
    discord: "## Big\n\n### Small",
    telegram: { text: "Big\n\nSmall", entities: [entity("bold", 0, 3), entity("bold", 5, 5)] },
    teams: [line(run("Big", { ...bolder, size: "Large" })), line(run("Small", { ...bolder, size: "Medium" }))],
    plain: "Big\nSmall",
  },
  "a quote in a quote": {
    body: [quote(markdown("> I quit\n\nStay")), "Bye"],
    slack: [rich({ type: "rich_text_quote", elements: [text("> I quit\n\nStay")] }, section(text("Bye")))],
    discord: "> \\> I quit\n> \n> Stay\n\nBye",
    telegram: { text: "> I quit\n\nStay\n\nBye", entities: [entity("blockquote", 0, 14)] },
    teams: [
      { type: "Container", style: "emphasis", items: [line(run("> I quit")), line(run("Stay"))] },
      line(run("Bye")),
    ],
    plain: "> > I quit\n> Stay\nBye",
  },
  "a list": {
    body: [list(["a", "b"], { ordered: true })],
    slack: [
      rich({ type: "rich_text_list", style: "ordered", indent: 0, elements: [section(text("a")), section(text("b"))] }),
    ],
    discord: "1. a\n2. b",
    telegram: { text: "1. a\n2. b", entities: [] },
    teams: [line(run("1. a")), close(run("2. b"))],
    plain: "1. a\n2. b",
  },
  "a user's nested list that starts at 7": {
    body: markdown("7. a\n   - [x] b"),
    slack: [
      rich(
        { type: "rich_text_list", style: "ordered", indent: 0, offset: 6, elements: [section(text("a"))] },
        { type: "rich_text_list", style: "bullet", indent: 1, elements: [section(text("[x] b"))] },
      ),
    ],
    discord: "7. a\n   - \\[x\\] b",
    telegram: { text: "7. a\n   - [x] b", entities: [] },
    teams: [line(run("7. a")), close(run("   - [x] b"))],
    plain: "7. a\n   - [x] b",
  },
  code: {
    body: code("if a:\n  *b*"),
    slack: [rich({ type: "rich_text_preformatted", elements: [text("if a:\n  *b*")] })],
    discord: "```\nif a:\n  *b*\n```",
    telegram: { text: "if a:\n  *b*", entities: [entity("pre", 0, 11)] },
    teams: [line(run("if a:\n  *b*", { fontType: "Monospace" }))],
    plain: "if a:\n  *b*",
  },
  "a divider": {
    body: ["a", divider(), "b"],
    slack: [rich(section(text("a"))), { type: "divider" }, rich(section(text("b")))],
    discord: "a\n\n---\n\nb",
    telegram: { text: "a\n\n---\n\nb", entities: [] },
    teams: [line(run("a")), { ...line(run("b")), separator: true }],
    plain: "a\n---\nb",
  },
  details: {
    body: details([["Status", "Open"]]),
    slack: [rich(section(text("Status:", bold), text(" Open")))],
    discord: "**Status:** Open",
    telegram: { text: "Status: Open", entities: [entity("bold", 0, 7)] },
    teams: [line(run("Status:", bolder), run(" Open"))],
    plain: "Status: Open",
  },
  "a table": {
    body: table([["Tea", 3]], { header: ["Item", "Qty"] }),
    slack: [rich(section(text("Item:", bold), text(" Tea · "), text("Qty:", bold), text(" 3")))],
    discord: "**Item:** Tea · **Qty:** 3",
    telegram: { text: "Item: Tea · Qty: 3", entities: [entity("bold", 0, 5), entity("bold", 12, 4)] },
    teams: [line(run("Item:", bolder), run(" Tea · "), run("Qty:", bolder), run(" 3"))],
    plain: "Item | Qty\nTea | 3",
  },
  "an image": {
    body: ["a", image(src, "Chart")],
    slack: [rich(section(text("a\n\n"), { type: "link", url: src, text: "Chart" }))],
    discord: `a\n\n[Chart](${src})`,
    telegram: { text: "a\n\nChart", entities: [entity("text_link", 3, 5, { url: src })] },
    teams: [line(run("a")), { type: "Image", url: src, altText: "Chart" }],
    plain: "a",
  },
  "an avatar and columns": {
    body: [avatar(src, "a"), columns(["b", ["c"]])],
    slack: [rich(section(text("a\n\nb\n\nc")))],
    discord: "a\n\nb\n\nc",
    telegram: { text: "a\n\nb\n\nc", entities: [] },
    teams: [line(run("a")), line(run("b")), line(run("c"))],
    plain: "a\nb\nc",
  },
};

describe.each(Object.entries(BLOCKS))("%s", (_, { body, slack, discord, telegram, teams, plain }) => {
  test("is drawn in Slack", () => expect(toSlack(body).blocks).toEqual(slack));
  test("is drawn in Discord", () => expect(toDiscord(body).content).toBe(discord));
  test("is drawn in Telegram", () => expect(toTelegram(body)).toEqual(telegram));
  test("is drawn in Teams", () => expect(toTeams(body).attachments[0].content.body).toEqual(teams));
  test("is plain lines in a push and an SMS", () =>
    expect([toPush(body).body, toSms(body).body]).toEqual([plain, plain]));
});

test("a button is a link button, a line in Discord, and the URL of a push or an SMS", () => {
  const body = ["a", button("Go", url)];
  expect(toSlack(body).blocks[1]).toEqual({
    type: "actions",
    elements: [{ type: "button", text: plainText("Go"), url, style: "primary" }],
  });
  expect(toDiscord(body).content).toBe(`a\n\n[**Go**](${url})`);
  expect(toTelegram(body)).toEqual({
    text: "a",
    entities: [],
    reply_markup: { inline_keyboard: [[{ text: "Go", url }]] },
  });
  expect(toTeams(body).attachments[0].content.actions).toEqual([{ type: "Action.OpenUrl", title: "Go", url }]);
  expect(toPush([...body, button("Other", src)])).toEqual({ body: "a", url });
  expect(toSms([...body, button("Other", src)]).body).toBe(`a\n${url}`);
});

test("a button that Telegram would refuse shows its URL as text", () => {
  expect(toTelegram(button("Go", "http://localhost/1"))).toEqual({ text: "Go: http://localhost/1", entities: [] });
});

test("a button with no label shows its URL unchanged in Discord", () => {
  expect(toDiscord(button("", `${url}*a`)).content).toBe(`${url}*a`);
});

test("struck text keeps its meaning where it cannot be drawn", () => {
  const moved = markdown("~~3pm~~ 4pm");
  expect(toPush({ subject: moved, body: ["At", moved] })).toEqual({ title: "~3pm~ 4pm", body: "At\n~3pm~ 4pm" });
  expect(toDiscord(moved).content).toBe("~~3pm~~ 4pm");
  expect(toTelegram(button(moved, url)).reply_markup).toEqual({ inline_keyboard: [[{ text: "~3pm~ 4pm", url }]] });
});

test.each(["\n", "\r", "\v", "\x85", "\u2028"])("a fact's line after %j cannot pass for another fact", (lineBreak) => {
  expect(toPush(details([["Note", `a${lineBreak}Paid: yes`]])).body).toBe("Note: a\n  Paid: yes");
});

test("a marker at the end of a line is escaped in Discord, as it is in parts", () => {
  expect(toDiscord(["#\na\n-\nb\n1.\nc"]).content).toBe("\\#\na\n\\-\nb\n1\\.\nc");
});
