// Made-up objects that would choose a variant, and that fill it.
import type { variantsOf } from "@safefmt/notifications/internal";
import type { Catalog } from "../catalog";
import { isNumber, isPerson, neededFor, samplePerson, valueFor } from "./values";

export type MessageVariant = ReturnType<typeof variantsOf>[number];

/** The objects for one variant. */
export interface VariantSample {
  readonly objects: Readonly<Record<string, unknown>>;
  readonly count: number | undefined;
  /** Who has to be reading for the variant to be chosen. */
  readonly reader: ReturnType<typeof samplePerson> | undefined;
  /** Those who would get a `you` variant instead. */
  readonly notReadBy: readonly number[];
}

const MAX_STORED = 5;

const isPeople = (name: string): boolean => isPerson(name) && /(?:s|people)$/.test(name);

/** The first value that a catalog has words for under a name. */
function translatedValue(name: string, { ownWords }: Catalog, taken: readonly string[]): string | undefined {
  const prefix = `safefmt.values.${name}.`;
  return ownWords
    .flatMap(([key]) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
    .find((value) => !taken.includes(value));
}

/** A field is given under its whole dotted name, which wins over any object. */
export function sampleFor(
  { source, choices }: MessageVariant,
  catalog: Catalog,
  people: readonly string[],
): VariantSample {
  const template = catalog.template(source);
  const objects = new Map<string, unknown>();
  const notReadBy: number[] = [];
  let reader: VariantSample["reader"];
  let count: number | undefined;
  const idOf = (name: string): number => (people.includes(name) ? people.indexOf(name) : people.length);
  const group = (name: string, total: number): unknown => {
    // Only the first is someone whom another object may be too.
    const idAt = (i: number): number => (i === 0 ? idOf(name) : people.length + i - 1);
    return { first: Array.from({ length: Math.min(total, MAX_STORED) }, (_, i) => samplePerson(idAt(i))), total };
  };

  for (const { by: name = "count", key, keys, count: number, offset } of choices) {
    const person = samplePerson(idOf(name));
    if (key !== "you" && keys.includes("you")) notReadBy.push(person.id);
    if (number !== undefined) {
      count = number;
      const isList = isPerson(name) || (/s$/.test(name) && !isNumber(name) && neededFor(name, template) === undefined);
      objects.set(name, isList ? group(name, Math.max(0, Math.ceil(count))) : count);
      if (offset !== undefined) objects.set("rest", count - offset);
    } else if (key === "you") {
      reader = person;
      objects.set(name, person);
    } else if (key !== "other" && key !== "undefined" && !isPerson(name)) objects.set(name, key);
  }

  const fill = (name: string): unknown => {
    const [, owner = "", field] = /^(.+)\.([^.]+)$/.exec(name) ?? [];
    if (name === "counter" && count !== undefined) return count;
    if (isPeople(name)) return group(name, Math.max(1, Math.ceil(count ?? 2)));
    if (people.includes(name)) return samplePerson(idOf(name));
    if (isPerson(owner) && /name$/i.test(field ?? "")) return samplePerson(idOf(owner)).name;
    return (
      translatedValue(name, catalog, choices.find(({ by }) => by === name)?.keys ?? []) ?? valueFor(name, template)
    );
  };
  for (const { name } of template.placeholders) {
    if (objects.has(name) || (name === "count" && count !== undefined)) continue;
    objects.set(name, neededFor(name, template) ?? fill(name));
  }
  return { objects: Object.fromEntries(objects), count, reader, notReadBy };
}
