import { expect, test } from "vitest";
import { toDiscord, toPush, toSms, toTeams, toTelegram } from "../src";
import { baseUrl, value } from "./messages";

const cut = (message, maxLength?) => toTelegram(message, { maxLength }).text;

const SAID = [
  { text: "Alexandra", name: "user" },
  { text: " said " },
  { text: "abcdefghijklmnopqrstuvwxyz", name: "comment" },
  { text: " today" },
];

test.each([
  [47, "Alexandra said abcdefghijklmnopqrstuvwxyz today"],
  [30, "Alexandra said abcdefgh… today"],
  [22, "Alex… said abcd… today"],
  [14, "… said … today"],
  [7, "… said…"],
  [1, "…"],
])("within %i, the longest values are cut first and fixed words last", (maxLength, text) => {
  expect(cut(SAID, maxLength)).toBe(text);
});

test("a value of several parts is one value, and loses only its end", () => {
  const parts = [value("abcdef"), value("ghijkl", { bold: true }), value("mnopqr"), { text: "!" }];
  expect(toTelegram(parts, { maxLength: 10 })).toEqual({
    text: "abcdefgh…!",
    entities: [{ type: "bold", offset: 6, length: 3 }],
  });
});

test.each(["👩‍👩‍👧", "🇩🇪", "e\u0301", "👍🏽", "1\ufe0f\u20e3", "\u1112\u1161\u11ab"])(
  "the grapheme %s is never cut",
  (grapheme) => {
    for (let maxLength = 1; maxLength < 40; maxLength++) {
      expect(cut(grapheme.repeat(50), maxLength)).toBe(`${grapheme.repeat((maxLength - 1) / grapheme.length)}…`);
    }
  },
);

test("a URL that fixed words begin is not cut where its value is", () => {
  const parts = [{ text: "https://a.test/" }, { text: "0123456789", name: "id" }, { text: " " }, value("abcdefghij")];
  expect(cut(parts, 30)).toBe("https://a.test/0123456789 abc…");
});

test("where links take room, the longest go before the words do", () => {
  const parts = [value("Bob", { url: "/bob" }), { text: " liked " }, value("Hello", { url: `/${"a".repeat(1990)}` })];
  expect(toDiscord(parts, { baseUrl }).content).toBe("[Bob](https://app.test/bob) liked Hello");
  expect(toTelegram(parts, { baseUrl, maxLength: 12 }).entities.map(({ length }) => length)).toEqual([2, 2]);
});

test("very many parts, and very long ones, still fit", () => {
  const many = Array.from({ length: 20_000 }, (_, i) => ({
    text: "ab",
    name: `${i}`,
    bold: i % 2 === 0,
    url: `/${i}`,
  }));
  expect(Buffer.byteLength(JSON.stringify(toTeams(many, { baseUrl })))).toBeLessThanOrEqual(24_000);
  expect(toDiscord(many, { baseUrl }).content.length).toBeLessThanOrEqual(2000);
  expect(cut(`e${"\u0301".repeat(1e6)}`)).toBe("…");
  expect(cut(`See https://a.test/${"a".repeat(1e6)}`)).toBe("See…");
  expect(cut(`See https://a.test/字/${"a".repeat(2e7)}`)).toBe("See…");
});

test("a limit that nothing could meet is an error", () => {
  expect(() => toPush("Hello", { maxBytes: 5 })).toThrow("leaves no room");
  expect(() => toSms("Hello", { maxLength: 2 })).toThrow("leaves no room");
});

const isolated = (text, more?) => value(text, { isolate: true, ...more });

test.each([
  [[isolated("א"), isolated("ב", { bold: true })], "\u2068אב\u2069"],
  [[isolated("א\n\nב")], "\u2068א\u2069\n\n\u2068ב\u2069"],
  [[isolated("א"), isolated("ב", { name: "other" })], "\u2068א\u2069\u2068ב\u2069"],
  [[isolated("א https://a.test ב")], "\u2068א https://a.test ב\u2069"],
  [[isolated("א https://a.test")], "א https://a.test"],
  [[isolated("@bob א")], "@bob א"],
  [[{ text: "@" }, isolated("bob")], "@bob"],
  [[{ text: "https://a.test/" }, isolated("א"), { text: "/b" }], "https://a.test/א/b"],
  [[isolated("bob"), { text: "@a.test" }], "bob@a.test"],
])("isolates go around each line of a value, and never inside or against a URL or handle (%#)", (parts, text) => {
  expect(cut(parts)).toBe(text);
});

test("a value that was cut still ends its isolate, and an SMS in GSM-7 has none", () => {
  expect(cut([isolated("אבגדהוזח"), { text: "!" }], 7)).toBe("\u2068אבג…\u2069!");
  expect(toSms([isolated("Bob")]).body).toBe("Bob");
});
