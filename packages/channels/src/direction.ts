import { FIRST_STRONG_ISOLATE, POP_ISOLATE } from "@safefmt/base";
import { clickableSpans } from "./clickable";
import { joinedText, type Run } from "./runs";

/** Marks each offset in or next to a word with clickable text. An isolate there would become part of the link. */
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

/**
 * Alternating start and end offsets of isolates. A line break ends an isolate, so each line of a value gets its own.
 */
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

/** Wraps each value that has `isolate` set in Unicode isolate characters. */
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
    // At the boundary between two runs, an isolate's end goes in the first run, and an isolate's start in the second.
    for (; (offsets[next] ?? Infinity) < end + (next % 2); next++) {
      const to = (offsets[next] as number) - start;
      text += run.text.slice(from, to) + (next % 2 ? POP_ISOLATE : FIRST_STRONG_ISOLATE);
      from = to;
    }
    return text === "" ? run : { ...run, text: text + run.text.slice(from) };
  });
}
