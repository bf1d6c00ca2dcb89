import { allowedUrl, percentEncode, schemeOf } from "@safefmt/base";

/** Resolving `//%7Bname%7D.test` against a base URL would decode its host, and so restore a placeholder. */
const ENCODED_HOST = /^\/\/+(?!\/)[^/?#%]*%/;

/** What a mail provider's placeholders are made of: `{{a}}`, `[a]`, `*|A|*`, `<%a%>` and `%name%`. */
const PLACEHOLDER = /[{}[\]|<>"\s]|%(?![\da-f]{2})/gi;
/** In `%date%20`, both percent signs start valid escapes. Encoding the `t` breaks the name and keeps the URL's meaning. */
const NAME_AFTER_ESCAPE = /(?<=%[a-f][\da-f])[\w.-](?=[\w.-]{0,200}%)/gi;

export const mayHoldPlaceholder = (text: string): boolean => text.search(/[{[|<]|%[\w.-]{3,200}%/) >= 0;

/** The URL for a link, or undefined if it is blocked. A provider would fill a placeholder with the reader's own data. */
export function linkUrl(given: unknown): string | undefined {
  const url = allowedUrl(given instanceof URL ? given.href : given);
  // A `cid:` URL would point at a mail's own attachments.
  if (!url || schemeOf(url) === "cid") return undefined;
  const encoded = url.replace(PLACEHOLDER, percentEncode).replace(NAME_AFTER_ESCAPE, percentEncode);
  return ENCODED_HOST.test(encoded) ? undefined : encoded;
}

/** The same for an image, which must be on the web or on your own site. */
export function imageUrl(url: unknown): string | undefined {
  const allowed = linkUrl(url);
  return allowed && /^(?:https?)?$/.test(schemeOf(allowed) ?? "") ? allowed : undefined;
}
