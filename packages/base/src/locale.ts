const MAX_TAG = 100;
const TAG = /^([a-z]{2,3}|[a-z]{5,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]+)*)$/;
/** POSIX adds an encoding or a modifier: `de_DE.UTF-8`, `sr@latin`. */
const POSIX = /^([^.@]*)(?:\.[^@]*)?(?:@(.*))?$/s;
const SCRIPTS = new Map([
  ["latin", "latn"],
  ["latn", "latn"],
  ["cyrillic", "cyrl"],
  ["cyrl", "cyrl"],
  ["arabic", "arab"],
  ["devanagari", "deva"],
]);

function isWellFormed(tag: string): boolean {
  try {
    // ICU accepts a few tags, such as `art-t-sgn-posix`, and then throws when they are used.
    return Boolean(new Intl.Locale(withoutAliases(tag)).maximize() && new Intl.Locale(tag).maximize());
  } catch {
    return false;
  }
}

/**
 * A tag in its standard spelling (`it_IT` and `IT-it` become `it-IT`), or undefined if the tag is malformed. Aliases
 * are not resolved, so `mo` does not become `ro`. A non-standard suffix becomes a private-use subtag: `de_moo` becomes
 * `de-x-moo`.
 */
export function canonicalLocale(locale: unknown): string | undefined {
  if (typeof locale !== "string" || locale.length > MAX_TAG) return undefined;
  const [, name = "", modifier = ""] = POSIX.exec(locale.trim().toLowerCase().replaceAll("_", "-")) ?? [];
  // Other modifiers, such as ICU's `@currency=EUR`, do not change the language.
  const isVariant = /^[a-z\d]+$/.test(modifier) && modifier !== "euro" && !SCRIPTS.has(modifier);
  const [, language, script = SCRIPTS.get(modifier), region, ending = ""] = TAG.exec(name) ?? [];
  if (language === undefined) return undefined;
  const title = script?.replace(/./, (letter) => letter.toUpperCase());
  const start = [language, title, region?.toUpperCase()].filter(Boolean).join("-");
  const rest = isVariant ? `${ending}-${modifier}` : ending;
  if (rest === "" || isWellFormed(start + rest)) return start + rest;
  return language.length > 3 ? undefined : `${start}-x-${rest.match(/[^-]{1,8}/g)?.join("-")}`;
}

/** Replaces deprecated codes in a canonical tag: `iw` becomes `he`, and `sh` becomes `sr-Latn`. */
export const withoutAliases = (locale: string): string =>
  locale === "en" || locale === "en-US" ? locale : (Intl.getCanonicalLocales(locale)[0] as string);

/** The language code of a canonical tag, with aliases resolved. Norwegian (`no`) is treated as Bokmål (`nb`). */
export function languagePart(locale: string): string {
  const code = withoutAliases(locale).split("-", 1)[0] as string;
  return code === "no" ? "nb" : code;
}
