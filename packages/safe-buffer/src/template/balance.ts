import type { Span } from "@safefmt/base";
import { looseTags, type Token, tokenize, walk } from "@safefmt/markup";
import { type Outline, sourceSpan } from "./outline";

/** An unmatched tag, with its span in the template source. */
export type Unbalanced = Span & { readonly name: string; readonly opens: boolean };

const unbalanced = (outline: Outline, token: Token, offset = 0): Unbalanced => ({
  ...sourceSpan(outline, { start: offset + token.start, end: offset + token.end }),
  name: token.name,
  opens: token.kind === "start",
});

/** Within a span, every end tag must be written, even one that a browser would imply. */
function unbalancedWithin(outline: Outline, { start, end }: Span): Unbalanced | undefined {
  const closesItself = ({ name }: Token, isForeign: boolean): boolean => isForeign || name.includes(":");
  const { open, strays } = looseTags(tokenize(outline.text.slice(start, end)), closesItself);
  const first = strays[0]?.within ?? strays[0]?.tag ?? open[0];
  return first && unbalanced(outline, first, start);
}

/** The first unmatched tag in a template, or in the span `within` of its outline. */
export function unbalancedTag(outline: Outline, within?: Span): Unbalanced | undefined {
  if (within) return unbalancedWithin(outline, within);
  for (const visit of walk(outline.text)) {
    if (visit.type === "close" ? !visit.explicit : visit.type === "stray") return unbalanced(outline, visit.token);
  }
  return undefined;
}
