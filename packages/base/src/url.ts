const SCHEMES = ["http", "https", "mailto", "tel", "sms", "cid"];

/** Schemes whose URLs contain code or a whole document. No option lets a value use these schemes. */
export const CODE_SCHEMES = ["javascript", "vbscript", "data"];

/** The replacement for a URL that is not allowed. */
export const BLOCKED_URL = "about:invalid#blocked";

/** The URL's scheme in lower case. Ignores every invisible character that a browser ignores, and some more. */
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

/**
 * Returns `url` if a link may use it: it must be a string, and be relative or have a scheme in `SCHEMES` or `schemes`.
 */
export function allowedUrl(url: unknown, schemes?: readonly string[]): string | undefined {
  if (typeof url !== "string") return undefined;
  const scheme = schemeOf(url);
  if (scheme === undefined || SCHEMES.includes(scheme)) return url;
  // Each entry is parsed as the start of a URL, so "MyApp" and "myapp://" also mean "myapp".
  return !CODE_SCHEMES.includes(scheme) && schemes?.some((own) => schemeOf(`${own}:`) === scheme) ? url : undefined;
}

/** The pattern is negated so that it fails for a plain URL. Failing is faster, because there is no match to record. */
const NOT_PLAIN = /^(?!(?:[/#?]|https?:)[\w.~:/?#=%+@,;-]*$)/;

/** Fast path: whether a URL is allowed anywhere, and has nothing to escape or to encode. */
export const isPlainUrl = (url: string): boolean => !NOT_PLAIN.test(url);

/** Each character as `%XX`, even those that `encodeURIComponent` leaves alone, such as `(` and `*`. */
export const percentEncode = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");

/** The option `basePath` as "" or "/desk", or undefined if it is not a path. */
export function basePathOf(given: unknown): string | undefined {
  if (typeof given !== "string" || !/^\/?(?:[^\s/\\?#:"<>]+(?:\/|$))*$/.test(given.slice(0, 2000))) return undefined;
  return `/${given.replace(/^\//, "")}`.replace(/\/$/, "");
}

/** A relative URL with `path` before it, if resolving the URL against `baseUrl` would leave that path out. */
export function withBasePath(url: string, path: string, baseUrl: string): string {
  if (path === "" || (url.startsWith(path) && /^[/?#]?$/.test(url.charAt(path.length)))) return url;
  if (/^\/(?![/\\])/.test(url)) return path + url;
  // `tickets/5` replaces the last segment of a base that has no slash at its end.
  const losesPath = baseUrl.endsWith(path) || !/\/\/[^/?#]*\/[^?#]/.test(baseUrl);
  return losesPath && /^[\w-]+(?:[/?#]|$)/.test(url) ? `${path}/${url}` : url;
}
