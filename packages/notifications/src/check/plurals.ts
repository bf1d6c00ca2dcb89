// Finds plural forms that are missing, empty, or wrong for some of the numbers that select them.

import { countsOf, isExact, isNumberOf, isPlural } from "../catalog/counts";
import { choicesOf, choicesOn, keysOf, printedBy } from "../catalog/outline";
import { languageOf } from "../language";
import { branch, byOf, type CatalogEntry, isPluralForm, offsetOf, type Variants } from "../variants";
import type { Fault, Subject } from "./fault";
import { counterpartOf, isBySuffix } from "./names";

/** The i18next contexts of `delete_one` and `delete_many` are only named like plural forms. */
const areContexts = (subject: Subject, variants: Variants): boolean =>
  variants.by === "context" && isBySuffix(subject, variants);

/**
 * Whether the variants need all of the language's plural categories. They do if their own keys are plural forms, or if
 * the default language uses plural forms for the same choice.
 */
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
  if (!needsForms(subject, variants) || areContexts(subject, variants)) return;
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

/** Finds a form that covers several numbers but does not print the count, although other forms do. */
function* hiddenCount({ catalog }: Subject, variants: Variants, key: string, form: CatalogEntry): Iterable<Fault> {
  if (!isPlural(variants) || !languageOf(catalog.locale).hasPluralRules) return;
  const shown = printedBy(variants).find(({ name }) => isNumberOf(name, variants));
  if (!shown || printedBy(form).some(({ name }) => isNumberOf(name, variants))) return;
  // Ignore 0. Where `one` also covers 0, as in French, the render uses `other` instead, and "0 fichiers" is harmless.
  const counts = countsOf(variants, catalog.locale).find(([category]) => category === key)?.[1] ?? [];
  const examples = counts.filter((count) => count > 0).map((count) => count + (offsetOf(variants) ?? 0));
  if (examples.length < 2) return;
  const cause = `this form is for ${examples.slice(0, 3).join(", ")} and more, but does not print the number.`;
  // If even the general form omits the number, the message may be vague on purpose.
  const general = branch(variants, "other") ?? branch(variants, "many") ?? branch(variants, "few") ?? "";
  yield [
    printedBy(general).some(({ name }) => isNumberOf(name, variants)) ? "warning" : "doubt",
    "HIDDEN_COUNT",
    `${cause}\nWrite %{${shown.name}} in it. If the text fits only one number, use that as its key, such as "1".`,
  ];
}

function* emptyForm(subject: Subject, path: readonly string[], variants: Variants, key: string): Iterable<Fault> {
  const { catalog, original } = subject;
  const isCategory = isPluralForm(key) && key !== "zero" && key !== "other";
  // Translation tools export all six forms, even those that a language has no use for.
  if (isCategory && !countsOf(variants, catalog.locale).some(([form]) => form === key)) return;
  // In the default language, an empty form for zero or for a specific value may be deliberate.
  const isMeant = original === undefined && (key === "zero" || !isPluralForm(key) || !isPlural(variants));
  if (isMeant || counterpartOf(subject, path) === "") return;
  const effect = original !== undefined && isPluralForm(key) ? "the default language's message" : "an empty message";
  yield ["warning", "EMPTY_FORM", `the form is empty, so its readers get ${effect}.`];
}

/** Checks the variant at `path` against its sibling forms. */
export function faultsOfForm(subject: Subject, path: readonly string[]): Iterable<Fault> {
  const variants = choicesOn(subject.entry, path).at(-1);
  const key = path.at(-1);
  if (variants === undefined || key === undefined) return [];
  const form = branch(variants, key) as CatalogEntry;
  if (form === "") return emptyForm(subject, path, variants, key);
  return areContexts(subject, variants) ? [] : hiddenCount(subject, variants, key, form);
}
