import { MAX_TEXT } from "../limits";
import type { Collector, Splitter } from "./found";

/** Splits text into lines. A line is reported and discarded as soon as it exceeds the size limit. */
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

/** JSON Lines: each line is parsed separately, so an invalid line does not affect the next one. */
export const splitJsonLines = (collector: Collector): Splitter =>
  splitLines(collector, (text, line) => {
    if (text.trim() !== "") collector.addJson(text, line);
  });
