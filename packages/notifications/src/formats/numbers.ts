import { Cache, copyOf, describe, Problem } from "@safefmt/base";
import { ownString } from "@safefmt/sprintf/internal";
import { invalid } from "../errors";
import { orEnglish } from "../language";
import type { Format } from "../types";
import { decimalText, times } from "../values/decimals";
import { perReader } from "./intl";

/** The options of `Intl.NumberFormat`, plus `scale`. */
export type NumberOptions = Intl.NumberFormatOptions & {
  /** What to multiply by first, such as 0.01 for cents. */
  readonly scale?: number | undefined;
};

const isCurrencyCode = (code: unknown): code is string => typeof code === "string" && /^[a-z]{3}$/i.test(code);

/** Whether a value is an amount with its own currency. */
export const isMoney = (value: unknown): value is { amount: unknown; currency: unknown } =>
  typeof value === "object" && value !== null && "amount" in value && "currency" in value;

function numberOf(value: unknown, mustBeFinite: boolean): number | bigint | string {
  const number = typeof value === "number" || typeof value === "bigint" ? value : decimalText(value);
  const isFloat = typeof number === "number";
  if (number !== undefined && !(isFloat && (mustBeFinite ? !Number.isFinite(number) : Number.isNaN(number))))
    return number;
  const remedy = isFloat
    ? "Look for the calculation that gave it. To print nothing, pass null."
    : isMoney(value)
      ? "For { amount, currency }, use the style currency with no code."
      : "Pass a number, or remove the number format from this placeholder.";
  const what = typeof value === "object" && ownString(value) === "NaN" ? "NaN" : describe(value);
  throw new Problem("INVALID_ARGUMENT", `${what} is not a number.`, remedy);
}

/**
 * A number, numeric string or decimal in the reader's locale.
 * @example formats: { views: number({ notation: "compact" }) }
 */
export function number(given?: NumberOptions): Format {
  const { scale, ...options } = copyOf(given);
  if (scale !== undefined && !Number.isFinite(scale)) throw invalid("INVALID_OPTION", "scale", "a number", scale);
  const formatFor = perReader(`number${JSON.stringify(options)}`, (locale) => {
    // With "negative", a number that rounds to zero has no minus sign.
    const format = new Intl.NumberFormat(orEnglish(locale), { signDisplay: "negative", ...options });
    return { format, hasLatinDigits: format.format(123) === "123" };
  });
  const isPlain =
    scale === undefined &&
    Object.keys(options).every((name) => name === "maximumFractionDigits") &&
    !options.maximumFractionDigits;
  const mustBeFinite = options.style === "currency" || scale !== undefined;
  return (value, { locale }) => {
    // Fast path: most numbers are counts, too small for a separator.
    const isSmall = isPlain && typeof value === "number" && value >>> 0 === value && value < 1000;
    if (isSmall && (locale === "en" || formatFor(locale).hasLatinDigits)) return String(value);
    const exact = numberOf(value, mustBeFinite);
    const { format } = formatFor(locale);
    const text = format.format((scale === undefined ? exact : times(exact, scale)) as number);
    return options.signDisplay && text === format.format(-0) ? format.format(0) : text;
  };
}

/**
 * An amount of money, in whole units. For cents, pass `scale: 0.01`.
 * @example formats: { total: currency("EUR") }
 */
export function currency(code: string, options?: NumberOptions): Format {
  if (!isCurrencyCode(code)) throw invalid("INVALID_OPTION", "a currency", 'a code such as "EUR"', code);
  return number({ ...copyOf(options), style: "currency", currency: code });
}

/** Formats an `{ amount, currency }` object. A null amount prints nothing. */
export function ownCurrency(options?: NumberOptions): Format {
  const formats = new Cache<Format>();
  return (value, reader) => {
    if (!isMoney(value)) {
      const remedy = "Pass { amount, currency }, or name the currency in the style, as in currency-EUR.";
      throw new Problem("INVALID_ARGUMENT", `${describe(value)} has no currency.`, remedy);
    }
    const { amount, currency: code } = value;
    if (amount === null) return "";
    if (!isCurrencyCode(code)) {
      throw new Problem("INVALID_ARGUMENT", `${describe(code)} is not a currency.`, 'Pass a code such as "EUR".');
    }
    return (formats.get(code) ?? formats.set(code, currency(code, options), 10))(amount, reader);
  };
}
