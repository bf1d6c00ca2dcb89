const MAX_TAG = 100;

/** A tag in its standard spelling (`it_IT` and `IT-it` are `it-IT`), or undefined if it is malformed. */
export function canonicalLocale(locale: unknown): string | undefined {
  if (typeof locale !== "string" || locale.length > MAX_TAG) return undefined;
  try {
    // POSIX adds an encoding or a modifier: `de_DE.UTF-8`, `de_DE@euro`.
    return Intl.getCanonicalLocales(
      locale
        .trim()
        .replace(/[.@].*/s, "")
        .replaceAll("_", "-"),
    )[0];
  } catch {
    return undefined;
  }
}

export const languagePart = (locale: string): string => locale.split("-", 1)[0] as string;

/** A canonical tag, then ever less of it: `zh-TW`, `zh-Hant-TW`, `zh-Hant`, `zh`. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale.split("-");
  const tags = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
  const { script, region } = new Intl.Locale(locale).maximize();
  if (script)
    tags.splice(-1 - Number(parts.length === 1), 0, `${parts[0]}-${script}-${region}`, `${parts[0]}-${script}`);
  return [...new Set([locale, ...tags])];
}

/** Whether `Intl` has data for a canonical tag. Given one that it has none for, it would use the server's. */
export const isKnown = (locale: string): boolean => Intl.PluralRules.supportedLocalesOf(locale).length > 0;
