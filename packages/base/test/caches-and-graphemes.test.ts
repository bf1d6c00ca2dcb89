import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { Cache, graphemeEnds } from "../src";

test("graphemes end where Intl.Segmenter says, in simple text and in any other", () => {
  const { join, below } = seeded();
  const bits = [
    ..."a é©я中가א\u0628\r\n\u0301\u200d\ufe0f\u0600\u064e\u11a8\u3099\u0e01\u0e33\u0915\u094d#\u20e3👩💻🇩🇪",
    "\ud83d",
    "word ".repeat(60),
    "\u0301".repeat(300),
  ];
  const segmenter = new Intl.Segmenter("en");
  for (let i = caseCount(3000); i > 0; i--) {
    const [text, count] = [join(bits, 10), 1 + below(400)];
    const ends = Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
    if (`${graphemeEnds(text, count)}` !== `${ends.slice(0, count)}`) expect.fail(JSON.stringify([text, count]));
  }
});

test("a cache keeps most of a cycle that is a little too large for it, and never all", () => {
  const cache = new Cache();
  const keys = Array.from({ length: 1400 }, (_, i) => `${i}`);
  const hitsInRound = () => keys.filter((key) => cache.get(key) ?? !cache.set(key, true, 10)).length;
  const hits = [1, 2, 3, 4].map(hitsInRound).at(-1);
  expect(hits / keys.length).toBeGreaterThan(0.7);
  expect(hits).toBeLessThan(keys.length);
});
