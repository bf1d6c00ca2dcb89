import { sourceOf } from "@safefmt/safe-buffer/internal";
import { Message } from "../compile/message";
import { invalid, NotificationError } from "../errors";
import { canonicalLocale } from "../language/locale";
import type { Quick } from "../quick";
import { type Entry, isMap, isVariants, MAX_DEPTH } from "./variants";

/** The key of the words that end a long list. */
export const OTHERS = "safefmt.others";

/** One language's messages. It is indexed, and each template compiled, on first use. */
export class Catalog {
  /** By type, the short cuts of those messages that have rendered and have no variants. */
  readonly shortCuts = new Map<string, Quick>();
  readonly #tree: Readonly<Record<string, unknown>>;
  #entries: Map<string, Entry> | undefined;
  readonly #compiled = new Map<string, Message>();

  /** `key` is the locale as it was written, and `locale` its standard spelling. */
  constructor(
    readonly key: string,
    readonly locale: string,
    tree: unknown,
  ) {
    if (!isMap(tree)) throw invalid("INVALID_CATALOG", `the catalog for ${key}`, "an object of templates", tree);
    // A Rails locale file has its locale for its only key.
    const [only, ...others] = Object.keys(tree);
    const inner = only === key && others.length === 0 ? tree[key] : undefined;
    this.#tree = isMap(inner) && !isVariants(inner) ? inner : tree;
  }

  /** Every message, by its dotted type. */
  get entries(): ReadonlyMap<string, Entry> {
    this.#entries ??= index(this.#tree, "", 0, new Map());
    return this.#entries;
  }

  compile(source: string): Message {
    return this.#compiled.get(source) ?? (this.#compiled.set(source, new Message(source)).get(source) as Message);
  }
}

function index(tree: object, prefix: string, depth: number, entries: Map<string, Entry>): Map<string, Entry> {
  if (depth > MAX_DEPTH) {
    throw new NotificationError("INVALID_CATALOG", `a catalog holds itself, or is nested over ${MAX_DEPTH} deep.`);
  }
  for (const [key, value] of Object.entries(tree)) {
    const entry = sourceOf(value) ?? value;
    if (typeof entry === "string" || (isMap(entry) && isVariants(entry))) entries.set(prefix + key, entry);
    else if (isMap(entry)) index(entry, `${prefix}${key}.`, depth + 1, entries);
  }
  return entries;
}

/** The standard spelling of a catalog's locale. */
export function catalogLocale(key: unknown): string {
  const locale = key === "en" ? key : canonicalLocale(key);
  if (locale === undefined) throw invalid("INVALID_CATALOG", "a locale", 'a language tag such as "en" or "pt-BR"', key);
  return locale;
}
