import { html, SafeString, trusted } from "@safefmt/safe-buffer";
import type { Canvas } from "./content";
import type { Theme } from "./theme";

/** What the page around the blocks shows. */
export interface Page {
  readonly locale: string;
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

/** The default design. Styles are inline; the style sheet adds only what they cannot say, a phone and dark mode. */
export function layout({ locale, subject, preheader, theme, body, footer }: Page, canvas: Canvas): SafeString {
  const { start } = canvas.look;
  const font = trusted(canvas.look.font);
  const dir = start === "right" ? "rtl" : "ltr";
  const preview =
    preheader &&
    html`<div style="display:none;max-height:0;overflow:hidden;opacity:0;font-size:1px;line-height:1px;mso-hide:all">${preheader}${PADDING}</div>
`;
  const smallPrint =
    footer.length > 0 &&
    html`<tr><td class="muted" align="center" style="padding:20px 16px 0;font-family:${font};font-size:13px;line-height:20px;color:#5b6472">${footer}</td></tr>
`;
  return html`<!DOCTYPE html>
<html lang="${locale}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="x-apple-disable-message-reformatting">
<meta name="color-scheme" content="light dark">
<meta name="supported-color-schemes" content="light dark">
<title>${subject}</title>
<!--[if mso]><style>td,th,a,h1,h2,p,li{font-family:Segoe UI,Arial,sans-serif!important}</style><![endif]-->
<style>
@media (max-width:480px){.frame{padding:16px 8px!important}.card{padding:24px 20px 8px!important}}
@media (prefers-color-scheme:dark){
.page{background:#111318!important}
.card{background:#1c1f27!important}
.card,.ink{color:#e9ebf0!important}
.muted{color:#a6adba!important}
.card,.rule{border-color:#363b47!important}
.page a{color:${trusted(canvas.look.darkLinkColor)}!important}
.page a.button{color:${trusted(canvas.look.onColor)}!important}
}
</style>
</head>
<body class="page" style="margin:0;padding:0;background:#f4f5f7;-webkit-text-size-adjust:100%">
${preview}<table class="page" role="presentation" lang="${locale}" dir="${dir}" width="100%" cellpadding="0" cellspacing="0" border="0" style="table-layout:fixed;background:#f4f5f7">
<tr><td class="frame" align="center" style="padding:32px 16px">
<!--[if mso]><table role="presentation" width="600" cellpadding="0" cellspacing="0" border="0"><tr><td><![endif]-->
<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="max-width:600px;table-layout:fixed;word-break:break-word;overflow-wrap:anywhere">
${masthead(theme, canvas)}<tr><td class="card" align="${start}" style="padding:32px 36px 16px;border:1px solid #e2e5ea;border-radius:10px;background:#ffffff;font-family:${font};font-size:16px;line-height:24px;color:#1f2430">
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
