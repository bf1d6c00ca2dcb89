// Which language a file's messages are in: its top-level keys say, as in Rails, or else its path does.
import { basename, dirname, extname, relative, resolve, sep } from "node:path";
import { canonicalLocale } from "@safefmt/base";
import { isTree, type Tree } from "../syntax/tree";

/** A language's two or three letters, and perhaps more: `de`, `pt_BR`, `sr@latin`, `de_moo`. */
export const couldBeLocale = (word: string): boolean =>
  /^[a-z]{2,3}(?:[-_@]|$)/i.test(word) && canonicalLocale(word) !== undefined;

/** Whether a word is a tag by the standard. `de_moo` is not, and neither are `no_ads` and `en_faq`. */
const isStandard = (word: string): boolean => /[-_]x[-_]/i.test(word) || !canonicalLocale(word)?.includes("-x-");

const looksLikeLocale = (word: string): boolean => couldBeLocale(word) && (isStandard(word) || isUnmistakable(word));

/** Whether a key that stands among locales is one too. */
export const isLocaleKey = (key: string): boolean =>
  looksLikeLocale(key) || (couldBeLocale(key) && isNamedLanguage(key));

let languageNames: Intl.DisplayNames | undefined;

/** Whether a word starts with a language that CLDR has a name for. Most words of three letters are some rarer one's code. */
export function isNamedLanguage(word: string): boolean {
  const code = word.split(/[-_@]/, 1)[0] as string;
  languageNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return code !== "sms" && languageNames.of(code) !== undefined;
}

/** Many short words are also the code of some language. This asks for one that `Intl` has rules for. */
function isCommonLocale(word: string): boolean {
  // In a catalog of notifications, `sms` is not Skolt Sami.
  if (!looksLikeLocale(word) || word === "sms") return false;
  return Intl.PluralRules.supportedLocalesOf(canonicalLocale(word) as string).length > 0;
}

/** Languages whose codes are seldom anything else. `it`, `hr`, `id` and `my` are often ordinary words. */
const isUnmistakable = (word: string): boolean =>
  /^(?:en|de|es|fr|pt|nl|pl|ru|uk|sv|tr|ar|he|ja|ko|zh)(?:[-_@]|$)/i.test(word);

/** A language, perhaps with a script and a region. `no_reply` and `my-messages` are well-formed too, but are not this. */
const PLAIN_TAG = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?:@[a-z]+)?$/i;

function namesLocale(word: string): boolean {
  if (isCommonLocale(word)) return PLAIN_TAG.test(word) || (isUnmistakable(word) && isStandard(word));
  // Māori, Occitan and many others have a code of two letters, but no plural rules in `Intl`.
  return /^[a-z]{2}(?:[-_][A-Z]{2})?(?:@[a-z]+)?$/.test(word) && isNamedLanguage(word);
}

/** The folders between `top` and a file, the innermost first. */
const foldersOf = (file: string, top: string): string[] =>
  relative(top, dirname(resolve(file)))
    .split(sep)
    .reverse();

const wordsOfName = (file: string): string[] => basename(file, extname(file)).split(".").reverse();

/** The word of a path that may be a language or may not, as in `sco.json`, `sco/mail.json` and `faq.json`. */
export function possibleLocaleOfPath(file: string, root: string): string | undefined {
  const words = [...foldersOf(file, resolve(root)), ...wordsOfName(file)].filter(
    (word) => word !== "sms" && couldBeLocale(word),
  );
  return words.find(isNamedLanguage) ?? words[0];
}

/** The locale in a path: `de.yml`, `mail.de.yml`, or `de/mail.yml` where `de` is `root` or lies under it. */
export function localeOfPath(file: string, root: string): string | undefined {
  const top = file === root ? dirname(resolve(file)) : resolve(root);
  const folders = foldersOf(file, top);
  const inner = [...wordsOfName(file), ...folders].filter(namesLocale);
  const plain = inner.filter((word) => PLAIN_TAG.test(word));
  // In `de/it.json` the file is about computers, and in `hr/de.json` the folder is about staff.
  return (
    plain.find(isUnmistakable) ??
    plain.find((word) => folders.includes(word)) ??
    plain[0] ??
    inner[0] ??
    [basename(top)].find(namesLocale)
  );
}

/** Whether a document's top-level keys are locales, and not types of event. `anchored` maps may be there to be merged. */
export function isKeyedByLocale(
  document: Tree,
  file: string,
  ofPath: string | undefined,
  anchored?: WeakSet<object>,
): boolean {
  const keys = Object.keys(document).filter(
    (key) => !/^[$_]/.test(key) && (!anchored?.has(document[key] as object) || looksLikeLocale(key)),
  );
  const holders = keys.filter((key) => document[key] === null || isTree(document[key]));
  const own = [ofPath ?? "en", ...wordsOfName(file)].filter(looksLikeLocale);
  const locales = holders.filter(looksLikeLocale);
  const isOwn = (key: string): boolean => own.some((word) => canonicalLocale(word) === canonicalLocale(key));
  // `app.json` may well hold `app: {…}`, and `nav: {…}` beside it.
  if (locales.some((key) => isOwn(key) && (namesLocale(key) || (!ofPath && keys.length === 1)))) return true;
  if (!locales.some(isCommonLocale)) return false;
  if (!ofPath && locales.some(isUnmistakable) && locales.length * 2 > keys.length) return true;
  return (ofPath ? locales : holders).length === keys.length;
}
