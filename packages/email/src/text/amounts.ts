const NUMBER = /\p{Nd}(?:[.,'’٫٬\s]?\p{Nd}){0,40}/u;
/** What may surround a number besides its unit: signs, accounting parentheses, spaces and direction marks. */
const AROUND = /[-+−–(),\s\p{Cf}]/gu;
const SYMBOL =
  /^(?:[\p{L}.]{0,4}\p{Sc}[\p{L}.]{0,4}|kr\.?|zł|Kč|Ft|lei|Rp|Rs\.?|RM|Fr\.|S\/|руб\.?|грн|лв\.|[円元원])$/u;
const SHORT_WORD = /^[\p{L}\p{M}./]{1,8}$/u;

let codes: ReadonlySet<string> | undefined;

/**
 * Whether `unit` is a currency. An unknown short word counts only if the amount has a no-break space or a direction
 * mark, as `Intl` writes it, or two decimals, as people write it. `Q3` and `Room 12` have neither.
 */
function isCurrency(unit: string, amount: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  if (SYMBOL.test(unit) || codes.has(unit)) return true;
  return SHORT_WORD.test(unit) && /[\u00a0\u202f\u200f]|(?<![.,]\d{1,2})[.,]\p{Nd}{2}(?![.\p{Nd}])/u.test(amount);
}

export type Amount = "money" | "number";

/** Whether text is a sum of money, some other number, or neither. */
export function kindOfAmount(text: string): Amount | undefined {
  // Fast path for the commonest forms.
  if (/^[$€£]?\d{1,9}(?:[.,]\d{1,9}){0,3}$/.test(text)) return /^\d/.test(text) ? "number" : "money";
  const found = text.length <= 48 && NUMBER.exec(text);
  if (!found) return undefined;
  const sides = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const [before = "", after = ""] = sides.map((side) => side.replace(AROUND, ""));
  const unit = before + after;
  if (/^[%٪‰×]?$/.test(unit)) return "number";
  if (before !== "" && after !== "") return SYMBOL.test(before) && isCurrency(after, text) ? "money" : undefined;
  return isCurrency(unit, text) ? "money" : undefined;
}

/** Whether a column holds amounts. An occasional cell such as "Free" or a dash is allowed. */
export function holdsAmounts(
  cells: readonly { readonly shown: string; readonly amount: Amount | undefined }[],
): boolean {
  const filled = cells.filter(({ shown, amount }) => amount || /[\p{L}\p{N}]/u.test(shown));
  const others = filled.filter(({ amount }) => !amount);
  if (others.length === filled.length || others.some(({ shown }) => shown.length > 24)) return false;
  return others.length * 2 <= filled.length || filled.some(({ amount }) => amount === "money");
}
