import { invalidArgument } from "@safefmt/base";
import type { Rendered } from "@safefmt/notifications";
import { escapeHtml, isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import Negotiator from "negotiator";

/** What can be sent: markup, plain text, or both for the request to choose from. */
export type Sendable = SafeString | string | Rendered;

export interface Body {
  readonly content: string;
  readonly type: string;
}

const HTML = "text/html; charset=utf-8";
const TEXT = "text/plain; charset=utf-8";

/** Quoted strings are matched too, so that what looks like a charset inside one is passed over. */
const CHARSET = /"(?:[^"\\]|\\.)*"|;\s*charset\s*=\s*(?:"[^"]*"|[^;]*)/gi;

/** The content goes out as UTF-8, whatever the caller's type said. */
function asUtf8(type: string): string {
  const rest = type.replace(CHARSET, (found) => (found.startsWith(";") ? "" : found));
  return `${rest.trim().replace(/;$/, "")}; charset=utf-8`;
}

/** Negotiator breaks a tie by the header's order, so text has won outright only if it wins in both orders. */
function prefersText(accept: string | undefined, markupType: string): boolean {
  const wins = (header: string): boolean =>
    new Negotiator({ headers: { accept: header } }).mediaType([markupType, TEXT]) === TEXT;
  return !!accept && wins(accept) && wins(accept.split(",").reverse().join(","));
}

export const hasBothForms = (value: unknown): value is Rendered =>
  !isHtmlSafe(value) && typeof (value as Rendered | undefined)?.text === "string";

/** `ownType` is the caller's `Content-Type`. Text never takes it, since it may be a kind of markup. */
export function bodyOf(value: Sendable, accept: string | undefined, ownType: string | undefined): Body {
  if (typeof value === "string") return { content: value, type: TEXT };
  const type = ownType ? asUtf8(ownType) : HTML;
  if (hasBothForms(value) && (/^text\/plain\s*;/i.test(type) || prefersText(accept, type))) {
    return { content: value.text, type: TEXT };
  }
  const markup = hasBothForms(value) ? value.html : value;
  if (isHtmlSafe(markup)) return { content: escapeHtml(markup).toString(), type };
  // Its `html` is a plain string, as after JSON, and nothing says that it is safe.
  if (hasBothForms(value)) return { content: value.text, type: TEXT };
  throw invalidArgument("a response", "a safe string, a string or { html, text }", value);
}

/** A `Vary` header with `Accept` in it. */
export function varyingByAccept(vary: string): string {
  if (/(?:^|,)\s*(?:accept|\*)\s*(?:,|$)/i.test(vary)) return vary;
  return vary === "" ? "Accept" : `${vary}, Accept`;
}
