// RFC 5322 limits a line to 998 bytes, and a mail relay may break a longer line at any position.
import { type Break, breakAt, breaksInMarkup } from "@safefmt/markup";
import { withinLimit } from "./size";

const LIMIT = 998;
/** A line of this length always fits, because a UTF-16 code unit is at most three bytes of UTF-8. */
const SURELY_SHORT = Math.floor(LIMIT / 3);
/** Bytes reserved for the longest text that a break adds at the end of a line. */
const BREAK_BYTES = 8;

function bytesIn(text: string, start: number, end: number): number {
  let bytes = end - start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

const encoder = /* @__PURE__ */ new TextEncoder();
const room = /* @__PURE__ */ new Uint8Array(LIMIT);
const fitsLine = (line: string): boolean => line.length <= LIMIT && encoder.encodeInto(line, room).read === line.length;

/** Finds the next line that is too long. `from` must be the start of a line. */
function longLine(text: string, from: number): { start: number; end: number } | undefined {
  const endFrom = (at: number): number => (text.indexOf("\n", at) + 1 || text.length + 1) - 1;
  for (let start = from; text.length - start > SURELY_SHORT; ) {
    // Most lines are short, so skip several of them with one search.
    let end = endFrom(start + (SURELY_SHORT >> 1));
    if (end - start > SURELY_SHORT) end = endFrom(start);
    if (end - start > SURELY_SHORT && !fitsLine(text.slice(start, end))) return { start, end };
    start = end + 1;
  }
  return undefined;
}

/** Wraps each line that is too long. `breaks` gives the allowed break positions in ascending order. */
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
      while (bytes > LIMIT - BREAK_BYTES && last) {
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

/** The indentation, quote marks and list markers at the start of a line. */
const PREFIX = /^(?:> | |- |\d{1,9}\. )*/;

/** The line break and prefix for wrapping the line at `start`. The prefix repeats the line's `>` marks. */
function continuationOf(text: string, start: number): string {
  const prefix = PREFIX.exec(text.slice(start, start + 60))?.[0] ?? "";
  return `\n${prefix.includes(">") ? prefix.replace(/[^>]/g, " ") : ""}`;
}

function* breaksInText(text: string): Generator<Break, void> {
  let newLine = "\n";
  /** The start of the current line, until its first word has been read. */
  let lineStart: number | undefined = 0;
  for (const { 0: word, index } of text.matchAll(/\n|[^ \n]+/g)) {
    if (word === "\n") {
      lineStart = index + 1;
      continue;
    }
    if (lineStart === undefined) yield breakAt(index - 1, 1, newLine, true);
    else newLine = continuationOf(text, lineStart);
    lineStart = undefined;
    if (word.length <= SURELY_SHORT / 2) continue;
    let at = index;
    for (const [piece] of word.matchAll(/https?:\/\/[!-~]+|.\p{M}{0,9}/gsu)) {
      if (at > index) yield breakAt(at, 0, newLine, false);
      at += piece.length;
    }
  }
}

/**
 * Wraps lines that are too long, without changing how the markup looks. A single attribute that is too long stays on
 * one line. The lines before the offset `from` are known to be short.
 */
export const foldMarkup = (markup: string, from = 0): string =>
  longLine(withinLimit(markup), from) ? broken(markup, breaksInMarkup(markup)) : markup;

/** Wraps only the lines that are too long, and never inside a URL. */
export const foldText = (text: string): string =>
  longLine(withinLimit(text), 0) ? broken(text, breaksInText(text)) : text;
