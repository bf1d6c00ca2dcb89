// Converts values outside a sentence, such as in an attribute. There is no "you", decorator or link there.

import { inIsolates } from "@safefmt/base";
import { applyDirective, encodeParameter, flatten, isList, isTrusted, UrlPieces } from "@safefmt/safe-buffer/internal";
import type { Setting, Step } from "../compile/message";
import type { Reader } from "../events/reader";
import { takesList } from "../formats/spelled-styles";
import { isLibraryDate, momentOf } from "../values/dates";
import { isEntity, nameOf } from "../values/entities";
import { itemsIn, listOf } from "../values/lists";
import { isRendered, labelText, wordsOf } from "../values/words";
import { isDisturbing, labelOf } from "./label";
import { namedOf, separatorsOf, withoutNameless } from "./list";

/** Converts a value that a program will read, so no locale formatting is applied. */
export function forMachine(value: unknown, step: Step): unknown {
  const { isAlone, directive } = step.placeholder;
  if (typeof value === "string" && directive.plain) return value;
  if (value instanceof Date) return value.toJSON();
  if (isLibraryDate(value)) return new Date(momentOf(value).time).toJSON();
  if (value instanceof URLSearchParams || value instanceof UrlPieces) return value;
  if (isList(value))
    return flatten(itemsIn(value))
      .map((item) => labelText(wordsOf(forMachine(item, step))))
      .join(",");
  if (isEntity(value)) return isAlone && value.url ? value.url : nameOf(value);
  return applyDirective(isRendered(value) ? value.text : value, directive);
}

function asText(value: unknown, step: Step, setting: Setting, reader: Reader): string {
  const isCaption = step.placeholder.use === "caption";
  const print = (item: unknown): string => {
    const text = labelText(labelOf(item, step, reader), item);
    return isCaption && isDisturbing(item, text, step) ? inIsolates(text) : text;
  };
  const list = takesList(step.format) ? undefined : listOf(value, step.isPerson);
  if (!list) return print(value);
  const named = withoutNameless(list, step);
  const labels = named.items.slice(0, namedOf(named, setting)).map(print);
  const separators = separatorsOf(labels, list.total - labels.length, setting, reader);
  return separators.map((separator, i) => separator + (labels[i] ?? "")).join("");
}

/** Encodes a value that follows `name=` in a URL written out in a message's text. */
export function asParameter(value: unknown, step: Step, reader: Reader): string {
  if (isTrusted(value)) return value.toString();
  const label = step.format && !isList(value) ? labelOf(value, step, reader) : wordsOf(forMachine(value, step));
  return encodeParameter(labelText(label));
}

/** The value to pass to the escaping policy for the step's position in the markup. */
export function valueOutside(value: unknown, step: Step, setting: Setting, reader: Reader): unknown {
  const { use } = step.placeholder;
  return use === "code" ? value : use === "url" ? forMachine(value, step) : asText(value, step, setting, reader);
}
