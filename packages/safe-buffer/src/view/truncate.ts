import { invalidArgument } from "@safefmt/sprintf/internal";
import { MARKUP } from "../marks";
import { cutMarkup, visibleCharacters } from "../read/cut";
import { graphemeEnds } from "../read/graphemes";
import { addValue, escapeHtml, type SafeString, safeOf } from "../safe-string";
import { Output, revised } from "../template/output";

/** How `truncate` cuts. */
export interface TruncateOptions {
  /** The most graphemes to show, the omission among them. Default 30. */
  readonly length?: number | null;
  /** Default `...`. */
  readonly omission?: string | SafeString | null;
  /** Cut at the last of these that fits, such as a space. */
  readonly separator?: string | RegExp | null;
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
export function truncate(text: unknown, options: TruncateOptions | null = {}): SafeString {
  if (typeof options !== "object") throw invalidArgument("the options", "an object, as in { length: 30 }", options);
  const { length, omission = "...", separator } = options ?? {};
  const ending = escapeHtml(omission);
  const whole = escapeHtml(text);
  const kept = keptLength(
    visibleCharacters(`${whole}`),
    length ?? 30,
    visibleCharacters(`${ending}`),
    separator ?? undefined,
  );
  const output = Output.ofValues();
  if (kept === undefined) output.safe(whole);
  else {
    const [start, endTags] = cutMarkup(`${whole}`, kept, `${ending}`);
    output.safe(revised(whole, start));
    addValue(output, omission);
    output.safe({ [MARKUP]: endTags });
  }
  return safeOf(output);
}
