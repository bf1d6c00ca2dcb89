// Groups i18next keys such as `friend_one`, `friend_ordinal_two` and `friend_male_other` as variants of `friend`. The
// key without its suffixes, `friend`, is called the stem.
import { canonicalLocale, languagePart } from "@safefmt/base";
import type { FilePlace } from "../errors";
import { categoryOf } from "./conversion";
import type { Choice } from "./pieces";

/** One string of a catalog, with its key path and location. */
export interface Written {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly text: string;
}

/** What a key resolves to: one string, or a choice among strings by count or context. */
export type KeyForms = Written | Choice<KeyForms>;

/** One language's strings, by their dotted keys. */
export type Strings = ReadonlyMap<string, Written>;

export interface Message {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly forms: KeyForms;
}

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const SUFFIX = /_((?:ordinal_)?(?:zero|one|two|few|many|other)|plural|[0-5])$/;
const WHOLE_NUMBERS = Array.from({ length: 121 }, (_, count) => count);
/** The categories of the suffixes `_0`, `_1` and so on in i18next's JSON v3, where their order differs from CLDR's. */
const NUMBERED: Readonly<Record<string, string[]>> = {
  lv: ["one", "other", "zero"],
  sl: ["other", "one", "two", "few"],
};
/** If more keys than this have an `_` that cannot start a suffix, the catalog is assumed to use snake_case keys. */
const SNAKE_CASE = 20;

interface Rules {
  readonly cardinal: readonly string[];
  readonly ordinal: readonly string[];
  readonly numbered: readonly string[];
  readonly ofZero: string;
}

function rulesOf(locale: string): Rules {
  const categories = (counts: number[], isOrdinal = false): string[] => {
    const found = new Set(counts.map((count) => categoryOf(locale, count, isOrdinal)));
    return CATEGORIES.filter((category) => found.has(category));
  };
  return {
    cardinal: categories([...WHOLE_NUMBERS, 0.5, 1.5, 1e6]),
    ordinal: categories(WHOLE_NUMBERS, true),
    numbered: NUMBERED[languagePart(canonicalLocale(locale) ?? "en")] ?? categories(WHOLE_NUMBERS),
    ofZero: categoryOf(locale, 0),
  };
}

function add<Item>(groups: Map<string, Map<string, Item>>, stem: string, suffix: string, item: Item): void {
  groups.set(stem, (groups.get(stem) ?? new Map()).set(suffix, item));
}

/** The keys that have a plural suffix, grouped by stem and then by suffix. */
function formsOf(strings: Strings): Map<string, Map<string, Written>> {
  const stems = new Map<string, Map<string, Written>>();
  for (const [key, written] of strings) {
    const match = SUFFIX.exec(key);
    if (match && (written.path.at(-1) as string).length > match[0].length) {
      add(stems, key.slice(0, match.index), match[1] as string, written);
    }
  }
  return stems;
}

/**
 * `step_one` and `category_other` may be ordinary keys. A plural needs more evidence: `{{count}}` in the text, an
 * unambiguous suffix such as `_few`, or `_other` together with a second form.
 */
function isPlural(forms: ReadonlyMap<string, Written>): boolean {
  const words = [...forms.keys()].filter((suffix) => !/^\d/.test(suffix));
  if ([...forms.values()].some(({ text }) => /\{\{[- ]{0,3}count\b/.test(text))) return true;
  return words.some((word) => /^(?:plural|ordinal_|few|many)/.test(word)) || (words.length > 1 && forms.has("other"));
}

/**
 * Renames a stem's forms to the suffixes of i18next's JSON v4. Numbered forms (`_0`, `_1`) are used only if there is
 * exactly one for each plural form of the language.
 */
function currentForms(forms: ReadonlyMap<string, Written>, { numbered }: Rules): Map<string, Written> {
  const current = new Map([...forms].filter(([suffix]) => !/^(?:\d|plural)/.test(suffix)));
  const plural = forms.get("plural");
  if (plural && !current.has("other")) current.set("other", plural);
  if (current.size > 0 || forms.size !== numbered.length || !numbered.every((_, i) => forms.has(`${i}`)))
    return current;
  const named = new Map(numbered.map((category, i) => [category, forms.get(`${i}`) as Written]));
  return named.set("other", named.get("other") ?? (forms.get(`${numbered.length - 1}`) as Written));
}

/** A stem's own string, under "", and its plural forms. */
type Family = ReadonlyMap<string, Written>;

function choiceOf(kind: Choice["kind"], by: string, branches: [string, KeyForms | undefined][]): KeyForms | undefined {
  const present = branches.filter((pair): pair is [string, KeyForms] => pair[1] !== undefined);
  return present.length > 0 ? { kind, by, offset: 0, branches: new Map(present) } : undefined;
}

/**
 * Builds the choice by `count`. Each branch uses the first of `families` that has a match, in i18next's lookup order.
 */
function byCount(families: readonly Family[], rules: Rules): KeyForms | undefined {
  const first = (...suffixes: string[]): Written | undefined =>
    families.flatMap((family) => [...suffixes, ""].flatMap((suffix) => family.get(suffix) ?? []))[0];
  const all = families[0]?.size === 1 && families[0].has("") ? [] : families.flatMap((family) => [...family.keys()]);
  const bare = first();
  if (all.every((suffix) => suffix === "")) return bare;

  const categories = (list: readonly string[], prefix: string): [string, KeyForms | undefined][] =>
    [...new Set([...list, "other"])].map((category) => [category, first(prefix + category, category)]);
  const zero = first("zero", rules.ofZero);
  const cardinal = choiceOf("plural", "count", [
    ["0", zero === first(rules.ofZero) ? undefined : zero],
    ...categories(rules.cardinal, ""),
    ["undefined", bare],
  ]);
  const ordinal = choiceOf("ordinal", "count", [...categories(rules.ordinal, "ordinal_"), ["undefined", bare]]);
  if (all.every((suffix) => suffix === "" || suffix.startsWith("ordinal_"))) return ordinal;
  const isOrdinal = (suffix: string): boolean =>
    suffix.startsWith("ordinal_") || (rules.ordinal.includes(suffix) && !rules.cardinal.includes(suffix));
  if (!all.some(isOrdinal)) return cardinal;
  return choiceOf("select", "ordinal", [
    ["true", ordinal],
    ["other", cardinal],
    ["undefined", cardinal],
  ]);
}

interface Keyed {
  readonly path: readonly string[];
  readonly family: Map<string, Written>;
}

const shortened = (path: readonly string[], by: number): string[] =>
  path.with(-1, (path.at(-1) as string).slice(0, -by));

/** A language's keys, with the plural forms gathered under their stem. */
function keysOf(strings: Strings, rules: Rules, plurals: ReadonlySet<string>): Map<string, Keyed> {
  const keys = new Map<string, Keyed>();
  for (const [key, written] of strings) keys.set(key, { path: written.path, family: new Map([["", written]]) });
  for (const [stem, written] of formsOf(strings)) {
    const isSure = plurals.has(stem);
    if (!isSure && !(written.has("other") && (strings.has(stem) || rules.cardinal.length === 1))) continue;
    const forms = currentForms(written, rules);
    if (forms.size === 0) continue;
    const [suffix, { path }] = [...written][0] as [string, Written];
    const family = new Map([...(keys.get(stem)?.family ?? []), ...forms]);
    keys.set(stem, { path: shortened(path, suffix.length + 1), family });
    const used = new Set(isSure ? forms.values() : []);
    for (const [suffix, form] of written) if (used.has(form)) keys.delete(`${stem}_${suffix}`);
  }
  return keys;
}

/** Each way to read a key as a stem and a context, the longest stem first. */
function splitsOf(key: string, { path }: Keyed): [stem: string, context: string][] {
  const start = key.length - (path.at(-1) as string).length;
  const splits: [string, string][] = [];
  for (let at = key.lastIndexOf("_"); at > start && splits.length < 4; at = key.lastIndexOf("_", at - 1)) {
    splits.push([key.slice(0, at), key.slice(at + 1)]);
  }
  return splits;
}

/** The stems that a context may follow: those that are keys, and those that several keys share. */
function stemsOf(languages: readonly ReadonlyMap<string, Keyed>[]): Set<string> {
  const keys = new Set(languages.flatMap((language) => [...language.keys()]));
  const others = new Map<string, Map<string, true>>();
  for (const [key, keyed] of languages.flatMap((language) => [...language])) {
    const [split] = splitsOf(key, keyed);
    if (split && !keys.has(split[0])) add(others, ...split, true);
  }
  const isSnakeCase = [...others.values()].filter(({ size }) => size === 1).length > SNAKE_CASE;
  for (const [stem, contexts] of others) {
    if (contexts.has("male") || contexts.has("female") || (contexts.size > 1 && !isSnakeCase)) keys.add(stem);
  }
  return keys;
}

function withContexts(
  keys: ReadonlyMap<string, Keyed>,
  stems: ReadonlySet<string>,
  rules: Rules,
): Map<string, Message> {
  const messages = new Map<string, Message>();
  const contexts = new Map<string, Map<string, Keyed>>();
  const placeOf = ({ family }: Keyed): FilePlace | undefined => [...family.values()][0]?.place;
  for (const [key, keyed] of keys) {
    messages.set(key, { path: keyed.path, place: placeOf(keyed), forms: byCount([keyed.family], rules) as KeyForms });
    for (const split of splitsOf(key, keyed))
      if (stems.has(split[0]) && split[1] !== "by") add(contexts, ...split, keyed);
  }
  for (const [stem, byContext] of contexts) {
    const [plain, family] = [messages.get(stem), keys.get(stem)?.family ?? new Map()];
    const [name, first] = [...byContext][0] as [string, Keyed];
    const forms = choiceOf("select", "context", [
      ["other", plain?.forms],
      ...[...byContext].map(([context, own]): [string, KeyForms] => [
        context,
        byCount([own.family, family], rules) as KeyForms,
      ]),
      ["undefined", plain?.forms],
    ]) as KeyForms;
    messages.set(stem, { path: shortened(first.path, name.length + 1), place: plain?.place ?? placeOf(first), forms });
  }
  return messages;
}

/**
 * The messages of each language, by key. The meaning of a suffix is decided across all languages together, because any
 * one language may be incomplete.
 */
export function messagesOf(languages: ReadonlyMap<string, Strings>): Map<string, Map<string, Message>> {
  const forms = [...languages.values()].flatMap((strings) => [...formsOf(strings)]);
  const plurals = new Set(forms.filter(([, own]) => isPlural(own)).map(([stem]) => stem));
  const all = [...languages].map(([locale, strings]) => {
    const rules = rulesOf(locale);
    return { locale, rules, keys: keysOf(strings, rules, plurals) };
  });
  const stems = stemsOf(all.map(({ keys }) => keys));
  return new Map(all.map(({ locale, rules, keys }) => [locale, withContexts(keys, stems, rules)]));
}
