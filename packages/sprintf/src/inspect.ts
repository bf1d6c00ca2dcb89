import { lazyPattern, Problem } from "@safefmt/base";

const MAX_DEPTH = 500;
const SYMBOL = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}_][\p{L}\p{N}_]*[?!]?$`);
const NEEDS_ESCAPE = /* @__PURE__ */ lazyPattern(String.raw`["\\\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]|#(?=[{$@])`, "gu");
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "#": "\\#",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\v": "\\v",
  "\b": "\\b",
  "\x07": "\\a",
  "\x1b": "\\e",
};

/** `String(value)`, unless the value has no `toString` or only one that gives `[object Object]` or the like. */
function anyString(value: unknown): string | undefined {
  if (typeof value === "function" || typeof value === "symbol" || value === undefined) return undefined;
  if (typeof value !== "object" || value === null) return String(value);
  if (typeof value.toString !== "function" && !(Symbol.toPrimitive in value)) return undefined;
  const text = String(value);
  return /^\[object [^\]]*\]$/.test(text) ? undefined : text;
}

/** Mongoose's documents and Immutable's records list all their fields, passwords included, as their string form. */
const listsFields = (value: unknown, text: string): boolean =>
  typeof (value as { toObject?: unknown } | null)?.toObject === "function" && /^(?:[\w$]+ )?\{.*\}$/s.test(text);

/** `String(value)`, if that is meant for people to read. */
export function ownString(value: unknown): string | undefined {
  const text = anyString(value);
  return text === undefined || listsFields(value, text) ? undefined : text;
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

const quote = (text: string): string => `"${text.replace(NEEDS_ESCAPE(), escapeCharacter)}"`;

function inspectNumber(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size >= 1e-4 && !Number.isInteger(value)) return String(value);
  const [digits = "", exponent = ""] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

/**
 * Ruby's `inspect`. An object is a Hash with symbol keys, and a Map one with its own. `refusesRecords` is for `%s` of an
 * array, where nobody asked to see the fields of the ORM's records in it.
 */
export function inspect(value: unknown, refusesRecords = false, parents: Set<unknown> = new Set()): string {
  if (value === null || value === undefined) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return inspectNumber(value);
  if (typeof value === "symbol") return `:${value.description ?? ""}`;
  if (typeof value === "function") return "#<Proc>";
  if (typeof value !== "object") return String(value);
  if (parents.has(value)) return Array.isArray(value) ? "[...]" : "{...}";
  if (parents.size >= MAX_DEPTH) {
    throw new Problem("INVALID_ARGUMENT", `a value is nested over ${MAX_DEPTH} deep.`, "Pass a part of it.");
  }
  if (refusesRecords && !Array.isArray(value) && listsFields(value, anyString(value) ?? "")) {
    throw new Problem("INVALID_ARGUMENT", "an object in an array has no string form.", "Pass one field of each.");
  }
  parents.add(value);
  const text = inspectObject(value, (item) => inspect(item, refusesRecords, parents));
  parents.delete(value);
  return text;
}

function inspectObject(value: object, show: (item: unknown) => string): string {
  if (Array.isArray(value)) return `[${Array.from(value, show).join(", ")}]`;
  if (value instanceof Set) return `Set[${Array.from(value, show).join(", ")}]`;
  if (value instanceof Map)
    return `{${Array.from(value, ([key, item]) => `${show(key)} => ${show(item)}`).join(", ")}}`;
  const text = anyString(value);
  if (text !== undefined) return quote(text);
  const symbol = (key: string): string => (SYMBOL().test(key) ? key : quote(key));
  const pairs = Object.entries(value).map(([key, item]) => `${symbol(key)}: ${show(item)}`);
  return `{${pairs.join(", ")}}`;
}
