import { allowedUrl, CODE_SCHEMES, schemeOf } from "@safefmt/base";

const RASTER_IMAGE = /^\s*data:image\/(?:png|apng|gif|jpe?g|webp|avif|bmp|x-icon)[;,]/i;
/** An image runs no script even if it is SVG, so a type that the programmer wrote is enough. */
const MEDIA_TYPE = /^\s*data:(?:image|audio|video)\/[\w.+-]+[;,]/i;

/** Whether a URL from a value is allowed in an attribute of `element`. Pass `img` for any URL loaded as an image. */
export function isAllowedUrl(url: string, element: string): boolean {
  return allowedUrl(url) !== undefined || (element === "img" && RASTER_IMAGE.test(url));
}

/**
 * Whether a URL with this start contains code, as `javascript:` does. An image's `data:` URL is checked later, once it
 * is complete.
 */
export function startsCode(start: string, element: string): boolean {
  const scheme = schemeOf(start) ?? "";
  return CODE_SCHEMES.includes(scheme) && !(scheme === "data" && element === "img");
}

/**
 * Whether a URL is allowed, given `authored`, the start that the programmer wrote. The programmer may choose any scheme
 * that does not run code.
 */
export function isAllowedAfter(authored: string, url: string, element: string): boolean {
  if (element === "img" && MEDIA_TYPE.test(authored)) return true;
  const scheme = schemeOf(authored);
  return (scheme !== undefined && !CODE_SCHEMES.includes(scheme)) || isAllowedUrl(url, element);
}

/** Matches each URL of a `srcset` or `ping` and then its descriptors, split as the HTML standard splits them. */
export const candidatesOf = (attribute: string): RegExp =>
  attribute === "ping" ? /([^\t\n\f\r ]+)()/g : /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)([^,]*)/g;

/** Replaces each URL of a `srcset` or `ping`. */
export function mapUrlList(list: string, attribute: string, map: (url: string) => string): string {
  return list.replace(candidatesOf(attribute), (_, url: string, descriptors: string) => map(url) + descriptors);
}
