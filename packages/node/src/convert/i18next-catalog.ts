// i18next's namespaces and keys.
import { canonicalLocale, nearestLocales } from "@safefmt/base";
import { isTree, type Places, type Tree } from "../syntax/tree";
import { type Conversion, type Converted, childrenOf, treeOf } from "./conversion";
import { readForms } from "./i18next";
import { DEFAULT_NAMESPACE } from "./layout";
import { entryOf } from "./pieces";
import { type Message, messagesOf, type Strings, type Written } from "./suffixes";

/** A language's strings by `namespace:dotted.key`. A path starts with the namespace. */
function stringsOf(tree: Tree, places: Places): Map<string, Written> {
  const strings = new Map<string, Written>();
  function visit(holder: object, above: readonly string[]): void {
    for (const [key, value] of childrenOf(holder) ?? []) {
      const path = [...above, key];
      if (childrenOf(value)) visit(value as object, path);
      else if (value !== null) {
        strings.set(`${path[0]}:${path.slice(1).join(".")}`, { path, place: places.of(holder, key), text: `${value}` });
      }
    }
  }
  for (const [key, value] of Object.entries(tree)) {
    if (key.endsWith(":")) visit(value as Tree, [key.slice(0, -1)]);
  }
  // Keys that got no namespace from their file's path may be namespaces themselves, as in i18next's `resources` option.
  const rest = Object.entries(tree).filter(([key]) => !key.endsWith(":"));
  if (isTree(tree[DEFAULT_NAMESPACE]) && rest.every(([, value]) => isTree(value))) {
    for (const [key, value] of rest) visit(value as Tree, [key]);
    return strings;
  }
  const plain: Tree = {};
  for (const [key, value] of rest) places.put(plain, key, value, places.of(tree, key));
  visit(plain, [DEFAULT_NAMESPACE]);
  return strings;
}

const bareKey = (key: string): string => key.slice(key.indexOf(":") + 1);

/** The keys that some language has in two namespaces. */
function sharedKeys(languages: Iterable<ReadonlyMap<string, Message>>): Set<string> {
  const shared = new Set<string>();
  for (const language of languages) {
    const seen = new Set<string>();
    for (const key of [...language.keys()].map(bareKey)) (seen.has(key) ? shared : seen).add(key);
  }
  return shared;
}

/**
 * Removes the empty strings that tools write for untranslated keys. Empty plural forms are kept, because the renderer
 * recognizes those as untranslated. It cannot do the same for an empty context.
 */
function dropUnfilled(strings: Map<string, Written>, original: Strings): void {
  for (const [key, { text }] of strings) {
    if (text === "" && original.get(key)?.text && !/_(?:one|two|few|many|other)$/.test(key)) strings.delete(key);
  }
}

/** Wraps each string as a message of its own, because `$t(…)` may refer to one plural form by its full key. */
const asMessages = (strings: Strings): Map<string, Message> =>
  new Map([...strings].map(([key, written]) => [key, { ...written, forms: written }]));

export function convertI18next(locales: Record<string, Tree>, conversion: Conversion): void {
  const { places } = conversion;
  const strings = new Map(Object.entries(locales).map(([key, tree]) => [key, stringsOf(tree, places)]));
  const nearest = (locale: string): string[] => nearestLocales(canonicalLocale(locale) ?? "en", [...strings.keys()]);
  const main = nearest("en")[0] ?? [...strings].sort((a, b) => b[1].size - a[1].size)[0]?.[0] ?? "";
  for (const own of strings.values()) dropUnfilled(own, strings.get(main) ?? own);
  const languages = messagesOf(strings);
  const shared = sharedKeys(languages.values());
  const namespaces = new Set([...strings.values()].flatMap((own) => [...own.values()].map(({ path }) => `${path[0]}`)));
  const reachable = new Map([...languages].map(([key, own]) => [key, [own, asMessages(strings.get(key) as Strings)]]));

  for (const [locale, own] of languages) {
    const messages = [...new Set([locale, ...nearest(locale), main])].flatMap((key) => reachable.get(key) ?? []);
    const converted = [...own].flatMap(([key, { path, place, forms }]): Converted[] => {
      const [namespace = "", first, ...rest] = path;
      const paths = [
        ...(namespace === DEFAULT_NAMESPACE || !shared.has(bareKey(key)) ? [path.slice(1)] : []),
        ...(namespaces.size > 1 && namespace !== DEFAULT_NAMESPACE ? [[`${namespace}:${first}`, ...rest]] : []),
      ];
      const reading = { locale, namespace, messages, namespaces, given: new Map(), depth: 0, conversion };
      const entry = conversion.attempt(paths[0] ?? [], place, () => entryOf(readForms(forms, reading), conversion));
      return paths.map((each) => ({ path: each, place, entry }));
    });
    locales[locale] = treeOf(converted, places);
  }
}
