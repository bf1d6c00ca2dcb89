// Whether a value is the person who is reading.
import { namesPerson } from "../english/words";
import type { Entity, Viewer } from "../types";
import { idText, isSameId, nameOf } from "../values/entities";
import type { Scope } from "./scope";

/** The name of the placeholder or the `by` that a value belongs to. */
export interface ValueName {
  readonly name: string;
  /** Whether the name is in the option `people`. */
  readonly isPerson: boolean;
}

function holdsPeople({ name, isPerson }: ValueName, scope: Scope): boolean {
  return isPerson || scope.people?.includes(name) || namesPerson(name === "." ? (scope.list ?? "") : name);
}

/**
 * A plain string matches the viewer only if its name is in the option `people`. So a comment that says "Ann" does not
 * become "you".
 */
export function isViewer(
  value: unknown,
  entity: Entity | undefined,
  viewer: Viewer | undefined,
  under: ValueName,
  scope: Scope,
): boolean {
  if (typeof viewer === "string") return under.isPerson && value === viewer;
  if (viewer === undefined || entity === undefined || !isSameId(entity.id, viewer.id)) return false;
  if (entity.type || viewer.type) return entity.type === viewer.type;
  // With no type, the id may be from another table: issue 7 is not user 7.
  const name = idText(nameOf(viewer as Entity));
  return name === undefined ? holdsPeople(under, scope) : name === idText(entity.name);
}
