import { SegmentedMessage } from "sms-segments-calculator";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { toPush, toSms } from "../src";
import { baseUrl, COMMENTED, joined, value } from "./messages";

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
