// Converts one object, or one item of a list, to its label.

import { fieldNames, inIsolates, needsIsolation, Problem } from "@safefmt/base";
import { needsOwnLines } from "@safefmt/markup";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { applyDirective } from "@safefmt/safe-buffer/internal";
import { ownString } from "@safefmt/sprintf/internal";
import type { Step } from "../compile/message";
import type { Reader } from "../events/reader";
import { dateTime } from "../formats/date-time";
import { isEntity, isNameless, nameOf } from "../values/entities";
import type { Words } from "../values/words";
import { contentOf, isRendered, wordsOf } from "../values/words";

const defaultDate = /* @__PURE__ */ dateTime();

function ownLabel(value: unknown, { name }: Step): unknown {
  if (isEntity(value)) return nameOf(value);
  const label = contentOf(value);
  if (typeof label !== "object" || label instanceof Promise || isHtmlSafe(label) || ownString(label) !== undefined) {
    return label;
  }
  const fields =
    fieldNames(label as object)
      .slice(0, 6)
      .join(", ")
      .slice(0, 80) || "none";
  const remedy = `Give it a "name", give "${name}" a format, or print one of its fields. Its fields: ${fields}.`;
  throw new Problem("INVALID_ARGUMENT", "an object has no string form.", remedy);
}

/** In `%{site}/reset`, removes a trailing slash from the value of `site`. */
const withoutDoubleSlash = (label: Words, { after }: Step): Words =>
  typeof label === "string" && after.text.startsWith("/") && /^https?:\/\/[^\s/]\S*\/$/.test(label)
    ? label.slice(0, -1)
    : label;

/**
 * A value's label. A directive other than `%s` formats the value itself. Otherwise the translation and format apply.
 */
export function labelOf(value: unknown, step: Step, reader: Reader): Words {
  if (step.isVerbatim && (typeof value === "string" || typeof value === "number")) return `${value}`;
  if (step.missing !== undefined && isNameless(value)) return step.missing;
  if (value === null) return "";
  const { directive } = step.placeholder;
  if (directive.type !== "s") return wordsOf(applyDirective(value, directive));
  const translated = (typeof value === "string" && step.values?.get(value)) || value;
  const format = step.format ?? (value instanceof Date ? defaultDate : undefined);
  const label = format ? format(translated, reader) : ownLabel(translated, step);
  return withoutDoubleSlash(wordsOf(directive.plain ? label : applyDirective(label, directive)), step);
}

/**
 * Whether a label needs bidi isolation. Numbers and dates never do, because `Intl` adds the direction marks they need.
 */
export function isDisturbing(value: unknown, text: string, { isRightToLeft }: Step): boolean {
  if (typeof value === "number" || value instanceof Date || isRendered(value)) return false;
  return needsIsolation(text, isRightToLeft);
}

/**
 * Whether text is part of a URL. A URL must not be isolated, because an email client would include the isolate
 * characters in the link.
 */
export const isAddress = (text: string, { placeholder }: Step): boolean =>
  (placeholder.inAddress || /^https?:\/\/\S+$/.test(text)) && !/\p{Bidi_Control}/u.test(text);

/** A label for the plain-text output, wrapped in bidi isolates if needed. */
export const inText = (text: string, value: unknown, step: Step): string =>
  isDisturbing(value, text, step) && !isAddress(text, step) ? inIsolates(text) : text;

/**
 * The line breaks to put around a label's text. A quote or a list that shared a line with the sentence would lose its
 * meaning. `textBefore` is the text so far, and `isLast` says whether the step is the message's last.
 */
export function breaksAround(label: Words, textBefore: string, { after }: Step, isLast: boolean): [string, string] {
  const [start, end] = typeof label === "string" ? [false, false] : needsOwnLines(label.toString());
  return [
    start && textBefore !== "" && !textBefore.endsWith("\n") ? "\n" : "",
    end && !after.text.startsWith("\n") && !(isLast && after.text === "") ? "\n" : "",
  ];
}
