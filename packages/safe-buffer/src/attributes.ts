import { invalidArgument, isPlainUrl, locate } from "@safefmt/base";
import { escapeText, setOf } from "@safefmt/markup";
import { refusal } from "./errors";
import { stringify } from "./json";
import { flatten, isList } from "./lists";
import { ATTRIBUTES, type Attributes, isAttributes, isTrusted, MARKUP, markupOf, type Trusted } from "./marks";
import { machineText, printAttributes } from "./policy/attribute";
import { BOOLEAN_ATTRIBUTES, kindOfAttribute, SWITCH_ATTRIBUTES, WORDS_FOR_FALSE } from "./policy/attribute-tables";
import { isStyleProperty, isWholeValue } from "./policy/style";
import { isNothing, plainText } from "./policy/values";
import { trusted } from "./trust";

/** Attributes by name. `class` also takes a list or map, and `style`, `data`, `aria` and `hx` a map. */
export type AttributeMap = Readonly<Record<string, unknown>>;

type AttributeEntry = readonly [name: string, value: string | Trusted];

const NAME = /^[a-z_:@][\w:.@-]*$/i;
/** Names that take a map of attributes: HTML's own, and those of htmx, Alpine, Vue, AngularJS and Unpoly. */
const PREFIXES = setOf("data aria hx sse ws x v ng up");
/**
 * Attributes that are omitted when `false`, because a browser would use the text "false" as a URL, a window name or
 * similar.
 */
const NEVER_FALSE =
  /^(?:class|style|href|src|srcset|srcdoc|poster|(?:form)?(?:action|target)|form|pattern|integrity)$|^on/;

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
  return (isList(value) ? flatten(value) : [value]).flatMap((item) => {
    if (isMap(item)) return Object.keys(item).filter((key) => item[key]);
    return isNothing(item) ? [] : machineText(item);
  });
}

/** Checks each declaration separately, so that one map can mix trusted and plain values. */
function styleOf(map: AttributeMap): Trusted {
  const declarations = Object.entries(map).flatMap(([key, value]) => {
    const property = key.startsWith("--") ? key : dasherize(key).replace(/^(?=(?:webkit|moz|ms)-)/, "-");
    const text = plainText(value);
    return text !== "" && isStyleProperty(property) && (isTrusted(value) || isWholeValue(text))
      ? `${property}:${text}`
      : [];
  });
  return trusted(declarations.join(";"));
}

function attributeText(value: unknown, name: string): string | Trusted {
  if (typeof value === "string" || isTrusted(value)) return value;
  if (value instanceof Date) return value.toJSON() ?? "";
  if (isList(value)) return words(value).join(" ");
  return typeof value === "boolean" ? String(value) : machineText(value, name);
}

/** Under `aria`, a list or map becomes space-separated words. Under any other prefix, it becomes JSON. */
function prefixed(prefix: string, item: unknown): unknown {
  if (isList(item)) return prefix === "aria" ? item : stringify(Array.isArray(item) ? item : [...item]);
  if (isMap(item)) return prefix === "aria" ? [item] : stringify(item);
  return item;
}

function entriesOf(name: string, value: unknown): AttributeEntry[] {
  if (value === null || value === undefined) return [];
  if (!NAME.test(name)) throw refusal("INVALID_NAME", "attribute", name, { start: 0, end: name.length });
  const lower = name.toLowerCase();
  if (PREFIXES.has(lower) && isMap(value) && !Object.hasOwn(value, "toString")) {
    return Object.entries(value).flatMap(([key, item]) =>
      entriesOf(`${lower}-${dasherize(key)}`, prefixed(lower, item)),
    );
  }
  if (BOOLEAN_ATTRIBUTES.has(lower))
    return value || value === "" ? [[name, value === "until-found" ? value : name]] : [];
  if (typeof value === "boolean" && SWITCH_ATTRIBUTES.has(lower)) return value ? [[name, ""]] : [];
  if (value === false) return NEVER_FALSE.test(lower) ? [] : [[name, WORDS_FOR_FALSE.get(lower) ?? "false"]];
  if (lower === "class") return [[name, words(value).join(" ")]];
  const text = lower === "style" && isMap(value) ? styleOf(value) : attributeText(value, lower);
  return text === "" && isList(value) && lower.startsWith("aria-") ? [] : [[name, text]];
}

/**
 * Builds attributes from an object. Put the result inside a start tag, where an attribute could go.
 * @example html`<input ${attributes({ disabled: true, data: { userId: 7 } })}>`
 */
export function attributes(map?: AttributeMap | Attributes | null): Attributes {
  if (map === null || map === undefined) return { [ATTRIBUTES]: [] };
  if (isAttributes(map)) return map;
  if (typeof map !== "object" || Array.isArray(map) || markupOf(map) !== undefined) {
    throw invalidArgument("attributes", "an object of names and values", map);
  }
  try {
    return { [ATTRIBUTES]: Object.entries(map).flatMap(([name, value]) => entriesOf(name, value)) };
  } catch (error) {
    throw locate(error);
  }
}

/** How to print an attribute with a string value, when the tag's other attributes cannot affect its checks. */
interface StringAttribute {
  /** The markup before the value. `first` opens the tag, and `later` closes the previous attribute's quote. */
  readonly first: string;
  readonly later: string;
  readonly isUrl: boolean;
}

const MAX_NAMES = 50;

function stringAttribute(tag: string, name: string): StringAttribute | null {
  const kind = kindOfAttribute(tag.toLowerCase(), name.toLowerCase(), () => null);
  if (!NAME.test(name) || BOOLEAN_ATTRIBUTES.has(name.toLowerCase()) || (kind !== "text" && kind !== "url"))
    return null;
  // `join` returns a flat string, which is faster to copy than the rope string that `+` builds.
  return { first: ["<", tag, " ", name, '="'].join(""), later: ['" ', name, '="'].join(""), isUrl: kind === "url" };
}

/** Prints an element's start tag, with a fast path for attributes that are all text and ordinary URLs. */
export function startTagPrinter(tag: string): (map: AttributeMap | Attributes) => string {
  const general = (map: AttributeMap | Attributes): string =>
    `<${tag}${printAttributes(attributes(map), tag.toLowerCase())}>`;
  const known = new Map<string, StringAttribute | null>();
  return (map) => {
    if (map.constructor !== Object || ATTRIBUTES in map || MARKUP in map) return general(map);
    let markup = "";
    for (const name in map) {
      const value = map[name];
      if (value === undefined || value === null) continue;
      let attribute = known.get(name);
      if (attribute === undefined && known.size < MAX_NAMES) {
        attribute = stringAttribute(tag, name);
        known.set(name, attribute);
      }
      if (!attribute || typeof value !== "string" || !Object.hasOwn(map, name)) return general(map);
      if (attribute.isUrl && !isPlainUrl(value)) return general(map);
      markup += (markup === "" ? attribute.first : attribute.later) + (attribute.isUrl ? value : escapeText(value));
    }
    return markup === "" ? general(map) : `${markup}">`;
  };
}
