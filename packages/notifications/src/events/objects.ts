import { isIterable } from "@safefmt/safe-buffer/internal";
import { invalid } from "../errors";

const NO_OBJECTS = {};

/** Returns an event's objects. Throws if the event or its objects have the wrong shape. */
export function objectsOf(event: unknown): object {
  if (typeof event !== "object" || event === null) throw invalid("INVALID_EVENT", "an event", "an object", event);
  const objects = (event as { objects?: unknown }).objects ?? NO_OBJECTS;
  if (typeof objects !== "object" || Array.isArray(objects)) {
    throw invalid("INVALID_EVENT", "an event's objects", "an object of values by name", objects);
  }
  return objects;
}

export const entriesOf = (map: object): [string, unknown][] => (map instanceof Map ? [...map] : Object.entries(map));

export function checkIterable(events: Iterable<unknown>): void {
  if (!isIterable(events)) throw invalid("INVALID_EVENT", "the events", "a list", events);
}
