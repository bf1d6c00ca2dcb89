import type { Span } from "@safefmt/base";

/** Means that any part of the markup may come from a value, except the characters that escaping replaces. */
export const ANYWHERE = true;

/**
 * Where the plain values are in a safe string. They are checked again if the string is appended to unfinished markup.
 * This is a linked list from last to first. It shares the lists of nested strings, so joining takes constant time.
 */
export type ValueSpans =
  | undefined
  | typeof ANYWHERE
  | (Span & { readonly inner: ValueSpans; readonly earlier: ValueSpans; readonly name: string | undefined });

/** Adds a span after `earlier`. `inner` says where the values are within the new span. */
export const withSpan = (earlier: ValueSpans, start: number, length: number, inner: ValueSpans): ValueSpans =>
  inner === undefined ? earlier : { start, end: start + length, inner, earlier, name: undefined };

/** The same for a message's object. A channel that has to shorten the message finds the object by its span. */
export const withNamedSpan = (
  earlier: ValueSpans,
  start: number,
  length: number,
  inner: ValueSpans,
  name: string,
): ValueSpans => ({ start, end: start + length, inner, earlier, name });

/** The outermost spans that have a name, in order. */
export function namedSpans(spans: ValueSpans): (Span & { readonly name: string })[] {
  const found = [];
  for (let span = spans; typeof span === "object"; span = span.earlier) {
    if (span.name !== undefined) found.push({ start: span.start, end: span.end, name: span.name });
  }
  return found.reverse();
}

/** The spans that may contain values, in order. `length` is the length of the markup. */
export function listSpans(spans: ValueSpans, length: number): Span[] {
  const found: Span[] = [];
  const pending: [ValueSpans, start: number, end: number][] = [[spans, 0, length]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [last, start, end] = next;
    if (last === ANYWHERE) found.push({ start, end });
    else if (last) pending.push([last.inner, start + last.start, start + last.end], [last.earlier, start, end]);
  }
  return found;
}
