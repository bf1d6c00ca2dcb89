import { BLOCKED_URL, Problem } from "@safefmt/base";
import { escapeText, inlineText } from "@safefmt/markup";
import { ownString, stringOf } from "@safefmt/sprintf/internal";
import { flatten, isList } from "../lists";
import { isAttributes, isTrusted, markupOf } from "../marks";
import { isAllowedUrl } from "./url";

/** Whether `html` prints nothing for a value. */
export const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || typeof value === "boolean" || value === "";

/**
 * The safe `html` property of an object such as a rendered notification. Undefined if the object has its own string
 * form.
 */
export function htmlOf(value: unknown): object | undefined {
  const html = typeof value === "object" ? (value as { html?: object } | null)?.html : undefined;
  return markupOf(html) !== undefined && ownString(value) === undefined ? html : undefined;
}

const joinItems = (list: Iterable<unknown>, print: (item: unknown) => string): string =>
  flatten(list).map(print).join("");

/** A value as text, not yet escaped. A safe value is reduced to its visible text. */
export function plainText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  if (isNothing(value)) return "";
  const markup = markupOf(value);
  if (markup !== undefined) return inlineText(markup);
  if (isList(value)) return joinItems(value, plainText);
  const html = htmlOf(value);
  if (html) {
    const { text } = value as { text?: unknown };
    return plainText(typeof text === "string" ? text : html);
  }
  if (isAttributes(value)) {
    throw new Problem("INVALID_ARGUMENT", "attributes() is outside a tag.", "Put it between a tag's attributes.");
  }
  return stringOf(value);
}

/** A value as the content of an ordinary element. */
export function inElement(value: unknown): string {
  if (typeof value === "string") return escapeText(value);
  if (typeof value === "number") return `${value}`;
  return (
    markupOf(value) ??
    markupOf(htmlOf(value)) ??
    (isList(value) ? joinItems(value, inElement) : escapeText(plainText(value)))
  );
}

/** A value as a whole URL in an attribute of `element`, not yet escaped. */
export function checkedUrl(value: unknown, element: string): string {
  if (typeof value !== "string" && isTrusted(value)) return value.toString();
  const url = typeof value === "string" ? value : plainText(value);
  return isAllowedUrl(url, element) ? url : BLOCKED_URL;
}
