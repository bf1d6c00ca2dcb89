import { inlineText, PageText } from "@safefmt/markup";
import { markupOf } from "../marks";
import { escapeHtml, type SafeString } from "../safe-string";

/**
 * What a reader sees of markup: tags dropped, entities decoded, blocks and `<br>` as line breaks. With `links`,
 * a link reads `label (url)`. A plain string is text already, and comes back as it is.
 * @example toText(html`<p>a &amp; <a href="/b">b</a></p>`, { links: true }) // "a & b (/b)"
 */
export function toText(safe: SafeString | string, options?: { readonly links?: boolean }): string {
  if (typeof safe === "string") return safe;
  const markup = markupOf(safe);
  if (markup === undefined) return inlineText(escapeHtml(safe).toString());
  const text = new PageText(options?.links ?? false);
  text.markup(markup);
  return text.toString();
}
