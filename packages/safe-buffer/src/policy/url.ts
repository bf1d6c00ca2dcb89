import { allowedUrl, CODE_SCHEMES, schemeOf } from "@safefmt/base";

const RASTER_IMAGE = /^\s*data:image\/(?:png|apng|gif|jpe?g|webp|avif|bmp|x-icon)[;,]/i;
/** An image runs no script even if it is SVG, so a type that the programmer wrote is enough. */
const MEDIA_TYPE = /^\s*data:(?:image|audio|video)\/[\w.+-]+[;,]/i;

/** Whether a URL that a value chose may stand in an attribute of `element`, which is `img` for any image. */
export function isAllowedUrl(url: string, element: string): boolean {
  return allowedUrl(url) !== undefined || (element === "img" && RASTER_IMAGE.test(url));
}

/** Whether the rest of a URL that starts like this would be code. An image's `data:` is judged once it is whole. */
export function startsCode(start: string, element: string): boolean {
  const scheme = schemeOf(start) ?? "";
  return CODE_SCHEMES.includes(scheme) && !(scheme === "data" && element === "img");
}

/** Whether a URL may stand, given the start of it that the programmer wrote. Their own scheme is their choice. */
export function isAllowedAfter(authored: string, url: string, element: string): boolean {
  if (element === "img" && MEDIA_TYPE.test(authored)) return true;
  const scheme = schemeOf(authored);
  return (scheme !== undefined && !CODE_SCHEMES.includes(scheme)) || isAllowedUrl(url, element);
}

/** Matches each URL of a `srcset` or `ping` and then its descriptors, cut as the HTML standard cuts them. */
export const candidatesOf = (attribute: string): RegExp =>
  attribute === "ping" ? /([^\t\n\f\r ]+)()/g : /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)([^,]*)/g;

/** Replaces each URL of a `srcset` or `ping`. */
export function mapUrlList(list: string, attribute: string, map: (url: string) => string): string {
  return list.replace(candidatesOf(attribute), (_, url: string, descriptors: string) => map(url) + descriptors);
}
