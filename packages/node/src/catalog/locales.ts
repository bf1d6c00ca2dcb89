// Detects a file's language from its top-level keys, as Rails does, or else from its path.
import { basename, dirname, extname, relative, resolve, sep } from "node:path";
import { canonicalLocale } from "@safefmt/base";
import { isTree, type Tree } from "../syntax/tree";
import { withHyphens } from "./joined-locale";

/** Whether a word is a code of two or three letters with an optional suffix: `de`, `pt_BR`, `sr@latin`, `de_moo`. */
export const couldBeLocale = (word: string): boolean =>
  /^[a-z]{2,3}(?:[-_@]|$)/i.test(word) && canonicalLocale(word) !== undefined;

/** Whether a word is a standard (BCP 47) language tag. `de_moo`, `no_ads` and `en_faq` are not. */
const isStandard = (word: string): boolean => /[-_]x[-_]/i.test(word) || !canonicalLocale(word)?.includes("-x-");

const looksLikeLocale = (word: string): boolean => couldBeLocale(word) && (isStandard(word) || isUnmistakable(word));

/** Whether a top-level key is a locale, in a document that is already known to be keyed by locale. */
export const isLocaleKey = (key: string): boolean =>
  looksLikeLocale(key) || (couldBeLocale(key) && isNamedLanguage(key));

let languageNames: Intl.DisplayNames | undefined;

/**
 * Whether a word starts with the code of a language that CLDR has a name for. The format alone proves little, because
 * most three-letter words are the code of some rare language.
 */
export function isNamedLanguage(word: string): boolean {
  const code = word.split(/[-_@]/, 1)[0] as string;
  languageNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return code !== "sms" && languageNames.of(code) !== undefined;
}

/**
 * Whether `Intl` has plural rules for this locale. This excludes the many short words that are codes of rare languages.
 */
function isCommonLocale(word: string): boolean {
  // In a catalog of notifications, `sms` is not Skolt Sami.
  if (!looksLikeLocale(word) || word === "sms") return false;
  return Intl.PluralRules.supportedLocalesOf(canonicalLocale(word) as string).length > 0;
}

/** Languages whose codes are seldom anything else. `it`, `hr`, `id` and `my` are often ordinary words. */
const isUnmistakable = (word: string): boolean =>
  /^(?:en|de|es|fr|pt|nl|pl|ru|uk|sv|tr|ar|he|ja|ko|zh)(?:[-_@]|$)/i.test(word);

/** A language with an optional script and region. Excludes `no_reply` and `my-messages`, which are also valid tags. */
const PLAIN_TAG = /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?:@[a-z]+)?$/i;

function namesLocale(word: string): boolean {
  if (isCommonLocale(word)) return PLAIN_TAG.test(word) || (isUnmistakable(word) && isStandard(word));
  // Māori, Occitan and many others have a code of two letters, but no plural rules in `Intl`.
  return /^[a-z]{2}(?:[-_][A-Z]{2})?(?:@[a-z]+)?$/.test(word) && isNamedLanguage(word);
}

/**
 * A word with hyphens, if it is surely a locale that was written without them. `ptBR` and `itIT` are, but `myTV` may be
 * about television.
 */
export function asLocale(word: string): string {
  const tag = withHyphens(word);
  if (tag === word || isUnmistakable(tag)) return tag;
  const { language, script, region } = new Intl.Locale(tag);
  return script || new Intl.Locale(language).maximize().region === region ? tag : word;
}

/** The folders between `top` and a file, the innermost first. */
const foldersOf = (file: string, top: string): string[] =>
  relative(top, dirname(resolve(file)))
    .split(sep)
    .map(asLocale)
    .reverse();

const wordsOfName = (file: string): string[] => basename(file, extname(file)).split(".").map(asLocale).reverse();

/**
 * A part of the path that might be a locale, such as `sco` in `sco.json` or `sco/mail.json`, or `faq` in `faq.json`.
 */
export function possibleLocaleOfPath(file: string, root: string): string | undefined {
  const words = [...foldersOf(file, resolve(root)), ...wordsOfName(file)]
    .map(withHyphens)
    .filter((word) => word !== "sms" && couldBeLocale(word));
  return words.find(isNamedLanguage) ?? words[0];
}

/** The locale in a path: `de.yml`, `mail.de.yml`, or `de/mail.yml` where `de` is `root` or lies under it. */
export function localeOfPath(file: string, root: string): string | undefined {
  const top = file === root ? dirname(resolve(file)) : resolve(root);
  const folders = foldersOf(file, top);
  const inner = [...wordsOfName(file), ...folders].filter(namesLocale);
  const plain = inner.filter((word) => PLAIN_TAG.test(word));
  // Prefer unambiguous codes. In `de/it.json`, `it` means IT, and in `hr/de.json`, `hr` means human resources.
  return (
    plain.find(isUnmistakable) ??
    plain.find((word) => folders.includes(word)) ??
    plain[0] ??
    inner[0] ??
    [asLocale(basename(top))].find(namesLocale)
  );
}

/**
 * The locale in a PO file's header, for a file whose path names none for sure. A translation that began as a copy may
 * still say English, so then a language in the path is left to be judged by the keys.
 */
export function localeOfHeader(language: string | undefined, file: string, root: string): string | undefined {
  if (language === undefined || !couldBeLocale(language)) return undefined;
  const ofPath = file === root ? undefined : possibleLocaleOfPath(file, root);
  return /^en(?:[-_]|$)/i.test(language) && ofPath && isNamedLanguage(ofPath) ? undefined : language;
}

/**
 * Whether a document's top-level keys are locales rather than event types. A map in `anchored` is ignored unless its
 * key looks like a locale, because the map may exist only to be merged into others.
 */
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
  const locales = holders.map(asLocale).filter(looksLikeLocale);
  const isOwn = (key: string): boolean => own.some((word) => canonicalLocale(word) === canonicalLocale(key));
  // A key that equals the file name is not always a locale: `app.json` may contain `app: {…}` and `nav: {…}`.
  if (locales.some((key) => isOwn(key) && (namesLocale(key) || (!ofPath && keys.length === 1)))) return true;
  if (!locales.some(isCommonLocale)) return false;
  if (!ofPath && locales.some(isUnmistakable) && locales.length * 2 > keys.length) return true;
  return (ofPath ? locales : holders).length === keys.length;
}
