import { basePathOf, Cache } from "@safefmt/base";
import { invalid } from "./errors";

/**
 * What every channel takes.
 * @example toSlack(parts, { baseUrl: "https://example.com", maxLength: 500 })
 */
export interface ChannelOptions {
  /** What relative links are relative to. */
  readonly baseUrl?: string | URL | undefined;
  /** Goes before each link that starts with `/`, unless the link starts with it already. */
  readonly basePath?: string | undefined;
  /** The maximum text length in UTF-16 units, after escaping. A larger value is lowered to the service's own limit. */
  readonly maxLength?: number | undefined;
  /** More URL schemes to allow, such as your app's. */
  readonly schemes?: readonly string[] | undefined;
}

export function parseUrl(url: string, base?: string | URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Cached because bulk sends reuse one base URL, and parsing it is a large part of the time to build a payload. */
const bases = /* @__PURE__ */ new Cache<boolean>();

const isBase = (url: string): boolean => bases.get(url) ?? bases.set(url, /^https?:\/\//i.test(url) && !!parseUrl(url));

export function checkOptions(options: ChannelOptions): void {
  if (typeof options !== "object") throw invalid("INVALID_OPTION", "options", "an object", options);
  const { baseUrl, basePath, schemes = [] } = options;
  if (basePath !== undefined && basePathOf(basePath) === undefined) {
    throw invalid("INVALID_OPTION", "basePath", 'a path such as "/desk"', basePath);
  }
  if (baseUrl !== undefined && !isBase(`${baseUrl}`)) {
    throw invalid("INVALID_OPTION", "baseUrl", 'an absolute URL such as "https://example.com"', baseUrl);
  }
  if (!Array.isArray(schemes) || schemes.some((scheme) => typeof scheme !== "string")) {
    throw invalid("INVALID_OPTION", "schemes", 'a list such as ["myapp"]', schemes);
  }
}

export function limitOf(name: string, given: number | undefined, usual: number, most = Infinity): number {
  const limit = given ?? usual;
  if (limit >= 1 && (Number.isInteger(limit) || limit === Infinity)) return Math.min(limit, most);
  throw invalid("INVALID_OPTION", name, "a whole number above 0", given);
}
