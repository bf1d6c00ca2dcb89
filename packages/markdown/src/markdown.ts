import { invalidArgument, withoutNulls } from "@safefmt/base";
import { CLOSED, escapeText, withBreaks } from "@safefmt/markup";
import type { SafeString } from "@safefmt/safe-buffer";
import { ANYWHERE, markupWithValues } from "@safefmt/safe-buffer/internal";
import { parse } from "./parse";
import { type MarkdownOptions, Printer } from "./print";

/** A longer text is shown as plain text. Parsing takes some hundreds of bytes of memory for each character. */
const MAX_LENGTH = 100_000;

/**
 * A user's Markdown as a safe string. HTML in the source stays text.
 * @example quote(markdown("Is **3pm** fine?"))
 */
export function markdown(source: string | null | undefined, options?: MarkdownOptions): SafeString {
  const text = source ?? "";
  if (typeof text !== "string") throw invalidArgument("Markdown", "a string or null", source);
  const { images, mention } = withoutNulls(options);
  if (mention !== undefined && typeof mention !== "function") throw invalidArgument("mention", "a function", mention);
  if (text.length > MAX_LENGTH) return markupWithValues(`<p>${withBreaks(escapeText(text))}</p>`, ANYWHERE, CLOSED);
  const printer = new Printer(text.length, { images, mention });
  printer.blocks(parse(text.replace(/^\ufeff/, "")));
  return markupWithValues(printer.html.trimEnd(), ANYWHERE, CLOSED);
}
