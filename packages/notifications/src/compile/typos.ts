import { explain, FormatError, lazyPattern, type Span } from "@safefmt/base";
import { isElementName } from "@safefmt/markup";

// After a digit, `%{` is more likely a CSS keyframe.
const NEAR_MISS = /* @__PURE__ */ lazyPattern(
  String.raw`%%|(?<!\d)% ?\{[^{}%\n]{0,40}\}?|%<([\p{L}_][\p{L}\p{N}_]*)>`,
  "gu",
);

/** The text that looks like a placeholder but is none, such as `%{user` or `%{ user }`. */
export function* nearMisses(source: string, directives: readonly Span[]): Generator<Span, void> {
  let next = 0;
  for (const { 0: text, 1: angled, index: start } of source.matchAll(NEAR_MISS())) {
    while ((directives[next]?.end ?? Infinity) <= start) next++;
    const isPlaceholder = (directives[next]?.start ?? Infinity) <= start;
    if (text === "%%" || isPlaceholder || (angled !== undefined && isElementName(angled))) continue;
    yield { start, end: start + text.length };
  }
}

export const TYPO_REMEDY = "Write %{name}, with only letters, digits and _ in the name. For a percent sign, write %%.";

/** An error for the first near miss, if there is one. */
export function typoIn(source: string, directives: readonly Span[]): FormatError | undefined {
  if (source.split("%").length - 1 === directives.length) return undefined;
  const span = nearMisses(source, directives).next().value;
  if (!span) return undefined;
  const cause = "this looks like a placeholder, but would be shown as it is written.";
  return new FormatError("MALFORMED_FORMAT", explain(cause, source, span, TYPO_REMEDY), span.start);
}
