// One writer prints a whole URL, including its fixed text, because a single value can cause the whole URL to be
// blocked.
import { BLOCKED_URL, isPlainUrl, percentEncode } from "@safefmt/base";
import { decodeEntities, escapeText, openReference } from "@safefmt/markup";
import { isTrusted } from "../marks";
import { machineText } from "../policy/attribute";
import { type Allowance, isName } from "../policy/code-url";
import { keepOutOfReference } from "../policy/seams";
import { isAllowedUrl } from "../policy/url";
import { isPastHost, type UrlValue, urlFiller } from "../policy/url-filling";
import { spliced, UrlPieces } from "./url-pieces";
import { filterWriter, type Writer } from "./writers";

/**
 * What contains a URL: an attribute, a list such as `srcset`, a descriptor (`2x`) in such a list, or a CSS `url()` in a
 * `style` attribute or in a style sheet.
 */
export type UrlHolder = "attribute" | "list" | "descriptor" | "style" | "sheet";

const SLUG = /^[\w-]+$/;
const ADDRESS = /^[\w+-][\w.+-]*@[\w.-]+$/;
const SPACE = /[\t\n\f\r ]/;
const BASE64 = /^data:[\w/+=;-]+,[\w+/=]*$/;
/** What would end the URL in each holder. */
const ENDINGS: Readonly<Record<UrlHolder, RegExp | undefined>> = {
  attribute: undefined,
  list: /[\t\n\f\r ]/g,
  descriptor: /[\t\n\f\r ,(]/g,
  // A semicolon does not end the URL in a browser, but some email clients split a style at every semicolon.
  style: /[\0- "'()\\;\x7f]/g,
  // Nothing is HTML-escaped in a sheet, and some email clients look for braces and comments even inside a URL.
  sheet: /[\0- "'()\\;\x7f<>{}*]/g,
};

/** Encodes what would end the URL. In a list, that is also a comma at either end. */
function keepInside(piece: string, holder: UrlHolder, isFirst: boolean, isLast: boolean): string {
  const ending = ENDINGS[holder];
  if (ending === undefined || ((holder === "style" || holder === "sheet") && BASE64.test(piece))) return piece;
  let kept = piece.replace(ending, percentEncode);
  if (holder === "list" && isFirst) kept = kept.replace(/^,/, percentEncode);
  return holder === "list" && isLast ? kept.replace(/,$/, percentEncode) : kept;
}

const urlValue = (value: unknown): UrlValue =>
  typeof value === "string" || isTrusted(value) || value instanceof URLSearchParams ? value : machineText(value);

/** Prints a value that is the whole of a URL's attribute. */
export function wholeUrlWriter(slot: number, element: string): Writer {
  const general = filterWriter(slot, (url) => (isAllowedUrl(url, element) ? url : BLOCKED_URL));
  return (values, before) => {
    const value = values[slot];
    if (value instanceof UrlPieces) return printUrl(value, element);
    return typeof value === "string" && isPlainUrl(value) ? value : general(values, before);
  };
}

/** Prints the URL `fixed[0] value fixed[1] …`. */
export function generalUrlWriter(first: number, fixed: readonly string[], element: string, holder: UrlHolder): Writer {
  const decoded = fixed.map((text) => decodeEntities(text, true));
  const fill = urlFiller(decoded, element);
  const opensReference = fixed.map((text) => openReference(text));
  const count = fixed.length - 1;
  return (values) => {
    const own = values.slice(first, first + count);
    if (own.some((value) => value instanceof UrlPieces)) return printUrl({ fixed, values: own }, element, holder);
    const given = own.map(urlValue);
    const pieces = fill(given);
    if (!pieces) return BLOCKED_URL;
    let url = fixed[0] as string;
    let within = holder;
    let open = "";
    for (let i = 0; i < count; i++) {
      const piece = pieces[i] as string;
      const isPlain = !isTrusted(given[i]);
      // In a list, a space from the programmer ends the URL and starts its descriptor.
      if (within === "list" && SPACE.test(decoded[i] + (isPlain ? "" : piece))) within = "descriptor";
      const markup = escapeText(isPlain ? keepInside(piece, within, url === "", fixed[i + 1] === "") : piece);
      open = opensReference[i] ?? (open && (openReference(open + fixed[i]) ?? ""));
      const kept = open === "" ? markup : keepOutOfReference(markup, open);
      open &&= open + kept;
      url += kept + fixed[i + 1];
    }
    return url;
  };
}

/** The markup of a URL whose fixed text is known only at render time. */
export function printUrl(
  url: Pick<UrlPieces, "fixed" | "values">,
  element = "a",
  holder: UrlHolder = "attribute",
): string {
  const { fixed, values } = spliced(url);
  return generalUrlWriter(0, fixed, element, holder)(values, "");
}

/**
 * `generalUrlWriter`, with a fast path for values that cannot change the URL's structure: ids and slugs in a path or
 * query, and an email address after `mailto:`.
 */
export function urlWriter(first: number, fixed: readonly string[], element: string, holder: UrlHolder): Writer {
  const general = generalUrlWriter(first, fixed, element, holder);
  const head = fixed[0] as string;
  const isUnfinished = (text: string): boolean => /%\w?$/.test(text) || openReference(text) !== undefined;
  const isAddress = head === "mailto:" && holder === "attribute";
  const plain = isAddress ? ADDRESS : SLUG;
  if (!(isAddress || isPastHost(decodeEntities(head, true), element)) || fixed.slice(0, -1).some(isUnfinished))
    return general;
  return (values, before) => {
    let url = head;
    for (let i = 1; i < fixed.length; i++) {
      const value = values[first + i - 1];
      if (typeof value === "string" ? !(i === 1 ? plain : SLUG).test(value) : !Number.isSafeInteger(value))
        return general(values, before);
      url += `${value}${fixed[i]}`;
    }
    return url;
  };
}

/**
 * Prints the URL of a script or style sheet. `refuse` creates the error for a plain value where `trusted()` is
 * required.
 */
export function codeUrlWriter(
  first: number,
  fixed: readonly string[],
  allowances: readonly Allowance[],
  refuse: (slot: number) => Error,
): Writer {
  const write = urlWriter(0, fixed, "script", "attribute");
  return (values, before) => {
    // Convert each value to text only once, so that the printed text is the text that was checked.
    const given = values.slice(first, first + allowances.length).map(urlValue);
    let isBlocked = false;
    for (const [i, value] of given.entries()) {
      if (isTrusted(value) || allowances[i] === "text") continue;
      if (allowances[i] === "trusted") throw refuse(first + i);
      isBlocked ||= !isName(`${value}`, fixed[i] as string, fixed[i + 1] as string);
    }
    return isBlocked ? BLOCKED_URL : write(given, before);
  };
}
