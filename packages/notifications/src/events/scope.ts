// Where a placeholder finds its value.
import { markupOf } from "@safefmt/safe-buffer/internal";
import { lookUp, missingName } from "@safefmt/sprintf/internal";

/** An event's objects or, inside a mail's section, an item. */
export interface Scope {
  readonly objects: unknown;
  readonly outer: Scope | undefined;
  /** The number that chose the variant, which stands in for a missing `count`. */
  count: number | undefined;
  /** That number less the variant's `offset`, if it has one. */
  rest: number | undefined;
}

export const scopeOf = (objects: unknown, outer?: Scope): Scope => ({
  objects,
  outer,
  count: undefined,
  rest: undefined,
});

export const hasFields = (value: unknown): value is object =>
  typeof value === "object" && value !== null && markupOf(value) === undefined;

/** The field that a dotted name leads to. Of null, every field is null. */
function fieldOf(object: unknown, name: string): unknown {
  let value = object;
  for (const key of name.split(".")) {
    if (value === null) return null;
    value = hasFields(value) ? lookUp(value, key) : undefined;
  }
  return value;
}

/** The object of a name, from the innermost scope that has it. */
export function find(scope: Scope, name: string): unknown {
  if (name === ".") return scope.objects;
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    const { objects } = inner;
    if (!hasFields(objects)) continue;
    const value = lookUp(objects, name);
    if (value !== undefined) return value;
    const dot = name.indexOf(".");
    if (dot > 0 && lookUp(objects, name.slice(0, dot)) !== undefined) return fieldOf(objects, name);
  }
  return undefined;
}

/** The problem of a name that `find` did not find. It lists the names of the nearest object that could have had it. */
export function notFound(scope: Scope, name: string): ReturnType<typeof missingName> {
  const path = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  const parent = path === "" ? undefined : find(scope, path);
  if (hasFields(parent)) return missingName(name, parent, `${path}.`);
  return hasFields(scope.objects) || !scope.outer
    ? missingName(name, scope.objects as object)
    : notFound(scope.outer, name);
}

/** What a placeholder prints. */
export function valueIn(scope: Scope, name: string): unknown {
  if (scope.rest !== undefined && name === "rest") return scope.rest;
  const value = find(scope, name);
  if (value !== undefined) return value;
  if (name === "count" && scope.count !== undefined) return scope.count;
  throw notFound(scope, name);
}
