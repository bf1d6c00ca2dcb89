import { Cache } from "@safefmt/base";
import { NotificationError } from "../errors";

const formatters = /* @__PURE__ */ new Cache<object>();

/**
 * Caches the `Intl` object that `make` creates for each locale and time zone. Formats with the same `key` share the
 * cached objects. The most recent object has a fast path, because all the events of a feed have the same reader.
 */
export function perReader<Made extends object>(
  key: string,
  make: (locale: string, timeZone: string) => Made,
): (locale: string, timeZone?: string) => Made {
  let last: { locale: string; timeZone: string; made: Made } | undefined;
  return (locale, timeZone = "") => {
    if (last?.locale === locale && last.timeZone === timeZone) return last.made;
    const whole = `${key} ${locale} ${timeZone}`;
    try {
      // An Intl object uses a few kilobytes outside the heap, so its cache size is 10.
      const made = (formatters.get(whole) ?? formatters.set(whole, make(locale, timeZone), 10)) as Made;
      last = { locale, timeZone, made };
      return made;
    } catch (cause) {
      const message = `Intl refused an option: ${(cause as Error).message.slice(0, 200)}`;
      throw new NotificationError("INVALID_OPTION", message, { cause });
    }
  };
}
