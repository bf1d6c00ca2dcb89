// Checks the words that a catalog defines under the key `safefmt`.
import { explain, suggest } from "@safefmt/base";
import type { Catalog } from "../catalog/catalog";
import { placeholdersOf } from "../compile/parse";
import { unknownVariant } from "./choices";
import type { Fault, Subject } from "./fault";

const WORDS = /^safefmt\.(missing|values)\.(.+)$/s;

/** `names` holds every placeholder name that the default language uses. */
export function* faultsOfWords(
  { type, entry, original }: Subject,
  main: Catalog,
  names: ReadonlySet<string>,
): Iterable<Fault> {
  const [, kind, rest = ""] = WORDS.exec(type) ?? [];
  if (kind === undefined || typeof entry !== "string") return;
  const [printed] = placeholdersOf(entry);
  // If the original words have no placeholder, `unknownNames` already reports a placeholder in the translation.
  if (printed && (typeof original !== "string" || placeholdersOf(original).length > 0)) {
    const cause = "this text replaces a value and cannot have placeholders, so every message that uses it fails.";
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
