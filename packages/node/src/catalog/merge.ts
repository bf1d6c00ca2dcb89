import { canonicalLocale, describe, nearestLocales, suggest } from "@safefmt/base";
import { Library } from "@safefmt/notifications/internal";
import { FileError, type FilePlace, placeText, type ReadOptions, warn } from "../errors";
import { isTree, Places, type Tree } from "../syntax/tree";

const own = (tree: unknown, key: string): unknown => (isTree(tree) && Object.hasOwn(tree, key) ? tree[key] : undefined);

/** The map and the key that a dotted path leads to. A key may hold dots of its own. */
function find(tree: unknown, path: string): [holder: Tree, key: string] | undefined {
  if (own(tree, path) !== undefined) return [tree as Tree, path];
  for (let dot = path.indexOf("."); isTree(tree) && dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const found = find(own(tree, path.slice(0, dot)), path.slice(dot + 1));
    if (found) return found;
  }
  return undefined;
}

/** A tree's messages and `safefmt.*` words by dotted key, as the renderer looks them up. */
export const entriesOf = (tree: Tree): ReadonlyMap<string, unknown> => new Library({ events: tree }).main.entries;

const wordsOf = (tree: Tree): ReadonlyMap<string, unknown> =>
  entriesOf(Object.fromEntries(Object.entries(tree).filter(([key]) => /^safefmt(?:\.|$)/.test(key))));

/** Messages that a later file must not replace, and their parent keys. Each entry has the locale that defines it. */
type Taken = ReadonlyMap<string, { readonly locale: string; readonly message?: unknown }>;

/** The messages of many files, by locale, with the place of each. */
export class MergedCatalog {
  readonly locales: Record<string, Tree> = {};
  readonly places = new Places();
  /** Whether a PO file was added. Its untranslated entries are null until `convert` has seen them. */
  hasPo = false;
  /** The first spelling seen for each canonical locale, so that `pt_BR` and `pt-BR` are merged. */
  readonly #spellings = new Map<string | undefined, string>();

  constructor(readonly options: ReadOptions) {}

  add(locale: string, messages: Tree, place: FilePlace, taken?: Taken): void {
    const canonical = canonicalLocale(locale);
    const key = this.#spellings.get(canonical) ?? locale;
    if (!this.#spellings.has(canonical)) this.places.put(this.locales, key, {}, place);
    this.#spellings.set(canonical, key);
    this.#merge(this.locales[key] as Tree, messages, "", taken);
  }

  /**
   * Fast path for `add`, for messages from JSON, which has no aliases. The first file of a language needs no merging,
   * so its maps are used without being copied.
   */
  adopt(locale: string, messages: Tree, place: FilePlace): void {
    const canonical = canonicalLocale(locale);
    if (this.#spellings.has(canonical)) this.add(locale, messages, place);
    else {
      this.#spellings.set(canonical, locale);
      this.places.put(this.locales, locale, messages, place);
    }
  }

  /** The messages added so far for the locale nearest to `language`. */
  messagesIn(language: string): Taken {
    const taken = new Map<string, { locale: string; message?: unknown }>();
    for (const locale of nearestLocales(language, Object.keys(this.locales)).slice(0, 1)) {
      for (const [type, message] of entriesOf(this.locales[locale] as Tree)) {
        for (let dot = type.indexOf("."); dot >= 0; dot = type.indexOf(".", dot + 1)) {
          if (!taken.has(type.slice(0, dot))) taken.set(type.slice(0, dot), { locale });
        }
        taken.set(type, { locale, message });
      }
    }
    return taken;
  }

  /** Copies each map. YAML aliases share one object, and a later file must not change it for every alias. */
  #merge(target: Tree, source: Tree, prefix: string, taken: Taken | undefined): void {
    const { places } = this;
    for (const [key, value] of Object.entries(source)) {
      const earlier = own(target, key) ?? null;
      if (value === null && earlier !== null) continue;
      const named = taken?.get(prefix + key);
      if (named && (named.message !== undefined || !isTree(value))) {
        if (value === null || JSON.stringify(value) === JSON.stringify(named.message)) continue;
        const other = placeText(this.placeOf(named.locale, prefix + key) as FilePlace);
        const cause = `the key ${describe(key)} is also at ${other}, which wins because its file names its language.`;
        warn(
          this.options,
          "DUPLICATE_KEY",
          places.of(source, key) as FilePlace,
          `${cause}\nRemove or rename one of them.`,
        );
        continue;
      }
      if (!isTree(earlier) || !isTree(value)) {
        const place = places.of(source, key) as FilePlace;
        if (earlier !== null && earlier !== value && (typeof earlier === "string" || !Array.isArray(value))) {
          const other = placeText(places.of(target, key) as FilePlace);
          const cause = `the key ${describe(key)} is also at ${other}, and this later one wins.`;
          warn(this.options, "DUPLICATE_KEY", place, `${cause}\nRemove or rename one of them.`);
        }
        places.put(target, key, isTree(value) ? {} : value, place);
      }
      if (isTree(value)) this.#merge(target[key] as Tree, value, `${prefix}${key}.`, taken);
    }
  }

  /** Keeps only the messages under the dotted key `scope`, and the words under the key `safefmt`. */
  narrow(scope: string, file: string): void {
    const under = (tree: Tree): unknown => {
      const [holder, key = ""] = find(tree, scope) ?? [];
      return holder?.[key];
    };
    const trees = Object.values(this.locales);
    if (!trees.some((tree) => isTree(under(tree)))) {
      const hint = suggest(scope, new Set(trees.flatMap((tree) => Object.keys(tree))));
      const remedy = `${hint}Give the dotted key of a map, without the locale.`;
      throw new FileError("INVALID_OPTION", { file }, `no language has messages under ${describe(scope)}.\n${remedy}`);
    }
    for (const [locale, tree] of Object.entries(this.locales)) {
      const inner = under(tree);
      const kept = isTree(inner) ? inner : {};
      const inScope = wordsOf(kept);
      for (const [key, words] of wordsOf(tree)) {
        if (!inScope.has(key)) this.places.put(kept, key, words, this.placeOf(locale, key));
      }
      this.locales[locale] = kept;
    }
  }

  /** Where a message, or the variant at `path` within it, is written. */
  placeOf(locale: string, type: string, path: readonly string[] = []): FilePlace | undefined {
    const tree = this.locales[locale];
    let [holder, key] = find(tree, type) ?? find(own(tree, locale), type) ?? [this.locales, locale];
    for (const step of path) {
      if (own(holder[key], step) !== undefined) [holder, key] = [holder[key] as Tree, step];
    }
    return this.places.of(holder, key);
  }
}
