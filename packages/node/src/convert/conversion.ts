// What the readers of each library's catalogs share.
import { canonicalLocale } from "@safefmt/base";
import { isVariants, languageOf } from "@safefmt/notifications/internal";
import type { FilePlace } from "../errors";
import type { Places, Tree } from "../syntax/tree";

/** Why one message cannot be converted, and what to do about it. */
export class Unconvertible extends Error {}

/** What a variant or a copied value weighs against the limits, beside its characters. */
export const OVERHEAD = 200;

/** One catalog's conversion. */
export interface Conversion {
  readonly places: Places;
  /** What `convert` gives, or undefined, with a warning, if the message at `path` cannot be converted. */
  attempt<Result>(path: readonly string[], place: FilePlace | undefined, convert: () => Result): Result | undefined;
  /** Counts what a message is growing by, and throws once it or the catalog is past its limit. */
  spend(characters: number): void;
  /** A template with its tags as markup, and any other `<` as text. */
  markUp(template: string): string;
}

/** A converted message, under the keys that lead to it. */
export interface Converted {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly entry: string | Tree | undefined;
}

/** The items of a list, or the values of a map, by their keys. */
export const childrenOf = (value: unknown): [string, unknown][] | undefined =>
  typeof value === "object" && value !== null ? Object.entries(value) : undefined;

/** Messages as nested maps. Where a map would be taken for variants, or a message has its key, the keys are dotted. */
export function treeOf(messages: readonly Converted[], places: Places, depth = 0): Tree {
  const byKey = new Map<string, Converted[]>();
  for (const message of messages) {
    const key = message.path[depth] as string;
    if (message.entry !== undefined) (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(message);
  }
  const tree: Tree = {};
  for (const [key, group] of byKey) {
    const own = group.find(({ path }) => path.length === depth + 1);
    if (own) places.put(tree, key, own.entry, own.place);
    const deeper = group.filter(({ path }) => path.length > depth + 1);
    if (deeper.length === 0) continue;
    const inner = treeOf(deeper, places, depth + 1);
    if (!own && !isVariants(inner)) places.put(tree, key, inner, deeper[0]?.place);
    else for (const name of Object.keys(inner)) places.put(tree, `${key}.${name}`, inner[name], places.of(inner, name));
  }
  return tree;
}

/** The plural category of a number in a catalog's language. */
export const categoryOf = (locale: string, count: number, isOrdinal = false): string =>
  languageOf(canonicalLocale(locale) ?? "en").pluralForm(count, count % 1 === 0 ? 0 : 1, isOrdinal);
