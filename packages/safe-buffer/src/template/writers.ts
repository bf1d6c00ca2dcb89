// The policy as a table: for each kind of place, the function that prints a value there.
import { escapeText } from "@safefmt/markup";
import { isAttributes, isTrusted } from "../marks";
import { machineText, printAttributes } from "../policy/attribute";
import { keepOutOfEndTag } from "../policy/seams";
import { inElement, isNothing, plainText } from "../policy/values";
import { type Outline, refuseValue } from "./outline";
import type { ValuePlace } from "./scan";

/** Prints one step of a template. `before` is the output so far. */
export type Writer = (values: readonly unknown[], before: string) => string;

/** Prints a value as text. `print` converts a value that is not a string. */
export function textWriter(slot: number, print: (value: unknown) => string = plainText): Writer {
  return (values) => {
    const value = values[slot];
    return escapeText(typeof value === "string" ? value : print(value));
  };
}

/** Prints a value as text, after passing it through `filter`. A trusted value skips the filter. */
export function filterWriter(slot: number, filter: (text: string) => string): Writer {
  return (values) => {
    const value = values[slot];
    if (typeof value === "string") return escapeText(filter(value));
    return escapeText(isTrusted(value) ? value.toString() : filter(machineText(value)));
  };
}

export function codeWriter(outline: Outline, slot: number, where: string, inAttribute: boolean): Writer {
  return (values) => {
    const value = values[slot];
    if (!isTrusted(value)) throw refuseValue(outline, slot, "CODE_CONTEXT", where);
    return inAttribute ? escapeText(value.toString()) : value.toString();
  };
}

function attributesWriter(outline: Outline, slot: number, { element, sibling }: ValuePlace, hasSpace: boolean): Writer {
  return (values) => {
    const value = values[slot];
    if (isAttributes(value)) return printAttributes(value, element, sibling).slice(hasSpace ? 1 : 0);
    if (isNothing(value) || (Array.isArray(value) && value.length === 0)) return "";
    throw refuseValue(outline, slot, "ATTRIBUTE_NAME");
  };
}

/** The writer for a value outside any attribute. `previous` is the character before it. */
export function writerFor(outline: Outline, slot: number, place: ValuePlace, previous: string): Writer {
  if (place.kind === "text") return (values) => inElement(values[slot]);
  if (place.kind === "code") return codeWriter(outline, slot, `<${place.element}>`, false);
  if (place.kind === "attributes") return attributesWriter(outline, slot, place, /[\t\n\f\r ]/.test(previous));
  const write = textWriter(slot);
  return previous === "<" ? (values, before) => keepOutOfEndTag(write(values, before)) : write;
}
