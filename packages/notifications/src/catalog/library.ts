import { invalid, NotificationError } from "../errors";
import { canonicalLocale, fallbacksOf, isKnown } from "../language/locale";
import { Catalog, catalogLocale, OTHERS } from "./catalog";
import { isMap } from "./variants";

/** The catalogs of every language, and the way from a reader's locale to theirs. */
export class Library {
  readonly catalogs = new Map<string, Catalog>();
  readonly main: Catalog;

  constructor({
    events,
    locales,
    defaultLocale = "en",
  }: { events?: unknown; locales?: unknown; defaultLocale?: string }) {
    if (locales === undefined ? !isMap(events) : !isMap(locales)) {
      throw invalid("INVALID_CATALOG", "`events` or `locales`", "an object of templates", locales ?? events);
    }
    const trees = Object.entries(locales ?? {});
    if (events !== undefined) trees.push([defaultLocale, events]);
    for (const [key, tree] of trees) {
      const locale = catalogLocale(key);
      if (this.catalogs.has(locale))
        throw new NotificationError("INVALID_CATALOG", `there are two catalogs for ${locale}.\nMerge them.`);
      this.catalogs.set(locale, new Catalog(key, locale, tree ?? {}));
    }
    const wanted = catalogLocale(defaultLocale);
    const main = this.catalogs.get(wanted) ?? this.catalogsFor(wanted)[0];
    if (!main) {
      const cause = `there is no catalog for the default locale, ${wanted}.`;
      throw new NotificationError(
        "INVALID_CATALOG",
        `${cause}\nSet defaultLocale to one of: ${[...this.catalogs.keys()].join(", ")}.`,
      );
    }
    this.main = main;
  }

  /** The catalogs in a locale's own language, nearest first. */
  catalogsFor(locale: string): Catalog[] {
    if (this.catalogs.size === 1 && this.catalogs.has(locale)) return [...this.catalogs.values()];
    return fallbacksOf(locale).flatMap((tag) => this.catalogs.get(tag) ?? []);
  }

  /** The default language's types that a locale's own language lacks. An empty translation is none. */
  untranslated(locale: string): string[] {
    const own = this.catalogsFor(locale);
    const isLacking = (type: string): boolean => !own.some(({ entries }) => entries.get(type));
    return [...this.main.entries]
      .filter(([type, original]) => type !== OTHERS && original !== "" && isLacking(type))
      .map(([type]) => type);
  }

  /** A reader's locale for numbers and dates, and the catalogs that are tried for them, in turn. */
  route(requested: string | undefined): { locale: string; catalogs: Catalog[] } {
    const wanted = canonicalLocale(requested) ?? this.main.locale;
    const locale = [wanted, this.main.locale].find((tag) => tag === "en" || isKnown(tag)) ?? "en";
    return { locale, catalogs: [...new Set([...this.catalogsFor(wanted), ...this.catalogsFor(this.main.locale)])] };
  }
}
