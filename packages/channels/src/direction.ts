import { FIRST_STRONG_ISOLATE, POP_ISOLATE } from "@safefmt/base";
import { clickableSpans } from "./clickable";
import { joinedText, type Run } from "./runs";

/** Marks each offset inside or against a word with something clickable, where an isolate would become a piece of it. */
function clickableOffsets(text: string): Uint8Array | undefined {
  const spans = clickableSpans(text);
  if (spans.length === 0) return undefined;
  const offsets = new Uint8Array(text.length + 1);
  let next = 0;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    while ((spans[next]?.end ?? Infinity) <= index) next++;
    if ((spans[next]?.start ?? Infinity) < index + word.length) offsets.fill(1, index, index + word.length + 1);
  }
  return offsets;
}

/** Where isolates start and end, in turn. A line break ends one, so each line of a value has its own. */
function isolateOffsets(runs: readonly Run[]): number[] {
  const text = joinedText(runs);
  const clickable = clickableOffsets(text);
  const offsets: number[] = [];
  let start = 0;
  let end = 0;
  for (const [i, run] of runs.entries()) {
    end += run.text.length;
    if (run.isolate && runs[i + 1]?.isolate && runs[i + 1]?.name === run.name) continue;
    for (const line of run.isolate ? text.slice(start, end).split("\n") : []) {
      const stop = start + line.length;
      if (line.trim() !== "" && !clickable?.[start] && !clickable?.[stop]) offsets.push(start, stop);
      start = stop + 1;
    }
    start = end;
  }
  return offsets;
}

/** Puts isolates around the values that ask for them. */
export function withIsolates(runs: readonly Run[]): readonly Run[] {
  if (!runs.some(({ isolate }) => isolate)) return runs;
  const offsets = isolateOffsets(runs);
  let next = 0;
  let end = 0;
  return runs.map((run) => {
    const start = end;
    end += run.text.length;
    let text = "";
    let from = 0;
    // Between two runs, an end belongs to the first and a start to the second.
    for (; (offsets[next] ?? Infinity) < end + (next % 2); next++) {
      const to = (offsets[next] as number) - start;
      text += run.text.slice(from, to) + (next % 2 ? POP_ISOLATE : FIRST_STRONG_ISOLATE);
      from = to;
    }
    return text === "" ? run : { ...run, text: text + run.text.slice(from) };
  });
}
