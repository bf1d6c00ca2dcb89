// The engine keeps `a + b` as a rope: a node of 32 bytes that points to both strings. Text that is built from ten million
// pieces then takes over 300 MB. So does a global `replace`. These functions copy the pieces together as they go.

/** Up to this length, a rope of single characters takes only a few megabytes. */
export const LONG_TEXT = 65_536;

const START = /^/;

/** Flattens a rope. A regular expression can only read a flat string, so running one forces the engine to flatten. */
export function flattened(text: string): string {
  START.test(text);
  return text;
}

/**
 * Whether text that grew from length `before` to length `after` should be flattened. Long text is flattened each time
 * the five highest bits of its length change, which keeps the total copying linear. Appending one large piece adds only
 * one rope node, so that does not trigger a copy.
 */
export const isDueToFlatten = (before: number, after: number): boolean =>
  after > LONG_TEXT && after - before < LONG_TEXT >> 4 && (before ^ after) >>> (27 - Math.clz32(after)) !== 0;

/** `text + more`, for a loop that may run millions of times. */
export const append = (text: string, more: string): string =>
  isDueToFlatten(text.length, text.length + more.length) ? flattened(text + more) : text + more;

/** `text.replace` for a global pattern that never matches the empty string. The pattern has no groups. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: string | ((found: string, at: number) => string),
): string {
  if (text.length <= LONG_TEXT) return text.replace(pattern, replace as string);
  const own = new RegExp(pattern);
  let done = "";
  let recent = "";
  let taken = 0;
  for (let match = own.exec(text); match; match = own.exec(text)) {
    recent += text.slice(taken, match.index) + (typeof replace === "string" ? replace : replace(match[0], match.index));
    taken = own.lastIndex;
    if (recent.length > LONG_TEXT >> 4) [done, recent] = [done + flattened(recent), ""];
  }
  return done + recent + text.slice(taken);
}

/** `text.split` for a pattern with no groups, but a long text gives its pieces one at a time. */
export const splitLazily = (text: string, separator: RegExp): Iterable<string> =>
  text.length <= LONG_TEXT
    ? text.split(separator)
    : piecesBetween(text, new RegExp(separator, `${separator.flags.replace("g", "")}g`));

function* piecesBetween(text: string, separator: RegExp): Generator<string> {
  let taken = 0;
  for (let match = separator.exec(text); match; match = separator.exec(text)) {
    yield text.slice(taken, match.index);
    taken = separator.lastIndex;
  }
  yield text.slice(taken);
}
