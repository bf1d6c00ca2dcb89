import { type Directive, NONE } from "./directive";
import { toFloat } from "./numeric";
import { decompose, magnitude, type Rounded, round } from "./rounding";
import { pad } from "./text";

const DEFAULT_PRECISION = 6;
const HEX_DIGITS = 13;

const withPoint = (whole: string, fraction: string, always: boolean): string =>
  fraction || always ? `${whole}.${fraction}` : whole;

const signed = (exponent: number, length: number): string =>
  (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(length, "0");

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Splits digits so that `places` of them follow the point. */
function split(digits: string, places: number): [whole: string, fraction: string] {
  const padded = digits.padStart(places + 1, "0");
  return [padded.slice(0, padded.length - places), padded.slice(padded.length - places)];
}

function significant(value: number, count: number): Rounded & { exponent: number } {
  if (value === 0) return { digits: "0".repeat(count), exponent: 0, keepsZeros: false };
  const exponent = magnitude(value);
  const { digits, keepsZeros } = round(value, count - 1 - exponent);
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count, keepsZeros };
}

function exponential(value: number, places: number, alternate: boolean): string {
  const { digits, exponent } = significant(value, places + 1);
  return `${withPoint(...split(digits, places), alternate)}e${signed(exponent, 2)}`;
}

function general(value: number, count: number, alternate: boolean): string {
  const { digits, exponent, keepsZeros } = significant(value, count);
  const isFixed = exponent >= -4 && exponent < count;
  const [whole, fraction] = split(digits, count - 1 - (isFixed ? exponent : 0));
  const text = withPoint(whole, alternate || keepsZeros ? fraction : withoutTrailingZeros(fraction), alternate);
  return isFixed ? text : `${text}e${signed(exponent, 2)}`;
}

function hexadecimal(value: number, places: number, alternate: boolean): string {
  if (value === 0) return `${withPoint("0", "0".repeat(Math.max(places, 0)), alternate)}p+0`;
  let { mantissa, exponent } = decompose(value);
  const shift = 53 - mantissa.toString(2).length;
  mantissa <<= BigInt(shift);
  exponent += 52 - shift;
  if (places !== NONE && places <= HEX_DIGITS) {
    // At 13 places, where nothing needs rounding, Ruby still rounds the last bit away.
    const unit = 1n << BigInt(4 * (HEX_DIGITS - places) || 1);
    const rest = mantissa % unit;
    const up = rest * 2n > unit || (rest * 2n === unit && (mantissa & unit) !== 0n);
    mantissa += (up ? unit : 0n) - rest;
  }
  if (mantissa >> 53n) [mantissa, exponent] = [mantissa >> 1n, exponent + 1];
  const fraction = withoutTrailingZeros(mantissa.toString(16).slice(1)).padEnd(places, "0");
  return `${withPoint("1", fraction, alternate)}p${signed(exponent, 1)}`;
}

function unsigned(value: number, { type, precision, alternate }: Directive): string {
  const places = precision === NONE ? DEFAULT_PRECISION : precision;
  if (type === "f") return withPoint(...split(round(value, places).digits, places), alternate);
  if (type === "e" || type === "E") return exponential(value, places, alternate);
  if (type === "g" || type === "G") return general(value, Math.max(places, 1), alternate);
  return hexadecimal(value, precision, alternate);
}

function assemble(head: string, body: string, directive: Directive): string {
  const zeros = directive.zero && !directive.left;
  const text = head + (zeros ? body.padStart(directive.width - head.length, "0") : body);
  return pad("EGA".includes(directive.type) ? text.toUpperCase() : text, directive);
}

/** `%f %e %E %g %G %a %A`. */
export function formatFloat(argument: unknown, directive: Directive): string {
  const { type, precision } = directive;
  const isInteger = typeof argument === "bigint" || (Number.isSafeInteger(argument) && !Object.is(argument, -0));
  if (type === "f" && isInteger) {
    // An Integer never becomes a Float here, so it keeps every digit, and `#` adds no point.
    const digits = String(argument).replace("-", "");
    const body = withPoint(digits, "0".repeat(precision === NONE ? DEFAULT_PRECISION : precision), false);
    return assemble((argument as number | bigint) < 0 ? "-" : directive.sign, body, directive);
  }
  const value = toFloat(argument);
  const sign = value < 0 || Object.is(value, -0) ? "-" : directive.sign;
  if (!Number.isFinite(value)) return pad(sign + (Number.isNaN(value) ? "NaN" : "Inf"), directive);
  return assemble(type === "a" || type === "A" ? `${sign}0x` : sign, unsigned(Math.abs(value), directive), directive);
}
