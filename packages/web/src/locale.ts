import { invalidArgument, nearestLocales } from "@safefmt/base";
import Negotiator from "negotiator";

/** Only this many languages of the header are considered. Browsers send just a few. */
const MAX_WISHES = 32;

/**
 * The best of `locales` for an `Accept-Language` header, or else the first of them.
 * @example pickLocale("de-AT,en;q=0.8", ["en", "de"]) // "de"
 */
export function pickLocale<const Locale extends string>(
  acceptLanguage: string | readonly string[] | null | undefined,
  locales: readonly Locale[],
): Locale {
  const first = Array.isArray(locales) ? (locales[0] as Locale | undefined) : undefined;
  if (first === undefined) throw invalidArgument("the default locale", "the first item of the locales array", first);
  const header = String(acceptLanguage ?? "").replaceAll("_", "-");
  const negotiator = new Negotiator({ headers: { "accept-language": header } });
  const tags = locales.map((locale) => String(locale).replaceAll("_", "-"));
  // With a wildcard added, only what the reader refused by `q=0` is left out.
  const open = new Negotiator({ headers: { "accept-language": `${header},*;q=0.001` } }).languages(tags);
  const allowed = tags.filter((tag) => open.includes(tag));

  for (const wish of negotiator.languages().slice(0, MAX_WISHES)) {
    const [found] = wish === "*" ? open : nearestLocales(wish, allowed);
    if (found !== undefined) return locales[tags.indexOf(found)] as Locale;
  }
  return first;
}
