// Groups i18next keys such as `friend_one`, `friend_ordinal_two` and `friend_male_other` as variants of `friend`. The
// key without its suffixes, `friend`, is called the stem.
import type { FilePlace } from "../errors";
import type { Choice } from "./pieces";
import {
  add,
  currentForms,
  type Language,
  languageWith,
  type Rules,
  type Strings,
  type Verdict,
  verdictsOf,
  type Written,
} from "./plural-keys";

/** What a key resolves to: one string, or a choice among strings by count or context. */
export type KeyForms = Written | Choice<KeyForms>;

export interface Message {
  readonly path: readonly string[];
  readonly place: FilePlace | undefined;
  readonly forms: KeyForms;
}

/** If more keys than this have an `_` that cannot start a suffix, the catalog is assumed to use snake_case keys. */
const SNAKE_CASE = 20;

/** A stem's own string, under "", and its plural forms. */
type Family = ReadonlyMap<string, Written>;

function choiceOf(kind: Choice["kind"], by: string, branches: [string, KeyForms | undefined][]): KeyForms | undefined {
  const present = branches.filter((pair): pair is [string, KeyForms] => pair[1] !== undefined);
  return present.length > 0 ? { kind, by, offset: 0, branches: new Map(present) } : undefined;
}

/**
 * Builds the choice by `count`. Each branch uses the first of `keys` that has a match, in i18next's lookup order.
 */
function byCount(keys: readonly Keyed[], rules: Rules): KeyForms | undefined {
  const families = keys.map(({ family }) => family);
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
  const areOrdinal = all.every((suffix) => suffix === "" || suffix.startsWith("ordinal_"));
  // Where ordinals are all that a key has, a call can mean nothing else, and need not say `ordinal: true`.
  if (areOrdinal && !bare && !keys.some(({ hasCardinal }) => hasCardinal)) return ordinal;
  const isOrdinal = (suffix: string): boolean =>
    suffix.startsWith("ordinal_") || (rules.ordinal.includes(suffix) && !rules.cardinal.includes(suffix));
  if (!all.some(isOrdinal)) return cardinal;
  return choiceOf("select", "ordinal", [
    ["true", ordinal],
    ["other", areOrdinal ? bare : cardinal],
    ["undefined", areOrdinal ? bare : cardinal],
  ]);
}

interface Keyed {
  readonly path: readonly string[];
  readonly family: Family;
  readonly hasCardinal?: boolean;
  /** The key is also a plural form of its stem, and so is not a context of it. */
  readonly isForm?: boolean;
}

const shortened = (path: readonly string[], by: number): string[] =>
  path.with(-1, (path.at(-1) as string).slice(0, -by));

/** A language's keys, with the plural forms gathered under their stem. */
function keysOf({ strings, rules, stems }: Language, verdicts: ReadonlyMap<string, Verdict>): Map<string, Keyed> {
  const keys = new Map<string, Keyed>();
  const alone = (written: Written): Keyed => ({ path: written.path, family: new Map([["", written]]) });
  for (const [key, written] of strings) keys.set(key, alone(written));
  // Beside `step_one_male`, the key `step_one` is a stem too, and needs its own text.
  const extended = new Set([...keys].flatMap(([key, keyed]) => splitsOf(key, keyed).map(([stem]) => stem)));
  for (const [stem, written] of stems) {
    const { isPlural, isOnlyForm, hasCardinal } = verdicts.get(stem) as Verdict;
    const bare = strings.get(stem);
    // Beside a key of its own, `step_one` is chosen by a count of 1. But `step_0` and `step_1` are only a sequence.
    if (!isPlural && (!bare || [...written.keys()].every((suffix) => /^\d/.test(suffix)))) continue;
    const forms = currentForms(written, rules);
    const [suffix, { path }] = [...written][0] as [string, Written];
    const family = new Map(bare ? [["", bare], ...forms] : forms);
    const keyed = { path: shortened(path, suffix.length + 1), family, hasCardinal };
    if (forms.size === 0 || !byCount([keyed], rules)) continue;
    keys.set(stem, keyed);
    const used = new Set(isPlural ? forms.values() : []);
    for (const [suffix, form] of written) {
      const key = `${stem}_${suffix}`;
      // In `step_one_other`, the key `step_one` is a stem too, and has to stay.
      if (!used.has(form) || verdicts.get(key)?.isPlural) continue;
      if (isOnlyForm(suffix) && !extended.has(key)) keys.delete(key);
      else keys.set(key, { ...(keys.get(key) ?? alone(form)), isForm: true });
    }
  }
  return keys;
}

/** Each way to read a key as a stem and a context, the longest stem first. */
function splitsOf(key: string, { path, isForm }: Keyed): [stem: string, context: string][] {
  const start = key.length - (path.at(-1) as string).length;
  const splits: [string, string][] = [];
  for (let at = key.lastIndexOf("_"); at > start && splits.length < 4; at = key.lastIndexOf("_", at - 1)) {
    splits.push([key.slice(0, at), key.slice(at + 1)]);
  }
  // i18next treats an empty context as no context.
  return isForm ? [] : splits.filter(([, context]) => context !== "");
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
    messages.set(key, { path: keyed.path, place: placeOf(keyed), forms: byCount([keyed], rules) as KeyForms });
    for (const split of splitsOf(key, keyed))
      if (stems.has(split[0]) && split[1] !== "by") add(contexts, ...split, keyed);
  }
  for (const [stem, byContext] of contexts) {
    const [plain, ofStem] = [messages.get(stem), keys.get(stem)];
    const [name, first] = [...byContext][0] as [string, Keyed];
    const forms = choiceOf("select", "context", [
      ["other", plain?.forms],
      ...[...byContext].map(([context, own]): [string, KeyForms] => [
        context,
        byCount(ofStem ? [own, ofStem] : [own], rules) as KeyForms,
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
export function messagesOf(
  strings: ReadonlyMap<string, Strings>,
  main: string,
  count: RegExp,
): Map<string, Map<string, Message>> {
  const languages = new Map([...strings].map(([locale, own]) => [locale, languageWith(locale, own)]));
  const mainFirst = [...new Set([main, ...languages.keys()])].flatMap((locale) => languages.get(locale) ?? []);
  const verdicts = verdictsOf(mainFirst, count);
  const all = [...languages].map(([locale, language]) => ({ locale, ...language, keys: keysOf(language, verdicts) }));
  const stems = stemsOf(all.map(({ keys }) => keys));
  return new Map(all.map(({ locale, rules, keys }) => [locale, withContexts(keys, stems, rules)]));
}
