// What an app writes around @messageformat/core, which knows no zones, relative times, excerpts or viewer.
const DAY = 86_400_000;

/** Keeps every `Intl` object that `make` gives, by one key or two. */
function cached(make) {
  const outer = new Map();
  return (first, second) => {
    const inner = outer.get(first) ?? outer.set(first, new Map()).get(first);
    return inner.get(second) ?? inner.set(second, make(first, second)).get(second);
  };
}

export const euros = cached((locale) => new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" }));
export const lists = cached((locale) => new Intl.ListFormat(locale));
export const datesWith = (options) =>
  cached((locale, timeZone) => new Intl.DateTimeFormat(locale, { ...options, timeZone }));

const phrases = cached((locale) => new Intl.RelativeTimeFormat(locale, { numeric: "auto" }));
const dates = datesWith({ dateStyle: "medium" });
const isoDays = datesWith({});

/** The number of the day that `time` falls on in a zone. Swedish writes dates as ISO 8601 does. */
export const dayNumber = (time, timeZone) => Date.parse(isoDays("sv", timeZone).format(time)) / DAY;

/** `days` is how many calendar days from today, for a caller that knows it already. No input is a week old. */
export function ago(time, { locale, timeZone, now }, days) {
  const span = time - now;
  if (span <= -DAY) return phrases(locale).format(days ?? dayNumber(time, timeZone) - dayNumber(now, timeZone), "day");
  if (span <= -3_600_000) return phrases(locale).format(Math.trunc(span / 3_600_000), "hour");
  if (span <= -60_000) return phrases(locale).format(Math.trunc(span / 60_000), "minute");
  return phrases(locale).format(Math.trunc(span / 1000), "second");
}

export const dayHeading = (time, { locale, timeZone }, days) =>
  days >= -1 ? phrases(locale).format(days, "day") : dates(locale, timeZone).format(time);

const segmenter = new Intl.Segmenter();

export function shortened(text, length) {
  if (text.length <= length) return text;
  if (/^[ -~]*$/.test(text)) return `${text.slice(0, length - 1)}…`;
  let [count, cut] = [0, 0];
  for (const { index } of segmenter.segment(text)) {
    if (++count === length) cut = index;
    if (count > length) return `${text.slice(0, cut)}…`;
  }
  return text;
}

export const isViewer = ({ type, id }, { viewer }) => id === viewer.id && type === viewer.type;
export const nameFor = (person, reader) => (reader.locale === "en" && isViewer(person, reader) ? "You" : person.name);
