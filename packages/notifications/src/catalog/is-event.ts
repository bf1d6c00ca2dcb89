// Checks whether a row can be rendered. Chooses the variant and looks up the names as a render does, but prints
// nothing.

import { CodedError } from "@safefmt/base";
import type { Message } from "../compile/message";
import type { NotificationEvent } from "../events/event-types";
import { objectsOf } from "../events/objects";
import { find, type Scope, scopeOf, valueIn } from "../events/scope";
import type { Viewer } from "../types";
import { isEntity } from "../values/entities";
import { listOf } from "../values/lists";
import { branch, byOf, type CatalogEntry } from "../variants";
import { choicesOf } from "./outline";
import type { Renderer } from "./renderer";

/**
 * The error codes that mean the row is invalid. Any other code means the catalog is broken. `isEvent` then keeps the
 * row, so that the render reports the error.
 */
const FAULTS_OF_A_ROW = ["INVALID_EVENT", "MISSING_NAME", "NO_VARIANT", "UNKNOWN_TYPE"];

function findNames({ steps }: Message, scope: Scope): void {
  for (const { name } of steps) valueIn(scope, name);
}

/** The viewers who would get a `you` variant of this event. That variant may need different objects. */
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

/** Checks the row against the default language only, because every reader falls back to that language. */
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
