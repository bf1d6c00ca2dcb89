import { Cache } from "@safefmt/base";
import { NotificationError } from "../errors";

const formatters = /* @__PURE__ */ new Cache<object>();

/**
 * Gives what `make` makes from `Intl` for a locale and a zone. Formats with the same `key` share it, and the last one is
 * kept at hand, since a feed has one reader.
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
      // An Intl object holds some kilobytes outside the heap, so it weighs as ten parts.
      const made = (formatters.get(whole) ?? formatters.set(whole, make(locale, timeZone), 10)) as Made;
      last = { locale, timeZone, made };
      return made;
    } catch (cause) {
      const message = `Intl refused an option: ${(cause as Error).message.slice(0, 200)}`;
      throw new NotificationError("INVALID_OPTION", message, { cause });
    }
  };
}
