// A mail is put together from several files, and an error has to name the right one.
import type { FilePlace } from "../errors";
import { countBreaks } from "../text/lines";

/** Text that knows the file and line of each of its offsets. */
export interface Placed {
  readonly text: string;
  placeOf(offset: number): FilePlace;
  /** If `text` was converted: rewrites an error about `text` in the terms of the file. */
  reworded?(message: string, place: FilePlace): string;
}

export const fromFile = (text: string, file: string): Placed => ({
  text,
  placeOf: (offset) => ({ file, line: 1 + countBreaks(text, 0, offset) }),
});

export const sliced = (whole: Placed, start: number, end?: number): Placed => ({
  text: whole.text.slice(start, end),
  placeOf: (offset) => whole.placeOf(start + offset),
});

export const joined = (pieces: readonly Placed[]): Placed => ({
  text: pieces.map(({ text }) => text).join(""),
  placeOf(offset) {
    let left = offset;
    for (const piece of pieces.slice(0, -1)) {
      if (left < piece.text.length) return piece.placeOf(left);
      left -= piece.text.length;
    }
    return (pieces.at(-1) as Placed).placeOf(left);
  },
});
