// The HTML document around the blocks. Styles are inline. The style sheet adds what inline styles cannot express: rules
// for wide screens and for dark mode.

import { Cache, canonicalLocale } from "@safefmt/base";
import { languageOf } from "@safefmt/notifications/internal";
import { html, type SafeString, trusted } from "@safefmt/safe-buffer";
import { fixedMarkup } from "@safefmt/safe-buffer/internal";
import { draw } from "../blocks/content";
import type { Context } from "../blocks/context";
import type { Links } from "../links";
import { foldMarkup } from "../text/long-lines";
import {
  CARD_WIDTH,
  type CheckedTheme,
  checkTheme,
  INK,
  MUTED,
  RULE,
  SHADE,
  type Theme,
  themeKey,
} from "../theme/theme";

/** The markup shared by all emails with the same language and theme. The markup fields are in document order. */
interface Page {
  readonly locale: string;
  readonly theme: CheckedTheme;
  readonly beforeTitle: SafeString;
  readonly beforeRules: SafeString;
  readonly beforePreheader: SafeString;
  readonly beforeMasthead: SafeString;
  readonly beforeBody: SafeString;
}

/** The content that differs from one email to the next. */
interface PageContent extends Pick<Theme, "brand" | "logo"> {
  readonly darkLogo: Theme["logo"];
  readonly subject: string;
  readonly preheader: string;
  readonly body: readonly SafeString[];
  readonly footer: readonly SafeString[];
}

/** Invisible characters that fill the inbox preview, so that it does not show body text after the preheader. */
const PADDING = fixedMarkup(`\n${"&#847;&zwnj;&nbsp;".repeat(17)}`.repeat(6));
/** A `<title>` cannot be wrapped invisibly, so it is cut short enough to fit the line limit even after escaping. */
const TITLE = /^.{0,160}/su;

/** Trimming also flattens the string in the JavaScript engine, so each email can copy the markup in one step. */
const trimmed = (markup: SafeString): SafeString => fixedMarkup(markup.toString().trimStart());

// Gmail drops a whole style sheet if it does not know one rule, so the dark-mode rules get a separate `<style>`.
function darkRules(theme: CheckedTheme): SafeString {
  const fill = theme.darkColor ? `.fill{background:${theme.darkColor}!important}\n` : "";
  return html`<style>@media (prefers-color-scheme:dark){
.page,.shade{background:#111318!important}
.card{background:#1c1f27!important}
.card,.ink,.page a.ink{color:#e9ebf0!important}
.muted,.key{color:#a6adba!important}
.card,.rule,.rows tr{border-color:#363b47!important}
.outline{border-color:#5b6472!important}
.page a{color:${trusted(theme.darkLinkColor)}!important}
.page a.button{color:${trusted(theme.onDarkColor)}!important}
${trusted(fill)}}</style>
`;
}

/** Swaps the two logos in dark mode. Gmail ignores this sheet and Outlook never sees the dark logo, so both show the usual one. */
const DARK_LOGO = fixedMarkup(
  "<style>@media (prefers-color-scheme:dark){.light-logo{display:none!important}.dark-logo{display:inline!important}}</style>\n",
);

function compilePage(locale: string, given: Theme): Page {
  const theme = checkTheme(given, languageOf(locale).isRightToLeft);
  const dir = theme.isRightToLeft ? "rtl" : "ltr";
  const schemes = theme.hasDarkMode ? "light dark" : "light only";
  return {
    locale,
    theme,
    beforeTitle: trimmed(html`<!DOCTYPE html>
<html lang="${locale}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="x-apple-disable-message-reformatting">
<meta name="color-scheme" content="${schemes}">
<meta name="supported-color-schemes" content="${schemes}">
`),
    beforeRules:
      trimmed(html`<!--[if mso]><style>td,th,a,h1,h2,p,li{font-family:Segoe UI,Arial,sans-serif!important}.mono{font-family:Consolas,monospace!important}</style><![endif]-->
<style>@media (min-width:481px){.edge{padding:32px 8px!important}.card{padding:32px 32px 16px!important}}</style>
`),
    beforePreheader: trimmed(html`${theme.hasDarkMode && darkRules(theme)}</head>
<body class="page" style="margin:0;padding:0;background:${SHADE};-webkit-text-size-adjust:100%">
`),
    beforeMasthead:
      trimmed(html`<table class="page" role="presentation" lang="${locale}" dir="${dir}" width="100%" cellpadding="0" cellspacing="0" border="0" style="table-layout:fixed;background:${SHADE}">
<tr><td class="edge" align="center" style="padding:16px 8px">
<!--[if mso]><table role="presentation" width="600" cellpadding="0" cellspacing="0" border="0"><tr><td><![endif]-->
<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="max-width:600px;table-layout:fixed;word-break:break-word;overflow-wrap:break-word">
`),
    beforeBody:
      trimmed(html`<tr><td class="card" dir="${dir}" align="${theme.start}" style="padding:24px 20px 8px;mso-padding-alt:32px 32px 16px;border:1px solid ${RULE};border-radius:12px;background:#ffffff;font-family:${trusted(theme.font)};font-size:16px;line-height:24px;color:${INK}">
`),
  };
}

const pages = /* @__PURE__ */ new Cache<Page>();

export function pageFor(locale: string | undefined, theme: Theme): Page {
  const read = [typeof locale === "string" ? locale : undefined, ...themeKey(theme)];
  const key = read.some((value) => value !== undefined) ? JSON.stringify(read) : "";
  return pages.get(key) ?? pages.set(key, compilePage(languageOf(canonicalLocale(locale) ?? "en").locale, theme), 15);
}

const LOGO_STYLE = "height:36px;max-width:100%;border:0;vertical-align:middle";

function brandMark({ brand, logo }: PageContent, context: Context): SafeString {
  if (!logo) return context.theme.isRightToLeft ? draw(brand ?? "", context).html : html`${brand}`;
  const source = context.links.resolve(logo, "img");
  context.links.noteImage(source, brand);
  return html`<img src="${trusted(source)}" alt="${brand}" height="36" style="${trusted(LOGO_STYLE)}">`;
}

function masthead(shown: PageContent, context: Context): SafeString | undefined {
  const { brand, logo, darkLogo } = shown;
  if (!brand && !logo && !darkLogo) return undefined;
  const { links, theme } = context;
  let mark = brandMark(shown, context);
  if (darkLogo) {
    const source = links.resolve(darkLogo, "img");
    links.noteImage(source, brand);
    mark = html`<span class="light-logo">${mark}</span><!--[if !mso]><!--><img class="dark-logo" src="${trusted(source)}" alt="${brand}" height="36" style="${trusted(`display:none;${LOGO_STYLE}`)}"><!--<![endif]-->`;
  }
  return html`<tr><td class="ink" align="${theme.start}" style="padding:0 4px 16px;font-family:${trusted(theme.font)};font-size:20px;line-height:28px;font-weight:700;color:${INK}">${mark}</td></tr>
`;
}

/** The whole document. */
export function printPage(page: Page, shown: PageContent, context: Context): string {
  const { subject, preheader, body, footer } = shown;
  const rules = context.rules.length > 0 && fixedMarkup(`<style>\n${context.rules.join("\n")}\n</style>\n`);
  const preview =
    preheader &&
    html`<div style="display:none;max-height:0;overflow:hidden;opacity:0;font-size:1px;line-height:1px;mso-hide:all">${preheader}${PADDING}</div>
`;
  const smallPrint =
    footer.length > 0 &&
    html`<tr><td class="muted" align="center" style="padding:20px 16px 0;font-family:${trusted(page.theme.font)};font-size:13px;line-height:20px;color:${MUTED}">
${footer}</td></tr>
`;
  const mark = masthead(shown, context);
  const markup = html`${page.beforeTitle}<title>${subject.length > 160 ? TITLE.exec(subject)?.[0] : subject}</title>
${page.beforeRules}${rules}${Boolean(shown.darkLogo) && DARK_LOGO}${page.beforePreheader}${preview}${page.beforeMasthead}${mark}${page.beforeBody}${body}
</td></tr>
${smallPrint}</table>
<!--[if mso]></td></tr></table><![endif]-->
</td></tr>
</table>
</body>
</html>
`.toString();
  // The shared markup is known to have short lines, so the search for long lines can start further on.
  const head = page.beforeTitle.length + page.beforeRules.length + page.beforePreheader.length;
  return foldMarkup(markup, preview || mark ? head : head + page.beforeMasthead.length);
}

/** The context for a mail's outermost blocks. */
export const contextFor = ({ theme }: Page, links: Links): Context => ({
  links,
  theme,
  width: CARD_WIDTH,
  rules: [],
  depth: 0,
});
