import { canonicalLocale } from "@safefmt/base";
import { sourceOf } from "@safefmt/safe-buffer/internal";
import { Template } from "../compile/template";
import { invalid, NotificationError } from "../errors";
import { type CatalogEntry, isMap, isVariants, MAX_DEPTH } from "../variants";

/** The catalog key for the end of a long list, such as "2 others". */
export const OTHERS = "safefmt.others";

/** One language's messages. The index is built on first use, and each template is analysed on first use. */
export class Catalog {
  readonly #read: () => unknown;
  #knownTree: Readonly<Record<string, unknown>> | undefined;
  #entries: Map<string, CatalogEntry> | undefined;
  #messages: ReadonlyMap<string, CatalogEntry> | undefined;
  #ownWords: [string, string][] | undefined;
  readonly #templates = new Map<string, Template>();

  /** `key` is the locale as it was written, and `locale` its standard spelling. */
  constructor(
    readonly key: string,
    readonly locale: string,
    read: () => unknown,
    isLazy: boolean,
  ) {
    this.#read = read;
    if (!isLazy) this.#knownTree = this.#tree;
  }

  get #tree(): Readonly<Record<string, unknown>> {
    if (this.#knownTree) return this.#knownTree;
    const { key } = this;
    const tree = this.#read() ?? {};
    if (!isMap(tree)) throw invalid("INVALID_CATALOG", `the catalog for ${key}`, "an object of templates", tree);
    // A Rails locale file wraps everything in one top-level key, which is the locale.
    const [only, ...others] = Object.keys(tree);
    const inner = only === key && others.length === 0 ? tree[key] : undefined;
    this.#knownTree = isMap(inner) && !isVariants(inner) ? inner : tree;
    return this.#knownTree;
  }

  /** Every message, and the words under `safefmt`, by their dotted keys. */
  get entries(): ReadonlyMap<string, CatalogEntry> {
    this.#entries ??= index(this.#tree, "", 0, new Map());
    return this.#entries;
  }

  /** The entries whose keys are event types: everything except the keys under `safefmt`. */
  get messages(): ReadonlyMap<string, CatalogEntry> {
    this.#messages ??= Object.keys(this.#tree).some((key) => key.startsWith("safefmt"))
      ? new Map([...this.entries].filter(([key]) => !key.startsWith("safefmt.")))
      : this.entries;
    return this.#messages;
  }

  /** The strings under `safefmt`. These are words such as translated values, not event messages. */
  get ownWords(): readonly [key: string, text: string][] {
    this.#ownWords ??= [...this.entries].filter(
      (pair): pair is [string, string] =>
        pair[0].startsWith("safefmt.") && typeof pair[1] === "string" && pair[1] !== "",
    );
    return this.#ownWords;
  }

  template(source: string): Template {
    return this.#templates.get(source) ?? (this.#templates.set(source, new Template(source)).get(source) as Template);
  }
}

function index(
  tree: object,
  prefix: string,
  depth: number,
  entries: Map<string, CatalogEntry>,
): Map<string, CatalogEntry> {
  if (depth > MAX_DEPTH) {
    throw new NotificationError(
      "INVALID_CATALOG",
      `a catalog has a circular reference, or more than ${MAX_DEPTH} levels.\nRemove the cycle, or nest less.`,
    );
  }
  for (const [key, value] of Object.entries(tree)) {
    const entry = sourceOf(value) ?? value;
    // Under `safefmt.values`, a key such as "other" is a value to translate, not a plural form.
    const mayVary = !prefix.startsWith("safefmt.values.");
    if (typeof entry === "string" || (mayVary && isMap(entry) && isVariants(entry))) entries.set(prefix + key, entry);
    else if (isMap(entry)) index(entry, `${prefix}${key}.`, depth + 1, entries);
  }
  return entries;
}

/** The standard spelling of a catalog's locale. */
export function catalogLocale(key: unknown): string {
  const locale = canonicalLocale(key);
  if (locale === undefined) throw invalid("INVALID_CATALOG", "a locale", 'a language tag such as "en" or "pt-BR"', key);
  return locale;
}
