// Which numbers take which plural form.

import { Cache } from "@safefmt/base";
import { languageOf } from "../language";
import { branch, branchesOf, isPluralForm, offsetOf, type Variants } from "../variants";

/** Only whole numbers up to this limit are tried, so a catalog need not have the forms for fractions or millions. */
const EVERYDAY = 200;

export const isExact = (key: string): boolean => /^-?\d+(?:\.\d+)?$/.test(key);

/** Whether the variants are chosen by plural category. Having only `other` and exact numbers does not count. */
export const isPlural = (variants: Variants): boolean =>
  variants.ordinal === true ||
  offsetOf(variants) !== undefined ||
  branchesOf(variants).some(([key]) => key !== "other" && isPluralForm(key));

/** Whether the variants are chosen by a number. */
export const isNumeric = (variants: Variants): boolean =>
  isPlural(variants) || (variants.by ?? "count") === "count" || branchesOf(variants).some(([key]) => isExact(key));

/**
 * Whether the placeholder `name` prints the number that chooses the variant. ICU catalogs often print that number as
 * `counter`, already formatted by the program.
 */
export const isNumberOf = (name: string, { by, offset }: Variants): boolean =>
  name === by || name === "count" || name === "counter" || (name === "rest" && typeof offset === "number");

const categories = /* @__PURE__ */ new Cache<ReadonlyMap<string, readonly number[]>>();

function categoriesOf(locale: string, isOrdinal: boolean): ReadonlyMap<string, readonly number[]> {
  const key = `${locale} ${isOrdinal}`;
  const known = categories.get(key);
  if (known) return known;
  const numbers = new Map<string, number[]>();
  // 0 comes last, because it is the least helpful example of a category.
  for (let i = 1; i <= EVERYDAY + 1; i++) {
    const count = i % (EVERYDAY + 1);
    const form = languageOf(locale).pluralForm(count, 0, isOrdinal);
    if (!numbers.get(form)?.push(count)) numbers.set(form, [count]);
  }
  return categories.set(key, numbers, 20);
}

/**
 * The numbers up to `EVERYDAY` in each plural category. These are counts after the offset is subtracted. Numbers that
 * an exact key or `zero` already handles are left out.
 */
export function countsOf(variants: Variants, locale: string): [form: string, counts: readonly number[]][] {
  const offset = offsetOf(variants) ?? 0;
  const taken = branchesOf(variants).flatMap(([key]) => (isExact(key) ? Number(key) - offset : []));
  const hasZero = branch(variants, "zero") !== undefined;
  return [...categoriesOf(locale, variants.ordinal === true)].map(([form, counts]) => [
    form,
    counts.filter((count) => !taken.includes(count) && !(count === 0 && hasZero && form !== "zero")),
  ]);
}

/** An example number that selects the variant `key`, or undefined if the key is not a number or a plural form. */
export function countFor(key: string, variants: Variants, locale: string): number | undefined {
  if (isExact(key)) return Number(key);
  if (!isPluralForm(key)) return undefined;
  const offset = offsetOf(variants) ?? 0;
  if (key === "zero") return offset;
  const takesKey = (form: string): boolean => form === key || (key === "other" && branch(variants, form) === undefined);
  const counts = countsOf(variants, locale).flatMap(([form, own]) => (takesKey(form) ? own : []));
  // In Polish or Russian only fractions are left for `other`, and in French only millions for `many`.
  const rare = key === "many" ? 1_000_000 : key === "other" ? 1.5 : 5;
  return offset + (key === "other" && counts.includes(5) ? 5 : (counts[0] ?? rare));
}
