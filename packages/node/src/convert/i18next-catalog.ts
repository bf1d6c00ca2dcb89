// i18next's namespaces and keys.
import { canonicalLocale, nearestLocales } from "@safefmt/base";
import type { Places, Tree } from "../syntax/tree";
import { type Conversion, type Converted, childrenOf, treeOf } from "./conversion";
import { readForms } from "./i18next";
import { namespacesOf, typesAmong } from "./namespaces";
import { entryOf } from "./pieces";
import type { Strings, Written } from "./plural-keys";
import { type Message, messagesOf } from "./suffixes";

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
  for (const [namespace, messages] of namespacesOf(tree, places)) visit(messages, [namespace]);
  return strings;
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
  const languages = messagesOf(strings, main, conversion.delimiters.count);
  const typesOf = typesAmong([...languages.values()].map((own) => [...own.values()].map(({ path }) => path)));
  const namespaces = new Set([...strings.values()].flatMap((own) => [...own.values()].map(({ path }) => `${path[0]}`)));
  const reachable = new Map([...languages].map(([key, own]) => [key, [own, asMessages(strings.get(key) as Strings)]]));

  for (const [locale, own] of languages) {
    const messages = [...new Set([locale, ...nearest(locale), main])].flatMap((key) => reachable.get(key) ?? []);
    const converted = [...own.values()].flatMap(({ path, place, forms }): Converted[] => {
      const [namespace = ""] = path;
      const paths = typesOf(path);
      const reading = { locale, namespace, messages, namespaces, given: new Map(), depth: 0, conversion };
      const entry = conversion.attempt(paths[0] ?? [], place, () => entryOf(readForms(forms, reading), conversion));
      return paths.map((each) => ({ path: each, place, entry }));
    });
    locales[locale] = treeOf(converted, places);
  }
}
