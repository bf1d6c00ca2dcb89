import { flatten, isList } from "@safefmt/safe-buffer/internal";
import type { Entity } from "../types";
import { identityOf, idText, isEntity, isSameId } from "./entities";

/** Up to this length, comparing each pair is quicker than making keys. */
const SHORT = 8;

/** A list to print in a sentence: the known items, and the total count, which may be higher. */
export interface List {
  readonly items: readonly unknown[];
  readonly total: number;
}

const isEmpty = (item: unknown): boolean => item === null || item === undefined || item === "";

const hasId = (item: unknown): item is Entity => isEntity(item) && item.id !== undefined && item.id !== null;

function areDifferentEntities(list: readonly unknown[]): boolean {
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (!hasId(item)) return false;
    const { id } = item;
    for (let j = 0; j < i; j++) if (isSameId(id, (list[j] as Entity).id)) return false;
  }
  return true;
}

/** Removes empty items and duplicate entities from a list. Also removes duplicate strings if `arePeople`. */
export function distinct(list: readonly unknown[], arePeople: boolean): readonly unknown[] {
  if (list.length <= SHORT && areDifferentEntities(list)) return list;
  const seen = new Set<unknown>();
  return (list.some(isList) ? flatten(list) : list).filter((item) => {
    if (isEmpty(item)) return false;
    const key = isEntity(item)
      ? (identityOf(item) ?? item)
      : arePeople && typeof item === "string"
        ? `:${item}`
        : undefined;
    return key === undefined || (!seen.has(key) && seen.add(key));
  });
}

/** Whether a value is `{ first, total }`: a list with only its first items stored. `total` may be a numeric string. */
export function isShortened(value: unknown): value is { first: readonly unknown[]; total: unknown } {
  if (typeof value !== "object" || value === null || !("first" in value) || !("total" in value)) return false;
  return Array.isArray(value.first) && /^\d+$/.test(idText(value.total) ?? "") && Object.keys(value).length === 2;
}

export const isListOrShortened = (value: unknown): boolean => isList(value) || isShortened(value);

/** A generator can be read only once, but a message may both count a list and print it. */
const alreadyRead = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

export function itemsIn(list: Iterable<unknown>): readonly unknown[] {
  if (Array.isArray(list)) return list;
  const items = alreadyRead.get(list) ?? [...list];
  if ("next" in list) alreadyRead.set(list, items);
  return items;
}

/** Converts a value to a `List`, or returns undefined if the value is not a list. */
export function listOf(value: unknown, arePeople: boolean): List | undefined {
  if (isList(value)) {
    const items = distinct(itemsIn(value), arePeople);
    return { items, total: items.length };
  }
  if (!isShortened(value)) return undefined;
  const items = distinct(value.first, arePeople);
  return { items, total: Math.max(items.length, Number(value.total)) };
}
