// A catalog's own words, under the key `safefmt`.
import { explain, suggest } from "@safefmt/base";
import type { Catalog } from "../catalog/catalog";
import { placeholdersOf } from "../compile/parse";
import { unknownVariant } from "./choices";
import type { Fault, Subject } from "./fault";

const WORDS = /^safefmt\.(missing|values)\.(.+)$/s;

/** `names` are all that the default language uses. */
export function* faultsOfWords(
  { type, entry, original }: Subject,
  main: Catalog,
  names: ReadonlySet<string>,
): Iterable<Fault> {
  const [, kind, rest = ""] = WORDS.exec(type) ?? [];
  if (kind === undefined || typeof entry !== "string") return;
  const [printed] = placeholdersOf(entry);
  // In a translation of words that have none, it is an unknown name like any other.
  if (printed && (typeof original !== "string" || placeholdersOf(original).length > 0)) {
    const cause = "these words stand for a value and get no objects, so the messages that need them fail.";
    yield ["warning", "UNKNOWN_NAME", explain(cause, entry, printed.directive, "Remove the placeholder.")];
  }
  if (original !== undefined) return;
  const isFor = (name: string): boolean =>
    kind === "values" ? rest.startsWith(`${name}.`) : rest === name || name === `${rest}.name`;
  const name = [...names].find(isFor);
  if (name === undefined) {
    const written = kind === "values" ? rest.replace(/\.[^.]*$/, "") : rest;
    const cause = `no message of the default language has ${JSON.stringify(written)}.`;
    yield [
      "doubt",
      "UNKNOWN_NAME",
      `${cause}\n${suggest(written, names)}Correct the key, unless an email template has the name.`,
    ];
  } else if (kind === "values" && !main.entries.has(type)) {
    const prefix = `safefmt.values.${name}.`;
    const known = main.ownWords.flatMap(([key]) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
    if (known.length > 0) yield unknownVariant(type.slice(prefix.length), name, known);
  }
}
