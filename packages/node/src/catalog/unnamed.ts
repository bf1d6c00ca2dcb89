// Files whose language neither their keys nor their path makes plain. They are placed last, by what the others hold.
import { nearestLocales } from "@safefmt/base";
import { type FilePlace, warn } from "../errors";
import { isTree, type Tree } from "../syntax/tree";
import { couldBeLocale, isNamedLanguage, possibleLocaleOfPath } from "./locales";
import { entriesOf, type MergedCatalog } from "./merge";

export interface Unnamed {
  readonly document: Tree;
  readonly place: FilePlace;
}

/** A document's messages, if they should be in the language that its only key or its path may name. */
interface Guess {
  readonly unnamed: Unnamed;
  readonly messages: Tree;
}

/** Languages differ in their plural forms, which i18next writes into the key. */
const keysOf = (tree: Tree): string[] =>
  [...entriesOf(tree).keys()].map((key) => key.replace(/_(?:zero|one|two|few|many|other)$/, ""));

/** The guesses for each word that may be a locale. Documents that have no such word are under "". */
function guessesOf(files: readonly Unnamed[], root: string): Map<string, Guess[]> {
  const guesses = new Map<string, Guess[]>();
  for (const unnamed of files) {
    const { document, place } = unnamed;
    const [key = "", ...others] = Object.keys(document);
    const ofPath = place.file === root ? undefined : possibleLocaleOfPath(place.file, root);
    const isRoot =
      others.length === 0 &&
      isTree(document[key]) &&
      couldBeLocale(key) &&
      isNamedLanguage(key) &&
      (ofPath ?? key) === key;
    const word = isRoot ? key : (ofPath ?? "");
    const guess = { unnamed, messages: isRoot ? (document[key] as Tree) : document };
    if (!guesses.get(word)?.push(guess)) guesses.set(word, [guess]);
  }
  return guesses;
}

/** The documents that are translations, since most of their keys are the default language's, with their locales. */
function translationsAmong(
  files: readonly Unnamed[],
  { locales }: MergedCatalog,
  root: string,
): Map<Unnamed, [string, Tree]> {
  const keysIn = (locale: string): string[] => keysOf(locales[locale] as Tree);
  const english = new Set(nearestLocales("en", Object.keys(locales)).flatMap(keysIn));
  let fullest: Set<string> | undefined;
  const translations = new Map<Unnamed, [string, Tree]>();
  // The likeliest to be English go first, since they add to what the rest are held against.
  const likelihood = (word: string): number => (word === "" ? 0 : isNamedLanguage(word) ? 2 : 1);
  for (const [word, guesses] of [...guessesOf(files, root)].sort(([a], [b]) => likelihood(a) - likelihood(b))) {
    const needsAnother = english.size === 0 && likelihood(word) === 2;
    if (needsAnother)
      fullest ??= new Set(
        Object.keys(locales)
          .map(keysIn)
          .sort((a, b) => b.length - a.length)[0],
      );
    const known = needsAnother ? fullest : english;
    const keys = guesses.flatMap(({ messages }) => keysOf(messages));
    if (word !== "" && keys.filter((key) => known?.has(key)).length * 2 > keys.length) {
      for (const { unnamed, messages } of guesses) translations.set(unnamed, [word, messages]);
    } else {
      for (const key of guesses.flatMap(({ unnamed }) => keysOf(unnamed.document))) english.add(key);
    }
  }
  return translations;
}

/** Adds each document to the language that it is named for, if it is a translation, and otherwise to English. */
export function addUnnamed(catalog: MergedCatalog, files: readonly Unnamed[], root: string): void {
  if (files.length === 0) return;
  const translations = translationsAmong(files, catalog, root);
  const named = catalog.messagesIn("en");
  for (const unnamed of files) {
    const { document, place } = unnamed;
    const translation = translations.get(unnamed);
    if (translation) {
      catalog.add(...translation, place);
      continue;
    }
    if (place.file !== root && Object.keys(document).length > 0) {
      const cause = "nothing names the language of this file, so it is read as en.";
      const remedy = "Put its messages under a key such as de:, or call it de.yml.";
      warn(catalog.options, "NO_LOCALE", place, `${cause}\n${remedy}`);
    }
    catalog.add("en", document, place, named);
  }
}
