import {
  BLOCKED_URL,
  basePathOf,
  Cache,
  describe,
  HOLE,
  isPlainUrl,
  percentEncode,
  schemeOf,
  withBasePath,
} from "@safefmt/base";
import { EmailError, type Url } from "@safefmt/blocks/internal";
import { escapeText, isPhrase, mapLinks } from "@safefmt/markup";
import { checkedUrl, isTrusted, reviseMarkup } from "@safefmt/safe-buffer/internal";
import { ownString } from "@safefmt/sprintf/internal";
import type { EmailWarning } from "./email";
import { hidesScheme, keepingProviderTags, startsWithProviderTag } from "./provider-tags";

export type Revision = Parameters<typeof reviseMarkup>[1];

const USE_BITMAP = "Link to a PNG or JPEG, or attach one and use cid:.";

/**
 * Drops tabs and line breaks, as a browser does in a URL. Percent-encodes other characters, such as a space or an angle
 * bracket, which would end the URL in plain text or in a header.
 */
const closeGap = (character: string): string => ("\t\n\r".includes(character) ? "" : percentEncode(character));

/** Removes or encodes the characters that would end a URL early in plain text or in a header. */
export const closeGaps = (url: string): string =>
  keepingProviderTags(url, (piece) => piece.replace(/[\0- \x7f-\x9f\s<>"]/g, closeGap));

/** Whether a URL is a root-relative path that parsing would not change: no host, and no `.` or `..` segment. */
const isPlainPath = (url: string): boolean => url.startsWith("/") && isPlainUrl(url) && !/\/(?:[/.]|%2e)/i.test(url);

/** Where a mail's relative links lead. */
export interface LinkOptions {
  /** What relative links and images are relative to. */
  readonly baseUrl?: string | URL;
  /** A prefix for each link that starts with `/`. A link that already has the prefix is left unchanged. */
  readonly basePath?: string;
}

/** A base URL, split into origin and path. The path has no trailing slash. */
type Base = readonly [origin: string, path: string];

/** Cached because bulk sends reuse one base URL, and parsing it takes as long as rendering a small email. */
const bases = /* @__PURE__ */ new Cache<Base>();

function parseBase(base: string): Base {
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new EmailError("baseUrl", 'an absolute URL such as "https://example.com"', base);
  }
  return bases.set(base, [new URL("/", base).href.slice(0, -1), new URL(base).pathname.replace(/\/$/, "")]);
}

function checkedBasePath(given: unknown): string {
  const path = basePathOf(given);
  if (path === undefined) throw new EmailError("basePath", 'a path such as "/desk"', given);
  return path;
}

/** Makes a mail's URLs absolute, and keeps the warnings about them. */
export class Links {
  readonly warnings: EmailWarning[] = [];
  readonly key: string;
  readonly #base: string;
  readonly #origin: string = "";
  /** The path of `baseUrl`. A link that starts with `/` resolves without this path. */
  readonly #ownPath: string = "";
  readonly #basePath: string | undefined;
  #seen: Set<string> | undefined;

  constructor({ baseUrl, basePath }: LinkOptions) {
    this.#base = ownString(baseUrl ?? "") ?? describe(baseUrl);
    if (baseUrl !== undefined && baseUrl !== null) {
      [this.#origin, this.#ownPath] = bases.get(this.#base) ?? parseBase(this.#base);
    }
    this.#basePath = basePath === undefined || basePath === null ? undefined : checkedBasePath(basePath);
    this.key = this.#basePath === undefined ? this.#base : `${this.#base} ${this.#basePath}`;
  }

  repeat(warnings: readonly EmailWarning[]): void {
    for (const { code, message } of warnings) this.warn(code, message);
  }

  warn(code: EmailWarning["code"], message: string): void {
    this.#seen ??= new Set();
    if (!this.#seen.has(message)) this.warnings.push({ code, message });
    this.#seen.add(message);
  }

  /** A relative link, with `basePath` before it. */
  #underBasePath(url: string): string {
    const path = this.#basePath ?? this.#ownPath;
    const prefixed = withBasePath(url, path, this.#base);
    if (prefixed === url || this.#basePath !== undefined) return prefixed;
    this.warn(
      "BASE_PATH_IGNORED",
      `A relative link was resolved without the path ${describe(path)} of baseUrl. ` +
        `To keep the path, set basePath: ${describe(path)}. If the link is correct without it, set basePath: "".`,
    );
    return url;
  }

  /**
   * Makes a URL absolute. The URL must have passed the URL policy. `isWritten` is true if the start of the URL comes
   * from the programmer, not from a value.
   */
  absolute(given: string, isWritten = false): string {
    if (given.startsWith("https://") || given.startsWith("mailto:")) return given;
    const url = this.#underBasePath(given);
    if (this.#base !== "" && isPlainPath(url)) return this.#origin + url;
    if (url === BLOCKED_URL) this.warn("BLOCKED_URL", `A URL was unsafe or empty, and was replaced by ${BLOCKED_URL}.`);
    if (hidesScheme(url)) return this.absolute(BLOCKED_URL);
    if (url === "" || schemeOf(url) !== undefined || url.startsWith("#")) return url;
    if (startsWithProviderTag(url, isWritten)) return url;
    if (this.#base === "") {
      this.warn("RELATIVE_URL", `The URL ${describe(url)} is relative, so it will not work in an email. Set baseUrl.`);
      return url;
    }
    if (!URL.canParse(url, this.#base)) return this.absolute(BLOCKED_URL);
    return keepingProviderTags(url, (path) => new URL(path, this.#base).href);
  }

  /** Like `absolute`, but also removes or encodes characters that would end the URL in plain text. */
  forText(url: string): string {
    return this.absolute(isPlainUrl(url) ? url : closeGaps(url.trim()));
  }

  /** Checks a URL, makes it absolute and applies `closeGaps`, for an attribute of `element` and for the text part. */
  resolve(url: Url, element: "a" | "img"): string {
    if (typeof url === "string" && isPlainUrl(url)) return this.absolute(url);
    const text = ownString(url)?.trim();
    if (text === undefined) throw new EmailError("a link or an image's source", "a URL", url, "It has no string form.");
    const allowed = text === "" ? BLOCKED_URL : isTrusted(url) ? text : checkedUrl(text, element);
    return this.absolute(closeGaps(allowed), isTrusted(url));
  }

  /** Warns about an empty URL. `what` names the placeholder or tag that has the URL. */
  noteEmpty(what: string): void {
    this.warn("EMPTY_URL", `The URL of ${what} is empty. Provide a URL, or remove the link or image.`);
  }

  /** Warns about images that Gmail does not show. `source` is an image URL, or an attribute value with image URLs. */
  noteSource(source: string): void {
    const kind = /(?:^|[\s("',;])data:/i.test(source) ? "data:" : /\.svgz?(?:$|[?#\s)"'&,])/i.test(source) && "SVG";
    if (!kind) return;
    this.warn("UNSUPPORTED_IMAGE", `Gmail does not show ${kind} images, such as ${describe(source)}. ${USE_BITMAP}`);
  }

  noteImage(src: string, alt: string | undefined): void {
    if (!src.includes(HOLE)) this.noteSource(src);
    if (alt !== undefined) return;
    const image = describe(src.replaceAll(HOLE, "…"));
    this.warn("MISSING_ALT", `The image ${image} has no alt text. Describe it, or give "" if it is decoration.`);
  }

  #startOfLink(url: string, restyle: Revision["tag"]): string {
    if (url === "") this.noteEmpty("an <a> in a value");
    const style = restyle?.("a", (name) => (name === "href" ? url : undefined))?.style;
    const absolute = this.absolute(url);
    const href = absolute === url ? url.replaceAll("&", "&amp;") : escapeText(absolute);
    return `<a href="${href}"${style === undefined ? "" : ` style="${escapeText(style)}"`}>`;
  }

  revisePhrase(phrase: string, restyle?: Revision["tag"]): string {
    return mapLinks(phrase, (url) => this.#startOfLink(url, restyle));
  }

  /** Markup with its URLs made absolute, and the attributes that `restyle` gives its tags. */
  revise(markup: string, isTemplate = false, restyle?: Revision["tag"]): string {
    if (!/=|<(?:img|svg|pre)|url\(/i.test(markup)) return markup;
    // Fast path: in simple inline markup (see `isPhrase`), only links have URLs.
    if (!isTemplate && isPhrase(markup)) return this.revisePhrase(markup, restyle);
    return reviseMarkup(markup, {
      url: (url) => (isTemplate && url.includes(HOLE) ? url : this.absolute(url, isTemplate)),
      tag: (element, attribute) => {
        if (element === "img") this.noteImage(attribute("src") ?? "", attribute("alt"));
        if (element === "svg") this.warn("UNSUPPORTED_IMAGE", `Gmail does not show an <svg>. ${USE_BITMAP}`);
        for (const source of [attribute("srcset"), attribute("background"), attribute("style")]) {
          if (source && !source.includes(HOLE)) this.noteSource(source);
        }
        if (element === "a" && !isTemplate && attribute("href")?.trim() === "") this.noteEmpty("an <a> in a value");
        return restyle?.(element, attribute);
      },
    });
  }
}
