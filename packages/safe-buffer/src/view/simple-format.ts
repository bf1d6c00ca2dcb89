import type { AttributeMap } from "../attributes";
import { tokenize } from "../read/tokenize";
import { escapeHtml, type SafeString } from "../safe-string";
import { tag } from "../tag";
import { revised } from "../template/output";
import { safeJoin } from "./join";

/** The markup of each paragraph. Line breaks inside a tag, comment or script are left alone. */
function paragraphsOf(markup: string): string[] {
  const paragraphs: string[] = [];
  let current = "";
  for (const { kind, start, end } of tokenize(markup)) {
    const piece = markup.slice(start, end);
    const [first = "", ...others] = kind === "text" ? piece.split(/\n{2,}/) : [piece];
    const withBreaks = (text: string, offset: number): string =>
      text.replace(/\n/g, (_, at: number) =>
        offset + at > 0 && markup[offset + at + 1] !== undefined ? "\n<br />" : "\n",
      );
    current += kind === "text" ? withBreaks(first, start) : first;
    for (const [i, other] of others.entries()) {
      paragraphs.push(current);
      current = withBreaks(other, i === others.length - 1 ? end - other.length : 1);
    }
  }
  return current === "" && paragraphs.length > 0 ? paragraphs : [...paragraphs, current];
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
  const markup = `${whole}`.replace(/\r\n?/g, "\n");
  const wrap = tag[options?.wrapperTag ?? "p"] as typeof tag.p;
  const paragraphs = markup.trim() === "" ? [""] : paragraphsOf(markup);
  return safeJoin(
    paragraphs.map((paragraph) => wrap(revised(whole, paragraph), attrs ?? undefined)),
    "\n\n",
  );
}
