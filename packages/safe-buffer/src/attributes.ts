import { invalidArgument, locate } from "@safefmt/sprintf/internal";
import { refusal } from "./errors";
import { ATTRIBUTES, type Attributes, isAttributes, isTrusted, markupOf, type Trusted } from "./marks";
import { BOOLEAN_ATTRIBUTES } from "./policy/attribute-tables";
import { isStyleProperty, isStyleValue } from "./policy/style";
import { isNothing, plainText } from "./policy/values";
import { trusted } from "./trust";

/** Attributes by name. `class` also takes a list or map, and `style`, `data` and `aria` a map. */
export type AttributeMap = Readonly<Record<string, unknown>>;

type Entry = readonly [name: string, value: string | Trusted];

const NAME = /^[a-z_:@][\w:.@-]*$/i;

function isMap(value: unknown): value is AttributeMap {
  if (typeof value !== "object" || value === null || isTrusted(value) || markupOf(value) !== undefined) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const dasherize = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])/g, "$1-$2")
    .replaceAll("_", "-")
    .toLowerCase();

/** The words of a `class`: strings, lists of them, and the keys of a map whose values are true. */
function words(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(words);
  if (isMap(value)) return Object.keys(value).filter((key) => value[key]);
  return isNothing(value) ? [] : [plainText(value)];
}

/** Each declaration is checked here, so that a trusted value can stand among plain ones. */
function styleOf(map: AttributeMap): Trusted {
  const declarations = Object.entries(map).flatMap(([key, value]) => {
    const property = key.startsWith("--") ? key : dasherize(key).replace(/^(?=(?:webkit|moz|ms)-)/, "-");
    const text = plainText(value);
    return text !== "" && isStyleProperty(property) && (isTrusted(value) || isStyleValue(text))
      ? `${property}:${text}`
      : [];
  });
  return trusted(declarations.join(";"));
}

function textOf(value: unknown): string | Trusted {
  if (isTrusted(value)) return value;
  if (value instanceof Date) return value.toJSON() ?? "";
  if (Array.isArray(value)) return words(value).join(" ");
  return typeof value === "boolean" ? String(value) : plainText(value);
}

function entriesOf(name: string, value: unknown): Entry[] {
  if (value === null || value === undefined) return [];
  if (!NAME.test(name)) throw refusal("INVALID_NAME", "attribute", name, { start: 0, end: name.length });
  const lower = name.toLowerCase();
  if ((lower === "data" || lower === "aria") && isMap(value)) {
    return Object.entries(value).flatMap(([key, item]) => {
      const isStructure = isMap(item) || Array.isArray(item);
      const text = !isStructure ? item : lower === "data" ? JSON.stringify(item) : words(item).join(" ");
      return entriesOf(`${lower}-${dasherize(key)}`, text);
    });
  }
  if (BOOLEAN_ATTRIBUTES.has(lower))
    return value || value === "" ? [[name, value === "until-found" ? value : name]] : [];
  if (lower === "download" && typeof value === "boolean") return value ? [[name, ""]] : [];
  if (value === false && /^(?:class$|style$|href$|src$|on)/.test(lower)) return [];
  if (lower === "class") return [[name, words(value).join(" ")]];
  return [[name, lower === "style" && isMap(value) ? styleOf(value) : textOf(value)]];
}

/**
 * Attributes as data, for the space between a tag's attributes.
 * @example html`<input ${attributes({ disabled: true, data: { userId: 7 } })}>`
 */
export function attributes(map: AttributeMap | Attributes): Attributes {
  if (isAttributes(map)) return map;
  if (typeof map !== "object" || map === null || Array.isArray(map) || markupOf(map) !== undefined) {
    throw invalidArgument("attributes", "an object of names and values", map);
  }
  try {
    return { [ATTRIBUTES]: Object.entries(map).flatMap(([name, value]) => entriesOf(name, value)) };
  } catch (error) {
    throw locate(error);
  }
}
