// Parses one i18next message: its placeholders, their formats, and the messages that it nests with `$t(…)`.
import { canonicalLocale, describe } from "@safefmt/base";
import { spelledStyle } from "@safefmt/notifications/internal";
import { type Conversion, categoryOf, OVERHEAD, Unconvertible } from "./conversion";
import { type Choice, checkedName, fixedText, type Piece, type Value } from "./pieces";
import type { Written } from "./plural-keys";
import { dateStyle, isStyleName, numberStyle, type Options, styleOf } from "./styles";
import type { KeyForms, Message } from "./suffixes";

const MAX_NESTING = 20;
const NESTED = /\$t\(((?:[^()"]|"[^"]{0,300}"|\([^()]*\)){1,300})\)/;

/** The built-in formats. */
const FORMATS = new Map<string, (options: Options) => string>([
  ["number", numberStyle],
  ["currency", (options) => numberStyle({ ...options, style: "currency" })],
  ["datetime", dateStyle],
  ["relativetime", ({ range = "day", ...options }) => styleOf(`relative-${range}`, options)],
  ["list", (options) => styleOf("list", options)],
]);

/** The value of one option of `$t(…)`: a constant, or text with placeholders. */
type Given = string | number | boolean | readonly Piece[];

export interface Reading {
  readonly locale: string;
  readonly namespace: string;
  /** The messages that `$t(…)` can reach, by `namespace:key`: the language's own, then those it falls back to. */
  readonly messages: readonly ReadonlyMap<string, Message>[];
  readonly namespaces: ReadonlySet<string>;
  readonly given: ReadonlyMap<string, Given>;
  readonly depth: number;
  readonly conversion: Conversion;
}

function optionOf(text: string): [string, unknown] {
  const [name = "", ...rest] = text.split(":");
  const value = rest.join(":").trim().replace(/^'|'$/g, "");
  return [name.trim(), value];
}

function styleOfFormat(format: string): string {
  const [, name = "", written = ""] = /^([^(,]*)(?:\(([^()]*)\))?$/.exec(format) ?? [];
  const kind = name.trim().toLowerCase();
  const builtIn = FORMATS.get(kind);
  if (!builtIn && written === "" && isStyleName(name.trim())) return name.trim();
  if (!builtIn) {
    const remedy = "Use one format: a built-in one, or a name from the styles option, without arguments.";
    throw new Unconvertible(`the format ${describe(format)} has no equivalent style in safefmt.\n${remedy}`);
  }
  const shortcut = kind === "currency" ? "currency" : kind === "relativetime" ? "range" : undefined;
  if (shortcut && written.trim() !== "" && !written.includes(":")) return builtIn({ [shortcut]: written.trim() });
  const options = written.split(";").filter((option) => option.includes(":"));
  return builtIn(Object.fromEntries(options.map(optionOf)));
}

const onlyValue = (given: Given | undefined): Value | undefined => {
  const [first, ...others] = typeof given === "object" ? given : [];
  return typeof first === "object" && first.kind === "value" && others.length === 0 ? first : undefined;
};

/** Parses the text between `{{` and `}}`. i18next's `-` (do not escape) is ignored: only safe values skip escaping. */
function readValue(written: string, { given, locale }: Reading): readonly Piece[] {
  const [before = "", ...formats] = written.replace(/^-/, "").split(",");
  const name = checkedName(before.trim());
  const style = formats.join("").trim() === "" ? undefined : styleOfFormat(formats.join(",").trim());
  const value = given.get(name) ?? [{ kind: "value", name }];
  if (!style) return typeof value === "object" ? value : [fixedText(`${value}`)];
  const only = onlyValue(value);
  if (only) return [{ ...only, style }];
  const format = typeof value === "number" && spelledStyle(style);
  if (format)
    return [fixedText(`${format(value, { locale: canonicalLocale(locale) ?? "en", timeZone: "UTC", now: 0 })}`)];
  throw new Unconvertible(
    `$t(…) gives ${name} a value that cannot be formatted during conversion.\nPass it with the event.`,
  );
}

function readValues(text: string, reading: Reading): Piece[] {
  return text
    .split(reading.conversion.delimiters.value)
    .flatMap((each, i) => (i % 2 === 1 ? readValue(each, reading) : fixedText(each) || []));
}

function readOptions(written: string, reading: Reading): [string, Given][] {
  const quoted = written.includes('"') ? written : written.replaceAll("'", '"');
  const { inOptions, value: placeholder } = reading.conversion.delimiters;
  let options: object;
  try {
    options = JSON.parse(quoted.replace(inOptions, (s) => (s[0] === '"' ? s : `"${s}"`))) ?? {};
  } catch {
    throw new Unconvertible(`the options of $t(…) are not JSON.\nWrite them as in $t(key, {"count": {{n}} }).`);
  }
  return Object.entries(options).map(([name, value]) => {
    if (typeof value === "object" || name === "lng") {
      throw new Unconvertible(
        `the option ${describe(name)} of $t(…) is not supported.\nReplace the $t(…) with its text.`,
      );
    }
    return [name, typeof value === "string" && placeholder.test(value) ? readValues(value, reading) : value];
  });
}

/** Finds the message for a key. For a dynamic key such as `status.{{state}}`, returns a choice among all matches. */
function lookUp(key: string, { messages, conversion }: Reading, fallback: Given | undefined): KeyForms {
  const [start = "", name, end = "", ...more] = key.split(conversion.delimiters.value);
  const branches = new Map<string, KeyForms>();
  for (const language of name === undefined || more.length > 0 ? [] : messages.toReversed()) {
    conversion.spend(language.size);
    for (const [each, { forms }] of language) {
      const middle = each.slice(start.length, each.length - end.length);
      if (middle !== "" && each === start + middle + end) branches.set(middle, forms);
    }
  }
  if (name && branches.size > 0) return { kind: "select", by: checkedName(name.trim()), offset: 0, branches };
  const found = messages.find((language) => language.has(key))?.get(key)?.forms;
  if (found) return found;
  if (typeof fallback === "string") return { path: [], place: undefined, text: fallback };
  const cause = `$t(…) names ${describe(key.slice(key.indexOf(":") + 1))}, which is not in the catalog.`;
  throw new Unconvertible(`${cause}\nCorrect the key, or load the folder that has its namespace.`);
}

/** Parses the text between `$t(` and `)`. */
function readNested(written: string, reading: Reading): Piece[] {
  if (reading.depth === MAX_NESTING) {
    throw new Unconvertible(
      `$t(…) leads back to itself, or over ${MAX_NESTING} deep.\nReplace the $t(…) with its text.`,
    );
  }
  const comma = written.indexOf(",");
  const key = (comma < 0 ? written : written.slice(0, comma)).trim();
  const options = new Map(comma < 0 ? [] : readOptions(written.slice(comma + 1), reading));
  const prefix = key.slice(0, Math.max(0, key.indexOf(":")));
  const named = reading.namespaces.has(prefix) ? prefix : undefined;
  const rest = named ? key.slice(named.length + 1) : key;
  const has = (each: string): boolean => reading.messages.some((language) => language.has(`${each}:${rest}`));
  // The catalog does not record the application's default or fallback namespace, so try every namespace.
  const namespace = named ?? options.get("ns") ?? [reading.namespace, ...reading.namespaces].find(has);
  const inner = { ...reading, namespace: `${namespace ?? reading.namespace}`, depth: reading.depth + 1 };
  const forms = lookUp(`${inner.namespace}:${rest}`, reading, options.get("defaultValue"));
  return readForms(forms, { ...inner, given: new Map([...reading.given, ...options]) }, rest);
}

function readWritten({ text, place }: Written, reading: Reading): Piece[] {
  reading.conversion.spend(text.length + OVERHEAD);
  const pieces = text.split(NESTED).flatMap((each, i) => (i % 2 === 1 ? readNested : readValues)(each, reading));
  return reading.depth === 0 ? [{ kind: "origin", place }, ...pieces] : pieces;
}

/** The branch that a constant value selects. */
function chosen({ kind, branches }: Choice<KeyForms>, value: Given, { locale }: Reading): KeyForms {
  const category = typeof value === "number" ? categoryOf(locale, value, kind === "ordinal") : "undefined";
  const keys = [`${value}`, ...(kind === "select" ? [] : [category]), "other"];
  const branch = typeof value === "object" ? undefined : keys.map((key) => branches.get(key)).find(Boolean);
  if (branch) return branch;
  throw new Unconvertible("the options of $t(…) choose none of the nested key's variants.\nGive each a plain value.");
}

const nests = (forms: KeyForms, key: string): boolean =>
  "text" in forms ? forms.text.includes(`$t(${key}`) : [...forms.branches.values()].some((each) => nests(each, key));

/** Converts a key's string or variants to pieces. `nestedAs` is the key as written in `$t(…)`, if it is nested. */
export function readForms(forms: KeyForms, reading: Reading, nestedAs?: string): Piece[] {
  if ("text" in forms) return readWritten(forms, reading);
  const given = reading.given.get(forms.by);
  const alias = onlyValue(given);
  if (given !== undefined && !alias) return readForms(chosen(forms, given, reading), reading);
  const branches = new Map<string, Piece[]>();
  for (const [key, branch] of forms.branches) {
    const isContext = forms.by === "context" && key !== "other" && key !== "undefined";
    // `app_title: "Welcome to $t(app)"` nests `app`, so it is a separate message and not a context of `app`.
    if (isContext && nestedAs !== undefined && nests(branch, nestedAs)) continue;
    try {
      branches.set(key, readForms(branch, reading));
    } catch (error) {
      // Skip a context that cannot be converted. It is also converted under its own key, which gives the warning.
      if (!isContext || !(error instanceof Unconvertible)) throw error;
      reading.conversion.spend(0);
    }
  }
  const isPlain = forms.by === "context" && branches.size === 2 && branches.has("undefined");
  if (isPlain) return branches.get("undefined") as Piece[];
  const choice = { ...forms, by: alias?.name ?? forms.by, branches };
  // Use the location of the first variant as the location of the whole choice.
  return [...(reading.depth === 0 ? ([...branches.values()][0]?.slice(0, 1) ?? []) : []), choice];
}
