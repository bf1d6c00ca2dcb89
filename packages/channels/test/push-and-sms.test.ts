import { SegmentedMessage } from "sms-segments-calculator";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toPush, toSms } from "../src";
import { baseUrl, COMMENTED, joined, partsOf, value } from "./messages";

const text = joined(COMMENTED);

function judged(body) {
  const { encodingName, segmentsCount } = new SegmentedMessage(body);
  return { body, encoding: encodingName, segments: segmentsCount };
}

test("the object that link names gives a push its URL, and ends an SMS", () => {
  expect(toPush(COMMENTED, { baseUrl, link: "post" })).toEqual({ body: text, url: "https://app.test/posts/1" });
  expect(toSms(COMMENTED, { baseUrl, link: "user" }).body).toBe(`${text} https://app.test/bob`);
});

test.each([undefined, "comment", "absent"])("with the link %s there is no URL, and no need of baseUrl", (link) => {
  expect(toPush(COMMENTED, { link })).toStrictEqual({ body: text });
  expect(toSms(COMMENTED, { link })).toEqual({ body: text, encoding: "GSM-7", segments: 1 });
});

const post = { name: "Dark mode", title: "Dark", url: "/posts/1" };

test.each([
  ['Reset: <a href="%{url}">here</a>', "url", undefined],
  ['%{id} was deleted. <a href="/stop">Stop</a>', "id", undefined],
  ['%{user} followed you. <a href="/help">Help</a> <a href="/stop">Stop</a>', "post", undefined],
  ['<a href="%{post}">%{post.title}</a> <a href="/help">Help</a>', "post", "/posts/1"],
  ['%{post} <a href="/help">Help</a> <a href="/stop">Stop</a>', "post", "/posts/1"],
  ['<a href="%{url}">%{id}</a>', "id", "/r"],
  ["%{user} followed you", "post", undefined],
])("the link of %s that is named %s is %s, in stored parts too", (template, link, path) => {
  const objects = { url: "https://app.test/r", id: 7, post, user: { name: "Bob", url: "/bob" } };
  const parts = JSON.parse(JSON.stringify(partsOf(template, objects)));
  expect(toPush(parts, { baseUrl, link }).url).toBe(path && baseUrl + path);
  expect(toSms(parts, { baseUrl, link }).body).toBe(joined(parts) + (path ? ` ${baseUrl}${path}` : ""));
});

test("an SMS does not buy GSM-7 with all of a name", () => {
  const parts = partsOf("%{u} commented on your post %{post}: %{c}", { u: "Łukasz", post, c: "see you" });
  expect(toSms(parts, { baseUrl, link: "post", maxSegments: 1 }).body).toMatch(/^Łuk/);
});

test("the link outlasts the words, unless it could never fit", () => {
  const options = { baseUrl, link: "post" };
  expect(toSms(COMMENTED, { ...options, maxLength: 40 }).body).toBe("... commente... https://app.test/posts/1");
  const long = [{ text: "Hi", name: "post", url: `/${"a".repeat(500)}` }];
  expect(toSms(long, options).body).toBe("Hi");
  expect(toPush(long, { ...options, maxBytes: 200 })).toStrictEqual({ body: "Hi" });
});

test("a push fills its bytes, counted as JSON, and never passes them", () => {
  for (const unit of ["a", '"', "é", "字", "👩‍👩‍👧"]) {
    for (const maxBytes of [undefined, ...Array.from({ length: 40 }, (_, i) => 100 + i)]) {
      const push = toPush([COMMENTED[2], value(unit.repeat(4000))], { baseUrl, link: "post", maxBytes });
      const spare = (maxBytes ?? 3000) - Buffer.byteLength(JSON.stringify(push));
      expect(spare).toBeGreaterThanOrEqual(0);
      expect(spare).toBeLessThan(Buffer.byteLength(JSON.stringify(unit)) - 2);
      expect(push.body.replaceAll(unit, "")).toBe("Q&A…");
    }
  }
});

test.each([
  ["“It’s\u00a0here” – wait…", `"It's here" - wait...`, "GSM-7"],
  ["It’s Zoë…", "It’s Zoë…", "UCS-2"],
  ["‘https://a.test/x’", "'https://a.test/x'", "GSM-7"],
  ["https://a.test/1–2", "https://a.test/1–2", "UCS-2"],
  ["Paral·lel", "Paral·lel", "UCS-2"],
  ["3·5", "3·5", "UCS-2"],
  ["col•legi", "col•legi", "UCS-2"],
  ["•5", "•5", "UCS-2"],
  ["• Tea · 5\u00a0·\u00a0now", "- Tea - 5 - now", "GSM-7"],
  ["a\r\nb\tc", "a\nb c", "GSM-7"],
])("the SMS %j is sent as %j in %s", (given, body, encoding) => {
  expect(toSms(given)).toEqual({ body, encoding, segments: 1 });
});

test("each character has the encoding and the size that Twilio's calculator gives it, and no letter changes", () => {
  for (const code of [...Array(0x400).keys(), 0x20ac]) {
    const character = String.fromCharCode(code);
    const sms = toSms(`${"a".repeat(159)}${character}`);
    expect(sms).toEqual(judged(sms.body));
    if (/[\p{L}\p{N}]/u.test(character)) expect(sms.body.at(-1)).toBe(character);
  }
});

test("segments are counted as Twilio's calculator counts them, at every length around each limit", () => {
  const random = seeded();
  const alphabets = [[..."a €{"], [..."aж😀", "e\u0301", "🇩🇪", "👩‍👩‍👧"]];
  for (let i = 0; i < caseCount(500); i++) {
    const alphabet = random.pick(alphabets);
    const maxSegments = 1 + random.below(4);
    let given = "a";
    while (given.length < i % 500) given += random.pick(alphabet);
    const whole = judged(given);
    const sms = toSms(given, { maxSegments });
    expect(sms).toEqual(whole.segments <= maxSegments ? whole : { ...judged(sms.body), segments: maxSegments });
  }
});

test("an SMS is three segments at most, and an emoji that is cut off costs nothing", () => {
  expect(toSms(`${"a".repeat(600)}😀`)).toEqual({ body: `${"a".repeat(456)}...`, encoding: "GSM-7", segments: 3 });
});

test.each([{ maxSegments: 30 }, { maxSegments: Infinity }, { maxSegments: 99, maxLength: 5000 }])(
  "an SMS ends at Twilio's 1,600 characters with %j",
  (options) => {
    expect(toSms("a".repeat(1600), options).body).toBe("a".repeat(1600));
    expect(toSms("a".repeat(1601), options).body).toBe(`${"a".repeat(1597)}...`);
    expect(toSms("😀".repeat(801), options).body).toBe(`${"😀".repeat(799)}…`);
    const linked = toSms([value("a".repeat(1600), { url: "/1" })], { ...options, baseUrl, link: "value" });
    expect(linked.body).toBe(`${"a".repeat(1578)}... https://app.test/1`);
  },
);

test("an emoji in one value costs the others nothing", () => {
  const parts = partsOf("%{user} commented on your post %{post}: %{c}", { user: "Alexander", post, c: "Nice 👍" });
  expect(toSms(parts, { baseUrl, link: "post", maxSegments: 1 }).body).toBe(
    "Alexander commented on your post Dark mode: Nice... https://app.test/posts/1",
  );
});

test.each([
  ["Bob", "👍", "..."],
  ["Bob", "👍 ok", "..."],
  ["Al", "✓", "..."],
  ["Alexander", "Nice 👍", "Nice..."],
])("%s stays whole beside %s, after fixed words of any length", (user, c, cut) => {
  for (let length = 40; length < 140; length++) {
    const words = ` ${"w".repeat(length)}: `;
    const whole = user + words + c;
    const { body } = toSms(partsOf(`%{user}${words}%{c}`, { user, c }), { maxSegments: 1 });
    expect(whole.length <= 70 ? [whole] : [user + words + cut, `${user}${words}👍…`]).toContain(body);
  }
});

test.each([
  ["Zoë", "a".repeat(100), `Zoë said ${"a".repeat(60)}…`],
  ["Bob", `👍${"a".repeat(100)}`, `Bob said 👍${"a".repeat(58)}…`],
  ["Иван", "ж".repeat(100), `Иван said ${"ж".repeat(59)}…`],
])("GSM-7 is not worth the loss of a name such as %s, or of a whole comment", (user, c, body) => {
  expect(toSms(partsOf("%{user} said %{c}", { user, c }), { maxSegments: 1 }).body).toBe(body);
});

test("three dots never make a value longer", () => {
  const objects = { a: "Al", b: "Bob", c: "René", d: "@ann x", e: "abcdefghijklmnop" };
  for (let maxLength = 20; maxLength < 40; maxLength++) {
    const values = toSms(partsOf("%{a},%{b},%{c},%{d},%{e}", objects), { maxLength }).body.split(",");
    for (const [i, whole] of Object.values(objects).entries()) {
      if (values[i] !== whole) expect(values[i].length).toBeLessThan(whole.length);
    }
  }
});
