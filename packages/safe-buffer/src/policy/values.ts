import { Problem, stringOf } from "@safefmt/sprintf/internal";
import { escapeText } from "../escape";
import { isAttributes, isTrusted, markupOf, type Trusted } from "../marks";
import { inlineText } from "../read/inline-text";

/** Whether `html` prints nothing for a value. */
export const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || typeof value === "boolean" || value === "";

function joinItems(items: readonly unknown[], print: (item: unknown) => string): string {
  let text = "";
  for (const item of items) text += print(item);
  return text;
}

/** A value as text, not yet escaped. A safe value gives up its markup. */
export function plainText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  if (isNothing(value)) return "";
  const markup = markupOf(value);
  if (markup !== undefined) return inlineText(markup);
  if (Array.isArray(value)) return joinItems(value, plainText);
  if (isAttributes(value)) {
    throw new Problem("INVALID_ARGUMENT", "attributes() is outside a tag.", "Put it between a tag's attributes.");
  }
  return stringOf(value);
}

export const textOrTrusted = (value: unknown): string | Trusted => (isTrusted(value) ? value : plainText(value));

/** A value as the content of an ordinary element. */
export function inElement(value: unknown): string {
  if (typeof value === "string") return escapeText(value);
  if (typeof value === "number") return `${value}`;
  return markupOf(value) ?? (Array.isArray(value) ? joinItems(value, inElement) : escapeText(plainText(value)));
}
