// Handles files whose keys and path do not clearly name a language. These files are added last, so that their keys can
// be compared with the keys of the other files.
import { nearestLocales } from "@safefmt/base";
import { type FilePlace, warn } from "../errors";
import { isTree, type Tree } from "../syntax/tree";
import { couldBeLocale, isNamedLanguage, possibleLocaleOfPath } from "./locales";
import { entriesOf, type MergedCatalog } from "./merge";

export interface Unnamed {
  readonly document: Tree;
  readonly place: FilePlace;
}

/** The messages that a document contains if its only top-level key, or a word in its path, really is a locale. */
interface Guess {
  readonly unnamed: Unnamed;
  readonly messages: Tree;
}

/** A tree's keys without i18next's plural suffixes, which differ between languages. */
const keysOf = (tree: Tree): string[] =>
  [...entriesOf(tree).keys()].map((key) => key.replace(/_(?:zero|one|two|few|many|other)$/, ""));

/** Groups the documents by the word that may be their locale. Documents with no such word are under "". */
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

/**
 * Finds the documents that are translations, and returns the locale and messages of each. A document counts as a
 * translation if most of its keys are also in the default language.
 */
function translationsAmong(
  files: readonly Unnamed[],
  { locales }: MergedCatalog,
  root: string,
): Map<Unnamed, [string, Tree]> {
  const keysIn = (locale: string): string[] => keysOf(locales[locale] as Tree);
  const english = new Set(nearestLocales("en", Object.keys(locales)).flatMap(keysIn));
  let fullest: Set<string> | undefined;
  const translations = new Map<Unnamed, [string, Tree]>();
  // Start with the documents most likely to be English, because later documents are compared with their keys too.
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

/** Adds each translation to the language that its key or path names, and every other document to English. */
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
