import { invalidArgument } from "./format-error";

const WINDOW = 256;
let segmenter: Intl.Segmenter | undefined;

/**
 * "Simple" characters: Latin, Greek, Cyrillic, Hebrew and Arabic letters, punctuation, kana, Han and Hangul. Two simple
 * characters never combine into one grapheme.
 */
const SIMPLE =
  "\\n -\\u02ff\\u0370-\\u0482\\u05d0-\\u05ea\\u0620-\\u064a\\u2010-\\u2027\\u20a0-\\u20c0\\u3001\\u3002\\u3041-\\u3096\\u30a1-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7a3";
const SIMPLE_RUN = /* @__PURE__ */ new RegExp(`[${SIMPLE}]{0,${WINDOW}}`, "y");
const SIMPLE_PAIR = /* @__PURE__ */ new RegExp(`[${SIMPLE}]{2}`);

/** Whether the two characters around `offset` are enough to prove that a grapheme ends there. */
export const isSimpleBoundary = (text: string, offset: number): boolean =>
  SIMPLE_PAIR.test(text.slice(offset - 1, offset + 1));

/**
 * Appends to `ends` the end offsets of some graphemes from `start`, stopping at the next pair of simple characters.
 * Returns the last offset. The text is segmented in small windows, because each step of `Intl.Segmenter` takes time
 * proportional to its whole input.
 */
function segment(text: string, start: number, ends: number[], count: number): number {
  segmenter ??= new Intl.Segmenter("en");
  let from = start;
  for (let size = WINDOW; from === start; size *= 2) {
    const ahead = text.slice(start, start + size);
    const pair = ahead.search(SIMPLE_PAIR);
    const window = pair < 0 ? ahead : ahead.slice(0, pair + 1);
    const isWhole = pair >= 0 || start + size >= text.length;
    for (const { index, segment } of segmenter.segment(window)) {
      const end = index + segment.length;
      // A grapheme near the end of the window may continue past it, or be followed by half a surrogate pair.
      if (!isWhole && end >= window.length - 1) break;
      from = start + end;
      if (ends.push(from) === count || size > WINDOW) break;
    }
  }
  return from;
}

/** The offsets at which the first `count` graphemes of `text` end. */
export function graphemeEnds(text: string, count: number): number[] {
  const ends: number[] = [];
  for (let from = 0; ends.length < count && from < text.length; ) {
    // Fast path: each character in a simple run is one grapheme. Only the last can combine with a following mark.
    SIMPLE_RUN.lastIndex = from;
    SIMPLE_RUN.test(text);
    const end = SIMPLE_RUN.lastIndex === text.length ? text.length : SIMPLE_RUN.lastIndex - 1;
    if (end <= from) from = segment(text, from, ends, count);
    else while (from < end && ends.length < count) ends.push(++from);
  }
  return ends;
}

function lastSeparator(text: string, separator: string | RegExp, limit: number): number {
  if (typeof separator === "string") return text.lastIndexOf(separator, limit);
  const pattern = new RegExp(separator.source, `${separator.flags.replace(/[gy]/g, "")}y`);
  for (let at = limit; at >= 0; at--) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return at;
  }
  return -1;
}

/** How much of `text` to keep before `omission`, or `undefined` if all of it fits. */
export function keptLength(
  text: string,
  length: number,
  omission: string,
  separator?: string | RegExp,
): number | undefined {
  if (!(length >= 0) || !(Number.isInteger(length) || length === Infinity)) {
    throw invalidArgument("a length", "a whole number from 0", length);
  }
  if (text.length <= length) return undefined;
  const ends = graphemeEnds(text, length + 1);
  if (ends.length <= length) return undefined;
  const limit = ends[length - graphemeEnds(omission, length).length - 1] ?? 0;
  const at = separator === undefined ? -1 : lastSeparator(text, separator, limit);
  return at < 0 ? limit : (ends.findLast((end) => end <= at) ?? 0);
}
