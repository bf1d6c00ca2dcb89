import { describe, Problem } from "@safefmt/base";
import { ownString } from "./inspect";

// Underscores are checked apart, since a repeated group would use the regex engine's stack on a long string.
const INTEGER =
  /^[\t-\r ]*([+-]?)(0x[\da-f][\da-f_]*|0b[01][01_]*|0o[0-7][0-7_]*|0d\d[\d_]*|0[0-7_]*|[1-9][\d_]*)[\t-\r ]*$/i;
const DECIMAL = /^[\t-\r ]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[\t-\r ]*$/i;
const HEXADECIMAL = /^[\t-\r ]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?[\t-\r ]*$/i;

function notNumeric(value: unknown, kind: string): Problem {
  return new Problem("INVALID_ARGUMENT", `${describe(value)} is not ${kind}.`, "Pass a number, or print it with %s.");
}

/** A string, or the string form of an object such as a decimal library's number. */
function numericText(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (ownString(value) ?? "") : "";
}

/** Ruby's `Integer(value)`. */
export function toInteger(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isFinite(value)) return BigInt(Math.trunc(value));
  const [, sign, digits] = INTEGER.exec(numericText(value)) ?? [];
  if (digits === undefined || /__|_$/.test(digits)) throw notNumeric(value, "an integer");
  const literal = digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o");
  const size = BigInt(literal.replace(/^0d/i, ""));
  return sign === "-" ? -size : size;
}

/** Ruby's `Float(value)`. */
export function toFloat(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(value);
  const text = numericText(value);
  const decimal = text.replace(/(?<=\d)_(?=\d)/g, "");
  if (DECIMAL.test(decimal)) return Number(decimal);
  const [, sign, whole, fraction = "", exponent = "0"] =
    HEXADECIMAL.exec(text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "")) ?? [];
  if (whole === undefined) throw notNumeric(value, "a number");
  const digits = (whole + fraction).replace(/^0+/, "");
  const kept = digits.slice(0, 32);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  // Two factors, because one power of two can overflow where the product does not.
  const size = kept ? Number(`0x${kept}`) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2) : 0;
  return sign === "-" ? -size : size;
}
