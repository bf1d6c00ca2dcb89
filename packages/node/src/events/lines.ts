import { MAX_TEXT } from "../limits";
import type { Collector, Splitter } from "./found";

/** Cuts text into lines. One that is past the limit is reported as soon as that is known, and is not kept. */
export function splitLines(collector: Collector, onLine: (text: string, line: number) => void): Splitter {
  let start: string | undefined = "";
  let line = 1;
  const extend = (more: string): void => {
    if (start === undefined) return;
    start = start.length + more.length > MAX_TEXT ? undefined : start + more;
    if (start === undefined) collector.failTooLong(line);
  };
  const finish = (): void => {
    if (start !== undefined) onLine(start, line);
    start = "";
    line++;
  };
  return {
    push(text) {
      let from = 0;
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", from)) {
        extend(text.slice(from, end));
        finish();
        from = end + 1;
      }
      extend(text.slice(from));
    },
    end: finish,
  };
}

/** JSON Lines: each line stands alone, so a broken one never takes the next with it. */
export const splitJsonLines = (collector: Collector): Splitter =>
  splitLines(collector, (text, line) => {
    if (text.trim() !== "") collector.addJson(text, line);
  });
