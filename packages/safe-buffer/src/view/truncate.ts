import { invalidArgument } from "@safefmt/sprintf/internal";
import { cutMarkup, visibleCharacters } from "../read/cut";
import { graphemeEnds } from "../read/graphemes";
import { escapeValue, SafeString } from "../safe-string";

/** How `truncate` cuts. */
export interface TruncateOptions {
  /** The most graphemes to show, the omission among them. Default 30. */
  readonly length?: number;
  /** Default `...`. */
  readonly omission?: string | SafeString;
  /** Cut at the last of these that fits, such as a space. */
  readonly separator?: string | RegExp;
}

function lastSeparator(text: string, separator: string | RegExp, limit: number): number {
  if (typeof separator === "string") return text.lastIndexOf(separator, limit);
  const pattern = new RegExp(separator.source, `${separator.flags.replace(/[gy]/g, "")}y`);
  for (let at = limit; at >= 0; at--) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return at;
  }
  return -1;
}

/** How much of `text` to keep before `omission`, or `undefined` if all of it fits. */
export function keptLength(
  text: string,
  length: number,
  omission: string,
  separator?: string | RegExp,
): number | undefined {
  if (!(length >= 0) || !(Number.isInteger(length) || length === Infinity)) {
    throw invalidArgument("a length", "a whole number from 0", length);
  }
  if (text.length <= length) return undefined;
  const ends = graphemeEnds(text, length + 1);
  if (ends.length <= length) return undefined;
  const limit = ends[length - graphemeEnds(omission, length).length - 1] ?? 0;
  const at = separator === undefined ? -1 : lastSeparator(text, separator, limit);
  return at < 0 ? limit : (ends.findLast((end) => end <= at) ?? 0);
}

/**
 * Shortens text or markup. It counts graphemes, never cuts a tag or entity, and closes the tags it cuts through.
 * @example truncate(tag.b("Once upon a time"), { length: 12 }) // <b>Once upon...</b>
 */
export function truncate(text: unknown, options: TruncateOptions = {}): SafeString {
  if (typeof options !== "object") throw invalidArgument("the options", "an object, as in { length: 30 }", options);
  const { length = 30, omission = "...", separator } = options;
  const ending = escapeValue(omission);
  const markup = escapeValue(text);
  const kept = keptLength(visibleCharacters(markup), length, visibleCharacters(ending), separator);
  return new SafeString(kept === undefined ? markup : cutMarkup(markup, kept, ending));
}
