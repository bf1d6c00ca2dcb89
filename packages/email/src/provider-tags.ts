// An email provider fills its own placeholders (merge tags) after safefmt has rendered the email. So these placeholders
// must stay unchanged in a URL.

import { allowedUrl, schemeOf } from "@safefmt/base";

/**
 * The text inside a placeholder: printable ASCII, except characters that could end the placeholder, or end a URL in a
 * header or an attribute.
 */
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

/** `[unsubscribe]` is a provider's placeholder, but `[draft]/notes` is a path. */
const BRACKETS_THEN_MORE = new RegExp(String.raw`^(?:\[(?!\[)${INNER}\]|\{(?![{$%])${INNER}\}).`);

/**
 * Whether a URL starts with a provider's placeholder, such as `{{{ pm:unsubscribe }}}`, `*|UNSUB|*` or
 * `%recipient.url%`. `isWritten` is true if the start of the URL comes from the programmer, not from a value.
 */
export const startsWithProviderTag = (url: string, isWritten = false): boolean =>
  AT_START.test(url) && (isWritten || !BRACKETS_THEN_MORE.test(url));

/** Whether a URL could get a forbidden scheme when the provider fills its placeholders, possibly with empty text. */
export function hidesScheme(url: string): boolean {
  const bare = url.replace(ANYWHERE, "");
  if (bare !== url && schemeOf(url) === undefined && allowedUrl(bare) === undefined) return true;
  // A placeholder may have a default, as in `{{ x | default: "javascript:…" }}`.
  return AT_START.test(url) && /(?:java|vb)script:/i.test(url);
}

/** Applies `change` to a URL, but leaves the provider's placeholders unchanged. */
export function keepingProviderTags(url: string, change: (url: string) => string): string {
  if (!/[{[*<%]/.test(url) || url.includes("-kept-")) return change(url);
  const tags: string[] = [];
  // Two forms are not hidden from `change`. Single square brackets may belong to `a[b]=c` or to an IPv6 address.
  // `%name%` needs no protection.
  const hidden = url.replace(ANYWHERE, (tag) => (/^(?:%|\[(?!\[))/.test(tag) ? tag : `-kept-${tags.push(tag) - 1}-`));
  return change(hidden).replace(/-kept-(\d+)-/g, (_, i) => tags[i] as string);
}
