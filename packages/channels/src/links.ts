import { allowedUrl, describe, percentEncode, schemeOf } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { ChannelError, invalid } from "./errors";
import { type ChannelOptions, parseUrl } from "./options";

/** No service documents a limit for a link in text. This one is ours, so that a URL cannot get a message refused. */
export const MAX_URL = 2048;

/** A part's URL, absolute and in one piece, or nothing if it is blocked or leads nowhere. */
export function resolveUrl(given: unknown, { baseUrl, schemes }: ChannelOptions): string | undefined {
  const url = allowedUrl(given, schemes)?.trim();
  if (!url) return undefined;
  const scheme = schemeOf(url);
  if (scheme === undefined && !baseUrl) {
    const problem = `The link ${describe(url)} is relative, and leads nowhere outside your site. Set baseUrl.`;
    throw new ChannelError("RELATIVE_URL", problem);
  }
  // `cid:` is an attachment of a mail.
  if (scheme === "cid") return undefined;
  const href = parseUrl(url, scheme === undefined ? baseUrl : undefined)?.href.replace(/[ "<>`\\]/g, percentEncode);
  if (!href || href.length > MAX_URL) return undefined;
  return href === `${url}/` ? url : href;
}

/** The URL of the object that the option `link` names. */
export function linkOf(message: readonly Part[] | string, options: ChannelOptions, link: unknown): string | undefined {
  if (link === undefined) return undefined;
  if (typeof link !== "string") throw invalid("INVALID_OPTION", "link", 'the name of an object, such as "post"', link);
  if (typeof message === "string") return undefined;
  const url =
    message.find(({ name, url }) => url && name === link)?.url ??
    // As in `<a href="%{post}">%{post.title}</a>`. A field that is an entity has a link of its own.
    message.find(({ name, url, entity }) => url && !entity && `${name}`.startsWith(`${link}.`))?.url;
  return resolveUrl(url, options);
}
