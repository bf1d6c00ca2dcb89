const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/**
 * A digit's value. Assumes that a script's ten digits start at a code point that is a multiple of 16, or 6 above one.
 */
function digitOf(character: string): number {
  const code = character.codePointAt(0) as number;
  return isDigit(code & ~15) ? code & 15 : (code & 15) - 6;
}

/**
 * The number that a reader sees in `label` (the formatted `value`), and its number of decimals. "1,0" is 1 with one
 * decimal, and "1.2K" is 1200 with none. Only the digits are read, so this works for any locale and format. If the
 * digits do not match the value, as in "1:30" for 90, the result is `value`.
 */
export function numberShown(value: number, label: string): { count: number; decimals: number } {
  const size = Math.abs(value);
  const digits = (label.match(/\p{Nd}/gu) ?? []).map(digitOf).join("");
  const whole = Number(digits);
  if (digits !== "" && whole === 0 && size < 1) return { count: 0, decimals: digits.length - 1 };
  const power = Math.round(Math.log10(size / whole));
  const shown = Number(`${digits}e${power}`);
  const lastPlace = 10 ** (power + digits.length - (/.*[1-9]/.exec(digits)?.[0].length ?? 0));
  if (!(Math.abs(shown - size) < lastPlace)) return { count: value, decimals: 0 };
  return { count: Math.sign(value) * shown, decimals: Math.max(0, -power) };
}
