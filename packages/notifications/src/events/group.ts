import { markupOf } from "@safefmt/safe-buffer/internal";
import { lookUp } from "@safefmt/sprintf/internal";
import { invalid } from "../errors";
import { identityOf, isEntity } from "./entities";
import { distinct } from "./lists";
import { checkIterable, entriesOf } from "./objects";

type ListOf<Value> = Value extends readonly unknown[] ? Value : Value[];
type Merged<Objects, Name> = { [Key in keyof Objects]: Key extends Name ? ListOf<Objects[Key]> : Objects[Key] };
type Grouped<Event, Name> = { [Key in keyof Event]: Key extends "objects" ? Merged<Event[Key], Name> : Event[Key] };

/** Past this depth, values are alike only if they are the same object. That also ends a cycle. */
const MAX_DEPTH = 4;

/** Text that is the same for two values when they are alike. */
function keyOf(value: unknown, depth: number, numbers: Map<object, number>): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (value instanceof Date) return JSON.stringify(value);
  const known = isEntity(value) ? identityOf(value) : markupOf(value);
  if (known !== undefined) return `${isEntity(value) ? "@" : "<"}${JSON.stringify(known)}`;
  const entries = entriesOf(value).filter(([, item]) => item !== undefined);
  if (depth === MAX_DEPTH || (entries.length === 0 && !Array.isArray(value) && value.constructor !== Object)) {
    return `#${numbers.get(value) ?? numbers.set(value, numbers.size).get(value)}`;
  }
  return `{${entries.map(([name, item]) => `${JSON.stringify(name)}:${keyOf(item, depth + 1, numbers)}`).sort()}}`;
}

/**
 * Makes one event of those that are alike but for the object `merge`, which becomes a list. Each group stands where
 * its first event did, and keeps that event's other fields. The events given are not changed.
 * @example groupEvents(events, { merge: "user" })
 */
export function groupEvents<const Event extends object, const Name extends string>(
  events: Iterable<Event>,
  options: { readonly merge: Name },
): Grouped<Event, Name>[] {
  const merge = options?.merge;
  if (typeof merge !== "string") throw invalid("INVALID_OPTION", "merge", "the name of an object", merge);
  checkIterable(events);
  const result: unknown[] = [];
  const groups = new Map<string, { objects: Record<string, unknown>; members: unknown[] }>();
  const numbers = new Map<object, number>();
  for (const event of events) {
    const { type, template, objects } = (event ?? {}) as { type?: unknown; template?: unknown; objects?: unknown };
    // An event without the object, or a broken one, goes through for the renderer to judge.
    const member = typeof objects === "object" && objects !== null ? lookUp(objects, merge) : undefined;
    if (member === undefined || member === null) {
      result.push(event);
      continue;
    }
    const own = Object.fromEntries(entriesOf(objects as object));
    const key = keyOf([type, template], 0, numbers) + keyOf({ ...own, [merge]: undefined }, 0, numbers);
    const group = groups.get(key);
    if (group) group.members.push(member);
    else {
      groups.set(key, { objects: own, members: [member] });
      result.push({ ...event, objects: own });
    }
  }
  for (const { objects, members } of groups.values()) {
    Object.defineProperty(objects, merge, {
      value: distinct(members, true),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return result as Grouped<Event, Name>[];
}
