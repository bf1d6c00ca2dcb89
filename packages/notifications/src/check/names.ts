// Compares the placeholder names in a translation with the names in the default language's message.

import { explain, lazyPattern, suggest } from "@safefmt/base";
import { OTHERS } from "../catalog/catalog";
import { isExact, isNumberOf, isNumeric, isPlural } from "../catalog/counts";
import { choicesOf, choicesOn, printedBy } from "../catalog/outline";
import { placeholdersOf } from "../compile/parse";
import { branch, byOf, type CatalogEntry, nodesOf, offsetOf, type Variants } from "../variants";
import type { Fault, Subject } from "./fault";

/** The placeholders of other libraries, `{user}` and `{{user}}`, which a translator may write from habit. */
const HABIT = /* @__PURE__ */ lazyPattern(String.raw`(?<![%{]|% )\{+ ?([\p{L}\p{N}_]+) ?\}+`, "gu");

const rootOf = (name: string): string => name.split(".", 1)[0] as string;

const hasOffset = (choices: readonly Variants[]): boolean => choices.some((each) => offsetOf(each) !== undefined);

/**
 * The names that an entry prints or chooses by. Excludes `rest` in variants with an `offset`, where safefmt supplies
 * it.
 */
export function namesOf(entry: CatalogEntry): Set<string> {
  const names = nodesOf(entry).flatMap(({ path, entry: node }) => {
    if (typeof node !== "string") return byOf(node) ?? [];
    const own = placeholdersOf(node).map(({ name }) => name);
    return own.includes("rest") && hasOffset(choicesOn(entry, path)) ? own.filter((name) => name !== "rest") : own;
  });
  return new Set(names);
}

/** The names that a message may use, or undefined if there is no original message to compare with. */
export function knownNames({ type, entry, original }: Subject): Set<string> | undefined {
  if (original === undefined && type !== OTHERS) return undefined;
  const known = type === OTHERS ? new Set(["count"]) : namesOf(original as CatalogEntry);
  // The number that chooses a variant is also available as `count`.
  const chooses = (variants: Variants): boolean =>
    variants.by !== undefined && (isPlural(variants) || Object.keys(variants).some(isExact));
  if (choicesOf(original ?? "").some(isPlural) || choicesOf(entry).some(chooses)) known.add("count");
  return known;
}

/**
 * The names allowed in a message that the default language lacks: the message's own top-level objects, and the fields
 * that any message of the default language uses.
 */
export const assumedNames = ({ entry }: Subject, elsewhere: ReadonlySet<string>): Set<string> =>
  new Set([...namesOf(entry)].map((name) => (elsewhere.has(name) ? name : rootOf(name))));

/**
 * The severity, cause and fix for using `name`, or undefined if the name is known. `elsewhere` holds every name that
 * the default language uses.
 */
function judge(
  name: string,
  known: ReadonlySet<string>,
  elsewhere: ReadonlySet<string>,
): [severity: Fault[0], cause: string, remedy: string] | undefined {
  if (known.has(name)) return undefined;
  const cause = `the default language's message has no ${JSON.stringify(name)}.`;
  const has = `It has: ${[...known].join(", ") || "no names"}.`;
  const kin = [...known].filter((other) => rootOf(other) === rootOf(name));
  if (kin.length === 0) {
    const hint = name === "rest" ? '"rest" exists only in variants with an "offset". ' : suggest(name, known);
    return ["error", cause, hint + has];
  }
  // The event has this object. But a field that the original does not print may be secret, even if another message
  // prints that field.
  const fields = [...kin, ...[...elsewhere].filter((other) => rootOf(other) === rootOf(name))];
  const isNear = (other: string): boolean =>
    suggest(name.slice(rootOf(name).length + 1), [other.slice(rootOf(name).length + 1)]) !== "";
  const near = elsewhere.has(name) ? undefined : fields.find(isNear);
  if (near) return ["warning", cause, `Did you mean ${JSON.stringify(near)}? ${has}`];
  return ["warning", cause, `Make sure that the events have it, and that readers may see it. ${has}`];
}

/**
 * Whether these are the variants that i18next's suffixes become. Any language may add a context or ordinal forms, and
 * an event without `context` or `ordinal` still gets a text.
 */
export function isBySuffix({ type, catalog }: Subject, variants: Variants): boolean {
  if (variants.by === "ordinal") return branch(variants, "true") !== undefined;
  const isMessage = (key: string): boolean => catalog.entries.has(`${type}_${key}`);
  return variants.by === "context" && (Object.hasOwn(variants, "undefined") || Object.keys(variants).some(isMessage));
}

/**
 * Whether `path` leads into a context that the default language lacks. `inventory_item` may be a message that has
 * nothing to do with `inventory`, so its names are checked only under its own key.
 */
function isInOwnContext(subject: Subject, path: readonly string[]): boolean {
  return choicesOn(subject.entry, path).some((variants, i) => {
    const key = path[i] as string;
    if (variants.by !== "context" || /^(?:other|undefined|(?:fe)?male)$/.test(key)) return false;
    const isKnown = (other: Variants): boolean => other.by === "context" && branch(other, key) !== undefined;
    return isBySuffix(subject, variants) && !choicesOf(subject.original ?? "").some(isKnown);
  });
}

/** The names that the node at `path` prints or chooses by, and that the event may not have. */
export function* unknownNames(
  subject: Subject,
  path: readonly string[],
  node: CatalogEntry,
  known: ReadonlySet<string>,
  elsewhere: ReadonlySet<string>,
): Iterable<Fault> {
  const { entry } = subject;
  if (isInOwnContext(subject, path)) return;
  if (typeof node !== "string") {
    if (isBySuffix(subject, node)) return;
    const by = byOf(node) ?? "";
    const [severity, ...lines] = (by && judge(by, known, elsewhere)) || [];
    // Choosing by a person (for their gender) is fine if the original prints any field of that person.
    if (!severity || (severity !== "error" && !by.includes("."))) return;
    // Many languages need a gender that the default language does not. Choosing by any other field can reveal its
    // value.
    if (severity === "error" || !by.endsWith(".gender")) yield [severity, "UNKNOWN_NAME", lines.join("\n")];
    else if (!elsewhere.has(by)) yield ["doubt", "UNKNOWN_NAME", lines.join("\n")];
    return;
  }
  for (const { 0: text, 1: name = "", index: start } of node.matchAll(HABIT())) {
    if (!known.has(name)) continue;
    const span = { start, end: start + text.length };
    yield [
      "error",
      "MALFORMED_FORMAT",
      explain("this is not a safefmt placeholder, so readers would see the braces.", node, span, `Write %{${name}}.`),
    ];
  }
  for (const [name, directive] of new Map(placeholdersOf(node).map((each) => [each.name, each.directive]))) {
    const verdict = name === "rest" && hasOffset(choicesOn(entry, path)) ? undefined : judge(name, known, elsewhere);
    if (verdict) yield [verdict[0], "UNKNOWN_NAME", explain(verdict[1], node, directive, verdict[2])];
  }
}

/** The default language's variant for the same events as the translation's variant at `path`. */
export function counterpartOf({ entry, original }: Subject, path: readonly string[]): CatalogEntry | undefined {
  const keys = new Map(choicesOn(entry, path).map((variants, i) => [byOf(variants) ?? "count", path[i] as string]));
  let node = original;
  // The original and the translation may nest their choices in different orders.
  for (const _ of choicesOf(original ?? "")) {
    if (typeof node !== "object") break;
    const key = keys.get(byOf(node) ?? "count") ?? (isPlural(node) ? keys.get("count") : undefined);
    node = branch(node, key ?? "other") ?? branch(node, "other");
  }
  return node;
}

/** The names that the default language prints for the same events, and a template of the translation does not. */
export function* droppedNames(subject: Subject, path: readonly string[], source: string): Iterable<Fault> {
  const counterpart = counterpartOf(subject, path);
  // A form for zero may have nobody to name.
  if (counterpart === undefined || source === "" || path.includes("zero") || path.includes("0")) return;
  const printed = new Set(placeholdersOf(source).map(({ name }) => name));
  const wanted = new Set(printedBy(counterpart).map(({ name }) => name));
  // The translation may give the same information through another field of the object, or through the object itself.
  const standIns = new Set([...printed].filter((name) => !wanted.has(name)).map(rootOf));
  choicesOn(subject.entry, path).forEach((variants, i) => {
    const by = byOf(variants) ?? "count";
    // A variant such as "you" or "one" can express the choosing value in words, without printing it. A plural form that
    // needs the number is reported separately, as HIDDEN_COUNT.
    const saysIt = path[i] !== "other" && (isPlural(variants) || !/^(?:fe)?male$/.test(path[i] as string));
    if (saysIt) standIns.add(rootOf(by));
    const printsNumber = isNumeric(variants) && printedBy(variants).some(({ name }) => isNumberOf(name, variants));
    if (!printsNumber && !(saysIt && isPlural(variants))) return;
    for (const name of wanted) if (isNumberOf(name, variants)) standIns.add(rootOf(name));
  });
  const dropped = [...wanted].filter((name) => !printed.has(name) && !standIns.has(rootOf(name)));
  if (dropped.length === 0) return;
  const list = dropped.map((name) => `%{${name}}`).join(" and ");
  yield [
    "doubt",
    "DROPPED_NAME",
    `the default language prints ${list}, but this translation does not.\nAdd what is missing, if needed.`,
  ];
}
