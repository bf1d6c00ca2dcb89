// A URL put together from a template's text and values. Each value may fill only the part that it stands in.
import type { Trusted } from "../marks";
import { isAllowedAfter } from "./url";

const ILLEGAL = /[^\w\-.~!$&'()*+,;=:@/?#%[\]]+|%(?![\da-f]{2})/gi;
const ILLEGAL_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/%]+|%(?![\da-f]{2})/gi;
const IN_HOST = /^(?:[a-z][a-z\d+.-]*:)?\/\/([^/]*)$/i;
const HOST_NAME = /^[\p{L}\p{M}\p{N}._-]*$/u;
const HOST_AND_PORT = /^[\p{L}\p{M}\p{N}._:[\]-]*$/u;
const ONE_SLASH = /^(?:[a-z][a-z\d+.-]*:)?\/$/i;
const ADDRESS = /^(?:mailto|tel|sms|cid):/i;
const PARENT_SEGMENT = /(?:^|\/)(?:\.|%2e){2}(?:\/|$)/i;

/** `encodeURIComponent`, which would throw at half a surrogate pair. */
const encodeComponent = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd"));

/** As a browser reads it: no leading space, no tabs or newlines, and a backslash for a slash. */
const normalise = (text: string): string => text.replace(/^[\0- ]+|[\t\n\r]/g, "").replaceAll("\\", "/");

const untilDelimiter = (text: string): string => text.slice(0, text.search(/[/\\?#]|$/));

/** Whether the programmer's text has a slash besides the two that come before a host. */
const hasPathSlash = (text: string): boolean => /\//.test(normalise(text).replace(/^(?:[^/]*:)?\/\//, ""));

/** Whether the start of a URL has settled its scheme and host, and they are allowed. */
export const isPastHost = (start: string, element: string): boolean =>
  (/[?#]/.test(start) || hasPathSlash(start)) && isAllowedAfter(start, start, element);

function inHost(value: string, host: string, following: string, isLast: boolean): string | undefined {
  const rest = untilDelimiter(following);
  if (rest.includes("@")) return encodeComponent(value);
  // In `https://shard%{n}.example.com` the host goes on. In `https://example.com%{path}.json` it is whole.
  const goesOn = host.includes(".") ? /\.[^.]+\./.test(rest) : rest.includes(".");
  if (/[\p{L}\p{N}\]]$/u.test(host) && !goesOn) {
    return /^(?:$|[/?#])/.test(value) ? value.replace(ILLEGAL, encodeComponent) : undefined;
  }
  if (host === "" && following === "" && isLast) return value.replace(ILLEGAL, encodeComponent);
  const allowed = host.endsWith(":") ? /^\d*$/ : rest === "" ? HOST_AND_PORT : HOST_NAME;
  return allowed.test(value) ? value : undefined;
}

function inPath(value: string, before: string, following: string): string | undefined {
  const piece = value.replace(ILLEGAL_IN_PATH, encodeComponent);
  const segments = before.slice(before.lastIndexOf("/") + 1) + piece + untilDelimiter(following);
  if (PARENT_SEGMENT.test(segments)) return undefined;
  if (!ONE_SLASH.test(before)) return piece;
  if (piece === "" && normalise(following).startsWith("/")) return undefined;
  return piece.replace(/^\//, "%2F");
}

/**
 * What to put for each value in the URL `fixed[0] values[0] fixed[1] …`, or `undefined` if the URL is to be
 * blocked. The fixed text is decoded, and the result is not yet escaped.
 */
export function fillUrl(
  fixed: readonly string[],
  values: readonly (string | Trusted)[],
  element: string,
): string[] | undefined {
  const pieces: string[] = [];
  let url = fixed[0] as string;
  let authored: string | undefined;
  let inQuery = /[?#]/.test(url);
  let afterSlash = hasPathSlash(url);

  for (const [i, value] of values.entries()) {
    const following = fixed[i + 1] as string;
    let piece: string | undefined;
    if (typeof value !== "string") {
      piece = value.toString();
      afterSlash ||= hasPathSlash(piece);
    } else if (inQuery) piece = encodeComponent(value);
    else {
      const before = normalise(url);
      const host = IN_HOST.exec(before)?.[1];
      // A base of `/` before a fixed `/` would make a host of what follows.
      if (before === "") piece = normalise(value) === "/" && normalise(following).startsWith("/") ? "" : value;
      else if (host !== undefined) piece = inHost(value, host, following, i === values.length - 1);
      else if (afterSlash || ADDRESS.test(before)) piece = inPath(value, before, following);
      else piece = value.replace(ILLEGAL, encodeComponent);
    }
    if (piece === undefined) return undefined;
    if (typeof value === "string") authored ??= url;
    pieces.push(piece);
    url += piece + following;
    inQuery ||= /[?#]/.test(piece + following);
    afterSlash ||= hasPathSlash(following);
  }
  return authored === undefined || isAllowedAfter(authored, url, element) ? pieces : undefined;
}
