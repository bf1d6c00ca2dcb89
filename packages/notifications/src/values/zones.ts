// Finds a time zone's offset from UTC at a given time. Times and offsets are in milliseconds.
import { Cache } from "@safefmt/base";
import { ownString } from "@safefmt/sprintf/internal";
import { invalid, type NotificationError } from "../errors";

export const DAY = 86_400_000;
/** The latest time that a `Date` can hold. */
const LAST_TIME = 8.64e15;

/** `+02:00`, `-0330`, `GMT+2` and `UTC+5:30`. `Intl` writes seconds too, for the local times of the 1800s. */
const OFFSET = /^(?:(?:GMT|UTC|Z)|(?:GMT|UTC)? ?([+−-])([01]?\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?)$/i;

/** The offset in a zone name such as `GMT+2`, or undefined if the name is not an offset. */
export function fixedOffset(name: string): number | undefined {
  const found = OFFSET.exec(name);
  if (!found) return undefined;
  const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = found;
  return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** An offset's English name: `GMT+5:30`, or `GMT+05:30` if `isLong`. */
export function offsetName(offset: number, isLong: boolean): string {
  const clock = new Date(Math.abs(offset)).toJSON().slice(11, 16);
  return `GMT${offset < 0 ? "-" : "+"}${isLong ? clock : clock.replace(/^0|:00$/g, "")}`;
}

type OffsetAt = (time: number) => number;

/** Cache size: each zone stores its offset at this many midnights. A day overwrites any other day in the same slot. */
const REMEMBERED_DAYS = 1024;

function namedZone(timeZone: string): OffsetAt {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", weekday: "narrow" });
  const exactly: OffsetAt = (time) => {
    const text = format.format(Math.min(time, LAST_TIME));
    return fixedOffset(text.slice(text.indexOf("GMT"))) as number;
  };
  const days = new Int32Array(REMEMBERED_DAYS).fill(2 ** 31 - 1);
  const offsets = new Int32Array(REMEMBERED_DAYS);
  const atMidnight = (day: number): number => {
    const slot = day & (REMEMBERED_DAYS - 1);
    if (days[slot] !== day) [days[slot], offsets[slot]] = [day, exactly(day * DAY)];
    return offsets[slot] as number;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    const offset = atMidnight(day);
    // No zone has changed its clocks and changed them back within one day.
    return offset === atMidnight(day + 1) ? offset : exactly(time);
  };
}

const zones = /* @__PURE__ */ new Cache<OffsetAt | null>();

function zoneOf(given: unknown): OffsetAt | null {
  const name = ownString(given) ?? "";
  const known = zones.get(name);
  if (known !== undefined) return known;
  const offset = fixedOffset(name);
  try {
    return zones.set(name, offset === undefined ? namedZone(name) : () => offset, 10);
  } catch {
    return zones.set(name, null);
  }
}

export const isZone = (name: unknown): boolean => name === "UTC" || zoneOf(name) !== null;

export const unknownZone = (name: unknown): NotificationError =>
  invalid("INVALID_OPTION", "timeZone", 'a name such as "Europe/Berlin", or an offset such as "+02:00"', name);

/** Shifts `time` by the zone's offset, so that formatting the result in UTC shows the zone's local time. */
export function localTime(time: number, timeZone: string): number {
  if (timeZone === "UTC") return time;
  const offsetAt = zoneOf(timeZone);
  if (!offsetAt) throw unknownZone(timeZone);
  return Math.max(-LAST_TIME, Math.min(time + offsetAt(time), LAST_TIME));
}
