import { append, replaceEach } from "@safefmt/base";
import { tokenize } from "@safefmt/markup";
import type { AttributeMap } from "../attributes";
import { addValue, escapeHtml, type SafeString, safeOf } from "../safe-string";
import { tag } from "../tag";
import { Output, revised } from "../template/output";
import { compact } from "./compact";

/** The markup of each paragraph. Line breaks inside a tag, comment or script are left alone. */
function* paragraphsOf(markup: string): Generator<string> {
  let current = "";
  let isFirst = true;
  for (const { kind, start, end } of tokenize(markup)) {
    let taken = start;
    for (const { 0: breaks, index } of kind === "text" ? markup.slice(start, end).matchAll(/\n+/g) : []) {
      const at = start + index;
      current = append(current, markup.slice(taken, at));
      taken = at + breaks.length;
      if (breaks.length === 1) current = append(current, at > 0 && taken < markup.length ? "\n<br />" : "\n");
      else {
        yield current;
        [current, isFirst] = ["", false];
      }
    }
    current = append(current, markup.slice(taken, end));
  }
  if (current !== "" || isFirst) yield current;
}

/**
 * Makes paragraphs of blank lines and `<br />` of single line breaks. Plain text is escaped, not sanitised.
 * @example simpleFormat("a\n\nb") // <p>a</p>\n\n<p>b</p>
 */
export function simpleFormat(
  text: unknown,
  attrs?: AttributeMap | null,
  options?: { readonly wrapperTag?: string | null } | null,
): SafeString {
  const whole = escapeHtml(text);
  const markup = replaceEach(`${whole}`, /\r\n?/g, "\n");
  const wrap = tag[options?.wrapperTag ?? "p"] as typeof tag.p;
  const paragraphs = markup.trim() === "" ? [""] : paragraphsOf(markup);
  const output = Output.ofValues();
  for (const paragraph of paragraphs) {
    const before = output.markup.length;
    if (before > 0) output.text("\n\n");
    addValue(output, wrap(revised(whole, paragraph), attrs ?? undefined));
    compact(output, before);
  }
  return safeOf(output);
}
