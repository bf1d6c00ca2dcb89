// Shortens a message to fit a channel's limit. The channel only reports whether a message fits, so its escaping and its
// unit of length are always taken into account. A binary search finds how much text can stay. The number of attempts
// depends only on the limit, so the time is linear in the length of the message.
import { valueCutter } from "./cut";
import { withIsolates } from "./direction";
import { ChannelError } from "./errors";
import { MAX_URL } from "./links";
import { merge, type Run } from "./runs";

/** Builds a channel's payload, or returns `undefined` if it is too long. `values` are the runs before merging. */
export type Print<Payload> = (runs: readonly Run[], values: readonly Run[]) => Payload | undefined;

/** A value shorter than this is of little use, so links are dropped before values are cut any further. */
export const SHORT_VALUE = 10;

/** The largest number up to `high` that passes, or `low` if none above it does. */
export function largest(low: number, high: number, passes: (number: number) => unknown): number {
  if (passes(high)) return high;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export const withLinksUpTo = <Each extends Run>(length: number, runs: readonly Each[]): Each[] =>
  runs.map((run) => (run.url !== undefined && run.url.length > length ? { ...run, url: undefined } : run));

export const lengthOf = (runs: readonly Run[]): number => runs.reduce((sum, { text }) => sum + text.length, 0);

/** Returns a function that cuts each value to about `length` UTF-16 units, including the final `…`. */
export function evenCutter<Each extends Run>(
  runs: readonly Each[],
  markLength: number,
  valueKey?: (run: Each) => unknown,
): (length: number) => Each[] {
  const cut = valueCutter(runs, markLength, valueKey);
  return (length) => cut((value) => (value.length <= length ? length : length - 1));
}

/** The payload with as much of the message as fits. Text longer than `most` UTF-16 units never fits. */
export function fit<Payload>(
  runs: readonly Run[],
  most: number,
  print: Print<Payload>,
  markLength = 1,
): Payload | undefined {
  const attempt = (some: readonly Run[]) =>
    lengthOf(some) > most ? undefined : print(merge(withIsolates(some)), some);
  const whole = attempt(runs);
  if (whole) return whole;

  const longest = Math.min(most, lengthOf(runs));
  let cut = evenCutter(runs, markLength);
  const fitsUnlinked = (length: number) => attempt(withLinksUpTo(0, cut(length)));
  let least = largest(0, SHORT_VALUE, fitsUnlinked);
  if (least === 0) {
    // Cutting the values is not enough, so treat the whole message as one value and cut it from the end.
    cut = evenCutter(
      cut(1).map((run) => ({ ...run, name: "", isolate: false })),
      markLength,
    );
    least = largest(0, longest, fitsUnlinked);
    if (least === 0) return undefined;
  }
  const shortest = cut(least);
  const urlLength = largest(0, MAX_URL, (length) => attempt(withLinksUpTo(length, shortest)));
  const cutTo = (length: number) => attempt(withLinksUpTo(urlLength, cut(length)));
  return cutTo(largest(least, Math.max(least, longest), cutTo));
}

export function noRoom(): never {
  throw new ChannelError("INVALID_OPTION", "The limit leaves no room for any message. Raise maxLength or maxBytes.");
}

/** Whether a payload's JSON takes at most `bytes` bytes in UTF-8. */
export function isWithinBytes(payload: object | string, bytes: number): boolean {
  const json = JSON.stringify(payload);
  return json.length * 3 <= bytes || new TextEncoder().encode(json).length <= bytes;
}
