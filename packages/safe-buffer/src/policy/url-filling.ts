// Builds a URL from a template's text and values. Each value may fill only the URL component where it appears.
import type { Trusted } from "../marks";
import { type Ahead, componentAfter, lookAhead } from "./host";
import { isAllowedAfter } from "./url";
import { normalise, type Source, UrlReader } from "./url-reader";

export type UrlValue = string | Trusted | URLSearchParams;

const ILLEGAL = /[^\w\-.~!$&'()*+,;=:@/?#%[\]]+/g;
const ILLEGAL_IN_PATH = /[^\w\-.~!$&'()*+,;=:@/%]+/g;
const ILLEGAL_IN_PARAMETER = /[^\w\-.~!'()*%]+/g;
const ADDRESS = /^(?:mailto|tel|sms|cid):/i;

/** Like `encodeURIComponent`, but replaces a lone surrogate with U+FFFD instead of throwing. */
const encodeComponent = (text: string): string =>
  encodeURIComponent(/[\ud800-\udfff]/.test(text) ? text.replace(/\p{Cs}/gu, "\ufffd") : text);

function decodes(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** Existing percent escapes are kept only if the whole value decodes. The `%ca` in `100%cacao` is not an escape. */
const encode = (value: string, illegal: RegExp): string =>
  (value.includes("%") && !decodes(value) ? value.replaceAll("%", "%25") : value).replace(illegal, encodeComponent);

/** Encodes a value to follow `name=` in a query. Existing percent escapes are kept. */
export const encodeParameter = (value: string): string => encode(value, ILLEGAL_IN_PARAMETER);

/** Removes the trailing slashes from a value that starts a URL, because a `/` follows the value. */
function beforeSlash(base: string): string {
  // A base of `/` would produce `//`, which makes the text after it a host.
  return /^[\0- ]*[/\\][\t\n\r]*$/.test(base) ? "" : base.replace(/(?<=[^/:])\/+$/, "");
}

/** Whether the start of a URL already fixes the scheme and host, and both are allowed. */
export function isPastHost(start: string, element: string): boolean {
  const reader = new UrlReader();
  reader.read(start, "written");
  return (reader.component === "query" || reader.afterSlash) && isAllowedAfter(start, start, element);
}

function inQuery(value: string | URLSearchParams, { atParameter, start }: UrlReader): string {
  if (typeof value === "string" || !atParameter) return encodeComponent(`${value}`);
  // `+` means a space only in form encoding, so URLs such as `mailto:` need `%20`.
  return ADDRESS.test(start) ? `${value}`.replaceAll("+", "%20") : `${value}`;
}

function inHost(value: string, { host }: UrlReader, ahead: Ahead, endsUrl: boolean): string | undefined {
  if (endsUrl && host.text === "") return encode(value, ILLEGAL);
  const component = componentAfter(host, value, ahead);
  return (
    component && (component === "host" ? value : component === "user" ? encodeComponent(value) : encode(value, ILLEGAL))
  );
}

function inPath(value: string, { component, start }: UrlReader, following: string): string | undefined {
  const piece = encode(value, ILLEGAL_IN_PATH);
  // After a lone slash, another would start a host.
  if (component !== "start" || !start.endsWith("/")) return piece;
  return piece === "" && following.startsWith("/") ? undefined : piece.replace(/^\//, "%2F");
}

/**
 * Returns a function that encodes each value for the URL `fixed[0] values[0] fixed[1] …`. That function returns
 * `undefined` if the URL must be blocked. `fixed` is decoded text, and the results are not yet HTML-escaped.
 */
export function urlFiller(
  fixed: readonly string[],
  element: string,
): (values: readonly UrlValue[]) => string[] | undefined {
  const normal = fixed.map(normalise);
  const ahead = lookAhead(normal);
  const head = new UrlReader();
  head.read(fixed[0] as string, "written");
  return (values) => {
    const pieces: string[] = [];
    const reader = head.copy();
    let url = fixed[0] as string;
    let authored: string | undefined;

    for (let i = 0; i < values.length; i++) {
      const value = values[i] as UrlValue;
      const following = normal[i + 1] as string;
      const isPlain = typeof value === "string" || value instanceof URLSearchParams;
      const text = value.toString();
      let source: Source = isPlain ? "value" : "written";
      let piece: string | undefined;
      if (!isPlain) piece = text;
      else if (reader.component === "query") piece = inQuery(value, reader);
      else if (reader.component === "host") {
        const endsUrl = following === "" && i === values.length - 1 && !fixed[i]?.endsWith("@");
        piece = inHost(text, reader, ahead[i + 1] as Ahead, endsUrl);
      } else if (reader.start === "") {
        source = "base";
        const isBeforePath = following === "" && `${values[i + 1]}`.startsWith("/") && /^https?:/i.test(text);
        piece = following.startsWith("/") || isBeforePath ? beforeSlash(text) : text;
      } else if (reader.afterSlash || ADDRESS.test(reader.start)) {
        if (!/^data:/i.test(reader.start)) source = "segment";
        piece = inPath(text, reader, following);
      } else piece = encode(text, ILLEGAL);
      if (piece === undefined) return undefined;
      if (isPlain) authored ??= url;
      pieces.push(piece);
      url += piece + fixed[i + 1];
      reader.read(piece, source);
      reader.read(following, "written");
    }
    reader.endSegment();
    if (reader.hasDotSegment) return undefined;
    return authored === undefined || isAllowedAfter(authored, url, element) ? pieces : undefined;
  };
}
