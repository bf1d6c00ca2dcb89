import { FormatError } from "@safefmt/sprintf";
import { lookUp, missingName } from "@safefmt/sprintf/internal";
import { type Reader, type Style, treatmentOf } from "../context";
import { NotificationError } from "../errors";
import { distinct, isEntity, isViewer } from "../events/entities";
import { entriesOf } from "../events/objects";
import type { Language } from "../language/locale";

const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"] as const;
export type PluralForm = (typeof PLURAL_FORMS)[number];

/** Templates to choose from, by the object that `by` names. */
export interface Variants {
  readonly [key: string]: string | Variants | undefined;
}

/** What a catalog has under an event's type. */
export type Entry = string | Variants;

export const MAX_DEPTH = 100;

export const isMap = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

export const isPluralForm = (key: string): boolean => (PLURAL_FORMS as readonly string[]).includes(key);

export function isVariants(map: Readonly<Record<string, unknown>>): map is Variants {
  if (typeof map.by === "string" && /^[^\s%]+$/.test(map.by) && Object.hasOwn(map, "other")) return true;
  return Object.keys(map).every(isPluralForm) && branchesOf(map).length > 0;
}

function branch(variants: Readonly<Record<string, unknown>>, key: string): Entry | undefined {
  const entry = key !== "by" && Object.hasOwn(variants, key) ? variants[key] : undefined;
  return typeof entry === "string" || isMap(entry) ? (entry as Entry) : undefined;
}

export function branchesOf(variants: Readonly<Record<string, unknown>>): [key: string, entry: Entry][] {
  return Object.keys(variants).flatMap((key) => {
    const entry = branch(variants, key);
    return entry === undefined ? [] : [[key, entry] as [string, Entry]];
  });
}

/** The name that chooses among variants that have no `by`: `count`, else the event's only list. */
function defaultBy(objects: object): string | undefined {
  if (lookUp(objects, "count") !== undefined) return "count";
  const lists = entriesOf(objects).filter(([, value]) => Array.isArray(value));
  return lists.length === 1 ? lists[0]?.[0] : undefined;
}

/** The keys that a value picks for what it is, apart from how many. */
function ownKeys(value: unknown, isPerson: boolean, { viewer }: Reader): string[] {
  const keys = isViewer(value, viewer, isPerson) ? ["you"] : [];
  if (isEntity(value)) return value.gender && value.gender !== "you" ? [...keys, value.gender] : keys;
  const picksItself = typeof value === "boolean" || (typeof value === "string" && !(isPerson && value === "you"));
  return picksItself ? [...keys, String(value)] : keys;
}

function countOf(value: unknown, isPerson: boolean): number | undefined {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  if (isEntity(value) || (isPerson && typeof value === "string")) return 1;
  return typeof value === "string" && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : undefined;
}

/** The template for an event, and the count that chose it. */
export function choose(
  entry: Entry,
  objects: object,
  style: Style,
  language: Language,
  reader: Reader,
): { source: string; count: number | undefined } {
  let chosen = entry;
  let count: number | undefined;
  for (let depth = 0; typeof chosen !== "string"; depth++) {
    const variants: Variants = chosen;
    const name = typeof variants.by === "string" ? variants.by : defaultBy(objects);
    const value = name === undefined ? undefined : lookUp(objects, name);
    if (value === undefined && branchesOf(variants).some(([key]) => key !== "other")) throw noChooser(name, objects);
    const { isPerson } = treatmentOf(style, name ?? "");
    const items = Array.isArray(value) ? distinct(value, isPerson) : undefined;
    const keys = items && items.length !== 1 ? [] : ownKeys(items ? items[0] : value, isPerson, reader);
    const size = items ? items.length : countOf(value, isPerson);
    if (size === 0) keys.push("zero");
    if (size !== undefined) keys.push(language.pluralForm(size));
    keys.push("other");
    if (!isEntity(value)) count = size ?? count;
    const key = keys.find((candidate) => branch(variants, candidate) !== undefined);
    if (key === undefined || depth > MAX_DEPTH) {
      throw new NotificationError(
        "NO_VARIANT",
        'no variant of the message fits the event.\nGive it an "other" variant.',
      );
    }
    chosen = branch(variants, key) as Entry;
  }
  return { source: chosen, count };
}

function noChooser(name: string | undefined, objects: object): Error {
  const remedy = name === undefined ? ' Pass a count or exactly one list, or name the object with "by".' : "";
  const { cause, remedy: given } = missingName(name ?? "count", objects);
  return new FormatError("MISSING_NAME", `${cause} It chooses the message's variant.\n${given}${remedy}`);
}
