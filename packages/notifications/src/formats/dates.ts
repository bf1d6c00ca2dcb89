import { describe, Problem } from "@safefmt/base";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Whether a value is a day with no time, which is the same day in every time zone. */
export const isCalendarDay = (value: unknown): boolean => typeof value === "string" && value.length === 10;

function parseIso(text: string): number {
  const [, day, time = "00:00", zone = "Z"] = ISO.exec(text) ?? [];
  // Date.parse would take 30 February for a day in March, and a time with no zone for the server's.
  if (day === undefined || new Date(day).toJSON()?.slice(0, 10) !== day) return Number.NaN;
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
  return Date.parse(`${day}T${time}${offset}`);
}

/** Milliseconds since 1970, from a Date, an ISO 8601 string or such a number. */
export function timeOf(value: unknown): number {
  const isTime = value instanceof Date || typeof value === "number";
  const time = isTime ? new Date(value).getTime() : typeof value === "string" ? parseIso(value) : Number.NaN;
  if (!Number.isNaN(time)) return time;
  const what = value instanceof Date ? "an invalid Date" : describe(value);
  throw new Problem(
    "INVALID_ARGUMENT",
    `${what} is not a date.`,
    'Pass a Date, or a string like "2026-03-01T09:30:00Z".',
  );
}
