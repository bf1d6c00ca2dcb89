import type { Template } from "@safefmt/sprintf/internal";

const MOST = 16;

/** Gives a template's values if they are all strings of one small object, and otherwise nothing. */
export type NamedStrings = (args: readonly unknown[]) => unknown[] | undefined;

/** A short cut for a template of a few plain names: walking an object's keys is quicker than looking each one up. */
export function namedStrings({ directives }: Template): NamedStrings {
  let applies = directives.length <= MOST && directives.every(({ name, plain }) => plain && name !== undefined);
  // A string that has been a key is compared by its address.
  const names = applies ? directives.map(({ name }) => Object.keys({ [name as string]: 0 })[0]) : [];
  return (args) => {
    const object = args[0] as Record<string, unknown>;
    if (!applies || args.length !== 1 || object?.constructor !== Object) return undefined;
    const values: unknown[] = new Array(names.length);
    let found = 0;
    let keys = 0;
    for (const key in object) {
      // Listing the keys of a large object costs more than it saves.
      if (++keys > MOST) applies = false;
      for (let slot = 0; slot < names.length; slot++) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: in a for…in loop, the engine answers only this form for free.
        if (names[slot] !== key || !Object.prototype.hasOwnProperty.call(object, key)) continue;
        const value = object[key];
        if (typeof value !== "string") return undefined;
        values[slot] = value;
        found++;
      }
    }
    return found === names.length ? values : undefined;
  };
}
