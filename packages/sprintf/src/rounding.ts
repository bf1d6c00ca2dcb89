/** Ruby looks for decimal ties only while it prints this many significant digits or fewer. */
const TIE_DIGITS = 14;
/** A double has no more significant digits than this, so the rest are zeros. */
const EXACT_DIGITS = 1100;

const power = (exponent: number): number => Number(`1e${exponent}`);

/** A finite, positive double as `mantissa × 2 ** exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return { mantissa: biased ? fraction | (1n << 52n) : fraction, exponent: Math.max(biased, 1) - 1075 };
}

/** `value × 10 ** places`, exactly: its whole part, and the sign of its fraction less one half. */
function scale(value: number, places: number): { whole: bigint; pastHalf: number } {
  const { mantissa, exponent } = decompose(value);
  const numerator = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-places, 0));
  const twiceRest = (numerator % denominator) * 2n;
  return { whole: numerator / denominator, pastHalf: twiceRest === denominator ? 0 : twiceRest > denominator ? 1 : -1 };
}

/** The power of ten of a positive double's first digit. */
export function magnitude(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  // The shortest form of a double just under a power of ten can be that power itself.
  return digits === "1" && scale(value, -Number(exponent)).whole === 0n ? Number(exponent) - 1 : Number(exponent);
}

/**
 * Whether Ruby takes what follows the first `count` digits for exactly one half. It decides in floating
 * point, allowing for the error of each operation, so the same operations are needed to agree at the edge.
 */
function readsAsTie(value: number, exponent: number, count: number): boolean {
  const size = Math.abs(exponent);
  const factors = [power(size % 16)];
  for (let bit = 16; bit <= size; bit *= 2) if (size & bit) factors.push(power(bit));
  let rest =
    exponent > 0 ? value / factors.reduce((a, b) => a * b) : factors.reduce((product, next) => product * next, value);
  const tolerance = ((factors.length + 1) * rest + 7) * Number.EPSILON * power(count - 1);
  for (let i = 1; i < count; i++) rest = (rest % 1) * 10;
  rest %= 1;
  return rest <= 0.5 + tolerance && rest >= 0.5 - tolerance;
}

export interface Rounded {
  readonly digits: string;
  /** After some ties that round down, Ruby's `%g` keeps trailing zeros: 2386.105 is `2386.10`. */
  readonly keepsZeros: boolean;
}

/** The digits of `value × 10 ** places`, rounded to a whole number as Ruby does it. */
export function round(value: number, places: number): Rounded {
  if (value === 0) return { digits: "0", keepsZeros: false };
  const exactPlaces = Math.min(places, EXACT_DIGITS);
  const { whole, pastHalf } = scale(value, exactPlaces);
  const exponent = magnitude(value);
  const count = exponent + 1 + places;
  const isTie = pastHalf === 0 || (count > 0 && count <= TIE_DIGITS && readsAsTie(value, exponent, count));
  const up = isTie ? whole % 2n === 1n : pastHalf > 0;
  return {
    digits: String(up ? whole + 1n : whole) + "0".repeat(places - exactPlaces),
    keepsZeros: isTie && !up && (pastHalf > 0 || (Number.isInteger(value) && exponent <= TIE_DIGITS)),
  };
}
