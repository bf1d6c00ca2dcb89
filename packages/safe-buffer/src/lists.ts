import { FormatError } from "@safefmt/base";
import { ownString } from "@safefmt/sprintf/internal";

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/**
 * Whether a value is an array, or another iterable (such as a Set or generator) with no string form of its own. A Map,
 * or any other iterable with `get`, is not a list.
 */
export const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || (isIterable(value) && !("get" in value) && ownString(value) === undefined);

/** The items of a list, and of the lists in it at any depth. */
export function flatten(list: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  const open = new Set<unknown>([list]);
  const stack: [Iterable<unknown>, Iterator<unknown>][] = [[list, list[Symbol.iterator]()]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value } = top[1].next();
    if (done) open.delete(stack.pop()?.[0]);
    else if (!isList(value)) items.push(value);
    else if (open.has(value))
      throw new FormatError("INVALID_ARGUMENT", "a list holds itself.\nRemove the circular reference.");
    else {
      open.add(value);
      stack.push([value, value[Symbol.iterator]()]);
    }
  }
  return items;
}
