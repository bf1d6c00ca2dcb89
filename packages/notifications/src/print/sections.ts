// Decides whether an email's section is printed, and for which items.

import { FormatError } from "@safefmt/base";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { isIterable } from "@safefmt/safe-buffer/internal";
import { find, findSection, notFound, type Scope, scopeOf, scopeOfItem } from "../events/scope";
import { decimalText } from "../values/decimals";
import { isShortened, itemsIn } from "../values/lists";

/** A section's value. A missing name is an error at the top level, but counts as empty inside an item. */
export function sectionValue(name: string, scope: Scope): unknown {
  const value = findSection(scope, name);
  if (value === undefined && scope.item === undefined) throw notFound(scope, name);
  return value;
}

/** Whether `%{?name}` is printed. */
export function isPresent(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (isHtmlSafe(value)) return value.length > 0;
  if (value instanceof Map) return value.size > 0;
  if (repeats(value)) return itemsIn(value).length > 0;
  if (isShortened(value)) return value.first.length > 0 || Number(value.total) > 0;
  return Number(decimalText(value)) !== 0;
}

/**
 * Whether a section loops over a value. A section never prints the collection itself, so it also accepts collections
 * with their own `toString`, such as those of Immutable.js.
 */
export const repeats = (value: unknown): value is Iterable<unknown> => isIterable(value) && !(value instanceof Map);

/** The scopes in which `%{#name}` is printed, one per item. `true` has no fields, so it keeps the current scope. */
export function itemsOf(value: unknown, name: string, scope: Scope): readonly Scope[] {
  if (value === true) return [scope];
  if (value === undefined || value === null || value === false) return [];
  if (value === 0 && /(?:^|\.)(?:length|size)$/.test(name)) return [];
  if (repeats(value)) return itemsIn(value).map((item) => scopeOfItem(item, scope, name));
  return (typeof value === "string" || isHtmlSafe(value)) && value.length === 0 ? [] : [scopeOfItem(value, scope)];
}

/** An error that says which item of a list it is about. */
export function inItem(error: unknown, name: string, index: number): unknown {
  if (!(error instanceof FormatError)) return error;
  return new FormatError(error.code, `in the item at index ${index} of "${name}", ${error.message}`, error.index);
}

/**
 * Whether `name` has a value inside the nested `sections` (outermost first). Uses each section's first item that has
 * fields.
 */
export function hasValueIn(values: object, sections: readonly string[], name: string): boolean {
  const enter = (scope: Scope, section: string): Scope =>
    itemsOf(findSection(scope, section), section, scope).find(({ objects }) => objects) ?? scope;
  return find(sections.reduce(enter, scopeOf(values)), name) !== undefined;
}
