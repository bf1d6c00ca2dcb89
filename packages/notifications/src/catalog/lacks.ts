// Caches MISSING_NAME errors. A translation with a misspelt name fails for every event, and creating the error takes
// far longer than a render.

import { FormatError } from "@safefmt/base";
import type { Lack, Message } from "../compile/message";
import type { Scope } from "../events/scope";

/** The cache key: the names of the event's objects. Undefined if the error would depend on more than those names. */
function givenIn({ objects, outer }: Scope, name: string): string | undefined {
  const isPlain = objects?.constructor === Object && !outer && !name.includes(".") && !(name in objects);
  return isPlain && name !== "count" && name !== "rest" ? JSON.stringify(Object.keys(objects)) : undefined;
}

export function lackIn({ steps }: Message, scope: Scope, error: unknown): Lack | undefined {
  if (!(error instanceof FormatError) || error.code !== "MISSING_NAME") return undefined;
  const name = steps.find(({ placeholder }) => placeholder.directive.start === error.index)?.name;
  const given = name && givenIn(scope, name);
  return name && given ? { name, given, error } : undefined;
}

/** The cached error, if this event has the same object names as the event that caused the error. */
export const errorAgain = ({ name, given, error }: Lack, scope: Scope): Error | undefined =>
  givenIn(scope, name) === given ? error : undefined;
