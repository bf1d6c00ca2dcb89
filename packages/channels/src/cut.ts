import type { Span } from "@safefmt/base";
import { isSimpleBoundary } from "@safefmt/base";
import { clickableSpans } from "./clickable";
import { ELLIPSIS, joinedText, type Run } from "./runs";

/** The start of a file name or domain, before the first dot. This is not a link, so it is better kept than dropped. */
const LONG_NAME = /^[^.:@#/]{9,}$/;

let segmenter: Intl.Segmenter | undefined;

/** Where the grapheme at `offset` starts. `from` must be a grapheme boundary. Text before `from` is not read. */
export function graphemeStart(text: string, from: number, offset: number): number {
  if (offset === from || isSimpleBoundary(text, offset)) return offset;
  segmenter ??= new Intl.Segmenter("en");
  return from + (segmenter.segment(text.slice(from, offset + 2)).containing(offset - from)?.index ?? 0);
}

/**
 * The clickable spans, which must not be cut. The search restarts at each run with `endsUrl`, so no span crosses it.
 */
function spansOf(runs: readonly Run[]): Span[] {
  const texts = [""];
  for (const { text, endsUrl } of runs) texts.push(endsUrl ? text : texts.pop() + text);
  let end = 0;
  return texts.flatMap((text) => {
    end += text.length;
    return clickableSpans(text, end - text.length);
  });
}

/**
 * Returns a function that cuts each value to at most `keep(value)` UTF-16 units and adds `…`. A value stays whole if
 * cutting would save no space. `markLength` is the length of the ellipsis as the channel sends it.
 * Neighbours with the same `valueKey` are one value. A run with none is never cut.
 */
export function valueCutter<Each extends Run>(
  runs: readonly Each[],
  markLength: number,
  valueKey: (run: Each) => unknown = ({ name }) => name,
): (keep: (value: string) => number) => Each[] {
  const text = joinedText(runs);
  const spans = spansOf(runs);
  const values: { runs: Each[]; start: number; end: number; isFixed: boolean }[] = [];
  for (const run of runs) {
    let value = values.at(-1);
    if (!value || valueKey(value.runs[0] as Each) !== valueKey(run)) {
      value = { runs: [], start: value?.end ?? 0, end: value?.end ?? 0, isFixed: valueKey(run) === undefined };
      values.push(value);
    }
    value.runs.push(run);
    value.end += run.text.length;
  }

  return (keep) => {
    let passed = 0;

    function cutOf(start: number, end: number): [offset: number, mark: string] {
      const length = keep(text.slice(start, end));
      if (length >= end - start) return [end, ""];
      let offset = graphemeStart(text, start, start + length);
      while ((spans[passed]?.end ?? Infinity) <= offset) passed++;
      const { start: from = Infinity, end: to = Infinity } = spans[passed] ?? {};
      // If the URL starts or ends outside this value, the URL cannot be removed. Keep the value's part of the URL.
      if (from < start || (from === start && to > end)) return [Math.min(to, end), ` ${ELLIPSIS}`];
      const isLongName = from === start && LONG_NAME.test(text.slice(from, offset));
      if (!isLongName) offset = start + text.slice(start, Math.min(offset, from)).trimEnd().length;
      // Directly after a URL or its trailing punctuation, the ellipsis would be read as part of the URL. Add a space.
      const gap = offset - (spans[passed - 1]?.end ?? -Infinity);
      return [offset, gap <= 3 && !/\s/.test(text.slice(offset - gap, offset)) ? ` ${ELLIPSIS}` : ELLIPSIS];
    }

    const kept: Each[] = [];
    for (const { runs, start, end, isFixed } of values) {
      const [offset, mark] = isFixed ? [end, ""] : cutOf(start, end);
      const savesRoom = end - offset > mark.length - ELLIPSIS.length + markLength;
      let room = (savesRoom ? offset : end) - start;
      for (const run of runs) {
        kept.push(run.text.length <= room ? run : { ...run, text: run.text.slice(0, room) + mark });
        room -= run.text.length;
        if (room < 0) break;
      }
    }
    return kept;
  };
}
