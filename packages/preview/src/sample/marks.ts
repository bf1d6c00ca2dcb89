// The pieces that every drawing of a chat message is made of. A link is only coloured, so nothing leaves the page.
import { html, type SafeString, tag } from "@safefmt/safe-buffer";

export interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly code?: boolean;
  readonly url?: string | undefined;
}

const TAGS = [
  ["code", tag.code],
  ["bold", tag.b],
  ["italic", tag.i],
  ["underline", tag.u],
  ["strike", tag.s],
] as const;

export function withLook(content: string | SafeString, look: Look): SafeString {
  let markup = html`${content}`;
  for (const [name, wrap] of TAGS) if (look[name]) markup = wrap(markup);
  return look.url === undefined ? markup : html`<span class="link" title="${look.url}">${markup}</span>`;
}

export function buttons(all: readonly { label: string; url: string; isPrimary?: boolean }[]): SafeString {
  const drawn = all.map(
    ({ label, url, isPrimary }) =>
      html`<span class="${isPrimary && "primary"}" title="${url}" dir="auto">${label}</span>`,
  );
  return html`<div class="buttons">${drawn}</div>`;
}

export const SENDER = /* @__PURE__ */ html`<p class="sender">Your app</p>`;
