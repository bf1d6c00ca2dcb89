import { formatEventToParts, toParts } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { describe, expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../src";
import { joined, randomParts, value } from "./messages";

const CHANNELS = [
  ["Slack", toSlack, ({ text }) => text],
  ["Discord", toDiscord, ({ content }) => content],
  ["Telegram", toTelegram, ({ text }) => text],
  ["Teams", toTeams, ({ attachments }) => joined(attachments[0].content.body[0].inlines)],
  ["push", toPush, ({ body }) => body],
  ["SMS", toSms, ({ body }) => body.replaceAll("...", "…")],
];
const failure = (code) => expect.objectContaining({ name: "ChannelError", code });

describe.each(CHANNELS)("%s", (_, toChannel, textIn) => {
  const sent = (message, options?) => textIn(toChannel(message, options));
  const withLink = (url, options?) => JSON.stringify(toChannel([value("Go", { url })], { link: "value", ...options }));

  test("a relative link needs baseUrl", () => {
    expect(withLink("../a b", { baseUrl: new URL("https://app.test/x/y/") })).toContain("https://app.test/x/a%20b");
    expect(() => withLink("/a")).toThrow(failure("RELATIVE_URL"));
  });

  test.each([
    "javascript:alert(1)",
    " java\nscript:1",
    "about:invalid#blocked",
    "myapp://a",
    "cid:a",
    "https://",
    "",
    7,
    `https://a.test/${"a".repeat(3000)}`,
  ])("a link that is blocked or broken is dropped, and its label stays (%#)", (url) =>
    expect(withLink(url)).toBe(withLink(undefined)),
  );

  test("schemes allows an app's own links, but never code", () => {
    // Telegram takes only its own schemes. Discord shows the URL as text, with an escaped colon.
    const scheme = toChannel === toTelegram ? "tg" : "myapp";
    const written = toChannel === toDiscord ? "Go (myapp\\\\://a)" : `${scheme}://a`;
    expect(withLink(`${scheme}://a`, { schemes: [scheme] })).toContain(written);
    expect(withLink("javascript:1", { schemes: ["javascript"] })).toBe(withLink(undefined));
  });

  test("lone surrogates are replaced, control characters go, and line breaks are one kind", () => {
    expect(sent("a\ud800b\0\x1b\x9fc\r\nd\u2028e")).toBe("a\ufffdbc\nd\ne");
  });

  test.each([[""], [" \n"], ["\u200b\0"], [[]]])("the empty message %j is not sent empty", (message) => {
    expect(sent(message)).toBe("…");
  });

  test.each(
    [null, 7, { text: "a" }, { subject: "a" }, [null], [{ text: 7 }], ["a", { text: "a" }]].map((message) => [message]),
  )("%j is not a message", (message) => expect(() => toChannel(message)).toThrow(failure("INVALID_PARTS")));

  test.each([[{ text: "a", html: html`a` }], [html`a`], [["a"]], [{ body: "a" }]])("%j is a message", (message) =>
    expect(sent(message)).toBe("a"),
  );

  test.each([
    "app.test",
    { baseUrl: "app.test" },
    { maxLength: 0 },
    { maxLength: "9" },
    { maxLength: 1.5 },
    { schemes: "myapp" },
  ])("the options %j are refused", (options) =>
    expect(() => toChannel("a", options)).toThrow(failure("INVALID_OPTION")),
  );

  test("a value of the other direction is isolated, and cannot turn the sentence around", () => {
    const parts = formatEventToParts({ template: "%{user} won 3", objects: { user: "\u202eשלום" } });
    expect(sent(parts)).toBe("\u2068שלום\u2069 won 3");
  });

  test.each([
    ["Bob\u202e", "Bob"],
    ["\u202dBob\u202c", "Bob"],
    ["Bob\u202b", "Bob"],
    ["\u2069Bob\u2067", "Bob"],
    ["\u202b\u202eא\u202c\u202c", "\u202bא\u202c"],
    ["\u2067א\u2069", "\u2067א\u2069"],
  ])("a part with no name keeps no override, and nothing that it leaves open (%#)", (name, kept) => {
    expect(sent(toParts(html`${name} paid you 100`))).toBe(`${kept} paid you 100`);
  });

  test("a template's own isolate may close after a value", () => {
    expect(sent([{ text: "\u2067" }, value("א"), { text: "\u2069!" }])).toBe("\u2067א\u2069!");
  });

  test("any message fits any maxLength, is well formed, and is whole or marked as cut", () => {
    const random = seeded();
    for (let i = 0; i < caseCount(300); i++) {
      const parts = randomParts(random).map((part) => ({ ...part, url: undefined, isolate: random.chance(0.2) }));
      const whole = sent(parts);
      const maxLength = Math.max(30, whole.length + 3 - random.below(random.pick([8, 100])));
      const text = sent(parts, { maxLength });
      expect(text.length).toBeLessThanOrEqual(maxLength);
      expect(text.isWellFormed()).toBe(true);
      expect(text.split("\u2068").length).toBe(text.split("\u2069").length);
      // Where no value can be cut, the isolates are the first to go.
      if (text !== whole && text !== whole.replace(/[\u2068\u2069]/g, "")) expect(text).toContain("…");
    }
  });
});

test.each([
  ["Slack", 4000, "&", (text) => toSlack(text).text.length],
  ["Discord", 2000, "*", (text) => toDiscord(text, { maxLength: 9999 }).content.length],
  ["Telegram", 4096, "😀", (text) => toTelegram(text, { maxLength: 9999 }).text.length],
  [
    "Teams",
    24_000,
    "字",
    (text) => Buffer.byteLength(JSON.stringify(JSON.stringify(toTeams(text).attachments[0].content))),
  ],
])("%s is filled to %i in its own unit, after escaping, from every length around that", (_, limit, unit, sizeOf) => {
  const empty = sizeOf("a") - 1;
  const each = sizeOf(unit) - empty;
  for (let over = -8; over <= 8; over++) {
    const count = Math.floor((limit - empty) / each) - 10;
    const size = sizeOf("a".repeat(limit + over - empty - count * each) + unit.repeat(count));
    if (over <= 0) expect(size).toBe(limit + over);
    else expect([size <= limit, size > limit - 2 * each]).toEqual([true, true]);
  }
});
