// Flattens a message's variants into lists, for code that reads catalogs without rendering: `check` and the preview.

import { type Placeholder, placeholdersOf } from "../compile/parse";
import { builtInStyle } from "../formats/styles";
import { branch, branchesOf, byOf, type CatalogEntry, nodesOf, offsetOf, type Variants } from "../variants";
import { countFor, isNumeric } from "./counts";

/** One of the choices that lead to a template. */
interface Choosing {
  readonly by: string | undefined;
  readonly key: string;
  /** All the keys that there were to choose from. */
  readonly keys: readonly string[];
  /** An example number that selects this key, if the variants are chosen by a number. */
  readonly count: number | undefined;
  readonly offset: number | undefined;
}

/** One template of a message. */
export interface Variant {
  readonly source: string;
  readonly choices: readonly Choosing[];
  readonly placeholders: readonly Placeholder[];
  /**
   * The styles that the option `styles` must supply. Includes `currency`, because the built-in style of that name does
   * not accept a plain number.
   */
  readonly ownStyles: readonly string[];
}

export const keysOf = (variants: Variants): string[] => branchesOf(variants).map(([key]) => key);

export const templatesOf = (entry: CatalogEntry): string[] =>
  typeof entry === "string"
    ? [entry]
    : nodesOf(entry).flatMap((node) => (typeof node.entry === "string" ? node.entry : []));

/** Every set of variants in an entry, at any depth, including the entry itself. */
export const choicesOf = (entry: CatalogEntry): Variants[] =>
  typeof entry === "string"
    ? []
    : nodesOf(entry).flatMap((node) => (typeof node.entry === "string" ? [] : [node.entry]));

export const printedBy = (entry: CatalogEntry): Placeholder[] => templatesOf(entry).flatMap(placeholdersOf);

/** The variants that a path goes through, outermost first. */
export function choicesOn(entry: CatalogEntry, path: readonly string[]): Variants[] {
  const choices = [entry as Variants];
  for (const key of path) choices.push(branch(choices.at(-1) as Variants, key) as Variants);
  return choices.slice(0, -1);
}

/** Each template of a message in a language, with the choices that lead to it. */
export function variantsOf(entry: CatalogEntry, locale: string): Variant[] {
  return nodesOf(entry).flatMap(({ path, entry: source }) => {
    if (typeof source !== "string") return [];
    const choices = choicesOn(entry, path).map((variants, i): Choosing => {
      const key = path[i] as string;
      const count = isNumeric(variants) ? countFor(key, variants, locale) : undefined;
      return { by: byOf(variants), key, keys: keysOf(variants), count, offset: offsetOf(variants) };
    });
    const placeholders = placeholdersOf(source);
    const ownStyles = placeholders.flatMap(({ style }) =>
      style === undefined || (style !== "currency" && builtInStyle(style)) ? [] : style,
    );
    return { source, choices, placeholders, ownStyles };
  });
}
