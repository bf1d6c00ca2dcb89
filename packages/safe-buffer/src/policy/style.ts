import { lazyPattern } from "@safefmt/base";
import { setOf } from "@safefmt/markup";

/** Functions that compute a value, and neither load nor run anything. */
const FUNCTIONS = setOf(
  [
    "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark contrast-color device-cmyk alpha",
    "calc calc-size min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin acos atan atan2",
    "progress random sibling-index sibling-count var env constant attr type if style media supports",
    "linear-gradient radial-gradient conic-gradient gradient from to color-stop cross-fade",
    "repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient",
    "matrix matrix3d perspective translate translatex translatey translatez translate3d skew skewx skewy",
    "scale scalex scaley scalez scale3d rotate rotatex rotatey rotatez rotate3d",
    "blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia",
    "circle ellipse inset polygon path rect xywh shape ray superellipse",
    "repeat minmax fit-content anchor anchor-size cubic-bezier steps linear scroll view",
    "counter counters symbols leader add palette-mix dynamic-range-limit-mix",
    "stylistic styleset character-variant swash ornaments annotation",
  ].join(" "),
);

// A word may contain CSS escapes only for characters beyond Latin-1, so escapes cannot spell `url`.
const WORD = /* @__PURE__ */ lazyPattern(
  String.raw`(?:[\p{L}\p{M}\p{N}_#.+-]+|\\[1-9a-f][\da-f]{2}){1,9999}\(?`,
  "iuy",
);
// The number of escapes is limited, since millions would overflow the regex engine's stack.
const STRING =
  /"[^"\\\n\f\r]*(?:\\[^\n\f\r][^"\\\n\f\r]*){0,9999}"|'[^'\\\n\f\r]*(?:\\[^\n\f\r][^'\\\n\f\r]*){0,9999}'/y;
const GAP = /[\t\n\r ]+|\/\*[^*;"'()\\]*\*\//y;
// `*` is not allowed at the start or after `/`, where it could open a comment.
const PUNCTUATION = /[,/%()[\]]|(?<=[^/])\*|! *important/iy;
/** Punctuation allowed only inside brackets, for the conditions of `if()` and the types of `attr()`. */
const IN_BRACKETS = /[:<>=|]|;(?=\s*(?:else\s*:|(?:style|media|supports)\(|\)))/iy;
/**
 * Some email clients do not recognise CSS strings or brackets. They would read this text as a new declaration or a
 * function call.
 */
const MISLEADING = /;[^;]*:|(?:url|image-set|expression)\(/i;
const ENDS_MARKUP = /<[/!]|-->/;
const PROPERTY = /* @__PURE__ */ lazyPattern(
  String.raw`^\s*(?!(?:-ms-)?behavior|-moz-binding)(?:--[\p{L}\p{N}_-]+|-?[a-z][\w-]*)\s*$`,
  "iu",
);
const LEADING_COMMENT = /^\s*\/\*[^*"'()\\]*\*\//;

const isStyleFunction = (name: string): boolean =>
  FUNCTIONS.has(name.toLowerCase().replace(/^-(?:webkit|moz|ms|o)-/, ""));

export const isStyleProperty = (name: string): boolean => PROPERTY().test(name);

function tokenAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

/**
 * Reads a CSS value from `start` up to the first token that is not harmless. Returns that position, and whether the
 * value may end there. `afterWord` is true if a word may precede the value, so that a leading `(` would call a
 * function.
 */
function readValue(text: string, start: number, afterWord: boolean): [end: number, isWhole: boolean] {
  const closers: string[] = [];
  let at = start;
  for (let isAfterWord = afterWord; at < text.length; ) {
    const word = tokenAt(WORD(), text, at);
    const gap = word === undefined ? tokenAt(GAP, text, at) : undefined;
    const token =
      word ??
      gap ??
      tokenAt(PUNCTUATION, text, at) ??
      tokenAt(STRING, text, at) ??
      (closers.length > 0 ? tokenAt(IN_BRACKETS, text, at) : undefined);
    if (token === undefined || (/^["']/.test(token) && MISLEADING.test(token))) break;
    if (token === "(" ? isAfterWord : word?.endsWith("(") && !isStyleFunction(word.slice(0, -1))) break;
    if (token.endsWith("(") || token === "[") closers.push(token === "[" ? "]" : ")");
    else if ((token === ")" || token === "]") && closers.pop() !== token) return [at, false];
    // Inside `calc()`, a sign is followed by a bracket.
    if (gap === undefined) isAfterWord = word !== undefined && closers.length === 0;
    at += token.length;
  }
  return [at, closers.length === 0 && !ENDS_MARKUP.test(text.slice(start, at))];
}

function isHarmless(text: string, afterWord: boolean): boolean {
  if (/^[\w#.%, -]*$/.test(text)) return true;
  const [end, isWhole] = readValue(text, 0, afterWord);
  return isWhole && end === text.length;
}

/** Whether text loads and runs nothing, and stays in its declaration, whatever word it follows. */
export const isStyleValue = (text: string): boolean => isHarmless(text, true);

/** Like `isStyleValue`, for text that follows a colon, comma or bracket. */
export const isWholeValue = (text: string): boolean => isHarmless(text, false);

/** Characters that could end a string or its line, or that an email client could read as CSS syntax. */
const SPECIAL_IN_STRING = /[\0-\x1f\x7f"'()\\;<>]/g;

/**
 * Prepares text for a CSS string whose quotes are in the template. Harmless text is unchanged. Other text is
 * CSS-escaped.
 */
export function inString(text: string, quote: string): string {
  const string = quote + text + quote;
  if (tokenAt(STRING, string, 0) === string && isStyleValue(string)) return text;
  return text.replace(SPECIAL_IN_STRING, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

/** The declarations of `text` that are harmless, as they were written. */
export function keepDeclarations(text: string): string {
  const kept: string[] = [];
  const next = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  for (let start = 0; start < text.length; ) {
    const colon = next(/[:;]/g, start);
    const hasName = text[colon] === ":" && isStyleProperty(text.slice(start, colon).replace(LEADING_COMMENT, ""));
    const [read, isWhole] = hasName ? readValue(text, colon + 1, false) : [colon, false];
    const end = next(/;/g, read);
    if (isWhole && end === read) kept.push(text.slice(start, end));
    start = end + 1;
  }
  return kept.length > 0 && text.trimEnd().endsWith(";") ? `${kept.join(";")};` : kept.join(";");
}
