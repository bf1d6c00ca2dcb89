// What is written left to right keeps its order in a right-to-left mail. Mail programs drop `<bdi>`, and keep `dir`.

import { append, directionOf, RTL_LETTERS, replaceEach } from "@safefmt/base";
import { escapeText, reviseByDirection } from "@safefmt/markup";
import { withinLimit } from "./size";

/** The letters that run right to left, and the right-to-left mark. */
const RTL = `${RTL_LETTERS}\\u200f`;
const LETTER = String.raw`[^\P{L}${RTL}]`;
/** The shekel's sign belongs to the sentence, and stands to the left of its number. */
const CURRENCY = String.raw`[^\P{Sc}₪${RTL}]`;
const SPACE = String.raw`[ \u00a0\u2009\u202f]`;
const AREA_CODE = String.raw`\(\+?\p{Nd}{1,5}\)[ -]?`;
/** A hyphen after a letter joins a Hebrew prefix, and is no minus. */
const SIGNS = String.raw`(?:[+−±#*]|(?<!\p{L})-|${CURRENCY}${SPACE}?|${AREA_CODE}){0,4}`;
const DIGITS = String.raw`\p{Nd}(?:(?:${SPACE}|[.,:/'’٫٬–‑*_-]|[ -]?${AREA_CODE})?\p{Nd}){0,200}(?:${SPACE}?(?:%|${CURRENCY}))?`;
/** Used for `*`. The engine keeps a stack entry for each repeat, and overflows at a few million. */
const MANY = "{0,500000}";
const WORDS = String.raw`${LETTER}[^${RTL}\n\u202a-\u202e\u2066-\u2069]${MANY}(?<=[\p{L}\p{M}\p{N}\p{Sc}/=%+#_)])`;
/** What is isolated already, what `Intl` has marked, a number with any words that go on from it, or words. */
const RUN = new RegExp(
  String.raw`([\u2066-\u2068][^\u2069\n]${MANY}|[\u061c\u200e\u200f]${SIGNS}${DIGITS})|${SIGNS}${DIGITS}(?:[ .@_+-]?${WORDS})?|(?:(?<!\S)[@#/.])?${WORDS}`,
  "gu",
);
const ISOLATED_NUMBER = new RegExp(String.raw`\u2068[^\p{L}\u2066-\u2069]${MANY}`, "gu");
const KEEPS_ORDER = /^(?:\p{Nd}+(?:[.,:/٫٬]\p{Nd}+)*%?|\p{L}(?:.*[\p{L}\p{M}\p{N})])?)$/u;
const HAS_RTL = new RegExp(`[${RTL}]`, "u");
/** Groups of Arabic digits change places even in a left-to-right isolate, unless a mark stands between them. */
const ARABIC_GAP = /[٠-٩](?=[ )–-]{1,2}\(?[٠-٩])/g;

const withMarks = (text: string): string => replaceEach(text, ARABIC_GAP, (digit) => `${digit}\u200e`);

type Print = (text: string) => string;

/** A stretch of text that has to be isolated, and what to print for it. */
interface Isolated {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What has to be isolated in right-to-left text. */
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

/** The values that a notification's text has isolated. */
function* isolatesIn(text: string): Generator<Isolated> {
  for (const { 0: found, index } of text.matchAll(/\u2068[^\u2066-\u2069\n]+\u2069/g)) {
    yield { start: index, end: index + found.length, text: found.slice(1, -1) };
  }
}

/** Text with its stretches printed by `inside`, and the rest by `outside`. */
function printed(text: string, stretches: Iterable<Isolated>, inside: Print, outside: Print): string {
  let all = "";
  let taken = 0;
  for (const stretch of stretches) {
    all = withinLimit(append(all, outside(text.slice(taken, stretch.start)) + inside(stretch.text)));
    taken = stretch.end;
  }
  return all + outside(text.slice(taken));
}

/** An isolate after a web address would become part of the link that a mail program makes of it. */
function inIsolate(run: string): string {
  if (!/:\/\/|www\./.test(run)) return `\u2066${run}\u2069`;
  return /^\p{L}/u.test(run) ? run : `\u200e${run}`;
}

function inSpan(run: string): string {
  const isOneNumber = run.length <= 24 && run.includes(" ") && !/\p{L}/u.test(run);
  return `<span dir="ltr"${isOneNumber ? ' style="white-space:nowrap"' : ""}>${escapeText(run)}</span>`;
}

/** Right-to-left text for the text part. */
export function isolateText(text: string): string {
  const marked = replaceEach(text, ISOLATED_NUMBER, withMarks);
  return printed(marked, runsIn(marked), inIsolate, String);
}

const runsInSpans = (text: string): string => printed(text, runsIn(text), inSpan, escapeText);

/** The isolates of a notification's text become elements too, since Outlook does not know them. */
const withSpans = (text: string): string =>
  text.includes("\u2068")
    ? printed(text, isolatesIn(text), (value) => isolateValue(value, true), runsInSpans)
    : runsInSpans(text);

/** A line of a right-to-left mail as markup. One that is all in another script keeps its full stop at its own end. */
export const isolateLine = (line: string): string =>
  directionOf(line) === "ltr" && /[.!?]$/.test(line) && !HAS_RTL.test(line) ? inSpan(line) : withSpans(line);

/** A template's value as markup. `isWhole` if it could disturb its sentence, and so needs an element of its own. */
export function isolateValue(text: string, isWhole: boolean): string {
  const dir = directionOf(text) ?? "ltr";
  if (isWhole && dir === "ltr") return inSpan(withMarks(text));
  return isWhole ? `<span dir="rtl">${withSpans(text)}</span>` : withSpans(text);
}

/** Markup with a `<span dir>` for each `<bdi>`, and its right-to-left text isolated: `forText`, as `isolateText` does. */
export function isolateMarkup(markup: string, isRightToLeft: boolean, forText = false): string {
  if (!isRightToLeft && !/<bdi/i.test(markup)) return markup;
  return reviseByDirection(markup, isRightToLeft ? "rtl" : "ltr", (source, text, dir) => {
    const isInRtl = forText || dir === "rtl";
    if (isInRtl && !runsIn(text).next().done) return forText ? escapeText(isolateText(text)) : withSpans(text);
    return dir ? source : withMarks(source);
  });
}
