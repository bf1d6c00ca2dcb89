const SCHEMES = ["http", "https", "mailto", "tel", "sms", "cid"];

/** The schemes whose URLs are code or documents. Nothing allows a value to choose one. */
export const CODE_SCHEMES = ["javascript", "vbscript", "data"];

/** What stands in place of a URL that is not allowed. */
export const BLOCKED_URL = "about:invalid#blocked";

/** The scheme in lower case. It looks through more invisible characters than a browser does, never fewer. */
export function schemeOf(url: string): string | undefined {
  if (/^https:/.test(url)) return "https";
  const colon = url.indexOf(":");
  if (colon < 0) return undefined;
  const scheme = url
    .slice(0, colon)
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .trimStart();
  return /^[a-z][a-z\d+.-]*$/i.test(scheme) ? scheme.toLowerCase() : undefined;
}

/** The URL, if a link may have it: a string that is relative, or has a scheme of the list or of `schemes`. */
export function allowedUrl(url: unknown, schemes?: readonly string[]): string | undefined {
  if (typeof url !== "string") return undefined;
  const scheme = schemeOf(url);
  if (scheme === undefined || SCHEMES.includes(scheme)) return url;
  // Read as a URL's start, so that "MyApp" and "myapp://" mean "myapp" too.
  return !CODE_SCHEMES.includes(scheme) && schemes?.some((own) => schemeOf(`${own}:`) === scheme) ? url : undefined;
}

/** Written as "is not plain", since a pattern that fails is quicker: it has no match to record. */
const NOT_PLAIN = /^(?!(?:[/#?]|https?:)[\w.~:/?#=%+@,;-]*$)/;

/** Fast path: whether a URL is allowed anywhere, and has nothing to escape or to encode. */
export const isPlainUrl = (url: string): boolean => !NOT_PLAIN.test(url);

/** Each character as `%XX`, even those that `encodeURIComponent` leaves alone, such as `(` and `*`. */
export const percentEncode = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
