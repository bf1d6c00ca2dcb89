// Chooses the variant of a message for an event.

import { FormatError } from "@safefmt/base";
import { applyDirective } from "@safefmt/safe-buffer/internal";
import { NotificationError } from "../errors";
import type { Reader } from "../events/reader";
import { find, notFound, type Scope } from "../events/scope";
import { isViewer, type ValueName } from "../events/viewer";
import { numberShown } from "../formats/digits";
import { STYLES } from "../formats/styles";
import type { Format } from "../types";
import { decimalText } from "../values/decimals";
import { entityOf, isEntity } from "../values/entities";
import { isListOrShortened, listOf } from "../values/lists";
import {
  branch,
  branchesOf,
  byOf,
  type CatalogEntry,
  isPluralForm,
  MAX_DEPTH,
  nodesOf,
  offsetOf,
  type Variants,
} from "../variants";
import { formatOf, type Message, type Setting } from "./message";
import { type Placeholder, placeholdersOf } from "./parse";

/** A compiled catalog entry. `null` means that the entry is not translated, and an Error that it failed to compile. */
export type Compiled = Message | Choice | Error | null;

/** How a variant prints an object. */
interface Printing {
  readonly name: string;
  readonly directive: Placeholder["directive"];
  readonly format: Format | undefined;
  /** Whether an integer is printed with its digits unchanged. */
  readonly keepsWhole: boolean;
}

interface Branch {
  readonly key: string;
  readonly entry: CatalogEntry;
  compiled: Compiled | undefined;
  printed: readonly Printing[] | undefined;
}

/** The only number that a plural form is correct for if the form does not print the count, or -1. */
const literalOf = (form: string): number => (form === "one" ? 1 : form === "two" ? 2 : form === "zero" ? 0 : -1);

function printingOf(placeholder: Placeholder, { presentation }: Setting): Printing {
  const { name, directive } = placeholder;
  const format = directive.type === "s" ? formatOf(placeholder, presentation) : undefined;
  const keepsWhole =
    directive.plain && (!format || format === STYLES.get("number") || format === STYLES.get("integer"));
  return { name, directive, format, keepsWhole };
}

/** The printed text of a number, or undefined if formatting cannot change the number's plural category. */
function printedNumber(
  value: unknown,
  { directive, format, keepsWhole }: Printing,
  reader: Reader,
): string | undefined {
  if ((keepsWhole && Number.isInteger(value)) || typeof value === "object") return undefined;
  try {
    return String(format ? format(value, reader) : applyDirective(value, directive));
  } catch {
    // The same error is thrown again when the value is printed, with its position in the template.
    return undefined;
  }
}

/** The name of the event's only list. That list chooses the variant if there is no `by` and no `count`. */
function onlyList({ objects, outer }: Scope): string | undefined {
  if (!objects) return outer && onlyList(outer);
  if (objects instanceof Map) {
    const lists = [...objects].filter(([, value]) => isListOrShortened(value));
    return lists.length === 1 ? lists[0]?.[0] : undefined;
  }
  const named = objects as Record<string, unknown>;
  let found: string | undefined;
  for (const name in named) {
    const value = named[name];
    if (typeof value !== "object" || !isListOrShortened(value) || !Object.hasOwn(named, name)) continue;
    if (found !== undefined) return undefined;
    found = name;
  }
  return found;
}

function countOf(value: unknown, isPerson: boolean): number | undefined {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  if (isEntity(value) || (isPerson && typeof value === "string")) return 1;
  return typeof value === "string" && /^-?\d+(?:\.\d+)?(?:[eE][+-]\d+)?$/.test(value) ? Number(value) : undefined;
}

/** Subtracts without floating-point noise, so that 1.1 - 1 is 0.1. */
const less = (size: number, offset: number): number =>
  Number.isInteger(size) ? size - offset : Number((size - offset).toFixed(12));

function noChooser(name: string | undefined, scope: Scope): Error {
  const remedy = name === undefined ? ' Pass a count or exactly one list, or name the object with "by".' : "";
  const { cause, remedy: given } = notFound(scope, name ?? "count");
  return new FormatError(
    "MISSING_NAME",
    `${cause} The message needs this value to choose a variant.\n${given}${remedy}`,
  );
}

/** A set of variants. Each variant is compiled when it is first chosen. */
export class Choice {
  readonly #branches = new Map<string, Branch>();
  readonly #by: string | undefined;
  readonly #offset: number | undefined;
  readonly #isOrdinal: boolean;
  readonly #hasNumbers: boolean;
  /** The `by` names of every set of variants, at this level or nested, that has a `you` variant. */
  readonly #people: readonly string[];
  /** The general form, which suits any number. Russian and Polish catalogs often have no `other`. */
  readonly #general: Branch | undefined;

  /** `original` is the default language's entry, if these are a translation of it. */
  constructor(
    variants: Variants,
    readonly setting: Setting,
    readonly compile: (source: string) => Message | Error,
    readonly original?: CatalogEntry,
  ) {
    for (const [key, entry] of branchesOf(variants)) {
      this.#branches.set(key, { key, entry, compiled: undefined, printed: undefined });
    }
    this.#by = byOf(variants);
    this.#offset = offsetOf(variants);
    this.#isOrdinal = variants.ordinal === true;
    this.#hasNumbers = [...this.#branches.keys()].some((key) => /^-?\d/.test(key));
    this.#people = nodesOf(variants).flatMap(({ entry }) =>
      typeof entry !== "string" && typeof entry.by === "string" && branch(entry, "you") !== undefined ? entry.by : [],
    );
    this.#general = this.#branches.get("other") ?? this.#branches.get("many") ?? this.#branches.get("few");
  }

  /** Chooses the variant for an event. Stores the numbers that chose the variant in `scope.count` and `scope.rest`. */
  choose(scope: Scope, reader: Reader): Compiled | undefined {
    const branches = this.#branches;
    scope.people ??= this.#people;
    let name: string | undefined = this.#by ?? "count";
    let value = find(scope, name);
    if (value === undefined && this.#by === undefined) {
      name = onlyList(scope);
      value = name && find(scope, name);
    }
    if (name === undefined || value === undefined) {
      if (branches.has("undefined")) return this.#compiled(branches.get("undefined"));
      if (branches.size > Number(branches.has("other"))) throw noChooser(name, scope);
      return this.#compiled(branches.get("other"));
    }
    const isPerson = typeof value !== "number" && this.setting.presentation.people.includes(name);
    const list = typeof value === "object" ? listOf(value, isPerson) : undefined;
    if (typeof value === "object" && !list && !isEntity(value)) value = decimalText(value) ?? value;
    const size = list ? list.total : countOf(value, isPerson);
    if (size !== undefined && !isEntity(value)) scope.count = size;
    if (size !== undefined && this.#offset !== undefined) scope.rest = less(size, this.#offset);
    return this.#compiled(
      this.#byKind(list ? (size === 1 ? list.items[0] : undefined) : value, { name, isPerson }, scope, reader) ??
        (size === undefined ? undefined : this.#byNumber(value, size, list ? undefined : name, scope, reader)) ??
        branches.get("other"),
    );
  }

  /** Chooses a variant by anything except a count: null, the viewer, a gender, a boolean or a string. */
  #byKind(value: unknown, under: ValueName, scope: Scope, { viewer }: Reader): Branch | undefined {
    if (typeof value === "number" || value === undefined) return undefined;
    if (value === null) return this.#branches.get("null");
    const you = isViewer(value, entityOf(value), viewer, under, scope) ? this.#branches.get("you") : undefined;
    if (you) return you;
    if (isEntity(value)) return value.gender && value.gender !== "you" ? this.#branches.get(value.gender) : undefined;
    const picksItself =
      typeof value === "boolean" || (typeof value === "string" && !(under.isPerson && value === "you"));
    return picksItself ? this.#branches.get(String(value)) : undefined;
  }

  /** Chooses a variant by number. `name` is the number's name, or undefined if the number is a list's length. */
  #byNumber(value: unknown, size: number, name: string | undefined, scope: Scope, reader: Reader): Branch | undefined {
    const branches = this.#branches;
    const offset = this.#offset ?? 0;
    const exact = (this.#hasNumbers && branches.get(`${size}`)) || (size === offset && branches.get("zero"));
    if (exact) return exact;
    const general = this.#general;
    const printed = general && this.#countIn(general, name, scope);
    const label =
      printed && printedNumber(printed.name === name && !offset ? value : less(size, offset), printed, reader);
    const shown = label === undefined ? undefined : numberShown(size - offset, label);
    const count = shown?.count ?? size - offset;
    const key = this.setting.language.pluralForm(count, shown?.decimals, this.#isOrdinal);
    const form = branches.get(key);
    const literal = literalOf(key);
    if (!form || !general || literal < 0 || count === literal || this.#isUntranslated(form)) return form;
    // In some languages 21 selects `one`. "One file" or "Ann left" would then be wrong, so use the general form.
    const mustPrint = printed !== undefined || (name === undefined && key === "one" && count > 1);
    return mustPrint && !this.#countIn(form, name, scope) ? general : form;
  }

  /** The placeholder that prints the choosing number in a variant, if there is one. */
  #countIn(branch: Branch, name: string | undefined, scope: Scope): Printing | undefined {
    branch.printed ??= nodesOf(branch.entry).flatMap(({ entry }) =>
      typeof entry === "string" ? placeholdersOf(entry).map((each) => printingOf(each, this.setting)) : [],
    );
    let found: Printing | undefined;
    for (const each of branch.printed) {
      if (each.name === "rest" && this.#offset !== undefined) return each;
      if (each.name === name || (each.name === "count" && find(scope, "count") === undefined)) found ??= each;
    }
    return found;
  }

  #originalOf(key: string): CatalogEntry | undefined {
    const { original } = this;
    return typeof original === "object" ? (branch(original, key) ?? branch(original, "other")) : original;
  }

  /** Translation tools export "" for a form that nobody has filled in. */
  #isUntranslated({ key, entry }: Branch): boolean {
    return entry === "" && this.original !== undefined && isPluralForm(key) && this.#originalOf(key) !== "";
  }

  #compiled(branch: Branch | undefined): Compiled | undefined {
    if (!branch || branch.compiled !== undefined) return branch?.compiled;
    const { key, entry } = branch;
    if (this.#isUntranslated(branch)) branch.compiled = null;
    else if (typeof entry === "string") branch.compiled = this.compile(entry);
    else branch.compiled = new Choice(entry, this.setting, this.compile, this.#originalOf(key) ?? this.original);
    return branch.compiled;
  }
}

/** The variant for an event. */
export function choose(compiled: Compiled, scope: Scope, reader: Reader): Exclude<Compiled, Choice> {
  let chosen: Compiled | undefined = compiled;
  for (let depth = 0; chosen instanceof Choice && depth <= MAX_DEPTH; depth++) chosen = chosen.choose(scope, reader);
  if (chosen !== undefined && !(chosen instanceof Choice)) return chosen;
  throw new NotificationError("NO_VARIANT", 'no variant of the message fits the event.\nGive it an "other" variant.');
}
