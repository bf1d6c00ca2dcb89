import { invalidArgument } from "./format-error";

const WINDOW = 256;
let segmenter: Intl.Segmenter | undefined;

/**
 * The offsets at which the first `count` graphemes of `text` end. It reads a window at a time, because each
 * step of a segmenter costs as much as the whole string that it was given.
 */
export function graphemeEnds(text: string, count: number): number[] {
  segmenter ??= new Intl.Segmenter("en");
  const ends: number[] = [];
  let from = 0;
  let size = WINDOW;
  while (ends.length < count && from < text.length) {
    const start = from;
    const window = text.slice(start, start + size);
    const isLast = start + size >= text.length;
    for (const { index, segment } of segmenter.segment(window)) {
      const end = index + segment.length;
      // A grapheme near the window's edge may go on past it, or stand before half a surrogate pair.
      if (!isLast && end >= window.length - 1) break;
      from = start + end;
      if (ends.push(from) === count || size > WINDOW) break;
    }
    size = from === start ? size * 2 : WINDOW;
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
