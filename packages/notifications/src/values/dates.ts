// Dates as databases and date libraries give them. No library is imported: each is known by its methods.
import { describe, Problem } from "@safefmt/base";
import { ownString } from "@safefmt/sprintf/internal";
import { DAY } from "./zones";

/** A date, read. */
export interface Moment {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Whether it is a day with no time, which is the same day in every time zone. */
  readonly isDay: boolean;
}

/** Temporal adds a zone's or a calendar's name in brackets. */
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z|UTC|[+-]\d\d(?::?\d\d)?)(?:\[[\w/+:-]+\])?)?)?(?:\[u-ca=[\w-]+\])?$/i;

const at = (time: number): Moment => ({ time, isDay: false });

/** What `toJSON` gives, on a day that every month has. */
const STORED = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** Fast path: `Date.parse` takes several times as long as reading the digits. */
function storedTime(text: string): number {
  const two = (at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const milliseconds = text.length > 20 ? two(20) * 10 + text.charCodeAt(22) - 48 : 0;
  return Date.UTC(two(0) * 100 + two(2), two(5) - 1, two(8), two(11), two(14), two(17), milliseconds);
}

function fromText(text: string): Moment {
  if (STORED.test(text)) return at(storedTime(text));
  // A driver gives a 64-bit column as text.
  if (/^\d{10}(?:\d{3}|\.\d+)?$/.test(text)) return fromNumber(Number(text));
  const [, day, time, zone = "Z"] = ISO.exec(text) ?? [];
  // Date.parse would take 30 February for a day in March, and a time with no zone for the server's.
  if (day === undefined || (day.slice(8) > "28" && new Date(day).getUTCDate() < 29)) return at(Number.NaN);
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
  return { time: Date.parse(`${day}T${time ?? "00:00"}${offset}`), isDay: time === undefined };
}

function fromNumber(number: number): Moment {
  const size = Math.abs(number);
  // As milliseconds, ten digits are a time in early 1970. Only a midnight is likely to be meant so.
  if (size >= 1e9 && size < 1e10 && number % DAY !== 0) return at(Math.round(number * 1000));
  // Sixteen digits are microseconds, which would show as a year past 33,000.
  return at(size < 1e15 ? Math.trunc(number) : Number.NaN);
}

interface DateLike {
  readonly getTime?: () => number;
  /** Luxon's. */
  readonly toJSDate?: () => Date;
  /** That of dayjs, Moment and Firestore. One that takes a zone belongs to a value with an ISO string form. */
  readonly toDate?: () => Date;
  /** Temporal's. */
  readonly epochMilliseconds?: number;
  readonly [field: string]: unknown;
}

/** Whether a value is a date of Luxon, dayjs, Moment or Firestore. Their string forms are for people. */
export const isLibraryDate = (value: unknown): boolean =>
  typeof value === "object" && value !== null && ("toJSDate" in value || "toDate" in value);

function fromObject(value: DateLike): Moment {
  if (typeof value.getTime === "function") return at(value.getTime());
  if (typeof value.epochMilliseconds === "number") return at(value.epochMilliseconds);
  const toDate = value.toJSDate ?? value.toDate;
  if (typeof toDate === "function" && toDate.length === 0) return at(Number(toDate.call(value)));
  const text = ownString(value);
  if (text !== undefined) return fromText(text);
  // Firestore's timestamp after JSON.
  const [seconds, nanoseconds] = [value._seconds ?? value.seconds, value._nanoseconds ?? value.nanoseconds];
  const isTimestamp = typeof seconds === "number" && typeof nanoseconds === "number";
  return at(isTimestamp ? new Date(seconds * 1000 + nanoseconds / 1e6).getTime() : Number.NaN);
}

/** Reads a Date, an ISO 8601 string, a Unix time, or a date library's value. */
export function momentOf(value: unknown): Moment {
  let moment: Moment | undefined;
  if (typeof value === "string") moment = fromText(value);
  else if (typeof value === "number" || typeof value === "bigint") moment = fromNumber(Number(value));
  else if (typeof value === "object" && value !== null) moment = fromObject(value as DateLike);
  if (moment && !Number.isNaN(moment.time)) return moment;
  const what = value instanceof Date || isLibraryDate(value) ? "an invalid Date" : describe(value);
  const remedy = 'Pass a Date, a string like "2026-03-01T09:30:00Z", or seconds or milliseconds since 1970.';
  throw new Problem("INVALID_ARGUMENT", `${what} is not a date.`, remedy);
}
