import { button, code, details, heading, list, quote, table } from "@safefmt/blocks";
import { expect, test } from "vitest";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../src";

const url = "https://app.test/go";
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each shape has a channel of its own, since all channels share the code that reads and cuts. */
const SHAPES = [
  ["a quote of 10 MB", 1e7, (size) => ({ body: [quote("word *\n".repeat(size / 7))] }), toDiscord],
  [
    "a subject and code of 10 MB",
    1e7,
    (size) => ({ subject: "a ".repeat(size / 2), body: [code("<".repeat(size))] }),
    toSlack,
  ],
  ["a fact of 10 MB", 1e7, (size) => ({ body: [details([["Note", "some words\n".repeat(size / 11)]])] }), toPush],
  ["100,000 blocks", 1e5, (size) => ({ body: times(size, (i) => heading(`Part ${i}`)) }), toSlack],
  ["100,000 items", 1e5, (size) => ({ body: [list(times(size, String))] }), toSms],
  [
    "100,000 rows",
    1e5,
    (size) => ({
      body: [
        table(
          times(size, (i) => [i, "a"]),
          { header: ["No", "Name"] },
        ),
      ],
    }),
    toTeams,
  ],
  ["100,000 buttons", 1e5, (size) => ({ body: times(size, () => button("Go", url)) }), toTelegram],
  [
    "a header of 10,000 columns",
    1e4,
    (size) => ({
      body: [
        table(
          times(size, () => ["a"]),
          { header: times(size, String) },
        ),
      ],
    }),
    toDiscord,
  ],
];

test.each(SHAPES)(
  "the time for %s is linear, and the button survives",
  { timeout: 120_000 },
  (_, size, make, toChannel) => {
    function timeOf(size) {
      const { subject, body } = make(size);
      const start = process.cpuUsage();
      const payload = toChannel({ subject, body: [...body, button("Go", url)] });
      expect(JSON.stringify(payload)).toContain(url);
      return process.cpuUsage(start).user / 1000;
    }
    // Quadratic work would take 100 times as long.
    const tenth = timeOf(size / 10);
    expect(timeOf(size)).toBeLessThan(Math.max(tenth, 20) * 40);
  },
);
