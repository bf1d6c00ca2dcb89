// Code shared by the ICU, i18next and Rails converters.
import { canonicalLocale } from "@safefmt/base";
import { isVariants, languageOf } from "@safefmt/notifications/internal";
import type { FilePlace } from "../errors";
import type { Places, Tree } from "../syntax/tree";
import type { Delimiters } from "./delimiters";

/** Why one message cannot be converted, and what to do about it. */
export class Unconvertible extends Error {}

/** The fixed cost, in characters, that each variant or copied value adds when the size limits are checked. */
export const OVERHEAD = 200;

/** The state and helpers for converting one catalog. */
export interface Conversion {
  readonly places: Places;
  readonly delimiters: Delimiters;
  /** Whether the option `namespaces` is on. */
  readonly hasNamespaces: boolean;
  /** Returns the result of `convert`. If the message at `path` cannot be converted, warns and returns undefined. */
  attempt<Result>(path: readonly string[], place: FilePlace | undefined, convert: () => Result): Result | undefined;
  /** Adds to the size of the current message. Throws if the message or the catalog exceeds its size limit. */
  spend(characters: number): void;
  /**
   * Turns a template's known tags into markup, and escapes any `<` that is not part of a tag. `isArgument` says whether
   * the whole message has an argument of some name.
   */
  markUp(template: string, isArgument: (name: string) => boolean): string;
}

/** A converted message and its key path. */
export interface Converted {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly entry: string | Tree | undefined;
}

/** The items of a list, or the values of a map, by their keys. */
export const childrenOf = (value: unknown): [string, unknown][] | undefined =>
  typeof value === "object" && value !== null ? Object.entries(value) : undefined;

/**
 * Builds nested maps from messages. Uses dotted keys instead of a nested map if the map would be mistaken for variants,
 * or if a message already has the map's key.
 */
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
