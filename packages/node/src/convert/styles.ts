// Converts other libraries' formats to safefmt style names.
import { describe } from "@safefmt/base";
import { spelledStyle } from "@safefmt/notifications/internal";
import { Unconvertible } from "./conversion";

export type Options = Readonly<Record<string, unknown>>;

const SHORT_NAMES = new Map([
  ["number_maximumFractionDigits-0", "integer"],
  ["number_style-percent", "percent"],
]);

const DATE_FIELD =
  /^(?:weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits|(?:date|time)Style)$/;

export const isStyleName = (name: string): boolean => /^\p{L}[\p{L}\p{N}_-]*$/u.test(name);

/** A style name cannot contain `.` or `/`, so 0.01 is written as `1e-2` and a slash as two dashes. */
function spell(value: unknown): string {
  const [, whole, fraction] = /^(\d+)\.(\d+)$/.exec(`${value}`) ?? [];
  return fraction ? `${Number(whole + fraction)}e-${fraction.length}` : `${value}`.replaceAll("/", "--");
}

/** Builds a style name from a kind, such as `number`, and the options for its `Intl` class. */
export function styleOf(kind: string, options: Options): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const style = [kind, ...given.map(([name, value]) => `${name}-${spell(value)}`)].join("_");
  if (isStyleName(style) && spelledStyle(style)) return SHORT_NAMES.get(style) ?? style;
  const written = given.map(([name, value]) => `, ${name}: ${describe(value)}`).join("");
  throw new Unconvertible(`Intl has no such format: ${(kind + written).slice(0, 200)}.\nCorrect its options.`);
}

export function numberStyle(options: Options): string {
  const { style, currency, ...others } = options;
  if (style !== "currency" || options.scale !== undefined) return styleOf("number", options);
  // If the format names no currency, the application has to define the style `currency` itself.
  return currency ? styleOf(`currency-${currency}`, others) : "currency";
}

/** If the options name no date or time field, uses a numeric date, as `Intl` does. */
export function dateStyle(options: Options): string {
  const hasField = Object.keys(options).some((name) => DATE_FIELD.test(name));
  return styleOf("datetime", hasField ? options : { year: "numeric", month: "numeric", day: "numeric", ...options });
}
