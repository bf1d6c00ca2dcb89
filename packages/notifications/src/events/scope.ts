// Where a placeholder finds its value.
import { lookUp, missingName } from "@safefmt/base";
import { isHtmlSafe } from "@safefmt/safe-buffer";

/** An event's objects or, inside a mail's section, an item. */
export interface Scope {
  /** Undefined outside a section. */
  readonly item: unknown;
  /** The objects, or the item if it has fields. */
  readonly objects: object | undefined;
  readonly outer: Scope | undefined;
  /** The number that chose the variant, which stands in for a missing `count`. */
  count: number | undefined;
  /** That number less the variant's `offset`, if it has one. */
  rest: number | undefined;
}

const hasFields = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !isHtmlSafe(value);

export function scopeOf(objects: object | undefined, outer?: Scope, item?: unknown): Scope {
  return { item, objects, outer, count: undefined, rest: undefined };
}

export const scopeOfItem = (item: unknown, outer: Scope): Scope =>
  scopeOf(hasFields(item) ? item : undefined, outer, item ?? null);

/** The field that a dotted name leads to. Of null, every field is null. */
function fieldOf(object: unknown, name: string): unknown {
  let value = object;
  for (const key of name.split(".")) {
    if (value === null) return null;
    value = hasFields(value) ? lookUp(value, key) : undefined;
  }
  return value;
}

function findFurther(scope: Scope, name: string): unknown {
  if (name === ".") return scope.item;
  const { objects, outer } = scope;
  const dot = name.indexOf(".");
  if (dot > 0 && objects && lookUp(objects, name.slice(0, dot)) !== undefined) return fieldOf(objects, name);
  return outer && find(outer, name);
}

/** The object of a name, from the innermost scope that has it. */
export function find(scope: Scope, name: string): unknown {
  const value = scope.objects === undefined ? undefined : lookUp(scope.objects, name);
  return value === undefined ? findFurther(scope, name) : value;
}

/** The problem of a name that `find` did not find. It lists the names of the nearest object that could have had it. */
export function notFound(scope: Scope, name: string): ReturnType<typeof missingName> {
  const path = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  const parent = path === "" ? undefined : find(scope, path);
  if (hasFields(parent)) return missingName(name, parent, `${path}.`);
  return scope.objects ? missingName(name, scope.objects) : notFound(scope.outer as Scope, name);
}

function standIn(scope: Scope, name: string): unknown {
  if (name === "count" && scope.count !== undefined) return scope.count;
  throw notFound(scope, name);
}

/** What a placeholder prints. */
export function valueIn(scope: Scope, name: string): unknown {
  const value = scope.rest !== undefined && name === "rest" ? scope.rest : find(scope, name);
  return value === undefined ? standIn(scope, name) : value;
}
