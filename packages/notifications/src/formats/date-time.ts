import { copyOf } from "@safefmt/base";
import { orEnglish } from "../language";
import type { Format } from "../types";
import { momentOf } from "../values/dates";
import { fixedOffset, localTime, offsetName } from "../values/zones";
import { perReader } from "./intl";

type DateOptions = Intl.DateTimeFormatOptions;

const DATE_FIELDS = ["dateStyle", "weekday", "year", "month", "day"] as const;
const TIME_FIELDS = ["timeStyle", "dayPeriod", "hour", "minute", "second"] as const;
/** These options only add to other fields. `Intl` rejects them together with `dateStyle` or `timeStyle`. */
const EXTRA_FIELDS = ["era", "timeZoneName", "fractionalSecondDigits"] as const;
const CLOCK_FIELDS: readonly string[] = [...TIME_FIELDS, "timeZoneName", "fractionalSecondDigits"];

/**
 * Adds default date and time fields, unless the options already select some. Drops the time fields for a date without a
 * time.
 */
function withFields(given: DateOptions, isDay: boolean): DateOptions {
  const options: DateOptions = Object.fromEntries(
    Object.entries(given).filter(([name]) => !(isDay && CLOCK_FIELDS.includes(name))),
  );
  const has = (name: string): boolean => name in options;
  if (DATE_FIELDS.some(has) || TIME_FIELDS.some(has)) return options;
  if (!EXTRA_FIELDS.some(has)) return { dateStyle: "medium", timeStyle: isDay ? undefined : "short", ...options };
  const second = has("fractionalSecondDigits") ? "2-digit" : undefined;
  const time: DateOptions = isDay ? {} : { hour: "numeric", minute: "2-digit", second };
  return { year: "numeric", month: "short", day: "numeric", ...time, ...options };
}

/**
 * A date in the reader's locale and time zone.
 * @example formats: { when: dateTime({ dateStyle: "long" }) }
 */
export function dateTime(given?: Intl.DateTimeFormatOptions): Format {
  const { timeZone: ownZone, ...options } = copyOf(given);
  const key = JSON.stringify(options);
  const formatsOf = (isDay: boolean): ((locale: string, timeZone: string) => Intl.DateTimeFormat) =>
    perReader(
      `date${key}${isDay}`,
      (locale, timeZone) => new Intl.DateTimeFormat(orEnglish(locale), { ...withFields(options, isDay), timeZone }),
    );
  const [forDays, forTimes] = [formatsOf(true), formatsOf(false)];
  const { timeZoneName, timeStyle } = options;
  const namesZone = timeZoneName !== undefined || timeStyle === "long" || timeStyle === "full";
  const hasLongName = timeStyle === "full" || timeZoneName?.startsWith("long") === true;

  return (value, reader) => {
    const { time, isDay } = momentOf(value);
    const { locale } = reader;
    if (isDay) return forDays(locale, "UTC").format(time);
    const timeZone = ownZone ?? reader.timeZone;
    // A formatter takes 30 kB. So the time is shifted, and one UTC formatter for each locale serves every zone.
    const local = localTime(time, timeZone);
    if (!namesZone) return forTimes(locale, "UTC").format(local);
    const offset = fixedOffset(timeZone);
    if (!offset) return forTimes(locale, offset === 0 ? "UTC" : timeZone).format(time);
    // Node 20 does not accept an offset as a time zone, so format in UTC and replace the zone's name.
    const inUtc = forTimes(locale, "UTC");
    const name = inUtc.formatToParts(local).find(({ type }) => type === "timeZoneName")?.value ?? "UTC";
    return inUtc.format(local).replace(name, offsetName(offset, hasLongName));
  };
}
