// Decides which i18next keys are plural forms. i18next itself never has to, because each call says whether it has a
// count. Here `file_one` and `file_other` are the forms of `file`, while `delete_one` and `delete_many` are two
// messages. Where the catalog leaves it open, the keys are both.

import { canonicalLocale, languagePart } from "@safefmt/base";
import { PLURAL_FORMS } from "@safefmt/notifications/internal";
import type { FilePlace } from "../errors";
import { categoryOf } from "./conversion";

/** One string of a catalog, with its key path and location. */
export interface Written {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly text: string;
}

/** One language's strings, by their dotted keys. */
export type Strings = ReadonlyMap<string, Written>;

/** A stem's strings, by suffix. */
export type Forms = ReadonlyMap<string, Written>;

const SUFFIX = /_((?:ordinal_)?(?:zero|one|two|few|many|other)|plural|[0-5])$/;
const WHOLE_NUMBERS = Array.from({ length: 121 }, (_, count) => count);
/** The categories of the suffixes `_0`, `_1` and so on in i18next's JSON v3, where their order differs from CLDR's. */
const NUMBERED: Readonly<Record<string, string[]>> = {
  lv: ["one", "other", "zero"],
  sl: ["other", "one", "two", "few"],
};

export interface Rules {
  readonly cardinal: readonly string[];
  readonly ordinal: readonly string[];
  readonly numbered: readonly string[];
  readonly ofZero: string;
}

export interface Language {
  readonly strings: Strings;
  readonly rules: Rules;
  /** The keys that end as plural forms do, by stem. */
  readonly stems: ReadonlyMap<string, Forms>;
}

/** What the keys of one stem are, in every language. */
export interface Verdict {
  /** The stem is a message that chooses among the forms. */
  readonly isPlural: boolean;
  /** The suffixes whose keys are only forms, and not messages of their own. */
  readonly isOnlyForm: (suffix: string) => boolean;
  /** Some language has a text for counts that are not ordinal. */
  readonly hasCardinal: boolean;
}

function rulesOf(locale: string): Rules {
  const categories = (counts: number[], isOrdinal = false): string[] => {
    const found = new Set(counts.map((count) => categoryOf(locale, count, isOrdinal)));
    return PLURAL_FORMS.filter((category) => found.has(category));
  };
  return {
    cardinal: categories([...WHOLE_NUMBERS, 0.5, 1.5, 1e6]),
    ordinal: categories(WHOLE_NUMBERS, true),
    numbered: NUMBERED[languagePart(canonicalLocale(locale) ?? "en")] ?? categories(WHOLE_NUMBERS),
    ofZero: categoryOf(locale, 0),
  };
}

export function add<Item>(groups: Map<string, Map<string, Item>>, stem: string, suffix: string, item: Item): void {
  groups.set(stem, (groups.get(stem) ?? new Map()).set(suffix, item));
}

export function languageWith(locale: string, strings: Strings): Language {
  const stems = new Map<string, Map<string, Written>>();
  for (const [key, written] of strings) {
    const match = SUFFIX.exec(key);
    if (match && (written.path.at(-1) as string).length > match[0].length) {
      add(stems, key.slice(0, match.index), match[1] as string, written);
      // Beside the key `rank_ordinal`, `rank_ordinal_one` is also its cardinal form.
      const longer = key.slice(0, key.lastIndexOf("_"));
      if (longer.length > match.index && strings.has(longer)) add(stems, longer, key.slice(longer.length + 1), written);
    }
  }
  return { strings, rules: rulesOf(locale), stems };
}

/**
 * Renames a stem's forms to the suffixes of i18next's JSON v4. Numbered forms (`_0`, `_1`) are used only if there is
 * exactly one for each plural form of the language.
 */
export function currentForms(forms: Forms, { numbered }: Rules): Map<string, Written> {
  const current = new Map([...forms].filter(([suffix]) => !/^(?:\d|plural)/.test(suffix)));
  const plural = forms.get("plural");
  if (plural && !current.has("other")) current.set("other", plural);
  if (current.size > 0 || forms.size !== numbered.length || !numbered.every((_, i) => forms.has(`${i}`)))
    return current;
  const named = new Map(numbered.map((category, i) => [category, forms.get(`${i}`) as Written]));
  return named.set("other", named.get("other") ?? (forms.get(`${numbered.length - 1}`) as Written));
}

const isCardinal = (suffix: string, { cardinal }: Rules): boolean =>
  cardinal.includes(suffix) || suffix === "zero" || suffix === "other";

/** Whether any count chooses this suffix. In English, none chooses `many`. */
const canBeChosen = (suffix: string, rules: Rules): boolean =>
  isCardinal(suffix, rules) || rules.ordinal.includes(suffix.replace("ordinal_", ""));

/** `languages` are those that have a form of the stem. The first is the one that the others are translated from. */
function verdictOn(stem: string, languages: readonly Language[], count: RegExp, hasBare: boolean): Verdict {
  const all = languages.map(({ stems, rules }) => {
    const written = stems.get(stem) as Forms;
    return { written, rules, forms: currentForms(written, rules) };
  });
  const { written, forms, rules } = all[0] as (typeof all)[number];
  const suffixes = [...forms.keys()];
  const hasOther = forms.has("other") || forms.has("ordinal_other");
  const printsCount = ({ forms, rules }: (typeof all)[number]): boolean =>
    [...forms].some(([suffix, { text }]) => canBeChosen(suffix, rules) && count.test(text));
  const isCounted = all.some(printsCount);
  const isWhole = hasOther || rules.numbered.every((category) => forms.has(category));
  // Translators give an ordinary key the same suffix in each language, but a plural the suffixes of their own.
  const followsLanguage = all.some(
    (each) =>
      each.rules.numbered.every((category) => each.forms.has(category)) &&
      ([...each.written.keys()].some((suffix) => !written.has(suffix) && isCardinal(suffix, each.rules)) ||
        (written.has("one") && !each.written.has("one") && !each.rules.cardinal.includes("one")) ||
        (written.has("plural") && each.written.has("0"))),
  );
  const isSure = isWhole && (isCounted || followsLanguage || forms.has("ordinal_other"));
  const hasWords = [...written.keys()].some((suffix) => !/^\d/.test(suffix));
  const isLikely = hasWords && isWhole && (written.size > 1 || written.has("plural") || rules.cardinal.length === 1);
  const isOrdinal = suffixes.some((suffix) => suffix.startsWith("ordinal_"));
  return {
    isPlural: isSure || isLikely || isOrdinal || printsCount(all[0] as (typeof all)[number]),
    isOnlyForm: (suffix) => isSure && !(forms.get(suffix)?.text && !canBeChosen(suffix, rules)),
    hasCardinal: hasBare || all.some((each) => [...each.forms.keys()].some((key) => !key.startsWith("ordinal_"))),
  };
}

/** The verdict on each stem. `languages` starts with the default language, and `count` finds its placeholder. */
export function verdictsOf(languages: readonly Language[], count: RegExp): Map<string, Verdict> {
  const owners = new Map<string, Language[]>();
  for (const language of languages) {
    for (const stem of language.stems.keys()) if (!owners.get(stem)?.push(language)) owners.set(stem, [language]);
  }
  const hasBare = (stem: string): boolean => languages.some(({ strings }) => strings.has(stem));
  return new Map([...owners].map(([stem, own]) => [stem, verdictOn(stem, own, count, hasBare(stem))]));
}
