// Plural forms that are missing, empty, or not true of all their numbers.
import { countsOf, isExact, isNumberOf, isPlural } from "../catalog/counts";
import { byOf, choicesOf, choicesOn, keysOf, offsetOf, printedBy } from "../catalog/outline";
import { languageOf } from "../language";
import { branch, type CatalogEntry, isPluralForm, type Variants } from "../variants";
import type { Fault, Subject } from "./fault";
import { counterpartOf } from "./names";

/** Whether variants need the language's categories: by their own keys, or since the default language's have them. */
function needsForms({ original = "", catalog }: Subject, variants: Variants): boolean {
  if (!languageOf(catalog.locale).hasPluralRules) return false;
  if (isPlural(variants)) return true;
  const by = byOf(variants);
  const isSameChoice = (other: Variants): boolean => by === undefined || by === (byOf(other) ?? "count");
  return (
    keysOf(variants).every((key) => key === "other" || isExact(key)) &&
    choicesOf(original).some((other) => isPlural(other) && isSameChoice(other))
  );
}

export function* missingForms(subject: Subject, variants: Variants): Iterable<Fault> {
  if (!needsForms(subject, variants)) return;
  const missing = countsOf(variants, subject.catalog.locale)
    .filter(([form, counts]) => counts.length > 0 && branch(variants, form) === undefined)
    .map(([form, [count = 0]]) => ({ form, count: count + (offsetOf(variants) ?? 0) }))
    .sort((a, b) => a.count - b.count)
    .map(({ form, count }) => `"${form}" (as for ${count})`);
  if (missing.length === 0) return;
  const hasOther = branch(variants, "other") !== undefined;
  const effect = hasOther ? '"other" is used instead' : "such a count falls back to another language";
  yield ["warning", "MISSING_PLURAL", `there is no plural form ${missing.join(" or ")}, so ${effect}.`];
}

/** A form that is for many numbers, and does not print the one that other forms print. */
function* hiddenCount({ catalog }: Subject, variants: Variants, key: string, form: CatalogEntry): Iterable<Fault> {
  if (!isPlural(variants) || !languageOf(catalog.locale).hasPluralRules) return;
  const shown = printedBy(variants).find(({ name }) => isNumberOf(name, variants));
  if (!shown || printedBy(form).some(({ name }) => isNumberOf(name, variants))) return;
  // Where `one` is also for 0, as in French, "0 fichiers" from `other` does no harm.
  const counts = countsOf(variants, catalog.locale).find(([category]) => category === key)?.[1] ?? [];
  const examples = counts.filter((count) => count > 0).map((count) => count + (offsetOf(variants) ?? 0));
  if (examples.length < 2) return;
  const cause = `this form is for ${examples.slice(0, 3).join(", ")} and more, but does not print the number.`;
  // If even the form for any number goes without, the message may be meant to be vague.
  const general = branch(variants, "other") ?? branch(variants, "many") ?? branch(variants, "few") ?? "";
  yield [
    printedBy(general).some(({ name }) => isNumberOf(name, variants)) ? "warning" : "doubt",
    "HIDDEN_COUNT",
    `${cause}\nWrite %{${shown.name}} in it. Words for one number go under that number's own key.`,
  ];
}

function* emptyForm(subject: Subject, path: readonly string[], variants: Variants, key: string): Iterable<Fault> {
  const { catalog, original } = subject;
  const isCategory = isPluralForm(key) && key !== "zero" && key !== "other";
  // Translation tools export all six forms, even those that a language has no use for.
  if (isCategory && !countsOf(variants, catalog.locale).some(([form]) => form === key)) return;
  // The default language may well have nothing to say for none, or for some value.
  const isMeant = original === undefined && (key === "zero" || !isPluralForm(key) || !isPlural(variants));
  if (isMeant || counterpartOf(subject, path) === "") return;
  const effect = original !== undefined && isPluralForm(key) ? "the default language's message" : "an empty message";
  yield ["warning", "EMPTY_FORM", `the form is empty, so its readers get ${effect}.`];
}

/** The faults of the variant at `path`, as one form among others. */
export function faultsOfForm(subject: Subject, path: readonly string[]): Iterable<Fault> {
  const variants = choicesOn(subject.entry, path).at(-1);
  const key = path.at(-1);
  if (variants === undefined || key === undefined) return [];
  const form = branch(variants, key) as CatalogEntry;
  return form === "" ? emptyForm(subject, path, variants, key) : hiddenCount(subject, variants, key, form);
}
