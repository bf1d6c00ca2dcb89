// The policy as a table: for each kind of place, the function that prints a value there.
import { escapeText } from "../escape";
import { isAttributes, isTrusted } from "../marks";
import { printAttributes, wholeAttribute } from "../policy/attribute";
import type { AttributeKind } from "../policy/attribute-tables";
import { keepOutOfEndTag, keepOutOfReference, openReference } from "../policy/seams";
import { BLOCKED_URL } from "../policy/url";
import { fillUrl, isPastHost } from "../policy/url-parts";
import { inElement, isNothing, plainText, textOrTrusted } from "../policy/values";
import { decodeEntities } from "../read/entities";
import { type Outline, refuseValue } from "./outline";
import type { Place } from "./scan";

const SLUG = /^[\w-]+$/;

/** Prints one step of a template. `before` is the output so far. */
export type Writer = (values: readonly unknown[], before: string) => string;

/** Prints a value as text, less what `filter` takes from it. A trusted value skips the filter. */
export function textWriter(slot: number, filter?: (text: string) => string): Writer {
  if (!filter) return (values) => escapeText(plainText(values[slot]));
  return (values) => {
    const value = values[slot];
    return escapeText(isTrusted(value) ? value.toString() : filter(plainText(value)));
  };
}

export function wholeAttributeWriter(slot: number, kind: AttributeKind, element: string, name: string): Writer {
  return textWriter(slot, (text) => wholeAttribute(text, kind, element, name));
}

export function codeWriter(outline: Outline, slot: number, where: string, inAttribute: boolean): Writer {
  return (values) => {
    const value = values[slot];
    if (!isTrusted(value)) throw refuseValue(outline, slot, "CODE_CONTEXT", where);
    return inAttribute ? escapeText(value.toString()) : value.toString();
  };
}

function attributesWriter(outline: Outline, slot: number, { element, sibling }: Place, hasSpace: boolean): Writer {
  return (values) => {
    const value = values[slot];
    if (isAttributes(value)) return printAttributes(value, element, sibling).slice(hasSpace ? 1 : 0);
    if (isNothing(value) || (Array.isArray(value) && value.length === 0)) return "";
    throw refuseValue(outline, slot, "ATTRIBUTE_NAME");
  };
}

/** In a `srcset`, a space or comma would start another URL. */
function oneWord(text: string): string {
  return /^data:[\w/+-]+;base64,[\w+/=]+$/.test(text) ? text : text.replace(/[\t\n\f\r ,]/g, encodeURIComponent);
}

/** Prints a whole URL, `fixed[0] value fixed[1] …`, since a value can get all of it blocked. */
export function generalUrlWriter(
  firstSlot: number,
  fixed: readonly string[],
  element: string,
  inList: boolean,
): Writer {
  const decoded = fixed.map((text) => decodeEntities(text, true));
  const hasOpenReference = fixed.slice(0, -1).some((text) => openReference(text) !== undefined);
  const count = fixed.length - 1;
  return (values) => {
    const parts = values.slice(firstSlot, firstSlot + count).map(textOrTrusted);
    const pieces = fillUrl(decoded, parts, element);
    if (!pieces) return BLOCKED_URL;
    let url = fixed[0] as string;
    for (const [i, piece] of pieces.entries()) {
      const markup = escapeText(inList && typeof parts[i] === "string" ? oneWord(piece) : piece);
      url += (hasOpenReference ? keepOutOfReference(markup, url) : markup) + fixed[i + 1];
    }
    return url;
  };
}

/** `generalUrlWriter`, with a short cut for ids and slugs in a path or query, where they can change nothing. */
export function urlWriter(firstSlot: number, fixed: readonly string[], element: string, inList: boolean): Writer {
  const general = generalUrlWriter(firstSlot, fixed, element, inList);
  const head = fixed[0] as string;
  const isUnfinished = (text: string): boolean => /%\w?$/.test(text) || openReference(text) !== undefined;
  if (!isPastHost(decodeEntities(head, true), element) || fixed.slice(0, -1).some(isUnfinished)) return general;
  return (values, before) => {
    let url = head;
    for (let i = 1; i < fixed.length; i++) {
      const value = values[firstSlot + i - 1];
      if (typeof value === "string" ? !SLUG.test(value) : !Number.isSafeInteger(value)) return general(values, before);
      url += `${value}${fixed[i]}`;
    }
    return url;
  };
}

/** The writer for a value outside any attribute. `previous` is the character before it. */
export function writerFor(outline: Outline, slot: number, place: Place, previous: string): Writer {
  if (place.kind === "text") return (values) => inElement(values[slot]);
  if (place.kind === "code") return codeWriter(outline, slot, `<${place.element}>`, false);
  if (place.kind === "attributes") return attributesWriter(outline, slot, place, /[\t\n\f\r ]/.test(previous));
  const write = textWriter(slot);
  return previous === "<" ? (values, before) => keepOutOfEndTag(write(values, before)) : write;
}
