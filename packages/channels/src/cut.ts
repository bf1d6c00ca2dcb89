import { BARE_URL } from "./links";
import { ELLIPSIS, type Run, textOf } from "./runs";

/** Half of a URL leads somewhere else, and half of a handle is someone else. */
const UNCUTTABLE = /* @__PURE__ */ new RegExp(`${BARE_URL}|www\\.[!-~]+|@\\w{1,32}`, "gu");

/** Latin, Greek, Cyrillic, kana and Han, of which no two make one grapheme. */
const TWO_GRAPHEMES = /^[\n -\u02ff\u0370-\u0482\u2010-\u2027\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff]{2}/;

let segmenter: Intl.Segmenter | undefined;

/** Where the grapheme at `offset` starts. One starts at `from`, and nothing before that is read. */
export function graphemeStart(text: string, from: number, offset: number): number {
  if (offset === from || TWO_GRAPHEMES.test(text.slice(offset - 1, offset + 1))) return offset;
  segmenter ??= new Intl.Segmenter("en");
  return from + (segmenter.segment(text.slice(from, offset + 2)).containing(offset - from)?.index ?? 0);
}

/** Gives a function that cuts each value to about `length` units, the last of them `…`. */
export function valueCutter(runs: readonly Run[]): (length: number) => Run[] {
  const text = textOf(runs);
  const spans = Array.from(text.matchAll(UNCUTTABLE), ({ 0: found, index }) => [index, index + found.length] as const);
  const values: { runs: Run[]; start: number; end: number; isFixed: boolean }[] = [];
  for (const run of runs) {
    let value = values.at(-1);
    if (!value || value.runs[0]?.name !== run.name) {
      value = { runs: [], start: value?.end ?? 0, end: value?.end ?? 0, isFixed: run.name === undefined };
      values.push(value);
    }
    value.runs.push(run);
    value.end += run.text.length;
  }

  return (length) => {
    let passed = 0;

    function cutOf(start: number, end: number): [offset: number, mark: string] {
      let offset = graphemeStart(text, start, start + length - 1);
      while ((spans[passed]?.[1] ?? Infinity) <= offset) passed++;
      const [from, to] = spans[passed] ?? [Infinity, Infinity];
      // A URL that the words before the value began cannot be taken back, so it is finished.
      if (from < start) return [Math.min(to, end), ` ${ELLIPSIS}`];
      offset = start + text.slice(start, Math.min(offset, from)).trimEnd().length;
      // Against a URL, or the punctuation after it, the mark would be read as more of the URL.
      const gap = offset - (spans[passed - 1]?.[1] ?? -Infinity);
      return [offset, gap <= 3 && !/\s/.test(text.slice(offset - gap, offset)) ? ` ${ELLIPSIS}` : ELLIPSIS];
    }

    const kept: Run[] = [];
    for (const { runs, start, end, isFixed } of values) {
      const [offset, mark] = isFixed || end - start <= length ? [end, ""] : cutOf(start, end);
      let room = offset - start;
      for (const run of runs) {
        kept.push(run.text.length <= room ? run : { ...run, text: run.text.slice(0, room) + mark });
        room -= run.text.length;
        if (room < 0) break;
      }
    }
    return kept;
  };
}
