// Whether a row can be rendered: its variant is chosen as for a render, and its names are looked up, but nothing is printed.
import { CodedError } from "@safefmt/base";
import type { Message } from "../compile/message";
import type { NotificationEvent } from "../events/event-types";
import { objectsOf } from "../events/objects";
import { find, type Scope, scopeOf, valueIn } from "../events/scope";
import type { Viewer } from "../types";
import { isEntity } from "../values/entities";
import { listOf } from "../values/lists";
import { branch, type CatalogEntry } from "../variants";
import { byOf, choicesOf } from "./outline";
import type { Renderer } from "./renderer";

/** Any other code is the catalog's fault, which a render must report and a filter must not hide. */
const FAULTS_OF_A_ROW = ["INVALID_EVENT", "MISSING_NAME", "NO_VARIANT", "UNKNOWN_TYPE"];

function findNames({ steps }: Message, scope: Scope): void {
  for (const { name } of steps) valueIn(scope, name);
}

/** The readers who get a `you` variant, which may need other objects. */
function viewersOf(entry: CatalogEntry, scope: Scope): Viewer[] {
  return choicesOf(entry).flatMap((variants): Viewer | [] => {
    const value = branch(variants, "you") === undefined ? undefined : find(scope, byOf(variants) ?? "count");
    const person = listOf(value, true)?.items[0] ?? value;
    if (typeof person === "string") return person;
    return isEntity(person) && person.id !== undefined && person.id !== null
      ? { type: person.type, id: person.id }
      : [];
  });
}

/** Only the default language counts, since every reader falls back on it. */
export function isEvent(row: unknown, renderer: Renderer): boolean {
  try {
    const scope = scopeOf(objectsOf(row));
    const { type } = row as NotificationEvent;
    const viewers: (Viewer | undefined)[] = [];
    for (const { catalog } of renderer.translationsFor(undefined).list) {
      const entry = catalog.messages.get(type);
      if (entry !== undefined) viewers.push(undefined);
      if (typeof entry === "object") viewers.push(...viewersOf(entry, scope));
    }
    if (viewers.length === 0) return false;
    for (const viewer of viewers) renderer.print(type, scope, row, { viewer }, findNames);
    return true;
  } catch (error) {
    return error instanceof CodedError && !FAULTS_OF_A_ROW.includes(error.code);
  }
}
