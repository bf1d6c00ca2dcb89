// A mail provider fills placeholders of its own after the mail has left us, so a URL has to keep them as they are.

import { allowedUrl, schemeOf } from "@safefmt/base";

/** Printable ASCII that cannot end a URL in a header or an attribute, or the placeholder itself. */
const INNER = String.raw`[ !#-+\--;=?-Z\\^-z|~]{1,200}?`;
const FORMS = [
  String.raw`\{\{\{?${INNER}\}\}\}?`,
  String.raw`\$?\{${INNER}\}`,
  String.raw`\$?\[\[?${INNER}\]\]?\$?`,
  String.raw`\*\|${INNER}\|\*`,
  `<%${INNER}%>`,
  String.raw`%%?(?![\da-f]{2}%)[a-z_][\w.-]{2,200}%%?`,
];
const ANYWHERE = new RegExp(FORMS.join("|"), "gi");
const AT_START = new RegExp(String.raw`^(?:\{\{|\*\||<%|\{%|${FORMS.join("|")})`, "i");

/** `[unsubscribe]` is a provider's, but `[draft]/notes` is a path. */
const BRACKETS_THEN_MORE = new RegExp(String.raw`^(?:\[(?!\[)${INNER}\]|\{(?![{$%])${INNER}\}).`);

/**
 * Whether the provider decides where a URL leads, as with `{{{ pm:unsubscribe }}}`, `*|UNSUB|*` or `%recipient.url%`.
 * `isWritten` if the programmer wrote its start.
 */
export const startsWithProviderTag = (url: string, isWritten = false): boolean =>
  AT_START.test(url) && (isWritten || !BRACKETS_THEN_MORE.test(url));

/** Whether a URL gets a scheme that is not allowed once the provider has filled its placeholders, perhaps with nothing. */
export function hidesScheme(url: string): boolean {
  const bare = url.replace(ANYWHERE, "");
  if (bare !== url && schemeOf(url) === undefined && allowedUrl(bare) === undefined) return true;
  // A placeholder may have a default, as in `{{ x | default: "javascript:…" }}`.
  return AT_START.test(url) && /(?:java|vb)script:/i.test(url);
}

/** What `change` makes of a URL, with the placeholders in it left as they are. */
export function keepingProviderTags(url: string, change: (url: string) => string): string {
  if (!/[{[*<%]/.test(url) || url.includes("-kept-")) return change(url);
  const tags: string[] = [];
  // Brackets further on are those of `a[b]=c` or of an IPv6 address, and percent signs need no care.
  const hidden = url.replace(ANYWHERE, (tag) => (/^(?:%|\[(?!\[))/.test(tag) ? tag : `-kept-${tags.push(tag) - 1}-`));
  return change(hidden).replace(/-kept-(\d+)-/g, (_, i) => tags[i] as string);
}
