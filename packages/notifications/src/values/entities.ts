import { isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { ownString } from "@safefmt/sprintf/internal";
import type { Entity } from "../types";

/** Spaces, and the characters of no width that people use to make a name look empty. */
const BLANK = /^[\s\u00ad\u200b-\u200f\u2060-\u2069\u2800\u3164]*$/;

/** An Error also has a `name`, but is not an entity. Under Jest, Node's own errors fail `instanceof Error`. */
const isError = (value: object): boolean =>
  (value as Error).message !== undefined &&
  (value instanceof Error || Object.prototype.toString.call(value) === "[object Error]");

export function isEntity(value: unknown): value is Entity {
  return typeof value === "object" && value !== null && "name" in value && !isHtmlSafe(value) && !isError(value);
}

export const entityOf = (value: unknown): Entity | undefined => (isEntity(value) ? value : undefined);

function isBlankName(name: string): boolean {
  const first = name.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && BLANK.test(name);
}

/** An entity's name, or null if it has none to show. */
export function nameOf({ name }: Pick<Entity, "name">): string | SafeString | null {
  if (name === undefined || name === null) return null;
  return (typeof name === "string" ? isBlankName(name) : isHtmlSafe(name) && isBlankName(`${name}`)) ? null : name;
}

/** A deleted user is stored as null, or as an entity with no name. */
export const isNameless = (value: unknown): boolean => value === null || (isEntity(value) && nameOf(value) === null);

/** An id as text, so that 7 equals "7". Undefined for an id with no string form, such as `{}`. */
export const idText = (id: unknown): string | undefined => (id === null ? undefined : ownString(id));

export function isSameId(a: unknown, b: unknown): boolean {
  if (typeof a === typeof b && (typeof a === "number" || typeof a === "string")) return a === b;
  const text = idText(a);
  return text !== undefined && text === idText(b);
}

/**
 * A key that is equal for two objects that are the same entity. A name is not enough, since two people can share one.
 */
export function identityOf(entity: Entity): string | undefined {
  const type = idText(entity.type) ?? "";
  const id = idText(entity.id);
  // Without a type, equal ids may come from different tables, so the key also includes the name.
  if (id !== undefined)
    return type === "" ? `#${id.length}:${id}${idText(entity.name)}` : `${type.length}:${type}#${id}`;
  const url = idText(entity.url);
  return url ? `${type.length}:${type}@${url}` : undefined;
}
