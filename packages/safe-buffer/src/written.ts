import type { Span } from "@safefmt/base";

/**
 * Which parts of a safe string the programmer wrote. Only those parts may contain directives. A number means that many
 * characters from the start, and `undefined` means none. It is a tree, so that joining takes constant time.
 */
export type Written = undefined | number | { readonly left: Written; readonly right: Written; readonly offset: number };

/** The programmer-written parts of two joined strings. The second string starts at `offset`. */
export function joinWritten(left: Written, right: Written, offset: number): Written {
  if (right === undefined) return left;
  if ((left ?? 0) === offset && typeof right === "number") return offset + right;
  return { left, right, offset };
}

export function spansOf(written: Written): Span[] {
  const spans: { start: number; end: number }[] = [];
  const pending: [Written, number][] = [[written, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, start] = next;
    const last = spans.at(-1);
    if (typeof node === "object") pending.push([node.right, start + node.offset], [node.left, start]);
    else if (node !== undefined && last?.end === start) last.end += node;
    else if (node !== undefined) spans.push({ start, end: start + node });
  }
  return spans;
}

/** A position where a value was neutralised, and the resulting change in length. */
export type Shift = readonly [at: number, by: number];

/** Moves the programmer-written parts to their positions after `shifts`, which must be in ascending order. */
export function shiftWritten(written: Written, shifts: readonly Shift[] | undefined): Written {
  if (!shifts) return written;
  let shifted: Written;
  let next = 0;
  let offset = 0;
  const moved = (position: number): number => {
    for (let shift = shifts[next]; shift && shift[0] <= position; shift = shifts[++next]) offset += shift[1];
    return position + offset;
  };
  for (const span of spansOf(written)) {
    const start = moved(span.start);
    shifted = joinWritten(shifted, moved(span.end - 1) + 1 - start, start);
  }
  return shifted;
}
