import type { Token } from "./tokenize";

/** The unmatched start and end tags in some markup. */
export interface LooseTags {
  /** The start tags that are never closed, outermost first. */
  readonly open: Token[];
  /** The end tags that do not close the innermost open element, each with that element. */
  readonly strays: { readonly tag: Token; readonly within: Token | undefined }[];
}

/**
 * Pairs tags strictly: each start tag needs its own end tag, even where a browser would imply one. `closesItself`
 * decides whether a tag that ends in `/>` needs no end tag. `isForeign` is true in SVG and MathML.
 */
export function looseTags(
  tokens: Iterable<Token>,
  closesItself: (tag: Token, isForeign: boolean) => boolean = () => true,
): LooseTags {
  const loose: LooseTags = { open: [], strays: [] };
  let foreign = 0;
  for (const tag of tokens) {
    const { kind, name, selfClosing } = tag;
    if ((kind !== "start" && kind !== "end") || tag.isVoid) continue;
    const startsForeign = name === "svg" || name === "math";
    if (selfClosing && closesItself(tag, startsForeign || foreign > 0)) continue;
    if (startsForeign) foreign += kind === "start" ? 1 : -1;
    if (kind === "start") loose.open.push(tag);
    else if (loose.open.at(-1)?.name === name) loose.open.pop();
    else loose.strays.push({ tag, within: loose.open.at(-1) });
  }
  return loose;
}
