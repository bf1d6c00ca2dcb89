import { Cache, canonicalLocale, withoutAliases } from "@safefmt/base";

const RIGHT_TO_LEFT = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "Adlm Arab Aran Armi Gara Hebr Mand Mend Nkoo Rohg Samr Syrc Thaa Yezi".split(" "),
);
/** Results from `Intl` are cached for whole numbers below `SMALL_NUMBER` and for lists shorter than `SHORT_LIST`. */
const SMALL_NUMBER = 1000;
const SHORT_LIST = 20;
/**
 * Sample words that show whether a list's "and" depends on the next word. Spanish changes "y" to "e" before an i, and
 * Hebrew adds a hyphen before other scripts.
 */
const NEXT_WORDS = ["a", "i", "א"];

/**
 * The locales to pass to an `Intl` class. Each class supports different languages, and without "en" it would fall back
 * to the server's locale.
 */
export const orEnglish = (locale: string): string[] => [locale, "en"];

/** Whether `Intl` can format numbers and dates for a canonical tag. */
export const hasFormats = (locale: string): boolean =>
  /^en(?:-|$)/.test(locale) || Intl.NumberFormat.supportedLocalesOf(locale).length > 0;

/** What rendering needs to know of the language that a message is written in. */
export class Language {
  readonly isEnglish: boolean;
  readonly isRightToLeft: boolean;
  /** Whether `Intl` has plural rules for this language. If not, the English rules are used. */
  readonly hasPluralRules: boolean;
  /** The locale for numbers and dates: this language's locale if `Intl` supports it, otherwise English. */
  readonly formatLocale: string;
  readonly #rules = new Map<number, Intl.PluralRules>();
  readonly #forms: Intl.LDMLPluralRule[] = [];
  #lists: Intl.ListFormat | undefined;
  #mindsNextWord = false;
  readonly #separators: (readonly string[])[] = [];

  constructor(readonly locale: string) {
    // Avoid Intl for English, because initialising Intl takes longer than the rest of the first render.
    this.isEnglish = /^en(?:-|$)/.test(locale);
    this.isRightToLeft = !this.isEnglish && RIGHT_TO_LEFT.has(new Intl.Locale(locale).maximize().script ?? "");
    this.hasPluralRules = this.isEnglish || Intl.PluralRules.supportedLocalesOf(locale).length > 0;
    this.formatLocale = hasFormats(locale) ? locale : "en";
  }

  /** The plural category of a number that is shown with `decimals` digits after its point. */
  pluralForm(count: number, decimals = 0, isOrdinal = false): Intl.LDMLPluralRule {
    if (isOrdinal || decimals > 0 || count >>> 0 !== count || count >= SMALL_NUMBER) {
      return this.#select(count, isOrdinal ? -1 : Math.min(decimals, 20));
    }
    this.#forms[count] ??= this.#select(count, 0);
    return this.#forms[count];
  }

  #select(count: number, decimals: number): Intl.LDMLPluralRule {
    let rules = this.#rules.get(decimals);
    if (!rules) {
      rules = new Intl.PluralRules(
        orEnglish(this.locale),
        decimals < 0 ? { type: "ordinal" } : { minimumFractionDigits: decimals },
      );
      this.#rules.set(decimals, rules);
    }
    return rules.select(count);
  }

  /** The separators before each of a list's `length` items, and after the last item. `last` is the last item's text. */
  listSeparators(length: number, last: string): readonly string[] {
    if (!this.#lists) {
      this.#lists = new Intl.ListFormat(orEnglish(this.locale));
      this.#mindsNextWord = new Set(NEXT_WORDS.map((word) => this.#separate(2, word).join())).size > 1;
    }
    if (length >= SHORT_LIST) return this.#separate(length, last);
    if (this.#mindsNextWord) {
      // Three characters are enough for the key: the longest prefix that matters is the "hie" of Spanish "hielo".
      const key = `${this.locale} ${length} ${last.slice(0, 3)}`;
      return byNextWord.get(key) ?? byNextWord.set(key, this.#separate(length, last));
    }
    this.#separators[length] ??= this.#separate(length, last);
    return this.#separators[length];
  }

  #separate(length: number, last: string): string[] {
    const separators = [""];
    // An empty item would be skipped.
    const items = Array.from({ length }, (_, i) => (i === length - 1 && last) || "a");
    for (const { type, value } of this.#lists?.formatToParts(items) ?? []) {
      if (type === "element") separators.push("");
      else separators[separators.length - 1] += value;
    }
    return separators;
  }
}

const byNextWord = /* @__PURE__ */ new Cache<readonly string[]>();
const languages = /* @__PURE__ */ new Cache<Language>();

/** The language of a canonical tag. */
export const languageOf = (locale: string): Language =>
  languages.get(locale) ?? languages.set(locale, new Language(withoutAliases(locale)), 20);

const ENGLISH = /* @__PURE__ */ languageOf("en");
const byListStyle = /* @__PURE__ */ new Map<string, Language>();

/**
 * The `Language` for a regional English. Regions differ only in how they punctuate lists, and there are few list
 * styles. Regions with the same style share one `Language` and its compiled messages.
 */
export function englishOf(locale: string): Language {
  const lists = new Intl.ListFormat(locale);
  const style = `${lists.format(["a", "b"])}; ${lists.format(["a", "b", "c", "d"])}`;
  if (style === "a and b; a, b, c, and d") return ENGLISH;
  return byListStyle.get(style) ?? (byListStyle.set(style, languageOf(locale)).get(style) as Language);
}

const readers = /* @__PURE__ */ new Cache<Language>();

/** Whether a tag names a language at all, even one that `Intl` has no rules for. `xx` and `und` do not. */
function isLanguage(locale: string): boolean {
  if (hasFormats(locale)) return true;
  const tag = new Intl.Locale(locale);
  if (/^und\b/.test(locale)) return false;
  return Boolean(
    tag.maximize().script ?? new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(tag.language),
  );
}

/** The language of a reader's locale, in any spelling. English if the locale does not name a language. */
export function readersLanguage(requested: unknown): Language {
  if (typeof requested !== "string") return ENGLISH;
  const known = readers.get(requested);
  if (known) return known;
  const locale = canonicalLocale(requested);
  return readers.set(requested, locale !== undefined && isLanguage(locale) ? languageOf(locale) : ENGLISH, 20);
}
