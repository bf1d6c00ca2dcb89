import { invalidArgument, keptLength } from "@safefmt/base";
import { cutMarkup, visibleCharacters } from "@safefmt/markup";
import { MARKUP } from "../marks";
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
