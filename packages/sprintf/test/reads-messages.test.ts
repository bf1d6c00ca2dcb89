import { expect, test } from "vitest";
import { FormatError } from "../src";
import { parseLenient, parseMessage } from "../src/parse";
import { print } from "../src/sprintf";
import { caseCount, seeded } from "./seeded";

const isTag = (name) => ["br", "b"].includes(name);
const values = [{ x: "X", n: 2.5, b: 7, größe: "G" }];

test.each([
  ["50% off %{x}", "50% off X"],
  ["width:100%; %s %d", "width:100%; %s %d"],
  ["100%<br>done", "100%<br>done"],
  ["100 %<br>done", "100 %<br>done"],
  ["%{x}%<b>done</b>", "X%<b>done</b>"],
  ["%<n>02x%<b>02x %<n>d%<b>s", "0207 27"],
  ["%<n>d%<br>so", "2%<br>so"],
  ["%{x}%<n>.2f and %<b>d", "X2.50 and 7"],
  ["%<n> is not whole, nor %<n>", " 2s not whole, nor %<n>"],
  ["100%% %%{x} %{größe}", "100% %{x} G"],
  ["0%{opacity:0} %{ x } %{x", "0%{opacity:0} %{ x } %{x"],
])("the message %s", (message, expected) => {
  expect(print(parseMessage(message, isTag), values)).toBe(expected);
});

test.each([
  ['<td width="100%">%{x}</td>', '<td width="100%">X</td>'],
  ["/a%20b/%-3{x}|%05.1<n>f", "/a%20b/X  |002.5"],
  ["50% <b>off</b> %{x} 5%</b>so", "50% <b>off</b> X 5%</b>so"],
  ["50% {opacity: 0} %{x}", "50% {opacity: 0} X"],
])("in %s, a percent sign beside names stays", (template, expected) => {
  expect(print(parseLenient(template, isTag), values)).toBe(expected);
});

test("any text parses into pieces that add up to it, or is refused with a FormatError", () => {
  const random = seeded();
  const bits = [..."%%%%{}<> .*$-0sdx\n😀", "%{x}", "%<n>", "%<br>", "9999999"];
  for (let i = caseCount(20_000); i > 0; i--) {
    const source = random.join(bits, 10);
    try {
      const { literals, directives } = random.pick([parseMessage, parseLenient])(source, isTag);
      const fixed = literals.map((_, at) => source.slice(directives[at - 1]?.end, directives[at]?.start));
      if (fixed.some((text, at) => text.replaceAll("%%", "%") !== literals[at])) expect.fail(source);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
    }
  }
});
