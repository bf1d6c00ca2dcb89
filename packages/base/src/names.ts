import { Problem } from "./format-error";
import { suggest } from "./suggest";

const MAX_LISTED = 12;
const MAX_NAME = 60;

/** The value under `name` in an object or Map. A class's getters count; nothing of `Object.prototype` does. */
export function lookUp(values: object, name: string): unknown {
  let value: unknown;
  // biome-ignore lint/suspicious/noPrototypeBuiltins: the engine answers this form sooner, and every value is looked up.
  if (Object.prototype.hasOwnProperty.call(values, name)) value = (values as Record<string, unknown>)[name];
  else if (values instanceof Map) value = values.get(name);
  else if (!(name in Object.prototype)) value = (values as Record<string, unknown>)[name];
  return typeof value === "function" ? undefined : value;
}

/** `prefix` goes before each of the names that are listed. */
export function missingName(name: string, values: object, prefix = ""): Problem {
  const keys = [...(values instanceof Map ? values.keys() : Object.keys(values))].map((key) => prefix + String(key));
  const given = keys.map((key) => key.slice(0, MAX_NAME)).filter((key) => key !== name);
  const listed = given.slice(0, MAX_LISTED).join(", ") + (given.length > MAX_LISTED ? ", …" : "");
  const why = keys.includes(name) ? "It is undefined or a function; pass null to print nothing. " : "";
  const remedy = `${why}${suggest(name, given)}Names given: ${listed || "none"}.`;
  return new Problem("MISSING_NAME", `there is no value for ${JSON.stringify(name.slice(0, MAX_NAME))}.`, remedy);
}
