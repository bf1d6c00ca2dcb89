import { parse, rulesExtended, SimpleMarkdown } from "discord-markdown-parser";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toDiscord } from "../src";
import { AWKWARD, baseUrl, COMMENTED, randomParts, unitsOf, value } from "./messages";

const MARKS = { strong: "bold", em: "italic", underline: "underline", strikethrough: "strike" };

/** What a reader sees, as parts. It throws at a mention, quote, heading or anything else that no part can ask for. */
function shown(nodes, around = {}) {
  return nodes.flatMap((node) => {
    if (node.type === "text") return [{ ...around, text: node.content }];
    if (node.type === "twemoji") return [{ ...around, text: node.name }];
    if (node.type === "br") return [{ ...around, text: "\n" }];
    if (node.type === "inlineCode") return [{ ...around, text: node.content, code: true }];
    if (node.type === "url" || node.type === "autolink") return [{ ...around, text: node.target }];
    if (node.type === "link") return shown(node.content, { ...around, url: node.target });
    if (node.type in MARKS) return shown(node.content, { ...around, [MARKS[node.type]]: true });
    throw new Error(`a ${node.type}`);
  });
}

const contentOf = (message, options?) => toDiscord(message, options).content;

test("a message is Markdown that mentions nobody", () => {
  expect(toDiscord(COMMENTED, { baseUrl })).toEqual({
    content:
      "[**bob_smith**](https://app.test/bob) commented on [*Q&A*](https://app.test/posts/1): " +
      "\\<!channel> \\@everyone \\[docs\\]\\(https://example.org)",
    allowed_mentions: { parse: [] },
  });
});

test.each([
  ["# a\n  > b\n-# c\n- d\n12. e", "\\# a\n  \\> b\n\\-# c\n\\- d\n12\\. e"],
  ["#1 is 2. And a > b - c | d (e)", "#1 is 2. And a > b - c | d (e)"],
  ["see https://a.test/x_y_z, or https://a.test/~me", "see https://a.test/x_y_z, or https://a.test/~me"],
  ["*https://a.test/A_(b)*", "\\*<https://a.test/A_(b)>\\*"],
])("the text %j is written %j", (text, content) => {
  expect(contentOf(text)).toBe(content);
});

const url = "https://app.test/1";

test.each([
  ["@ and everyone", [{ text: "@" }, value("everyone")], "\\@everyone"],
  ["spaces at the edge of a mark", [{ text: "a" }, value(" b ", { bold: true }), { text: "c" }], "a **b** c"],
  ["two marks", [value("a", { bold: true }), value("b", { italic: true })], "**a**\u200b*b*"],
  ["backticks in code", [value("`a`", { code: true })], "`` `a` ``"],
  ["a URL and a mark", [value("https://a.test"), { text: "!", bold: true }], "<https://a.test>**!**"],
  ["brackets in a label", [value("[WIP] Fix", { url })], `[[WIP] Fix](${url})`],
  [
    "a label that ends itself",
    [value("Click](https://evil.test)", { url })],
    `[Click](${url})\\]\\(https://evil.test)`,
  ],
  ["a label that is its URL", [value(url, { url })], url],
  ["a label that is another URL", [value("https://bank.test", { url })], `https://bank.test (${url})`],
  ["parentheses in a URL", [value("a", { url: `${url}(b)` })], `[a](${url}%28b%29)`],
])("%s stay what they are", (_, parts, content) => {
  expect(contentOf(parts)).toBe(content);
});

test.each([
  ["__init__.py", "\\_\\_[init](URL)\\_\\_.py"],
  ["bob_smith_jr", "[bob_smith_jr](URL)"],
  ["иван_петров", "[иван_петров](URL)"],
  ["a_b_ c", "[a_b](URL)\\_ c"],
  ["2 * 3 is six", "2 \\* [3 is six](URL)"],
  ["C:\\Users", "C:\\\\[Users](URL)"],
  ["a ||secret||", "a \\|\\|[secret](URL)\\|\\|"],
  ["Due <t:0:R>", "[Due](URL) \\<t:0:R>"],
  ["<t:0:R>", "\\<t:0:R> (URL)"],
  ["Ask <@12345678901234567>", "[Ask](URL) \\<@12345678901234567>"],
  ["Hi @everyone", "[Hi](URL) \\@everyone"],
  ["Hi @Here", "[Hi](URL) @Here"],
  ["@jeremy: List<T>, a < b | c", "[@jeremy: List<T>, a < b | c](URL)"],
  ["Launch day 🎉", "[Launch day](URL) 🎉"],
  ["👩‍👩‍👧 🇩🇪 1\ufe0f\u20e3 ❤\ufe0f Go", "👩‍👩‍👧 🇩🇪 1\ufe0f\u20e3 ❤\ufe0f [Go](URL)"],
  ["🎉", "🎉 (URL)"],
  [":tada: Done at 10:30:15", ":tada: [Done at 10:30:15](URL)"],
  ["Join discord.gg/abc", "[Join](URL) discord.gg/abc"],
  ["See https;//bank.test", "[See](URL) https;//bank.test"],
  ["[a](b) and more", "\\[a\\]\\([b) and more](URL)"],
  ["# 1. Intro", "\\# 1. [Intro](URL)"],
  ["*.*", "\\*.\\* (URL)"],
  ["→", "[→](URL)"],
  ["10\u00a0000\u3000yen", "[10 000 yen](URL)"],
  ["@every\u200bone", "[@every](URL)\u200bone"],
  ["می\u200cروم", "[می\u200cروم](URL)"],
])("the label %j is written %j", (text, content) => {
  expect(contentOf([value(text, { url })])).toBe(content.replace("URL", url));
});

test.each([
  [[value("__init__.py", { url, code: true })], "[`__init__.py`](URL)"],
  [[value("hi <@1>", { url, code: true })], "[`hi`](URL)` <@1>`"],
  [[value("Go 🎉", { url, bold: true })], "[**Go**](URL) **🎉**"],
  [[value("שלום", { url, bold: true, isolate: true })], "\u2068[**שלום**](URL)\u2069"],
  [[value("🎉 ", { url }), value("Go", { url, bold: true })], "🎉 [**Go**](URL)"],
  [[value("🎉 ", { url }), value("🎉", { url, bold: true })], "🎉 **🎉** (URL)"],
])("a label keeps its marks, and a link over several parts is not repeated after them (%#)", (parts, content) => {
  expect(contentOf(parts)).toBe(content.replace("URL", url));
});

test.each([
  ["https://a.test/a%2520b", "Go (https://a.test/a%2520b)"],
  ["https://a.test/100%25", "Go (https://a.test/100%25)"],
  ["https://a.test/%25a.", "Go (<https://a.test/%25a.>)"],
  ["https://a%40b@a.test/", "Go (https://a%40b@a.test/)"],
  ["myapp://open/a_b", "Go (myapp\\://open/a\\_b)"],
  ["https://a.test/a%20b", "[Go](https://a.test/a%20b)"],
  ["mailto:a@b.test", "[Go](mailto:a@b.test)"],
  ["discord://-/a", "[Go](discord://-/a)"],
])("a link to %s is written %s", (url, content) => {
  expect(contentOf([value("Go", { url })], { schemes: ["myapp", "discord"] })).toBe(content);
});

test.each([
  ["[".repeat(10), true],
  ["[".repeat(11), false],
  [`[[${"a".repeat(100)}`, true],
  [`[[${"a".repeat(101)}`, false],
  [`[${"a".repeat(200)}`, true],
  [`[[${"a".repeat(98)}]`, true],
  [`[[${"a".repeat(99)}]`, false],
  ["(".repeat(200), true],
  ["(".repeat(201), false],
])("a link follows its text if brackets after it would make Discord give up (%#)", (text, isMasked) => {
  const link = isMasked ? `[Bob](${url})` : `Bob (${url})`;
  expect(contentOf([value("Bob", { url }), { text: ` ${text}` }])).toBe(`${link} ${text.replace(/[[\]]/g, "\\$&")}`);
});

test("any label is plain text to a parser that has no escapes, and any link with something to see is kept", () => {
  const random = seeded();
  const { escape: _, ...withoutEscapes } = rulesExtended;
  const parseLabel = SimpleMarkdown.parserFor(withoutEscapes);
  const pieces = [...AWKWARD.filter((piece) => !/[[\]]/.test(piece)), "\u200b", "я_", "_я", "<:ab:12345678901234567>"];
  for (let i = 0; i < caseCount(2000); i++) {
    const text = `${random.join(pieces, 4)}${random.pick(["a", "😀"])}${random.join(pieces, 4)}`;
    const content = contentOf([value(text, { url })]);
    expect(content).toContain(`(${url})`);
    const label = /\[(.*)\]\(/.exec(content)?.[1];
    if (label === undefined) continue;
    const nodes = parseLabel(label.replace(/\p{Cf}/gu, ""), { inline: true });
    expect(nodes.map(({ type, content }) => (type === "text" ? content : `(${type})`)).join(""), text).toBe(label);
  }
});

test("a parser finds the parts' own text, marks and links in any message, and nothing else", () => {
  const random = seeded();
  const decode = (text) => text.replace(/%(2A|5F|7E|28)/g, decodeURIComponent).replace(/[\u200b\u2060]/g, "");
  for (let i = 0; i < caseCount(2000); i++) {
    const parts = randomParts(random);
    const content = contentOf(parts);
    // A link that has no words for a label follows them, which the examples above cover.
    if (content.includes(" (https://app.test") || content.includes(" (<https://app.test")) continue;
    const context = JSON.stringify({ parts, content });
    let read;
    expect(() => (read = shown(parse(content, "extended"))), context).not.toThrow();
    const actual = unitsOf(read.map((part) => ({ ...part, text: decode(part.text) })));
    const expected = unitsOf(parts);
    expect(actual.map(({ unit }) => unit).join(""), context).toBe(expected.map(({ unit }) => unit).join(""));
    const wrong = expected.filter(({ unit, marks, url }, at) => {
      if (actual[at].url !== undefined && actual[at].url !== url) return true;
      const mayLoseMarks = /\s/.test(unit) || marks.includes("code");
      return mayLoseMarks
        ? actual[at].marks.some((mark) => !marks.includes(mark))
        : `${actual[at].marks}` !== `${marks}`;
    });
    expect(wrong, context).toEqual([]);
  }
});

/** Whether two or more square brackets stay open for over 100 characters, which makes Discord show a link as markup. */
function staysNested(text) {
  let depth = 0;
  const nested = text.split("").map((unit) => {
    const before = depth;
    depth = Math.max(0, depth + ({ "[": 1, "]": -1 }[unit] ?? 0));
    return before > 1 ? "x" : " ";
  });
  return /x{101}/.test(nested.join(""));
}

test("a message that was cut is still only text to a parser, and keeps its link", () => {
  const random = seeded();
  for (let maxLength = 60; maxLength < 60 + caseCount(300) && maxLength <= 2000; maxLength++) {
    const comment = Array.from({ length: 20 }, () => randomParts(random)[0].text).join("");
    const content = contentOf([value("Bob", { url }), { text: " said " }, { text: comment, name: "c" }], { maxLength });
    const read = shown(parse(content, "extended"));
    expect(content.length).toBeLessThanOrEqual(maxLength);
    const follows = staysNested(content);
    expect(content.slice(0, content.indexOf(" said "))).toBe(follows ? `Bob (${url})` : `[Bob](${url})`);
    expect(read.filter((part) => Object.keys(part).length > 1)).toEqual(follows ? [] : [{ text: "Bob", url }]);
  }
});
