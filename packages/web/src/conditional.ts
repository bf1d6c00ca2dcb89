/** Reads a header by its name in lower case. */
export type HeaderReader = (name: string) => string | undefined;

const READING_METHODS = new Set<string | undefined>(["GET", "HEAD", "QUERY"]);
const NO_CACHE = /(?:^|,)\s*no-cache\s*(?:,|$)/i;
/** A quoted tag may hold a comma. */
const ENTITY_TAG = /(?:W\/)?"[^"]*"|[^\s,]+/g;

const withoutWeakness = (tag: string): string => tag.replace(/^W\//, "");

/** Whether the client already has what would be sent, by the rules of Express's `req.fresh`. */
export function isFresh(
  method: string | undefined,
  status: number,
  request: HeaderReader,
  response: HeaderReader,
): boolean {
  if (!READING_METHODS.has(method) || status < 200 || status > 299) return false;
  if (NO_CACHE.test(request("cache-control") ?? "")) return false;
  const held = request("if-none-match");
  if (!held) return Date.parse(response("last-modified") ?? "") <= Date.parse(request("if-modified-since") ?? "");
  if (held === "*") return true;
  const current = withoutWeakness(response("etag") ?? "");
  return held.match(ENTITY_TAG)?.some((tag) => current !== "" && withoutWeakness(tag) === current) ?? false;
}
