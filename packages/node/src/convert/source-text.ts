// Fills in the messages of catalogs whose keys are the text itself, as in `{ "Hello {name}": "" }` and in PO files.
import { nearestLocales } from "@safefmt/base";
import { isTree, type Places, type Tree } from "../syntax/tree";

type Leaf = readonly [holder: Tree, key: string];

/** White space, a placeholder or final punctuation, none of which an id has. */
const SENTENCE = /\S\s+\S|\{.|[^.][.!?…。！？]$|\.\.\.$/;
/** `Save`, as opposed to `save`, `SAVE` and `SaveButton`. */
const WORD = /^\p{Lu}[\p{Ll}'’-]+:?$/u;
const PLURAL_SUFFIX = /_(?:(?:ordinal_)?(?:zero|one|two|few|many|other)|plural)$/;

function leavesOf(tree: Tree, leaves: Leaf[] = []): Leaf[] {
  for (const key of Object.keys(tree)) {
    const value = tree[key];
    if (isTree(value)) leavesOf(value, leaves);
    else leaves.push([tree, key]);
  }
  return leaves;
}

/** The language that the others are most likely translated from: English, or else the first. */
export const likelySource = (locales: Record<string, Tree>): string | undefined =>
  nearestLocales("en", Object.keys(locales))[0] ?? Object.keys(locales)[0];

/** The language that the keys are written in. That is English, unless English translates most of them. */
function languageOfKeys(locales: Record<string, Tree>): string | undefined {
  function likeness(locale: string): number {
    const sentences = leavesOf(locales[locale] as Tree).filter(([, key]) => SENTENCE.test(key));
    return sentences.reduce((sum, [holder, key]) => sum + (!holder[key] || key.endsWith(`${holder[key]}`) ? 1 : -1), 0);
  }
  const [english] = nearestLocales("en", Object.keys(locales));
  if (english !== undefined && likeness(english) >= 0) return english;
  const [best] = Object.keys(locales)
    .map((locale) => ({ locale, score: likeness(locale) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score > 0 ? best.locale : (english ?? best?.locale);
}

/** An i18next key without its plural suffix, and without its context if the rest is a key too. */
function stemOf([holder, key]: Leaf): string {
  const stem = key.replace(PLURAL_SUFFIX, "");
  const plain = stem.replace(/_[a-z]+$/i, "");
  return Object.hasOwn(holder, plain) || /_(?:fe)?male$/.test(stem) ? plain : stem;
}

function fillFromKeys(tree: Tree, places: Places, hasSuffixes: boolean): void {
  const empty = leavesOf(tree).filter(([holder, key]) => holder[key] === "");
  // One word may be an id or a text. It is a text where the keys around it are.
  if (!empty.some(([, key]) => SENTENCE.test(key))) return;
  for (const leaf of empty) {
    const text = hasSuffixes ? stemOf(leaf) : leaf[1];
    if (SENTENCE.test(text) || WORD.test(text)) places.put(...leaf, text, undefined);
  }
}

/**
 * Gives the default language's empty messages the text of their keys, and removes the other languages' untranslated PO
 * entries. In safefmt's own JSON and YAML, and in Rails', an empty message is meant to be empty.
 */
export function fillSourceText(locales: Record<string, Tree>, places: Places, from?: string, hasPo = false): void {
  const readsKeys = from === "icu" || from === "i18next";
  if (!hasPo && !readsKeys) return;
  const source = languageOfKeys(locales);
  for (const [locale, tree] of Object.entries(locales)) {
    if (readsKeys && locale === source) fillFromKeys(tree, places, from === "i18next");
    for (const [holder, key] of hasPo ? leavesOf(tree) : []) {
      const text = holder[key] === null ? places.of(holder, key)?.sourceText : undefined;
      if (text && locale === source) places.put(holder, key, text, undefined);
      else if (text !== undefined) delete holder[key];
    }
  }
}
