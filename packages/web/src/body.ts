import type { Rendered } from "@safefmt/notifications";
import type { SafeString } from "@safefmt/safe-buffer";
import { markupOf } from "@safefmt/safe-buffer/internal";
import { invalidArgument } from "@safefmt/sprintf/internal";
import Negotiator from "negotiator";

/** What can be sent: markup, plain text, or both for the request to choose from. */
export type Sendable = SafeString | string | Rendered;

export interface Body {
  readonly content: string;
  readonly type: string;
}

const HTML = "text/html; charset=utf-8";
const TEXT = "text/plain; charset=utf-8";

/** Negotiator breaks a tie by the header's order, so text has won outright only if it wins in both orders. */
function prefersText(accept: string): boolean {
  const wins = (header: string): boolean =>
    new Negotiator({ headers: { accept: header } }).mediaType([HTML, TEXT]) === TEXT;
  return wins(accept) && wins(accept.split(",").reverse().join(","));
}

export const hasBothForms = (value: unknown): value is Rendered =>
  markupOf(value) === undefined && typeof (value as Rendered | undefined)?.text === "string";

export function bodyOf(value: Sendable, accept: string | null | undefined): Body {
  if (typeof value === "string") return { content: value, type: TEXT };
  if (hasBothForms(value) && accept && prefersText(accept)) return { content: value.text, type: TEXT };
  const markup = markupOf(hasBothForms(value) ? value.html : value);
  if (markup !== undefined) return { content: markup, type: HTML };
  // Its `html` is a plain string, as after JSON, and nothing says that it is safe.
  if (hasBothForms(value)) return { content: value.text, type: TEXT };
  throw invalidArgument("a response", "a safe string, a string or { html, text }", value);
}

/** A `Vary` header with `Accept` in it. */
export function varyingByAccept(vary: string): string {
  if (/(?:^|,)\s*(?:accept|\*)\s*(?:,|$)/i.test(vary)) return vary;
  return vary === "" ? "Accept" : `${vary}, Accept`;
}
