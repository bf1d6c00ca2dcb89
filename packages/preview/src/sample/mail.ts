import type { Email } from "@safefmt/email";
import { GMAIL_LIMIT } from "@safefmt/email/internal";
import { BLOCK_ELEMENTS, decodeEntities, reviseTags, tokenize } from "@safefmt/markup";
import { html, type SafeString, tag, trusted } from "@safefmt/safe-buffer";
import { dirOf } from "../page/controls";

const SNIPPET_LENGTH = 160;
/** The invisible characters that a mail puts after its preheader, so that an inbox shows no more. */
const PADDING = /(?:[\u034f\u200b\u200c\u00ad\ufeff]\s*){4}/u;

/** What an inbox shows after the subject: the mail's first words, hidden or not. */
function snippetOf(markup: string): string {
  let text = "";
  for (const { kind, name, start, end } of tokenize(markup)) {
    if (kind === "text") text += decodeEntities(markup.slice(start, end));
    else if (BLOCK_ELEMENTS.has(name) || name === "td" || name === "br") text += " ";
    else continue;
    // White space is collapsed across tags too, so the text stays short however many empty elements there are.
    text = text.replace(/[^\S\ufeff]+/g, " ");
    if (text.length > SNIPPET_LENGTH) break;
  }
  return (text.split(PADDING, 1)[0] as string).trim().slice(0, SNIPPET_LENGTH * 2);
}

export function inboxRow({ subject, html: markup }: Email, locale: string): SafeString {
  return html`<div class="inbox" lang="${locale}" dir="${dirOf(locale)}"><div><p class="subject">${subject}</p><p class="preheader">${snippetOf(markup)}</p></div></div>`;
}

/** Makes each `prefers-color-scheme` query always or never match. Not every browser lets a page choose that for a frame. */
const inScheme = (markup: string, isDark: boolean): string =>
  reviseTags(markup, (_, written) =>
    written.replace(/\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/gi, (_, scheme: string) =>
      (scheme.toLowerCase() === "dark") === isDark ? "(min-width:0px)" : "(max-width:0px)",
    ),
  );

/** The sandbox runs no script. */
export function mailFrame(mail: Email, title: string, isDark: boolean): SafeString {
  const attributes = {
    class: ["mail", isDark && "dark"],
    title,
    sandbox: "allow-same-origin",
    srcdoc: trusted(inScheme(mail.html, isDark)),
  };
  return tag.iframe(null, attributes);
}

function sizeView(markup: string): SafeString {
  const { length } = new TextEncoder().encode(markup);
  return html`<dt>Size</dt><dd>${(length / 1024).toFixed(1)} KB of the ${GMAIL_LIMIT / 1024} KB at which Gmail clips a mail
<meter value="${length}" max="${GMAIL_LIMIT}" high="${GMAIL_LIMIT * 0.9}" optimum="0" aria-label="Size"></meter></dd>`;
}

export function mailView(mail: Email, locale: string, isDark: boolean): SafeString {
  const headers = Object.entries(mail.headers).map(([name, value]) => html`<div>${name}: ${value}</div>`);
  return html`<section class="card" aria-label="Email">${inboxRow(mail, locale)}
<div class="frames">
<figure class="desktop"><figcaption class="label">Desktop</figcaption>${mailFrame(mail, "The email on a desktop", isDark)}</figure>
<figure class="phone"><figcaption class="label">Phone</figcaption>${mailFrame(mail, "The email on a phone", isDark)}</figure>
</div></section>
<div class="grid">
<section class="card tile"><header><h3>Text part</h3></header><pre class="plain shown" lang="${locale}">${mail.text}</pre></section>
<section class="card tile"><header><h3>Headers and size</h3></header>
<div class="shown"><dl class="facts"><dt>Headers</dt><dd>${headers.length > 0 ? headers : "None"}</dd>${sizeView(mail.html)}
<dt>Warnings</dt><dd>${mail.warnings.map(({ code }) => code).join(", ") || "None"}</dd></dl></div>
<details class="more"><summary>HTML</summary><pre tabindex="0">${mail.html}</pre></details></section>
</div>`;
}
