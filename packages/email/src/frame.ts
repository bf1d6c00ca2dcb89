import { Cache } from "@safefmt/base";
import { canonicalLocale, languageOf } from "@safefmt/notifications/internal";
import { html, SafeString, trusted } from "@safefmt/safe-buffer";
import { type Look, lookOf, type Theme } from "./theme";

/** The markup that all mails in one language and theme share, in the order in which it stands. */
export interface Frame {
  readonly locale: string;
  readonly look: Look;
  readonly beforeTitle: SafeString;
  readonly beforePreheader: SafeString;
  readonly beforeMasthead: SafeString;
  readonly beforeBody: SafeString;
}

/** Trimming also makes a part one flat string, which a mail then copies in one step. */
const trimmed = (part: SafeString): SafeString => new SafeString(part.toString().trim());

/** The default design. Styles are inline; the style sheet adds only what they cannot say, a phone and dark mode. */
function compileFrame(locale: string, theme: Theme): Frame {
  const { isRightToLeft } = languageOf(locale);
  const look = lookOf(theme, isRightToLeft);
  const dir = isRightToLeft ? "rtl" : "ltr";
  return {
    locale,
    look,
    beforeTitle: trimmed(html`<!DOCTYPE html>
<html lang="${locale}" dir="${dir}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="x-apple-disable-message-reformatting">
<meta name="color-scheme" content="light dark">
<meta name="supported-color-schemes" content="light dark">
`),
    beforePreheader:
      trimmed(html`<!--[if mso]><style>td,th,a,h1,h2,p,li{font-family:Segoe UI,Arial,sans-serif!important}</style><![endif]-->
<style>
@media (max-width:480px){.frame{padding:16px 8px!important}.card{padding:24px 20px 8px!important}}
@media (prefers-color-scheme:dark){
.page{background:#111318!important}
.card{background:#1c1f27!important}
.card,.ink{color:#e9ebf0!important}
.muted{color:#a6adba!important}
.card,.rule{border-color:#363b47!important}
.page a{color:${trusted(look.darkLinkColor)}!important}
.page a.button{color:${trusted(look.onColor)}!important}
}
</style>
</head>
<body class="page" style="margin:0;padding:0;background:#f4f5f7;-webkit-text-size-adjust:100%">
`),
    beforeMasthead:
      trimmed(html`<table class="page" role="presentation" lang="${locale}" dir="${dir}" width="100%" cellpadding="0" cellspacing="0" border="0" style="table-layout:fixed;background:#f4f5f7">
<tr><td class="frame" align="center" style="padding:32px 16px">
<!--[if mso]><table role="presentation" width="600" cellpadding="0" cellspacing="0" border="0"><tr><td><![endif]-->
<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="max-width:600px;table-layout:fixed;word-break:break-word;overflow-wrap:anywhere">
`),
    beforeBody:
      trimmed(html`<tr><td class="card" align="${look.start}" style="padding:32px 36px 16px;border:1px solid #e2e5ea;border-radius:10px;background:#ffffff;font-family:${trusted(look.font)};font-size:16px;line-height:24px;color:#1f2430">
`),
  };
}

const frames = /* @__PURE__ */ new Cache<Frame>();

export function frameFor(locale: string | undefined, theme: Theme): Frame {
  const { color, font } = theme;
  const key = (locale ?? color ?? font) === undefined ? "" : JSON.stringify([locale, color, font]);
  return (
    frames.get(key) ?? frames.set(key, compileFrame(languageOf(canonicalLocale(locale) ?? "en").locale, theme), 15)
  );
}
