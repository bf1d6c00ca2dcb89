// A value as words: plain text, or a safe string.

import { inlineText, isRich, richText } from "@safefmt/markup";
import { isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { stringOf } from "@safefmt/sprintf/internal";
import type { Rendered } from "../types";

/** The text or markup that is shown for a value, before decoration. */
export type Words = string | SafeString;

/** Whether a value is an already rendered notification. After a JSON round trip, only its `text` can be trusted. */
export const isRendered = (value: unknown): value is Rendered =>
  typeof value === "object" &&
  value !== null &&
  "html" in value &&
  typeof (value as Rendered).text === "string" &&
  value.toString === Object.prototype.toString;

export const wordsOf = (label: unknown): Words =>
  typeof label === "string" || isHtmlSafe(label) ? label : stringOf(label);

/** A rendered notification's HTML if that is a safe string, otherwise its text. Other values are returned unchanged. */
export const contentOf = (value: unknown): unknown =>
  isRendered(value) ? (isHtmlSafe(value.html) ? value.html : value.text) : value;

/** A label as plain text. `value` is what the label stands for. */
export function labelText(label: Words, value?: unknown): string {
  if (typeof label === "string") return label;
  if (isRendered(value) && label === value.html) return value.text;
  const markup = label.toString();
  return isRich(markup) ? richText(markup) : inlineText(markup);
}
