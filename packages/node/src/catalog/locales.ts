// Which language a file's messages are in: its top-level keys say, as in Rails, or else its path does.
import { basename, dirname, extname, relative, resolve, sep } from "node:path";
import { canonicalLocale } from "@safefmt/notifications/internal";
import { isTree, type Tree } from "../syntax/tree";

/** A language's two or three letters, and perhaps more: `de`, `pt_BR`, `en_pirate`. */
export const looksLikeLocale = (word: string): boolean =>
  /^[a-z]{2,3}(?:[-_]|$)/i.test(word) && canonicalLocale(word) !== undefined;

/** Many short words are also the code of some language. This asks for one that `Intl` has rules for. */
function isCommonLocale(word: string): boolean {
  // In a catalog of notifications, `sms` is not Skolt Sami.
  if (!looksLikeLocale(word) || word === "sms") return false;
  return Intl.PluralRules.supportedLocalesOf(canonicalLocale(word) as string).length > 0;
}

/** The locale in a path: `de.yml`, `mail.de.yml`, or `de/mail.yml` where `de` is `root` or lies under it. */
export function localeOfPath(file: string, root: string): string | undefined {
  const top = file === root ? dirname(resolve(file)) : resolve(root);
  const folders = relative(dirname(top), dirname(resolve(file))).split(sep);
  const words = [...folders, ...basename(file, extname(file)).split(".")].reverse();
  const locales = words.filter(isCommonLocale);
  // `no_reply` and `my-app` are well-formed too, so a plainer tag is preferred.
  return locales.find((word) => /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i.test(word)) ?? locales[0];
}

/** Whether a document's top-level keys are locales, and not types of event. */
export function isKeyedByLocale(document: Tree, file: string, ofPath: string | undefined): boolean {
  const keys = Object.keys(document).filter((key) => !/^[$_]/.test(key));
  const holders = keys.filter((key) => document[key] === null || isTree(document[key]));
  const own = [ofPath ?? "en", ...basename(file, extname(file)).split(".")].filter(looksLikeLocale);
  const locales = holders.filter(looksLikeLocale);
  const isOwn = (key: string): boolean => own.some((word) => canonicalLocale(word) === canonicalLocale(key));
  // `app.json` may well hold `app: {…}`, and `nav: {…}` beside it.
  if (locales.some((key) => isOwn(key) && (isCommonLocale(key) || (!ofPath && keys.length === 1)))) return true;
  if (!locales.some(isCommonLocale)) return false;
  return (ofPath ? locales : holders).length === keys.length;
}
