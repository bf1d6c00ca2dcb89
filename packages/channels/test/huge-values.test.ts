import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { toPush } from "../src";

const BUILT = new URL("../../../dist/channels.js", import.meta.url).href;

test.each([
  [
    "<",
    {
      slack: `${"&lt;".repeat(999)}…`,
      discord: `${"\\<".repeat(999)}…`,
      telegram: `${"<".repeat(4095)}…`,
      teams: expect.stringMatching(/^<{23000,24000}…$/),
      push: `${"<".repeat(2986)}…`,
      sms: `${"<".repeat(456)}...`,
    },
  ],
  ["\u2066", { slack: "…", discord: "…", telegram: "…", teams: "…", push: "…", sms: "..." }],
])("ten million of a character go through each channel in a 256 MB heap (%#)", (character, texts) => {
  const program = `
    import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from ${JSON.stringify(BUILT)};
    const text = ${JSON.stringify(character)}.repeat(1e7);
    const textsOf = (parts) => ({
      slack: toSlack(parts).text,
      discord: toDiscord(parts).content,
      telegram: toTelegram(parts).text,
      teams: toTeams(parts).attachments[0].content.body[0].inlines[0].text,
      push: toPush(parts).body,
      sms: toSms(parts).body,
    });
    console.log(JSON.stringify({ asValue: textsOf([{ text, name: "value" }]), asFixedWords: textsOf([{ text }]) }));`;
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--max-old-space-size=256", "--input-type=module"], {
    input: program,
  });
  expect(status, `${stderr}`).toBe(0);
  expect(JSON.parse(`${stdout}`)).toEqual({ asValue: texts, asFixedWords: texts });
});

test.each([
  ["\r\n", "\n"],
  ["😀", "😀"],
  ["\u2067b\u2069\u2067", "\u2067b\u2069"],
])("long text is cleaned as short text is, wherever its characters fall (%#)", (given, kept) => {
  for (let length = 16_380; length < 16_388; length++) {
    const start = "a".repeat(length);
    expect(toPush([{ text: `${start}${given}!` }], { maxBytes: 20_000 }).body).toBe(`${start}${kept}!`);
  }
});
