import { Cache } from "@safefmt/base";
import type { Voice } from "../context";
import { invalid, NotificationError } from "../errors";
import { canonicalLocale, fallbacksOf, isKnown, languageOf, languagePart } from "../language/locale";
import { othersPhrase } from "../others";
import { Catalog, catalogLocale, OTHERS } from "./catalog";
import { isMap } from "./variants";

/** Where a reader's messages come from. */
export interface Route {
  /** The locale for their numbers and dates. */
  readonly locale: string;
  /** The catalogs to try, in turn, each with the voice that it speaks to this reader in. */
  readonly stops: readonly { readonly catalog: Catalog; readonly voice: Voice }[];
}

/** The catalogs of every language, and the way from a reader's locale to theirs. */
export class Library {
  readonly catalogs = new Map<string, Catalog>();
  readonly main: Catalog;
  readonly #routes = new Cache<Route>();
  #mainRoute: Route | undefined;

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

  route(requested: unknown): Route {
    if (typeof requested !== "string") {
      this.#mainRoute ??= this.#plan(this.main.locale);
      return this.#mainRoute;
    }
    return (
      this.#routes.get(requested) ??
      this.#routes.set(requested, this.#plan(canonicalLocale(requested) ?? this.main.locale), 20)
    );
  }

  #plan(wanted: string): Route {
    const locale = [wanted, this.main.locale].find((tag) => tag === "en" || isKnown(tag)) ?? "en";
    const catalogs = new Set([...this.catalogsFor(wanted), ...this.catalogsFor(this.main.locale)]);
    const stops = [...catalogs].map((catalog) => {
      // A British reader of an `en` catalog gets British lists. Any other catalog keeps its own rules.
      const language = languageOf(catalog.locale === "en" && languagePart(locale) === "en" ? locale : catalog.locale);
      const sameLanguage = [...catalogs].filter((other) => languagePart(other.locale) === languagePart(catalog.locale));
      return { catalog, voice: { language, others: othersPhrase(language, sameLanguage) } };
    });
    return { locale, stops };
  }
}
