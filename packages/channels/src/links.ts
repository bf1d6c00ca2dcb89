import { allowedUrl, describe, percentEncode, schemeOf } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { ChannelError, invalid } from "./errors";
import { type ChannelOptions, parseUrl } from "./options";

/**
 * No service documents a length limit for links. We chose this one so that a long URL cannot get a message rejected.
 */
export const MAX_URL = 2048;

/** A part's URL, made absolute and percent-encoded. Returns `undefined` if the URL is blocked or unusable. */
export function resolveUrl(given: unknown, { baseUrl, schemes }: ChannelOptions): string | undefined {
  const url = allowedUrl(given, schemes)?.trim();
  if (!url) return undefined;
  const scheme = schemeOf(url);
  if (scheme === undefined && !baseUrl) {
    const problem = `The link ${describe(url)} is relative, so it will not work outside your site. Set baseUrl.`;
    throw new ChannelError("RELATIVE_URL", problem);
  }
  // A `cid:` URL refers to an email attachment, so it is useless in other channels.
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
    // Fall back to the link on a field of the object, as in `<a href="%{post}">%{post.title}</a>`. Skip a field that is
    // itself an entity, because its link points to that entity.
    message.find(({ name, url, entity }) => url && !entity && `${name}`.startsWith(`${link}.`))?.url;
  return resolveUrl(url, options);
}
