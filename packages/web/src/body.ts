import { invalidArgument } from "@safefmt/base";
import type { Rendered } from "@safefmt/notifications";
import { escapeHtml, isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import Negotiator from "negotiator";

/** A response body: markup, plain text, or both. With both, the request's `Accept` header chooses. */
export type Sendable = SafeString | string | Rendered;

export interface Body {
  readonly content: string;
  readonly type: string;
}

const HTML = "text/html; charset=utf-8";
const TEXT = "text/plain; charset=utf-8";

/** Also matches quoted strings, so that `charset=` inside a quoted string is skipped. */
const CHARSET = /"(?:[^"\\]|\\.)*"|;\s*charset\s*=\s*(?:"[^"]*"|[^;]*)/gi;

/** The content goes out as UTF-8, whatever the caller's type said. */
function asUtf8(type: string): string {
  const rest = type.replace(CHARSET, (found) => (found.startsWith(";") ? "" : found));
  return `${rest.trim().replace(/;$/, "")}; charset=utf-8`;
}

/** Negotiator breaks a tie by the order in the header. Text is preferred only if it also wins in reverse order. */
function prefersText(accept: string | undefined, markupType: string): boolean {
  const wins = (header: string): boolean =>
    new Negotiator({ headers: { accept: header } }).mediaType([markupType, TEXT]) === TEXT;
  return !!accept && wins(accept) && wins(accept.split(",").reverse().join(","));
}

export const hasBothForms = (value: unknown): value is Rendered =>
  !isHtmlSafe(value) && typeof (value as Rendered | undefined)?.text === "string";

/** `ownType` is the caller's `Content-Type`. Plain text is never sent with that type, which may be a markup type. */
export function bodyOf(value: Sendable, accept: string | undefined, ownType: string | undefined): Body {
  if (typeof value === "string") return { content: value, type: TEXT };
  const type = ownType ? asUtf8(ownType) : HTML;
  if (hasBothForms(value) && (/^text\/plain\s*;/i.test(type) || prefersText(accept, type))) {
    return { content: value.text, type: TEXT };
  }
  const markup = hasBothForms(value) ? value.html : value;
  if (isHtmlSafe(markup)) return { content: escapeHtml(markup).toString(), type };
  // `value.html` is a plain string, for example after a JSON round trip. It may be unsafe, so send the text.
  if (hasBothForms(value)) return { content: value.text, type: TEXT };
  throw invalidArgument("a response", "a safe string, a string or { html, text }", value);
}

/** A `Vary` header with `Accept` in it. */
export function varyingByAccept(vary: string): string {
  if (/(?:^|,)\s*(?:accept|\*)\s*(?:,|$)/i.test(vary)) return vary;
  return vary === "" ? "Accept" : `${vary}, Accept`;
}
