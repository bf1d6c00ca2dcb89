// Keeps left-to-right text in the correct order inside a right-to-left email. Email clients drop `<bdi>`, but keep the
// `dir` attribute.

import { append, directionOf, RTL_LETTERS, replaceEach } from "@safefmt/base";
import { escapeText, reviseByDirection } from "@safefmt/markup";
import { withinLimit } from "./size";

/** The letters that run right to left, and the right-to-left mark. */
const RTL = `${RTL_LETTERS}\\u200f`;
const LETTER = String.raw`[^\P{L}${RTL}]`;
/** Currency signs except ₪, which belongs to the right-to-left sentence and appears to the left of its number. */
const CURRENCY = String.raw`[^\P{Sc}₪${RTL}]`;
const SPACE = String.raw`[ \u00a0\u2009\u202f]`;
const AREA_CODE = String.raw`\(\+?\p{Nd}{1,5}\)[ -]?`;
/** A hyphen after a letter attaches a Hebrew prefix, so it is not a minus sign. */
const SIGNS = String.raw`(?:[+−±#*]|(?<!\p{L})-|${CURRENCY}${SPACE}?|${AREA_CODE}){0,4}`;
const DIGITS = String.raw`\p{Nd}(?:(?:${SPACE}|[.,:/'’٫٬–‑*_-]|[ -]?${AREA_CODE})?\p{Nd}){0,200}(?:${SPACE}?(?:%|${CURRENCY}))?`;
/** Replaces the `*` quantifier. The regex engine keeps a stack entry per repeat, and overflows at a few million. */
const MANY = "{0,500000}";
const WORDS = String.raw`${LETTER}[^${RTL}\n\u202a-\u202e\u2066-\u2069]${MANY}(?<=[\p{L}\p{M}\p{N}\p{Sc}/=%+#_)])`;
/**
 * Group 1 matches text that needs no change: text that is already isolated, or a number that `Intl` has given a
 * direction mark. The other alternatives match a number with any left-to-right words after it, or only such words.
 */
const RUN = new RegExp(
  String.raw`([\u2066-\u2068][^\u2069\n]${MANY}|[\u061c\u200e\u200f]${SIGNS}${DIGITS})|${SIGNS}${DIGITS}(?:[ .@_+-]?${WORDS})?|(?:(?<!\S)[@#/.])?${WORDS}`,
  "gu",
);
const ISOLATED_NUMBER = new RegExp(String.raw`\u2068[^\p{L}\u2066-\u2069]${MANY}`, "gu");
const KEEPS_ORDER = /^(?:\p{Nd}+(?:[.,:/٫٬]\p{Nd}+)*%?|\p{L}(?:.*[\p{L}\p{M}\p{N})])?)$/u;
const HAS_RTL = new RegExp(`[${RTL}]`, "u");
/** Groups of Arabic digits swap places even in a left-to-right isolate, unless a direction mark separates them. */
const ARABIC_GAP = /[٠-٩](?=[ )–-]{1,2}\(?[٠-٩])/g;

const withMarks = (text: string): string => replaceEach(text, ARABIC_GAP, (digit) => `${digit}\u200e`);

type Print = (text: string) => string;

/** A span of text that must be isolated, and the text to print for the span. */
interface Isolated {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Finds the spans that must be isolated in right-to-left text. */
function* runsIn(text: string): Generator<Isolated> {
  // `matchAll` would copy the pattern for each line.
  for (let from = 0; ; ) {
    RUN.lastIndex = from;
    const match = RUN.exec(text);
    if (!match) return;
    const { 0: found, 1: marked, index } = match;
    from = index + found.length;
    const run = found.endsWith(")") && !found.includes("(") ? found.slice(0, -1) : found;
    if (!marked && !KEEPS_ORDER.test(run)) yield { start: index, end: index + run.length, text: withMarks(run) };
  }
}

/** Finds the values that a rendered notification has already wrapped in Unicode isolates. */
function* isolatesIn(text: string): Generator<Isolated> {
  for (const { 0: found, index } of text.matchAll(/\u2068[^\u2066-\u2069\n]+\u2069/g)) {
    yield { start: index, end: index + found.length, text: found.slice(1, -1) };
  }
}

/** Prints each span in `stretches` with `inside`, and the text around the spans with `outside`. */
function printed(text: string, stretches: Iterable<Isolated>, inside: Print, outside: Print): string {
  let all = "";
  let taken = 0;
  for (const stretch of stretches) {
    all = withinLimit(append(all, outside(text.slice(taken, stretch.start)) + inside(stretch.text)));
    taken = stretch.end;
  }
  return all + outside(text.slice(taken));
}

/**
 * Wraps text in a left-to-right isolate, unless it has a URL: an email client would make the closing isolate character
 * part of the link.
 */
function inIsolate(run: string): string {
  if (!/:\/\/|www\./.test(run)) return `\u2066${run}\u2069`;
  return /^\p{L}/u.test(run) ? run : `\u200e${run}`;
}

function inSpan(run: string): string {
  const isOneNumber = run.length <= 24 && run.includes(" ") && !/\p{L}/u.test(run);
  return `<span dir="ltr"${isOneNumber ? ' style="white-space:nowrap"' : ""}>${escapeText(run)}</span>`;
}

/** Isolates the left-to-right spans of right-to-left text, for the plain-text part. */
export function isolateText(text: string): string {
  const marked = replaceEach(text, ISOLATED_NUMBER, withMarks);
  return printed(marked, runsIn(marked), inIsolate, String);
}

const runsInSpans = (text: string): string => printed(text, runsIn(text), inSpan, escapeText);

/** Also turns a notification's Unicode isolates into `<span dir>`, because Outlook does not support isolates. */
const withSpans = (text: string): string =>
  text.includes("\u2068")
    ? printed(text, isolatesIn(text), (value) => isolateValue(value, true), runsInSpans)
    : runsInSpans(text);

/**
 * Renders one line of a right-to-left email as markup. A sentence that is entirely left-to-right is wrapped as a whole,
 * so that its final punctuation stays at its right end.
 */
export const isolateLine = (line: string): string =>
  directionOf(line) === "ltr" && /[.!?]$/.test(line) && !HAS_RTL.test(line) ? inSpan(line) : withSpans(line);

/**
 * Renders a template value as markup. `isWhole` is true if the value could reorder the sentence around it, and so needs
 * its own element.
 */
export function isolateValue(text: string, isWhole: boolean): string {
  const dir = directionOf(text) ?? "ltr";
  if (isWhole && dir === "ltr") return inSpan(withMarks(text));
  return isWhole ? `<span dir="rtl">${withSpans(text)}</span>` : withSpans(text);
}

/**
 * Replaces each `<bdi>` with a `<span dir>`, and isolates the left-to-right spans in right-to-left text. With
 * `forText`, the spans get Unicode isolates, as in `isolateText`, instead of elements.
 */
export function isolateMarkup(markup: string, isRightToLeft: boolean, forText = false): string {
  if (!isRightToLeft && !/<bdi/i.test(markup)) return markup;
  return reviseByDirection(markup, isRightToLeft ? "rtl" : "ltr", (source, text, dir) => {
    const isInRtl = forText || dir === "rtl";
    if (isInRtl && !runsIn(text).next().done) return forText ? escapeText(isolateText(text)) : withSpans(text);
    return dir ? source : withMarks(source);
  });
}
