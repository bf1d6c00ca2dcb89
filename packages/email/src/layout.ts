import { html, SafeString, trusted } from "@safefmt/safe-buffer";
import type { Canvas } from "./content";
import type { Frame } from "./frame";
import type { Theme } from "./theme";

/** What the page around the blocks shows. */
export interface Page {
  readonly frame: Frame;
  readonly subject: string;
  readonly preheader: string;
  readonly theme: Theme;
  readonly body: readonly SafeString[];
  readonly footer: readonly SafeString[];
}

/** Characters that take up an inbox's preview and show nothing, so that the body does not follow the preheader. */
const PADDING = new SafeString("&#847;&zwnj;&nbsp;".repeat(100));

function masthead({ brand, logo }: Theme, { links, look }: Canvas): SafeString | undefined {
  if (!brand && !logo) return undefined;
  const source = logo && links.resolve(logo, "img");
  if (source) links.noteImage(source, brand);
  const mark = source
    ? html`<img src="${trusted(source)}" alt="${brand}" height="36" style="height:36px;max-width:100%;border:0;vertical-align:middle">`
    : brand;
  return html`<tr><td class="ink" align="${look.start}" style="padding:0 4px 16px;font-family:${trusted(look.font)};font-size:20px;line-height:28px;font-weight:700;color:#1f2430">${mark}</td></tr>
`;
}

/** The whole document. */
export function layout({ frame, subject, preheader, theme, body, footer }: Page, canvas: Canvas): SafeString {
  const preview =
    preheader &&
    html`<div style="display:none;max-height:0;overflow:hidden;opacity:0;font-size:1px;line-height:1px;mso-hide:all">${preheader}${PADDING}</div>
`;
  const smallPrint =
    footer.length > 0 &&
    html`<tr><td class="muted" align="center" style="padding:20px 16px 0;font-family:${trusted(canvas.look.font)};font-size:13px;line-height:20px;color:#5b6472">${footer}</td></tr>
`;
  return html`${frame.beforeTitle}
<title>${subject}</title>
${frame.beforePreheader}
${preview}${frame.beforeMasthead}
${masthead(theme, canvas)}${frame.beforeBody}
${body}
</td></tr>
${smallPrint}</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr>
</table>
</body>
</html>
`;
}
