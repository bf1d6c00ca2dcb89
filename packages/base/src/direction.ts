import { FIRST_STRONG_ISOLATE, POP_ISOLATE } from "./characters";
import { replaceEach } from "./long-text";
import { lazyPattern } from "./pattern";

const BASIC_LETTERS = "\\u0590-\\u065f\\u066d-\\u06ef\\u06fa-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc";
/** For a character class: the scripts that run right to left, without their digits. */
export const RTL_LETTERS = `${BASIC_LETTERS}\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}`;
const ARABIC_DIGITS = "\\u0660-\\u066c\\u06f0-\\u06f9";
const CONTROLS = "\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069";
/** Matches the two ranges above U+FFFF by their high surrogates, which is faster than matching code points. */
const DISTURBS_LTR = /* @__PURE__ */ new RegExp(
  `[${BASIC_LETTERS}${ARABIC_DIGITS}\\ud802\\ud803\\ud83a\\ud83b${CONTROLS}]`,
);
const DISTURBS_RTL = /* @__PURE__ */ lazyPattern(`[${CONTROLS}]|[^\\P{L}${RTL_LETTERS}]`);

/** Digits with no letter to give them a direction, as in `123 456`, `+1 555 0100` and `$5`. */
const ONLY_DIGITS = /* @__PURE__ */ lazyPattern(String.raw`^[^\p{L}\p{Nd}]*\p{Nd}\P{L}*$`);
/**
 * A single number, date or time keeps its order in either direction. The shekel sign follows the direction of the
 * sentence.
 */
const ONE_NUMBER = /* @__PURE__ */ lazyPattern(
  String.raw`^(?:₪\s?)?\p{Nd}+(?:(?:[.,:/٫٬]|[,،] )\p{Nd}+)*(?:[%٪]|\s?₪)?$`,
);

const FIRST_STRONG = /* @__PURE__ */ lazyPattern(String.raw`([${RTL_LETTERS}\u200f])|[\p{L}\u200e]`);

export type Direction = "ltr" | "rtl";

/** The direction of the first letter, if there is one. */
export function directionOf(text: string): Direction | undefined {
  const strong = FIRST_STRONG().exec(text);
  return strong ? (strong[1] ? "rtl" : "ltr") : undefined;
}

/**
 * Whether a value needs bidi isolation: it could reorder the surrounding sentence, or be reordered by that sentence.
 */
export const needsIsolation = (text: string, isRightToLeft: boolean): boolean =>
  isRightToLeft
    ? DISTURBS_RTL().test(text) || (ONLY_DIGITS().test(text) && !ONE_NUMBER().test(text))
    : DISTURBS_LTR.test(text);

/**
 * Balances the isolate characters in a value. An unmatched closing one would end the isolate that safefmt adds too
 * early. An unmatched opening one would use up safefmt's closing character.
 */
export function pairIsolates(text: string): string {
  let open = 0;
  const paired = replaceEach(text, /[\u2066-\u2069]/g, (control) => {
    if (control === POP_ISOLATE && open === 0) return "";
    open += control === POP_ISOLATE ? -1 : 1;
    return control;
  });
  return paired + POP_ISOLATE.repeat(open);
}

/** Wraps each line in its own isolate, because a line break ends an isolate. */
export const inIsolates = (text: string): string =>
  replaceEach(text, /[^\n\r\x1c-\x1e\x85\u2029]+/g, (line) => FIRST_STRONG_ISOLATE + pairIsolates(line) + POP_ISOLATE);

/** The characters to add before and after `markup` to balance its isolates. The markup itself must not be changed. */
export function missingIsolates(markup: string): [before: string, after: string] {
  let open = 0;
  let strays = 0;
  for (const [control] of markup.matchAll(/[\u2066-\u2069]/g)) {
    if (control !== POP_ISOLATE) open++;
    else if (open > 0) open--;
    else strays++;
  }
  return [FIRST_STRONG_ISOLATE.repeat(strays), POP_ISOLATE.repeat(open)];
}
