import type { BlockData } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html, trusted } from "@safefmt/safe-buffer";
import { isolateText } from "../text/direction";
import { INK, MONOSPACE, SHADE } from "../theme/theme";
import type { Context } from "./context";

const FONT = `font-family:${MONOSPACE};color:${INK}`;
/** Font sizes, each with the most characters that fit on a small phone. Longer text, such as an API key, may wrap. */
const SIZES = [
  [9, "font-size:32px;line-height:40px;letter-spacing:4px;font-weight:700"],
  [14, "font-size:22px;line-height:32px;letter-spacing:2px;font-weight:700"],
  [Infinity, "font-size:16px;line-height:24px;word-break:break-word"],
] as const;

export function drawCode({ text, isSnippet }: BlockData<"code">, { theme }: Context): Rendered {
  const size = SIZES.find(([length]) => text.length <= length)?.[1];
  // Groups of Arabic digits change places even in a left-to-right element.
  const ordered = /[٠-٩]/.test(text) ? html`<bdo dir="ltr">${text}</bdo>` : text;
  const inside = isSnippet
    ? html`<pre class="ink mono" dir="ltr" style="${trusted(`margin:0;${FONT};font-size:13px;line-height:20px;text-align:left;white-space:pre-wrap;overflow:auto`)}">
${text}</pre>`
    : html`<div class="ink mono" dir="ltr" style="${trusted(`${FONT};${size};text-align:center`)}">${ordered}</div>`;
  return {
    html: html`<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="margin:8px 0 24px;table-layout:fixed"><tr>
<td class="shade" style="padding:16px;border-radius:8px;background:${SHADE}">
${inside}</td></tr></table>`,
    text: theme.isRightToLeft && !isSnippet ? isolateText(text) : text,
  };
}
