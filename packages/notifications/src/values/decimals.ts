// Reads decimal numbers from databases. They stay strings, because `Intl` formats a string exactly, while a float has
// only 15 reliable digits.
import { ownString } from "@safefmt/sprintf/internal";

const DECIMAL = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** The digits of a numeric string, of a decimal library's number, or of MongoDB's decimal or its JSON. */
export function decimalText(value: unknown): string | undefined {
  if (typeof value === "string") return DECIMAL.test(value) ? value : undefined;
  if (typeof value !== "object" || value === null || Array.isArray(value) || "toHexString" in value) return undefined;
  const { $numberDecimal, $numberLong } = value as Record<string, unknown>;
  return decimalText(ownString($numberDecimal ?? $numberLong ?? value));
}

function digitsAndPower(number: number | bigint | string): [digits: string, power: number] {
  const [, whole = "", fraction = "", power = "0"] = DECIMAL.exec(`${number}`) ?? [];
  return [whole + fraction, Number(power) - fraction.length];
}

/** The exact product of two finite numbers. In floating point, 1990 × 0.01 is 19.900000000000002. */
export function times(number: number | bigint | string, scale: number): string {
  const [digits, power] = digitsAndPower(number);
  const [scaleDigits, scalePower] = digitsAndPower(scale);
  const factor = BigInt(scaleDigits);
  return `${factor === 1n ? digits : BigInt(digits) * factor}e${power + scalePower}`;
}
