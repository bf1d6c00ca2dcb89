// The two ways for a programmer to vouch for text. A security review starts with their callers.
import { invalidArgument } from "@safefmt/base";
import { isTrusted, TRUSTED, type Trusted } from "./marks";
import { escapeHtml, isHtmlSafe, SafeString } from "./safe-string";

/**
 * "I wrote this markup." Never give it text from a user.
 * @example htmlSafe("<b>%{name}</b>").format({ name: "<i>" }) // <b>&lt;i&gt;</b>
 */
export function htmlSafe<const Source extends string = string>(markup: Source | SafeString): SafeString<Source> {
  if (typeof markup === "string") return new SafeString(markup, markup.length);
  if (isHtmlSafe(markup)) return escapeHtml(markup) as SafeString<Source>;
  throw invalidArgument("markup", "a string", markup);
}

class TrustedText implements Trusted {
  declare readonly [TRUSTED]: string;

  constructor(text: string) {
    this[TRUSTED] = text;
  }

  toString(): string {
    return this[TRUSTED];
  }
}

/**
 * "I wrote this URL, script or style." It skips the URL and style checks, and is allowed in code.
 * @example html`<script src="${trusted("/app.js")}"></script>`
 */
export function trusted(text: string | Trusted): Trusted {
  if (isTrusted(text)) return text;
  if (typeof text !== "string") throw invalidArgument("a trusted value", "a string", text);
  return new TrustedText(text);
}
