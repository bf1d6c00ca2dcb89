import { keptLength } from "@safefmt/base";
import { isHtmlSafe, truncate } from "@safefmt/safe-buffer";
import { stringOf } from "@safefmt/sprintf/internal";
import { invalid } from "../errors";
import type { Format } from "../types";
import { isEntity, nameOf } from "../values/entities";

/**
 * At most `length` graphemes, the last of them `…` if the text was cut. The cut may fall inside a URL or a handle.
 * @example formats: { comment: excerpt(80) }
 */
export function excerpt(length: number): Format {
  if (!Number.isInteger(length) || length < 1)
    throw invalid("INVALID_OPTION", "an excerpt's length", "a whole number from 1", length);
  return (value) => {
    const label = isEntity(value) ? nameOf(value) : value;
    if (isHtmlSafe(label)) return truncate(label, { length, omission: "…" });
    const text = stringOf(label);
    const kept = keptLength(text, length, "…");
    return kept === undefined ? text : `${text.slice(0, kept)}…`;
  };
}
