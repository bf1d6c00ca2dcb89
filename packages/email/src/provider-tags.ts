// A mail provider fills placeholders of its own after the mail has left us, so a URL has to keep them as they are.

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

/** Whether the provider decides where a URL leads, as with `{{{ pm:unsubscribe }}}`, `*|UNSUB|*` or `%recipient.url%`. */
export const startsWithProviderTag = (url: string): boolean => AT_START.test(url);

/** What `change` makes of a URL, with the placeholders in it left as they are. */
export function keepingProviderTags(url: string, change: (url: string) => string): string {
  if (!/[{[*<%]/.test(url) || url.includes("-kept-")) return change(url);
  const tags: string[] = [];
  // Brackets further on are those of `a[b]=c` or of an IPv6 address, and percent signs need no care.
  const hidden = url.replace(ANYWHERE, (tag) => (/^(?:%|\[(?!\[))/.test(tag) ? tag : `-kept-${tags.push(tag) - 1}-`));
  return change(hidden).replace(/-kept-(\d+)-/g, (_, i) => tags[i] as string);
}
