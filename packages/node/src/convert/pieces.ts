// ICU and i18next allow a choice (plural or select) in the middle of a sentence, but safefmt's variants are whole
// sentences. This module moves each choice to the outside, and copies the text around it into every branch.
import { describe } from "@safefmt/base";
import type { FilePlace } from "../errors";
import type { Tree } from "../syntax/tree";
import { type Conversion, OVERHEAD, Unconvertible } from "./conversion";

/** Enough for three plurals with six forms each and a choice of three genders: 6 * 6 * 6 * 3 = 648. */
const MAX_VARIANTS = 1000;
const MAX_CHOICES = 32;

export interface Value {
  readonly kind: "value";
  readonly name: string;
  readonly style?: string | undefined;
  /** Subtracted from the value before it is printed. */
  readonly offset?: number;
}

export interface Choice<Branch = readonly Piece[]> {
  readonly kind: "select" | "plural" | "ordinal";
  readonly by: string;
  readonly offset: number;
  /** Keyed by safefmt's variant names. */
  readonly branches: ReadonlyMap<string, Branch>;
}

/** Marks the file and line of the pieces that follow. */
interface Origin {
  readonly kind: "origin";
  readonly place: FilePlace | undefined;
}

/** A string piece is literal text. It is already escaped, except for each `<` and `>` that may belong to a tag. */
export type Piece = string | Value | Choice | Origin;

/** An enclosing choice, and the key of the branch that was taken. */
interface Made {
  readonly choice: Choice;
  readonly key: string;
}

export const fixedText = (text: string): string =>
  /[%&]/.test(text) ? text.replaceAll("%", "%%").replaceAll("&", "&amp;") : text;

const isChoice = (piece: Piece): piece is Choice => typeof piece !== "string" && "by" in piece;
const isOrigin = (piece: Piece): piece is Origin => typeof piece !== "string" && piece.kind === "origin";
const isValue = (piece: Piece): piece is Value => typeof piece !== "string" && piece.kind === "value";
const isExact = (key: string): boolean => /^-?\d/.test(key);

export function checkedName(name: string): string {
  if (/^[\p{L}\p{M}\p{N}_]+(?:\.[\p{L}\p{M}\p{N}_]+)*$/u.test(name)) return name;
  throw new Unconvertible(`${describe(name)} cannot be a placeholder's name.\nUse only letters, digits and _ in it.`);
}

/** Removes the branches that an enclosing choice on the same value has made unreachable. */
function narrowed(choice: Choice, { choice: earlier, key }: Made): Choice {
  if (earlier.by !== choice.by || earlier.kind !== choice.kind || earlier.offset !== choice.offset) return choice;
  const { branches, kind } = choice;
  const open = [...branches].filter(([each]) => each === "other" || !earlier.branches.has(each));
  if (key === "other") return { ...choice, branches: new Map(open) };
  const isCategory = kind !== "select" && !isExact(key) && key !== "undefined";
  const taken = branches.get(key) ?? (kind === "select" || isCategory ? branches.get("other") : undefined);
  if (!taken) return choice;
  const exact = isCategory ? open.filter(([each]) => isExact(each)) : [];
  return { ...choice, branches: new Map([...exact, ["other", taken]]) };
}

/** The names of a message's arguments. A select may ask whether a named tag's value is there, so it does not count. */
function argumentsOf(pieces: readonly Piece[], names = new Set<string>()): Set<string> {
  for (const piece of pieces) {
    if (isValue(piece)) names.add(piece.name);
    if (!isChoice(piece)) continue;
    if (piece.kind !== "select" || isExact(piece.by)) names.add(piece.by);
    for (const branch of piece.branches.values()) argumentsOf(branch, names);
  }
  return names;
}

/** Builds the template for a variant that has no choices left. */
function templateOf(pieces: readonly Piece[], made: readonly Made[], markUp: (text: string) => string): string | Tree {
  const values = pieces.filter(isValue);
  const [rest, ...others] = values.filter(({ offset }) => offset);
  const innermost = made.findLast(({ choice }) => choice.offset !== 0)?.choice;
  if (others.some(({ name, offset }) => name !== rest?.name || offset !== rest.offset)) {
    throw new Unconvertible(
      "it uses # in two plurals that each have an offset.\nPass one of the two numbers as a separate argument.",
    );
  }
  if (innermost && values.some(({ name, offset }) => name === "rest" && !offset)) {
    throw new Unconvertible(
      'a plural with an offset reserves the name "rest" for the count minus the offset.\nRename the argument.',
    );
  }
  const texts = pieces.map((piece) => {
    if (!isValue(piece)) return typeof piece === "string" ? piece : "";
    return `%{${piece.offset ? "rest" : piece.name}${piece.style ? `:${piece.style}` : ""}}`;
  });
  const template = markUp(texts.join(""));
  const isInnermost = !rest || (rest.name === innermost?.by && rest.offset === innermost.offset);
  return isInnermost ? template : { by: rest.name, offset: rest.offset, other: template };
}

/** A message as a template, or as variants. */
export function entryOf(message: readonly Piece[], conversion: Conversion): string | Tree {
  let count = 0;
  let names: Set<string> | undefined;
  function isArgument(name: string): boolean {
    names ??= argumentsOf(message);
    return names.has(name);
  }

  function hoist(start: readonly Piece[], made: readonly Made[]): string | Tree {
    let pieces = start;
    for (;;) {
      conversion.spend(pieces.reduce((sum, piece) => sum + (typeof piece === "string" ? piece.length : 10), OVERHEAD));
      const at = pieces.findIndex(isChoice);
      if (at < 0 && ++count > MAX_VARIANTS) {
        throw new Unconvertible("its choices multiply to more than the limit of 1,000 variants.\nSplit it in two.");
      }
      if (at < 0) return templateOf(pieces, made, (text) => conversion.markUp(text, isArgument));
      const choice = made.reduce(narrowed, pieces[at] as Choice);
      const only = choice !== pieces[at] && choice.branches.size === 1 && choice.branches.get("other");
      if (!only) return variantsOf(choice, pieces.slice(0, at), pieces.slice(at + 1), made);
      pieces = [...pieces.slice(0, at), ...only, ...pieces.slice(at + 1)];
    }
  }

  function variantsOf(choice: Choice, before: Piece[], after: Piece[], made: readonly Made[]): Tree {
    if (made.length === MAX_CHOICES) {
      throw new Unconvertible(`it makes more choices than the limit of ${MAX_CHOICES}.\nSplit it in two.`);
    }
    const { by, kind, offset, branches } = choice;
    const variants: Tree = { by, ...(offset !== 0 && { offset }), ...(kind === "ordinal" && { ordinal: true }) };
    for (const [key, branch] of branches) {
      if (key === "by") throw new Unconvertible('no variant can be called "by".\nRename that case.');
      const entry = hoist([...before, ...branch, ...after], [...made, { choice, key }]);
      conversion.places.put(variants, key, entry, [...before, ...branch].findLast(isOrigin)?.place);
    }
    // A map is recognized as variants only if it has the key `other`. The value null means that there is no such
    // variant.
    variants.other ??= null;
    return variants;
  }

  return hoist(message, []);
}
