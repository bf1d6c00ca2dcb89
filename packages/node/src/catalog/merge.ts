import { describe, suggest } from "@safefmt/base";
import { canonicalLocale, OTHERS } from "@safefmt/notifications/internal";
import { FileError, type Place, placeText, type ReadOptions, warn } from "../errors";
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

/** The messages of many files, by locale, with the place of each. */
export class MergedCatalog {
  readonly locales: Record<string, Tree> = {};
  readonly places = new Places();
  /** Each locale as it was first written, so that `pt_BR` and `pt-BR` are one. */
  readonly #spellings = new Map<string | undefined, string>();

  constructor(readonly options: ReadOptions) {}

  add(locale: string, messages: Tree, place: Place): void {
    const canonical = canonicalLocale(locale);
    const key = this.#spellings.get(canonical) ?? locale;
    if (!this.#spellings.has(canonical)) this.places.put(this.locales, key, {}, place);
    this.#spellings.set(canonical, key);
    this.#merge(this.locales[key] as Tree, messages);
  }

  /** Maps are copied, since aliases share theirs and a later file must change only one. */
  #merge(target: Tree, source: Tree): void {
    const { places } = this;
    for (const [key, value] of Object.entries(source)) {
      const earlier = own(target, key) ?? null;
      if (value === null && earlier !== null) continue;
      if (!isTree(earlier) || !isTree(value)) {
        const place = places.of(source, key) as Place;
        if (earlier !== null && earlier !== value && (typeof earlier === "string" || !Array.isArray(value))) {
          const other = placeText(places.of(target, key) as Place);
          const cause = `the key ${describe(key)} is also at ${other}, and this later one wins.`;
          warn(this.options, "DUPLICATE_KEY", place, `${cause}\nRemove or rename one of them.`);
        }
        places.put(target, key, isTree(value) ? {} : value, place);
      }
      if (isTree(value)) this.#merge(target[key] as Tree, value);
    }
  }

  /** Keeps only what lies under a dotted key, and the words that end a list. */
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
      const [holder, key = ""] = find(tree, OTHERS) ?? [];
      if (holder && !find(kept, OTHERS)) this.places.put(kept, OTHERS, holder[key], this.places.of(holder, key));
      this.locales[locale] = kept;
    }
  }

  /** Where a message, or the variant at `path` within it, is written. */
  placeOf(locale: string, type: string, path: readonly string[] = []): Place | undefined {
    const tree = this.locales[locale];
    let [holder, key] = find(tree, type) ?? find(own(tree, locale), type) ?? [this.locales, locale];
    for (const step of path) {
      if (own(holder[key], step) !== undefined) [holder, key] = [holder[key] as Tree, step];
    }
    return this.places.of(holder, key);
  }
}
