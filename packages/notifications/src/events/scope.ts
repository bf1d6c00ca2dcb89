// Looks up the values of placeholders.
import { hasField, lookUp, missingName } from "@safefmt/base";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { isNameless } from "../values/entities";

/** An event's objects or, inside a mail's section, an item. */
export interface Scope {
  /** Undefined outside a section. */
  readonly item: unknown;
  /** The objects, or the item if it has fields. */
  readonly objects: object | undefined;
  readonly outer: Scope | undefined;
  /** The name of the list that the item is from. */
  readonly list: string | undefined;
  /** The number that chose the variant, which stands in for a missing `count`. */
  count: number | undefined;
  /** `count` minus the variants' `offset`, if they have an offset. */
  rest: number | undefined;
  /** The `by` names of the message's variants that have a `you` form. */
  people: readonly string[] | undefined;
}

const hasFields = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !isHtmlSafe(value);

export function scopeOf(objects: object | undefined, outer?: Scope, item?: unknown, list?: string): Scope {
  return { item, objects, outer, list, count: undefined, rest: undefined, people: undefined };
}

export const scopeOfItem = (item: unknown, outer: Scope, list?: string): Scope =>
  scopeOf(hasFields(item) ? item : undefined, outer, item ?? null, list);

/** Follows a dotted name. Every field of null is null. A field that exists but is undefined gives `unset`. */
function fieldOf(object: unknown, name: string, unset: null | undefined): unknown {
  let value = object;
  for (const key of name.split(".")) {
    if (value === null || (key === "name" && value !== object && isNameless(value))) return null;
    if (!hasFields(value)) return undefined;
    const field = lookUp(value, key);
    value = field === undefined && hasField(value, key) ? unset : field;
  }
  return value;
}

/** Whether a scope has `name`, or the first part of a dotted `name`. If so, the outer scopes must not be searched. */
function owns({ objects, item }: Scope, name: string): boolean {
  if (item === null) return true;
  return objects !== undefined && (hasField(objects, name) || hasField(objects, name.split(".", 1)[0] as string));
}

function findFurther(scope: Scope, name: string): unknown {
  const { objects, outer, item } = scope;
  if (name === ".") return item;
  // An item's undefined field prints nothing. An outer value with the same name would belong to something else.
  if (item !== undefined && owns(scope, name)) return fieldOf(objects ?? null, name, null);
  const dot = name.indexOf(".");
  if (dot > 0 && objects && lookUp(objects, name.slice(0, dot)) !== undefined) return fieldOf(objects, name, undefined);
  return outer && find(outer, name);
}

/** The value of a name, from the innermost scope that has the name. */
export function find(scope: Scope, name: string): unknown {
  const value = scope.objects === undefined ? undefined : lookUp(scope.objects, name);
  return value === undefined ? findFurther(scope, name) : value;
}

/**
 * The value of a section. A field that exists but is undefined gives null. Inside a list's own section, the list's name
 * refers to the current item's field. So a comment without `comments` does not repeat the outer list.
 */
export function findSection(scope: Scope, name: string): unknown {
  if (name === ".") return scope.item;
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    if (owns(inner, name)) return find(inner, name) ?? fieldOf(inner.objects ?? null, name, null);
    if (inner.list !== undefined && `${name}.`.startsWith(`${inner.list}.`)) return null;
  }
  return undefined;
}

/**
 * The problem for a name that `find` did not find. Lists the fields of the nearest object that could have had the name.
 */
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
