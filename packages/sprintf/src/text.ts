import { describe, fieldNames, Problem } from "@safefmt/base";
import { type Directive, NONE } from "./directive";
import { inspect, ownString } from "./inspect";

/** What `%s` prints. */
export function stringOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null) return "";
  if (Array.isArray(value)) return inspect(value, true);
  const text = ownString(value);
  if (text !== undefined) return text;
  const fields = typeof value === "object" ? fieldNames(value).slice(0, 4).join(", ").slice(0, 60) : "";
  const remedy =
    value instanceof Promise
      ? "Await it first."
      : fields
        ? `Pass one of its fields (${fields}), or give it a toString method.`
        : "Pass a string, or call it if it is a function.";
  throw new Problem("INVALID_ARGUMENT", `${describe(value)} has no string form.`, remedy);
}

/** What `%c` prints. */
export function characterOf(value: unknown): string {
  if (typeof value === "string") return firstCodePoints(value, 1);
  const code = typeof value === "number" || typeof value === "bigint" ? Math.trunc(Number(value)) : Number.NaN;
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new Problem("INVALID_ARGUMENT", `${describe(value)} is not a character.`, "Pass a string or a code point.");
}

const unitsAt = (text: string, at: number): number => ((text.codePointAt(at) as number) > 0xffff ? 2 : 1);

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += unitsAt(text, at)) count++;
  return count;
}

function firstCodePoints(text: string, count: number): string {
  let end = 0;
  for (let left = count; left > 0 && end < text.length; left--) end += unitsAt(text, end);
  return text.slice(0, end);
}

/** Adds spaces up to the directive's width, to text that takes up `length` columns. */
export function pad(text: string, { width, left }: Directive, length = text.length): string {
  if (width <= length) return text;
  return left ? text + " ".repeat(width - length) : " ".repeat(width - length) + text;
}

export function formatText(text: string, directive: Directive, precision = directive.precision): string {
  const cut = precision === NONE ? text : firstCodePoints(text, precision);
  return directive.width === NONE ? cut : pad(cut, directive, countCodePoints(cut));
}

/** `%s` for something that shows `text`. `cut` gives it with only so many code units of that text left. */
export function fitText(text: string, directive: Directive, cut: (length: number) => string): string {
  const kept = directive.precision === NONE ? text : firstCodePoints(text, directive.precision);
  return pad(cut(kept.length), directive, countCodePoints(kept));
}
