import { allowedUrl, percentEncode, schemeOf } from "@safefmt/base";

/** The schemes that a user may link to. `cid:` is left out, because it would point at a mail's own attachments. */
const allowedForUsers = (url: unknown): string | undefined => {
  const allowed = allowedUrl(url);
  return allowed && schemeOf(allowed) !== "cid" ? allowed : undefined;
};

/** What a mail provider's placeholders are made of: `{{a}}`, `[a]`, `*|A|*`, `<%a%>` and `%name%`. */
const PLACEHOLDER = /[{}[\]|<>"\s]|%(?![\da-f]{2})|%(?=[a-f][\da-f][\w.-]{1,200}%25)/gi;

export const mayHoldPlaceholder = (text: string): boolean => text.search(/[{[|<]|%[\w.-]{3,200}%/) >= 0;

/** The URL for a link, or undefined if it is blocked. A provider would fill a placeholder with the reader's own data. */
export const linkUrl = (url: unknown): string | undefined =>
  allowedForUsers(url instanceof URL ? url.href : url)?.replace(PLACEHOLDER, percentEncode);

/** The same for an image, which must be on the web or on your own site. */
export function imageUrl(url: unknown): string | undefined {
  const allowed = linkUrl(url);
  return allowed && /^(?:https?)?$/.test(schemeOf(allowed) ?? "") ? allowed : undefined;
}
