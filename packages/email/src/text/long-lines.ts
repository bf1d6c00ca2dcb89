// RFC 5322 allows a line 998 bytes, and a relay cuts a longer one wherever it likes.
import { type Token, tokenize } from "@safefmt/safe-buffer/internal";
import { withinLimit } from "./size";

const LIMIT = 998;
/** A code unit is at most three bytes. */
const SURELY_SHORT = Math.floor(LIMIT / 3);
/** A line break that is no white space, for the middle of a word or of a `<pre>`. */
const UNSEEN = "<!--\n-->";
const KEEPS_SPACES = /<(?:pre|listing)\b|white-space[\w-]*\s*:\s*(?:pre|break)/i;
/** Some letters, with no entity, accent, joined emoji or provider's placeholder cut in two. */
const LETTERS = /(?:&#?\w{1,32};?|\{\{[^{}\n]{1,99}\}\}|[^ \n](?:[\p{M}\p{EMod}]|\u200d.){0,9}){1,8}/gu;

/** Where a line may end: `text` takes the place of `length` characters. */
interface Break {
  readonly at: number;
  readonly length: number;
  readonly text: string;
  readonly isPreferred: boolean;
}

const breakAt = (at: number, length: number, text: string, isPreferred: boolean): Break => ({
  at,
  length,
  text,
  isPreferred,
});

function bytesIn(text: string, start: number, end: number): number {
  let bytes = end - start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** The next line that is too long, from the start of a line. */
function longLine(text: string, from: number): { start: number; end: number } | undefined {
  const endFrom = (at: number): number => (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
  for (let start = from; text.length - start > SURELY_SHORT; ) {
    // Most lines are short, so one search passes several.
    let end = endFrom(start + (SURELY_SHORT >> 1));
    if (end - start > SURELY_SHORT) end = endFrom(start);
    if (end - start > SURELY_SHORT && bytesIn(text, start, end) > LIMIT) return { start, end };
    start = end + 1;
  }
  return undefined;
}

/** Ends each line that is too long at some of the breaks, which come in order. */
function broken(text: string, breaks: Iterator<Break, void>): string {
  let result = "";
  let taken = 0;
  let next = breaks.next().value;
  for (let line = longLine(text, 0); line; line = longLine(text, line.end + 1)) {
    let [measured, bytes] = [line.start, 0];
    let last: Break | undefined;
    let preferred: Break | undefined;
    while (measured < line.end) {
      while (next && next.at <= measured) next = breaks.next().value;
      const at = Math.min(next?.at ?? line.end, line.end);
      bytes += bytesIn(text, measured, at);
      measured = at;
      while (bytes > LIMIT - UNSEEN.length && last) {
        const chosen: Break = preferred ?? last;
        result += text.slice(taken, chosen.at) + chosen.text;
        taken = chosen.at + chosen.length;
        bytes = bytesIn(text, taken, at) + chosen.text.length;
        [preferred, last] = [undefined, chosen === last ? undefined : last];
      }
      last = next || undefined;
      if (last?.isPreferred && bytes > SURELY_SHORT) preferred = last;
    }
  }
  return result + text.slice(taken);
}

function* breaksInTag(markup: string, { name, kind, start, end, attributes, selfClosing }: Token): Generator<Break> {
  if (kind === "start" && name === "tr") yield breakAt(start, 0, "\n", true);
  for (const { start: at } of attributes) if (markup[at - 1] === " ") yield breakAt(at - 1, 1, "\n", true);
  yield breakAt(end - (selfClosing ? 2 : 1), 0, "\n", false);
}

function* breaksInMarkup(markup: string): Generator<Break, void> {
  const keepsSpaces = KEEPS_SPACES.test(markup);
  for (const token of tokenize(markup)) {
    const { kind, start, end, closed } = token;
    const source = markup.slice(start, end);
    if (kind === "text") {
      for (const { index } of source.matchAll(LETTERS)) {
        const at = start + index;
        const isAfterSpace = source[index - 1] === " ";
        // A browser may drop a line break between Chinese or Japanese letters, where it shows a space.
        if (isAfterSpace && !keepsSpaces && markup.charCodeAt(at) < 0x2e80) yield breakAt(at - 1, 1, "\n", true);
        else yield breakAt(at, 0, UNSEEN, isAfterSpace);
      }
    } else if (kind === "comment") {
      yield breakAt(start, 0, UNSEEN, false);
      // Between the attributes of what Outlook reads as markup.
      for (const { index } of source.matchAll(/ (?=[\w-]+=")/g)) yield breakAt(start + index, 1, "\n", false);
    } else if (closed && (kind === "start" || kind === "end")) yield* breaksInTag(markup, token);
  }
}

function* breaksInText(text: string): Generator<Break, void> {
  let newLine = "\n";
  for (const { 0: word, index } of text.matchAll(/[^ \n]+/g)) {
    if (index === 0 || text[index - 1] === "\n") newLine = word === ">" ? "\n> " : "\n";
    else yield breakAt(index - 1, 1, newLine, true);
    if (word.length <= SURELY_SHORT / 2) continue;
    let at = index;
    for (const [piece] of word.matchAll(/https?:\/\/[!-~]+|.\p{M}{0,9}/gsu)) {
      if (at > index) yield breakAt(at, 0, newLine, false);
      at += piece.length;
    }
  }
}

/**
 * Markup that looks the same, with no line too long but for a single attribute that is. All before `from` is known to
 * be short.
 */
export const foldMarkup = (markup: string, from = 0): string =>
  longLine(withinLimit(markup), from) ? broken(markup, breaksInMarkup(markup)) : markup;

/** Text in which only a line that is too long is wrapped, and never inside a URL. */
export const foldText = (text: string): string =>
  longLine(withinLimit(text), 0) ? broken(text, breaksInText(text)) : text;
