export const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"] as const;
export type PluralForm = (typeof PLURAL_FORMS)[number];

/** Templates to choose from, by the object that `by` names. */
export interface Variants {
  readonly [key: string]: string | number | boolean | Variants | undefined;
}

/** What a catalog has under an event's type. */
export type CatalogEntry = string | Variants;

export const MAX_DEPTH = 100;

export const isMap = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

export const isPluralForm = (key: string): boolean => (PLURAL_FORMS as readonly string[]).includes(key);

export const byOf = ({ by }: Variants): string | undefined => (typeof by === "string" ? by : undefined);

export const offsetOf = ({ offset }: Variants): number | undefined => (typeof offset === "number" ? offset : undefined);

export function isVariants(map: Readonly<Record<string, unknown>>): map is Variants {
  if (typeof map.by === "string" && /^[^\s%]+$/.test(map.by) && Object.hasOwn(map, "other")) return true;
  return Object.keys(map).every(isPluralForm) && branchesOf(map).length > 0;
}

export function branch(variants: Readonly<Record<string, unknown>>, key: string): CatalogEntry | undefined {
  const entry = key !== "by" && Object.hasOwn(variants, key) ? variants[key] : undefined;
  return typeof entry === "string" || isMap(entry) ? (entry as CatalogEntry) : undefined;
}

export function branchesOf(variants: Readonly<Record<string, unknown>>): [key: string, entry: CatalogEntry][] {
  return Object.keys(variants).flatMap((key) => {
    const entry = branch(variants, key);
    return entry === undefined ? [] : [[key, entry] as [string, CatalogEntry]];
  });
}

/** An entry and each of its variants, at any depth. Circular references are not followed. */
export function nodesOf(
  entry: CatalogEntry,
  path: readonly string[] = [],
  parents: readonly CatalogEntry[] = [],
): { path: readonly string[]; entry: CatalogEntry }[] {
  const isLast = typeof entry === "string" || path.length > MAX_DEPTH || parents.includes(entry);
  const branches = isLast ? [] : branchesOf(entry);
  return [{ path, entry }, ...branches.flatMap(([key, inner]) => nodesOf(inner, [...path, key], [...parents, entry]))];
}
