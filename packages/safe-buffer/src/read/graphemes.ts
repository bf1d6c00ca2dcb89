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
