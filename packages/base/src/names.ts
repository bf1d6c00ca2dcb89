import { Problem } from "./format-error";
import { suggest } from "./suggest";

const MAX_LISTED = 12;
const MAX_NAME = 60;

/**
 * The value of `name` in an object or Map. Includes a class's getters, but nothing inherited from `Object.prototype`.
 */
export function lookUp(values: object, name: string): unknown {
  let value: unknown;
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Node 20 runs this faster than Object.hasOwn, and every value is looked up.
  if (Object.prototype.hasOwnProperty.call(values, name)) value = (values as Record<string, unknown>)[name];
  else if (values instanceof Map) value = values.get(name);
  else if (!(name in Object.prototype)) value = (values as Record<string, unknown>)[name];
  return typeof value === "function" ? undefined : value;
}

/** Whether an object or Map has a field of this name, even one whose value is undefined. */
export const hasField = (values: object, name: string): boolean =>
  values instanceof Map ? values.has(name) : name in values && !(name in Object.prototype);

/** An object's field names, for an error message. ORM records hide their fields, so `toJSON` is tried first. */
export function fieldNames(values: object): string[] {
  if (values instanceof Map) return [...values.keys()].map(String);
  try {
    const plain = (values as { toJSON?(): unknown }).toJSON?.();
    return Object.keys(typeof plain === "object" && plain !== null ? plain : values);
  } catch {
    return Object.keys(values);
  }
}

/** The problem for a missing name. Its message lists the available names, each with `prefix` in front. */
export function missingName(name: string, values: object, prefix = ""): Problem {
  const keys = fieldNames(values).map((key) => prefix + key);
  const given = keys.map((key) => key.slice(0, MAX_NAME)).filter((key) => key !== name);
  const listed = given.slice(0, MAX_LISTED).join(", ") + (given.length > MAX_LISTED ? ", …" : "");
  const isUnset = name.startsWith(prefix) && hasField(values, name.slice(prefix.length));
  const hint = isUnset ? "It is undefined or a function; pass null to print nothing. " : suggest(name, given);
  const remedy = `${hint}Names given: ${listed || "none"}.`;
  return new Problem("MISSING_NAME", `there is no value for ${JSON.stringify(name.slice(0, MAX_NAME))}.`, remedy);
}
