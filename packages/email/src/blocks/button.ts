import { html, trusted } from "@safefmt/safe-buffer";
import { BLOCKED_URL } from "@safefmt/safe-buffer/internal";
import { INK } from "../design/theme";
import { oneLine } from "../email";
import type { Url } from "../links";
import { type Block, block, checkUrl } from "./block";
import { type Content, draw, textOf } from "./content";

export const withUrl = (label: string, url: string): string => (url === BLOCKED_URL ? label : `${label}: ${url}`);

/**
 * A link that looks like a button. A `secondary` one has only an outline.
 * @example button("View", "/posts/1")
 */
export function button(label: Content, url: Url, { secondary }: { readonly secondary?: boolean } = {}): Block {
  checkUrl("a button's link", url);
  return block("button", (context) => {
    const { color, onColor, font } = context.theme;
    const href = context.links.resolve(url, "a");
    const { html: words, text } = draw(oneLine(textOf(label, "a button's label")), context);
    // Outlook ignores a link's padding, and reads the cell's mso-padding-alt instead.
    const markup = secondary
      ? html`<table role="presentation" cellpadding="0" cellspacing="0" border="0" style="margin:8px 0 24px"><tr>
<td class="outline" align="center" style="border:1px solid #c3c9d4;border-radius:8px;mso-padding-alt:11px 23px"><a class="ink" href="${trusted(href)}"
style="display:inline-block;padding:11px 23px;mso-padding-alt:0;font-family:${trusted(font)};font-size:16px;line-height:20px;font-weight:600;color:${INK};text-decoration:none;word-break:break-word"
>${words}</a></td></tr></table>`
      : html`<table role="presentation" cellpadding="0" cellspacing="0" border="0" style="margin:8px 0 24px"><tr>
<td align="center" bgcolor="${color}" style="border-radius:8px;background:${trusted(color)};mso-padding-alt:12px 24px"><a class="button" href="${trusted(href)}"
style="display:inline-block;padding:12px 24px;mso-padding-alt:0;font-family:${trusted(font)};font-size:16px;line-height:20px;font-weight:600;color:${trusted(onColor)};text-decoration:none;word-break:break-word"
>${words}</a></td></tr></table>`;
    return { html: markup, text: withUrl(text, href) };
  });
}
