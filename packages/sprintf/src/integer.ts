import { type Directive, NONE } from "./directive";
import { pad } from "./text";

const BITS_PER_DIGIT: Readonly<Record<string, number>> = { b: 1, B: 1, o: 3, x: 4, X: 4 };

/** The digits of a negative number, after the endless run of `filler` that two's complement gives it. */
function twosComplement(value: bigint, bits: number, filler: string): string {
  const length = (-value).toString(2 ** bits).length + 1;
  const digits = ((1n << BigInt(length * bits)) + value).toString(2 ** bits);
  let start = 0;
  while (digits[start] === filler) start++;
  return filler + digits.slice(start);
}

/** `%b %B %d %i %u %o %x %X`. */
export function formatInteger(value: bigint, directive: Directive): string {
  const { type, precision } = directive;
  const bits = BITS_PER_DIGIT[type];
  const complement = bits !== undefined && value < 0n && directive.sign === "";
  const filler = complement ? (2 ** bits - 1).toString(16) : "0";
  let digits = complement
    ? twosComplement(value, bits, filler)
    : (value < 0n ? -value : value).toString(bits ? 2 ** bits : 10);
  let head = value < 0n && !complement ? "-" : directive.sign;
  let places = complement ? precision - 2 : precision;

  if (directive.alternate && type === "o") {
    if (!complement && value !== 0n && places <= digits.length) head += "0";
    if (value === 0n) places = Math.max(places, 1);
  } else if (directive.alternate && bits && value !== 0n) head += `0${type}`;
  if (complement) head += "..";
  if (value === 0n && places === 0) digits = "";
  if (directive.zero && !directive.left && precision === NONE) places = directive.width - head.length;

  const text = head + digits.padStart(places, filler);
  return pad(type === "X" ? text.toUpperCase() : text, directive);
}
