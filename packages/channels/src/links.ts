import { allowedUrl, basePathOf, describe, percentEncode, schemeOf, withBasePath } from "@safefmt/base";
import type { Url } from "@safefmt/blocks/internal";
import type { Part } from "@safefmt/notifications";
import { isTrusted } from "@safefmt/safe-buffer/internal";
import { ownString } from "@safefmt/sprintf/internal";
import { ChannelError, invalid } from "./errors";
import { type ChannelOptions, parseUrl } from "./options";

/**
 * No service documents a length limit for links. We chose this one so that a long URL cannot get a message rejected.
 */
export const MAX_URL = 2048;

/** A part's URL, made absolute and percent-encoded. Returns `undefined` if the URL is blocked or unusable. */
export function resolveUrl(
  given: unknown,
  { baseUrl, basePath, schemes }: ChannelOptions,
  isUsersLink = false,
): string | undefined {
  const url = allowedUrl(given, schemes)?.trim();
  if (!url) return undefined;
  const scheme = schemeOf(url);
  if (scheme === undefined && !baseUrl) {
    // What a user types must not stop a message.
    if (isUsersLink) return undefined;
    const problem = `The link ${describe(url)} is relative, so it will not work outside your site. Set baseUrl.`;
    throw new ChannelError("RELATIVE_URL", problem);
  }
  // A `cid:` URL refers to an email attachment, so it is useless in other channels.
  if (scheme === "cid") return undefined;
  const prefixed =
    scheme === undefined && basePath ? withBasePath(url, basePathOf(basePath) as string, `${baseUrl}`) : url;
  const href = parseUrl(prefixed, scheme === undefined ? baseUrl : undefined)?.href.replace(
    /[ "<>`\\]/g,
    percentEncode,
  );
  if (!href || href.length > MAX_URL) return undefined;
  return href === `${url}/` ? url : href;
}

/** The URL of the object that the option `link` names. */
export function linkOf(
  message: readonly Pick<Part, "name" | "url" | "entity" | "ugc">[] | string,
  options: ChannelOptions,
  link: unknown,
): string | undefined {
  if (link === undefined) return undefined;
  if (typeof link !== "string") throw invalid("INVALID_OPTION", "link", 'the name of an object, such as "post"', link);
  if (typeof message === "string") return undefined;
  const part =
    message.find(({ name, url }) => url && name === link) ??
    // Fall back to the link on a field of the object, as in `<a href="%{post}">%{post.title}</a>`. Skip a field that is
    // itself an entity, because its link points to that entity.
    message.find(({ name, url, entity }) => url && !entity && `${name}`.startsWith(`${link}.`));
  return resolveUrl(part?.url, options, part?.ugc);
}

/** The URL of a button or an image. A trusted URL may have any scheme that does not run code. */
export function resolveBlockUrl(url: Url, options: ChannelOptions): string | undefined {
  const text = ownString(url) ?? "";
  const scheme = isTrusted(url) ? schemeOf(text) : undefined;
  return resolveUrl(text, scheme === undefined ? options : { ...options, schemes: [scheme] });
}
