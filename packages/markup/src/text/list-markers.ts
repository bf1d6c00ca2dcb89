/** Deeper lists are not indented further, so that the size of the text stays linear in the size of the markup. */
const MAX_INDENT = 8;
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function letters(number: number): string {
  let text = "";
  for (let left = number; left > 0; left = Math.floor((left - 1) / 26)) {
    text = String.fromCharCode(97 + ((left - 1) % 26)) + text;
  }
  return text;
}

function roman(number: number): string {
  let text = "";
  let left = number;
  for (const [digits, worth] of ROMAN) {
    text += digits.repeat(Math.floor(left / worth));
    left %= worth;
  }
  return text;
}

/**
 * Formats a number for a list's `type` (letters or Roman numerals). Falls back to digits if the number is out of range.
 */
function numeral(number: number, type: string): string {
  const kind = type.toLowerCase();
  if (number < 1 || !(kind === "a" || (kind === "i" && number < 4000))) return `${number}`;
  const text = kind === "a" ? letters(number) : roman(number);
  return kind === type ? text : text.toUpperCase();
}

/** The number in a `start` or `value`. A browser ignores one that does not fit 32 bits. */
export function integerOf(attribute: string | undefined): number | undefined {
  const number = Number.parseInt(attribute ?? "", 10);
  return (number | 0) === number ? number : undefined;
}

/** An open list. Bullets have no `type`. */
export interface OpenList {
  next: number;
  readonly step: number;
  readonly type: string | undefined;
}

/** The marker of the next item of the innermost list, given the item's own `value` and `type`. */
export function nextMarker(lists: readonly OpenList[], value: string | undefined, ownType: string | undefined): string {
  const list = lists.at(-1);
  if (!list) return "- ";
  const number = integerOf(value) ?? list.next;
  list.next = number + list.step;
  const type = ownType ?? list.type;
  return "  ".repeat(Math.min(lists.length - 1, MAX_INDENT)) + (type ? `${numeral(number, type)}. ` : "- ");
}
