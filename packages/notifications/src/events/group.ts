import { lookUp } from "@safefmt/base";
import { escapeHtml, isHtmlSafe } from "@safefmt/safe-buffer";
import { invalid } from "../errors";
import { isLibraryDate, momentOf } from "../values/dates";
import { decimalText } from "../values/decimals";
import { identityOf, idText, isEntity } from "../values/entities";
import { distinct, isShortened, listOf } from "../values/lists";
import type { Group, Grouped, GroupOptions } from "./group-types";
import { checkIterable, entriesOf } from "./objects";

type Options = GroupOptions<object, string, readonly string[] | undefined, object>;

/** The events that make up one result. Only merged groups have `objects` and `members`. */
interface Gathered {
  readonly events: [object, ...object[]];
  readonly objects?: object;
  readonly members?: unknown[];
  /** The index and the time of the group's first event. */
  readonly index: number;
  readonly time: number;
}

/** Below this depth, objects are compared by identity. This also stops the recursion on a cycle. */
const MAX_DEPTH = 4;

/**
 * Whether an object is compared by its string form: an error, a decimal, an ObjectId, or a value with no fields. A
 * record is not, because two records can print the same title. Nor is a date with `toDate`, because its string
 * form has no milliseconds.
 */
function isComparedAsText(value: object, fields: number): boolean {
  if (Array.isArray(value) || isEntity(value) || "toDate" in value) return false;
  if (fields === 0 || value instanceof Error || "toHexString" in value) return true;
  return isLibraryDate(value) || decimalText(value) !== undefined;
}

/** A comparison key: two values have the same key if they count as equal for grouping. */
function keyOf(value: unknown, depth: number, numbers: Map<object, number>): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  if (value instanceof Date) return JSON.stringify(value);
  if (isHtmlSafe(value)) return `<${JSON.stringify(escapeHtml(value).toString())}`;
  const identity = isEntity(value) ? identityOf(value) : undefined;
  if (identity !== undefined) return `@${identity.length}:${identity}`;
  const entries = entriesOf(value).filter(([, item]) => item !== undefined);
  const printed = isComparedAsText(value, entries.length) ? idText(value) : undefined;
  if (printed !== undefined) return `=${JSON.stringify(printed)}`;
  if (depth === MAX_DEPTH || (entries.length === 0 && !Array.isArray(value) && value.constructor !== Object)) {
    return `#${numbers.get(value) ?? numbers.set(value, numbers.size).get(value)}`;
  }
  return `{${entries.map(([name, item]) => `${JSON.stringify(name)}:${keyOf(item, depth + 1, numbers)}`).sort()}}`;
}

function checkOptions(options: Options): void {
  const { merge, types, within, time, combine } = options ?? {};
  const check = (isRight: boolean, name: string, expected: string, value: unknown): void => {
    if (!isRight) throw invalid("INVALID_OPTION", name, expected, value);
  };
  check(typeof merge === "string", "merge", "the name of an object", merge);
  check(Array.isArray(types ?? []), "types", "a list of event types", types);
  check(!combine || typeof combine === "function", "combine", "a function", combine);
  if (within === undefined || within === null) return;
  check(typeof within === "number" && within >= 0, "within", "a number of milliseconds, 0 or more", within);
  check(typeof time === "function", "time, which within needs,", "a function such as (row) => row.createdAt", time);
}

function timeAt(index: number, value: unknown): number {
  try {
    return momentOf(value).time;
  } catch {
    const expected = "a Date, an ISO 8601 string or a number";
    throw invalid("INVALID_EVENT", `the time of the event at index ${index}`, expected, value);
  }
}

/** The first-created group whose time is at most `within` away from `time`. */
function groupNear(time: number, within: number, slot: number, slots: Map<number, Gathered>): Gathered | undefined {
  let found: Gathered | undefined;
  for (const step of [-1, 0, 1]) {
    const group = slots.get(slot + step);
    if (group && Math.abs(group.time - time) <= within && !(found && found.index < group.index)) found = group;
  }
  return found;
}

function gather(events: Iterable<object>, options: Options): Gathered[] {
  const { merge } = options;
  const types = options.types && new Set<unknown>(options.types);
  const within = options.within ?? Number.POSITIVE_INFINITY;
  const all: Gathered[] = [];
  // Groups with the same key start more than `within` apart, so a time slot of that length holds at most one group.
  const groups = new Map<string, Map<number, Gathered>>();
  const numbers = new Map<object, number>();
  let index = -1;
  for (const event of events) {
    index++;
    const { type, template, objects } = (event ?? {}) as { type?: unknown; template?: unknown; objects?: unknown };
    // A malformed event, or one without the `merge` object, passes through for the renderer to validate. An event whose
    // object is null (such as a deleted user) also passes through, because a list would drop the null.
    const member = typeof objects === "object" && objects !== null ? lookUp(objects, merge) : undefined;
    if (member === undefined || member === null || (types && !types.has(type))) {
      all.push({ events: [event], index, time: 0 });
      continue;
    }
    const own = objects instanceof Map ? Object.fromEntries(objects) : (objects as Record<string, unknown>);
    let key = `${keyOf(type, 1, numbers)} ${keyOf(template, 1, numbers)}`;
    for (const name of Object.keys(own).sort()) {
      if (name !== merge && own[name] !== undefined) key += ` ${name.length}:${name}${keyOf(own[name], 1, numbers)}`;
    }
    const time = Number.isFinite(within) ? timeAt(index, options.time?.(event)) : 0;
    const slot = Math.floor(time / Math.max(within, 1));
    const slots = groups.get(key) ?? new Map<number, Gathered>();
    const near = groupNear(time, within, slot, slots);
    if (near) {
      near.events.push(event);
      near.members?.push(member);
    } else {
      const group: Gathered = { events: [event], objects: own, members: [member], index, time };
      groups.set(key, slots.set(slot, group));
      all.push(group);
    }
  }
  return all;
}

/**
 * Joins all members into one list. People who are counted but not named in a `{ first, total }` are assumed to be
 * distinct.
 */
function joined(members: readonly unknown[]): unknown {
  let unnamed: number | undefined;
  const named = members.map((member) => {
    const list = listOf(member, true);
    if (list && isShortened(member)) unnamed = (unnamed ?? 0) + list.total - list.items.length;
    return list?.items ?? member;
  });
  const first = distinct(named, true);
  return unnamed === undefined ? first : { first, total: first.length + unnamed };
}

function resultOf({ events, objects, members }: Gathered, { merge, combine }: Options): unknown {
  const [first] = events;
  const event = members ? { ...first, objects: { ...objects, [merge]: joined(members) } } : first;
  if (!combine || typeof first !== "object" || first === null) return event;
  const fields = combine(events) ?? {};
  if (typeof fields !== "object" || Array.isArray(fields) || fields instanceof Promise) {
    throw invalid("INVALID_OPTION", "what combine returns", "an object of fields", fields);
  }
  // Quicker than a second spread, which Node 20 copies field by field.
  return Object.hasOwn(event, "__proto__") ? { ...event, ...fields } : Object.assign({}, event, fields);
}

/**
 * Merges events that differ only in the object named by `merge`. That object becomes a list. Each group takes the
 * position and the other fields of its first event. The input events are not changed.
 * @example groupEvents(events, { merge: "user" })
 */
export function groupEvents<const Event extends object, const Name extends string>(
  events: Iterable<Event>,
  options: {
    readonly merge: Name;
    readonly types?: undefined;
    readonly within?: undefined;
    readonly combine?: undefined;
  },
): Grouped<Event, Name>[];
/**
 * Merges only events of some types, or close in time, and gives each result fields from all of its events.
 * @example groupEvents(rows, { merge: "user", types: ["liked"], combine: (rows) => ({ ids: rows.map(({ id }) => id) }) })
 */
export function groupEvents<
  const Event extends object,
  const Name extends string,
  const Types extends readonly string[] | undefined = undefined,
  Fields extends object = object,
>(events: Iterable<Event>, options: GroupOptions<Event, Name, Types, Fields>): Group<Event, Name, Types, Fields>[];
export function groupEvents(events: Iterable<object>, options: Options): unknown[] {
  checkOptions(options);
  checkIterable(events);
  return gather(events, options).map((group) => resultOf(group, options));
}
