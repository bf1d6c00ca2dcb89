// A value as words: plain text, or a safe string.

import { inlineText } from "@safefmt/markup";
import { isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { stringOf } from "@safefmt/sprintf/internal";
import type { Rendered } from "../types";

/** What a reader gets for a value, before it is decorated. */
export type Words = string | SafeString;

/** Whether a value is a notification that was rendered before. After JSON, only its `text` can be believed. */
export const isRendered = (value: unknown): value is Rendered =>
  typeof value === "object" &&
  value !== null &&
  "html" in value &&
  typeof (value as Rendered).text === "string" &&
  value.toString === Object.prototype.toString;

export const wordsOf = (label: unknown): Words =>
  typeof label === "string" || isHtmlSafe(label) ? label : stringOf(label);

/** What a rendered notification says, and any other value as it is. */
export const contentOf = (value: unknown): unknown =>
  isRendered(value) ? (isHtmlSafe(value.html) ? value.html : value.text) : value;

/** A label as plain text. `value` is what the label stands for. */
export function labelText(label: Words, value?: unknown): string {
  if (typeof label === "string") return label;
  return isRendered(value) && label === value.html ? value.text : inlineText(label.toString());
}
