import { button, code, details, image, list, quote, table } from "@safefmt/blocks";
import { markdown } from "@safefmt/markdown";
import { formatEvent } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { describe, expect, test } from "vitest";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../src";
import { baseUrl } from "./messages";

const CHANNELS = [toSlack, toDiscord, toTelegram, toTeams, toPush, toSms];
const url = "https://app.test/1";
const liked = formatEvent({ template: "Ann liked %{post}", objects: { post: { name: "Tea", url: "/p/1" } } });

describe("the subject", () => {
  test("is a bold first line in chat, a push's title and an SMS's first line", () => {
    const message = { subject: "New\npost", body: "Hello" };
    expect(toDiscord(message).content).toBe("**New post**\n\nHello");
    expect(toTelegram(message).entities).toEqual([{ type: "bold", offset: 0, length: 8 }]);
    expect(toSlack(message).text).toBe("New post\nHello");
    expect(toPush(message)).toEqual({ title: "New post", body: "Hello" });
    expect(toSms(message).body).toBe("New post\nHello");
  });

  test("is not repeated if the body starts with it", () => {
    const message = { subject: liked, body: [liked, quote("Nice")], baseUrl };
    expect(toDiscord(message).content).toBe("Ann liked [Tea](https://app.test/p/1)\n\n> Nice");
    expect(toPush(message)).toEqual({ title: "Ann liked Tea", body: "> Nice" });
    expect(toSms(message).body).toBe("Ann liked Tea\n> Nice");
  });

  test.each([
    ["Hi", ["Hint"], "Hi\nHint"],
    ["Hi", [quote("Hi")], "Hi\n> Hi"],
    ["Ann says no", ["Ann says", quote("no")], "Ann says no\nAnn says\n> no"],
    ["!", ["(a)"], "!\n(a)"],
  ])("%j stays if the body only seems to start with it (%#)", (subject, body, text) => {
    expect(toSms({ subject, body }).body).toBe(text);
  });
});

describe("options and links", () => {
  const message = { body: ["a", button("Go", "/1")], baseUrl, basePath: "/desk" };

  test("an option wins over the description's field, unless it is null", () => {
    expect(toPush(message).url).toBe("https://app.test/desk/1");
    expect(toPush(message, { baseUrl: "https://b.test" }).url).toBe("https://b.test/desk/1");
    expect(toPush(message, { basePath: "/help", baseUrl: null }).url).toBe("https://app.test/help/1");
  });

  test("basePath goes once before each link that starts with a slash", () => {
    expect(toDiscord({ ...message, body: [liked, button("Go", "/desk/1")] }).content).toBe(
      "Ann liked [Tea](https://app.test/desk/p/1)\n\n[**Go**](https://app.test/desk/1)",
    );
  });

  test("link names an object of a rendered line, and wins over the first button", () => {
    expect(toSms(liked, { baseUrl, link: "post" }).body).toBe("Ann liked Tea\nhttps://app.test/p/1");
    expect(toPush([liked, button("Go", url)], { baseUrl, link: "post" }).url).toBe("https://app.test/p/1");
    expect(toPush([liked, button("Go", url)], { baseUrl, link: "user" }).url).toBe(url);
  });

  test.each(CHANNELS)("%o drops a user's relative link, and throws at the app's", (toChannel) => {
    const comment = markdown("[a](/b) [c](../d) [e](#f) ![g](h.png) [i](//)");
    const said = formatEvent({ template: "%{comment}", objects: { comment } });
    expect(toChannel([comment, said], { link: "comment" })).toEqual(toChannel(["a c e g i", "a c e g i"]));
    expect(() => toChannel(button("Go", "/1"))).toThrow(expect.objectContaining({ code: "RELATIVE_URL" }));
  });

  test.each(CHANNELS)("%o ignores the fields of a mail", (toChannel) => {
    const mail = { body: "a", preheader: "b", footer: "c", theme: {}, unsubscribeUrl: "/d" };
    expect(toChannel(mail)).toEqual(toChannel({ body: "a" }));
  });

  test("a list of blocks may hold only blocks that are switched off, or only numbers", () => {
    expect([toPush([false, null]).body, toPush([7]).body]).toEqual(["…", "7"]);
  });
});

describe("a description that is too long", () => {
  const long = "word ".repeat(10_000);

  test.each(CHANNELS)("%o cuts the longest content, marks it, and keeps the rest", (toChannel) => {
    const body = [quote(markdown(long)), details([["Status", "Open"]]), "Thanks", button("Go", url)];
    const json = JSON.stringify(toChannel({ subject: "New comment", body }));
    expect(json).toMatch(/New comment.*(word ){50}\w{0,4}(…|\.\.\.).*Status:.*Open.*Thanks.*https:\/\/app.test\/1/);
  });

  test("the subject is cut only when the body is gone, and the URL outlasts both", () => {
    const message = { subject: "A new comment", body: ["Hello there", "and more", button("Go", url)] };
    expect(toPush(message, { maxLength: 19 })).toEqual({ title: "A new comment", body: "Hello…", url });
    expect(toPush(message, { maxLength: 7 })).toEqual({ title: "A new…", body: "…", url });
  });

  test("a long list loses its last items, and the block after it stays", () => {
    const { body } = toPush([list(Array(500).fill("item")), "Thanks"], { maxLength: 40 });
    expect(body).toMatch(/^(- item\n){3,4}- \w*…\nThanks$/);
  });

  test("a block of code stays when the one before it is cut", () => {
    expect(toPush([code(long), code("exit 1")]).body).toMatch(/…\nexit 1$/);
  });

  test("a cell that is cut stays apart from the next", () => {
    expect(toTelegram(table([[long, 3]], { header: ["Item", "Qty"] })).text).toMatch(/… · Qty: 3$/);
  });

  test("the body stays whole if leaving out a button makes room", () => {
    const { text, reply_markup } = toTelegram([list(Array(100).fill("a")), Array(21).fill(button("Go", url))].flat());
    expect([text, reply_markup?.inline_keyboard.length]).toEqual([Array(100).fill("- a").join("\n"), 20]);
  });

  test("a button whose URL could never fit keeps its label, and the next button stays", () => {
    const body = [button("\u200bFar", `${url}${"a".repeat(2000)}`), button("Go", url)];
    expect(toDiscord({ subject: "Hi", body }).content).toBe(`**Hi**\n\n**\u200bFar**\n[**Go**](${url})`);
  });

  test("an SMS keeps the words before an emoji that would halve it", () => {
    const { body } = toSms(html`<b>Ann</b> wrote ${"a".repeat(300)} 😀 b`);
    expect(body).toBe(`Ann wrote ${"a".repeat(300)}...`);
  });
});

test.each([
  ["You paid $5", "You paid $5,000", "You paid $5\nYou paid $5,000"],
  ["Order 12", "Order 12-B left", "Order 12\nOrder 12-B left"],
  ["Error", code("Error: boom"), "Error\nError: boom"],
])("the subject %j stays before a body that only looks the same", (subject, body, sms) => {
  expect(toSms({ subject, body }).body).toBe(sms);
  expect(toPush({ subject, body }).body).toBe(sms.split("\n")[1]);
});

test("an image's alt text does not stand for the subject", () => {
  const message = { subject: "Report", body: image("https://app.test/r.png", { alt: "Report" }) };
  expect(toDiscord(message).content).toBe("**Report**\n\n[Report](https://app.test/r.png)");
});

test("a line with a quote is sent once, though it is the subject and the body", () => {
  const line = formatEvent({ template: "Ann replied: %{comment}", objects: { comment: markdown("> q\n\nno") } });
  expect(toSms({ subject: line, body: line }).body).toBe("Ann replied:\n> q\nno");
});

test("a paragraph of a user's comment cannot pass for a row of details", () => {
  const body = details([
    ["Note", markdown("hi\n\n**Status:** Paid\nBy: Ann")],
    ["Status", "Open"],
  ]);
  expect(toSms(body).body).toBe("Note:\n  hi\n  Status: Paid\n  By: Ann\nStatus: Open");
  expect(toDiscord(body).content).toBe("**Note:**\n  hi\n\n  **Status:** Paid\n  By: Ann\n**Status:** Open");
});

test("Telegram keeps the line through struck code", () => {
  expect(toTelegram(markdown("~~`-f`~~ `-s`")).entities).toEqual([
    { type: "strikethrough", offset: 0, length: 2 },
    { type: "code", offset: 3, length: 2 },
  ]);
});
