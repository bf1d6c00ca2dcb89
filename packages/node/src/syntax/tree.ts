import { describe } from "@safefmt/base";
import { type FilePlace, type ReadOptions, warn } from "../errors";

/** A map from a file. */
export type Tree = Record<string, unknown>;

export const isTree = (value: unknown): value is Tree =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The file and line of each map key and list item. Uses a WeakMap, so unused values can be garbage-collected. */
export class Places {
  readonly #places = new WeakMap<object, Map<string, FilePlace>>();

  of(holder: object, key: string | number): FilePlace | undefined {
    return this.#places.get(holder)?.get(String(key));
  }

  /** Stores a value, and where it came from. `__proto__` is a key like any other. */
  put(holder: object, key: string | number, value: unknown, place: FilePlace | undefined): void {
    if (key !== "__proto__") (holder as Tree)[key] = value;
    else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
    if (!place) return;
    const places = this.#places.get(holder);
    if (places) places.set(String(key), place);
    else this.#places.set(holder, new Map([[String(key), place]]));
  }
}

/** A parser's context: the file name, the options, and the table in which it records locations. */
export interface Reading {
  readonly file: string;
  readonly options: ReadOptions;
  readonly places: Places;
}

/** Stores a parsed key and its value. A duplicate key replaces the earlier one, with a warning. */
export function putKey({ places, options }: Reading, tree: Tree, key: string, value: unknown, place: FilePlace): void {
  const earlier = places.of(tree, key);
  if (earlier) {
    const cause = `the key ${describe(key)} is also on line ${earlier.line}, and this later one wins.`;
    warn(options, "DUPLICATE_KEY", place, `${cause}\nRemove or rename one of them.`);
  }
  places.put(tree, key, value, place);
}
