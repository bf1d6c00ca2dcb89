import { decode, encode } from "../src/index";
import { fromHex, toHex } from "./cases";

const isOutput = (outcome) => /^[\da-f]*$/.test(outcome);
const isWindowsJis = (name) => name === "CP50220" || name === "CP50221";
const textOf = ({ input, from }) => decode(fromHex(input), from, { invalid: "replace", undef: "replace" });

function onlyTheOpeningQuoteMoved({ to, options }, ours, rubys) {
  if (options.xml !== "attr" || !isOutput(ours) || !isOutput(rubys)) return false;
  const [mine, theirs] = [ours, rubys].map((input) => textOf({ input, from: to }));
  return mine.startsWith('"') && mine.slice(1) === theirs.replace('"', "");
}

/** The kinds of difference that docs/reference/encoding.md lists, each with a test for a case on which the two disagree. */
const KINDS = {
  "opening quote": onlyTheOpeningQuoteMoved,
  "damaged input with xml or newline": (_case, _ours, rubys) => rubys === "not run",
  "fallback ignored": (c, _, rubys) =>
    c.to === "ISO-2022-JP" && String.fromCodePoint(Number(rubys.split(" ")[1]) || 0) in (c.options.fallback ?? {}),
  "stray bytes in CP5022x": (c) => isWindowsJis(c.from) && fromHex(c.input).some((b) => b >= 0x80 && b <= 0x92),
  "CP950 look-alikes": (c) => c.to === "CP950" && toHex(encode(textOf(c), c.to, { replace: "\0\0" })).includes("0000"),
  "Big5-HKSCS tables": (c) => c.from === "Big5-HKSCS" || c.to === "Big5-HKSCS",
};

/** The kinds in which Ruby's own result is malformed or missing. */
export const RUBY_FAULTS = ["opening quote", "damaged input with xml or newline"];

export const kindOf = (conversion, ours, rubys) =>
  Object.keys(KINDS).find((kind) => KINDS[kind](conversion, ours, rubys));
