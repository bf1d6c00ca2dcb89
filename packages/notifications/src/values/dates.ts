// Reads dates from databases and date libraries. No library is imported: each is recognised by its methods.
import { describe, Problem } from "@safefmt/base";
import { ownString } from "@safefmt/sprintf/internal";
import { DAY } from "./zones";

/** A parsed date. */
export interface Moment {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Whether this is a date without a time, which is the same day in every time zone. */
  readonly isDay: boolean;
}

/** Temporal adds a zone's or a calendar's name in brackets. */
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z|UTC|[+-]\d\d(?::?\d\d)?)(?:\[[\w/+:-]+\])?)?)?(?:\[u-ca=[\w-]+\])?$/i;

const at = (time: number): Moment => ({ time, isDay: false });

/** The format of `Date.prototype.toJSON`, limited to days 1 to 28, which are valid in every month. */
const STORED = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** Fast path: `Date.parse` takes several times as long as reading the digits. */
function storedTime(text: string): number {
  const two = (at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const milliseconds = text.length > 20 ? two(20) * 10 + text.charCodeAt(22) - 48 : 0;
  return Date.UTC(two(0) * 100 + two(2), two(5) - 1, two(8), two(11), two(14), two(17), milliseconds);
}

function fromText(text: string): Moment {
  if (STORED.test(text)) return at(storedTime(text));
  // Database drivers return a 64-bit integer column as a string.
  if (/^\d{10}(?:\d{3}|\.\d+)?$/.test(text)) return fromNumber(Number(text));
  const [, day, time, zone = "Z"] = ISO.exec(text) ?? [];
  // Date.parse would read 30 February as a day in March, and a time without a zone as the server's local time.
  if (day === undefined || (day.slice(8) > "28" && new Date(day).getUTCDate() < 29)) return at(Number.NaN);
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
  return { time: Date.parse(`${day}T${time ?? "00:00"}${offset}`), isDay: time === undefined };
}

function fromNumber(number: number): Moment {
  const size = Math.abs(number);
  // Read ten digits as seconds, because as milliseconds they would be in early 1970. The exception is an exact midnight
  // in milliseconds, which is probably a real date.
  if (size >= 1e9 && size < 1e10 && number % DAY !== 0) return at(Math.round(number * 1000));
  // Sixteen digits are microseconds, which would show as a year past 33,000.
  return at(size < 1e15 ? Math.trunc(number) : Number.NaN);
}

interface DateLike {
  readonly getTime?: () => number;
  /** Luxon's. */
  readonly toJSDate?: () => Date;
  /**
   * From dayjs, Moment and Firestore. If `toDate` takes a time zone argument, the value's ISO string is used instead.
   */
  readonly toDate?: () => Date;
  /** Temporal's. */
  readonly epochMilliseconds?: number;
  readonly [field: string]: unknown;
}

/**
 * Whether a value is a Luxon, dayjs, Moment or Firestore date. Their string forms are not meant for programs to read.
 */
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
