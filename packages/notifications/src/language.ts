import { Cache, canonicalLocale, withoutAliases } from "@safefmt/base";

const RIGHT_TO_LEFT = /* @__PURE__ */ new Set(
  /* @__PURE__ */ "Adlm Arab Aran Armi Gara Hebr Mand Mend Nkoo Rohg Samr Syrc Thaa Yezi".split(" "),
);
/** Whole numbers below this, and lists shorter than that, are looked up in a table that is filled from `Intl`. */
const SMALL_NUMBER = 1000;
const SHORT_LIST = 20;
/** Spanish has "e" for "y" before an i, and Hebrew a hyphen before other scripts. */
const NEXT_WORDS = ["a", "i", "א"];

/** What to give an `Intl` class. Each has its own languages, and would use the server's for one that it lacks. */
export const orEnglish = (locale: string): string[] => [locale, "en"];

/** Whether `Intl` has the numbers and dates of a canonical tag. */
export const hasFormats = (locale: string): boolean =>
  /^en(?:-|$)/.test(locale) || Intl.NumberFormat.supportedLocalesOf(locale).length > 0;

/** What rendering needs to know of the language that a message is written in. */
export class Language {
  readonly isEnglish: boolean;
  readonly isRightToLeft: boolean;
  /** Whether `Intl` has its plural rules. If not, English's stand in. */
  readonly hasPluralRules: boolean;
  /** The locale of its readers' numbers and dates: its own, if `Intl` has them. */
  readonly formatLocale: string;
  readonly #rules = new Map<number, Intl.PluralRules>();
  readonly #forms: Intl.LDMLPluralRule[] = [];
  #lists: Intl.ListFormat | undefined;
  #mindsNextWord = false;
  readonly #separators: (readonly string[])[] = [];

  constructor(readonly locale: string) {
    // English is known without Intl, whose first use takes longer than all the rest of a first render.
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

  /** What stands before each of `length` items of a list, and after the last, whose text is `last`. */
  listSeparators(length: number, last: string): readonly string[] {
    if (!this.#lists) {
      this.#lists = new Intl.ListFormat(orEnglish(this.locale));
      this.#mindsNextWord = new Set(NEXT_WORDS.map((word) => this.#separate(2, word).join())).size > 1;
    }
    if (length >= SHORT_LIST) return this.#separate(length, last);
    if (this.#mindsNextWord) {
      // The rules look no further than the "hie" of Spanish "hielo".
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
 * The English of a region. Regions differ only in their lists, of which there are a few styles, so those with the same
 * style share one language and its compiled messages.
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

/** The language of a reader's locale, however it is spelt, or English if it names none. */
export function readersLanguage(requested: unknown): Language {
  if (typeof requested !== "string") return ENGLISH;
  const known = readers.get(requested);
  if (known) return known;
  const locale = canonicalLocale(requested);
  return readers.set(requested, locale !== undefined && isLanguage(locale) ? languageOf(locale) : ENGLISH, 20);
}
