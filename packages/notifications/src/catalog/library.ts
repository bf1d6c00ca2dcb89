import { canonicalLocale, enclosingLocales, nearestLocales, withoutAliases } from "@safefmt/base";
import { invalid, NotificationError } from "../errors";
import { hasFormats } from "../language";
import { isMap } from "../variants";
import { Catalog, catalogLocale, OTHERS } from "./catalog";

interface Definition {
  readonly events?: unknown;
  readonly locales?: unknown;
  readonly defaultLocale?: string;
  readonly fallbacks?: unknown;
}

/** The option `fallbacks`, checked, with each tag in its standard spelling. */
function fallbacksOf(given: unknown): Map<string, string[]> {
  if (!isMap(given)) throw invalid("INVALID_OPTION", "fallbacks", 'an object such as { ca: ["es"] }', given);
  const tagOf = (locale: unknown): string => {
    const tag = canonicalLocale(locale);
    if (tag === undefined) throw invalid("INVALID_OPTION", "a locale in fallbacks", 'a tag such as "pt-BR"', locale);
    return tag;
  };
  const fallbacks = new Map<string, string[]>();
  for (const [key, list = []] of Object.entries(given)) {
    const tag = tagOf(key);
    if (!Array.isArray(list)) throw invalid("INVALID_OPTION", `fallbacks.${key}`, 'a list such as ["es"]', list);
    fallbacks.set(tag, [...(fallbacks.get(tag) ?? []), ...list.map(tagOf)]);
  }
  return fallbacks;
}

/** The catalogs of every language. Finds the catalogs to use for a reader's locale. */
export class Library {
  readonly catalogs = new Map<string, Catalog>();
  readonly main: Catalog;
  /**
   * `main` and the more general catalogs that it extends, such as `en` for `en-US`. They hold the original,
   * untranslated messages.
   */
  readonly defaults: readonly Catalog[];
  readonly #fallbacks: ReadonlyMap<string, readonly string[]>;

  constructor({ events, locales, defaultLocale = "en", fallbacks }: Definition) {
    if (locales === undefined ? !isMap(events) : !isMap(locales)) {
      throw invalid("INVALID_CATALOG", "`events` or `locales`", "an object of templates", locales ?? events);
    }
    // A built module has a getter for each language, which parses it. The getter waits for the language's first reader.
    const given = (locales ?? {}) as Record<string, unknown>;
    const trees = Object.keys(given).map((key) => ({
      key,
      read: () => given[key],
      isLazy: Object.getOwnPropertyDescriptor(given, key)?.get !== undefined,
    }));
    if (events !== undefined) trees.push({ key: defaultLocale, read: () => events, isLazy: false });
    for (const { key, read, isLazy } of trees) {
      const locale = catalogLocale(key);
      if (this.catalogs.has(locale))
        throw new NotificationError("INVALID_CATALOG", `there are two catalogs for ${locale}.\nMerge them.`);
      this.catalogs.set(locale, new Catalog(key, locale, read, isLazy));
    }
    this.#fallbacks = fallbacksOf(fallbacks ?? {});
    const wanted = catalogLocale(defaultLocale);
    const main = this.catalogs.get(wanted) ?? this.catalogsFor(wanted)[0];
    if (!main) {
      const cause = `there is no catalog for the default locale, ${wanted}.`;
      throw new NotificationError(
        "INVALID_CATALOG",
        `${cause}\nSet defaultLocale to one of: ${[...this.catalogs.values()].map(({ key }) => key).join(", ")}.`,
      );
    }
    this.main = main;
    this.defaults = main.locale.includes("-") ? this.#matching(enclosingLocales, main.locale) : [main];
  }

  /** Whether any language has a message. The default language is asked first, so that the others need not be read. */
  hasMessage(type: string): boolean {
    return this.main.messages.has(type) || [...this.catalogs.values()].some(({ messages }) => messages.has(type));
  }

  #matching(match: typeof enclosingLocales, locale: string): Catalog[] {
    // A single catalog needs no locale matching, so its first render avoids the cost of initialising Intl.
    const isLone = this.catalogs.size === 1 && this.catalogs.has(locale);
    return (isLone ? [locale] : match(locale, this.catalogs.keys())).map((tag) => this.catalogs.get(tag) as Catalog);
  }

  /** The catalogs in a locale's own language, nearest first. */
  catalogsFor(locale: string): Catalog[] {
    return this.#matching(nearestLocales, locale);
  }

  /**
   * The keys of the default catalog that have no translation in a locale's language. An empty string counts as missing.
   */
  untranslated(locale: string): string[] {
    const own = this.catalogsFor(locale);
    const isLacking = (type: string): boolean => !own.some(({ entries }) => entries.get(type));
    return [...this.main.entries]
      .filter(([type, original]) => type !== OTHERS && original !== "" && isLacking(type))
      .map(([type]) => type);
  }

  /** The locale for formatting a reader's numbers and dates, and the catalogs to try for that reader, in order. */
  route(requested: string | undefined): { locale: string; catalogs: Catalog[] } {
    const wanted = canonicalLocale(requested) ?? this.main.locale;
    const keys = this.#fallbacks.size > 0 ? enclosingLocales(wanted, this.#fallbacks.keys()) : [];
    const tags = [wanted, ...keys.flatMap((key) => this.#fallbacks.get(key) ?? []), this.main.locale];
    return {
      locale: withoutAliases(tags.find(hasFormats) ?? "en"),
      catalogs: [...new Set(tags.flatMap((tag) => this.catalogsFor(tag)))],
    };
  }
}
