// Finds variants that may never be chosen in the way that their author intended.

import { suggest } from "@safefmt/base";
import type { Catalog } from "../catalog/catalog";
import { isExact, isPlural } from "../catalog/counts";
import { choicesOf, keysOf, printedBy } from "../catalog/outline";
import type { Placeholder } from "../compile/parse";
import { byOf, isPluralForm, type Variants } from "../variants";
import type { Fault, Subject } from "./fault";

/** Keys that any language may add, whatever the default language has. */
const isGrammar = (key: string): boolean =>
  isPluralForm(key) || isExact(key) || /^(?:you|male|female|neuter|undefined)$/.test(key);

const isNumber = ({ name, style, directive }: Placeholder): boolean =>
  /^(?:number|integer)$/.test(style ?? "") ||
  /[dif]/.test(directive.type) ||
  /(?:^|[_.])(?:n|num|number|total|count)$|[a-z]Count$/.test(name);

/** Guesses the name that variants without `by` were meant to be chosen by. Undefined if that seems to be `count`. */
function likelyBy({ original }: Subject, variants: Variants): string | undefined {
  if (original !== undefined) {
    const plurals = choicesOf(original).filter(isPlural).map(byOf);
    return plurals.some((by) => by === undefined || by === "count") ? undefined : plurals[0];
  }
  const printed = printedBy(variants);
  return printed.some(({ name }) => name === "count") ? undefined : printed.find(isNumber)?.name;
}

export function* faultsOfChoice(subject: Subject, variants: Variants): Iterable<Fault> {
  const by = byOf(variants);
  if (by === undefined) {
    const likely = isPlural(variants) ? likelyBy(subject, variants) : undefined;
    const cause = 'there is no "by", so count or the only list of the event chooses the form.';
    if (likely) yield ["doubt", "MISSING_BY", `${cause}\nIf ${JSON.stringify(likely)} should, add by: ${likely}.`];
    return;
  }
  const known = choicesOf(subject.original ?? "").flatMap((other) =>
    (byOf(other) ?? "count") === by ? keysOf(other) : [],
  );
  for (const key of known.length > 0 ? keysOf(variants) : []) {
    if (!isGrammar(key) && !known.includes(key)) yield unknownVariant(key, by, known);
  }
}

export function unknownVariant(key: string, name: string, known: readonly string[]): Fault {
  const cause = `the default language has no key ${JSON.stringify(key)} for ${name}.`;
  const remedy = `${suggest(key, known)}Keys are the events' values, and are not translated. It has: ${[...new Set(known)].join(", ")}.`;
  return ["doubt", "UNKNOWN_VARIANT", `${cause}\n${remedy}`];
}

/**
 * Finds objects that are read as namespaces but were probably meant as variants. Either their keys look like variant
 * keys, or the default language has a message with the same key.
 */
export function* namespacesWithoutBy({ entries }: Catalog, main: Catalog): Iterable<[type: string, fault: Fault]> {
  const keysUnder = new Map<string, string[]>();
  for (const type of entries.keys()) {
    const [parent, key] = [type.slice(0, Math.max(0, type.lastIndexOf("."))), type.slice(type.lastIndexOf(".") + 1)];
    if (entries.has(`${parent}.other`) && !keysUnder.get(parent)?.push(key)) keysUnder.set(parent, [key]);
  }
  for (const [type, keys] of keysUnder) {
    const original = main.entries.get(type);
    const looksLikeVariants =
      keys.length > 1 && keys.every(isGrammar) && (entries === main.entries || !main.entries.has(`${type}.other`));
    if (type.startsWith("safefmt.values.") || (original === undefined && !looksLikeVariants)) continue;
    const by =
      (typeof original === "object" && byOf(original)) || (keys.some(isExact) ? "count" : "the name that chooses");
    const cause = `there is no "by", so ${keys.slice(0, 6).join(", ")} are read as separate messages.`;
    yield [type, ["doubt", "MISSING_BY", `${cause}\nIf they are variants, add by: ${by}.`]];
  }
}
