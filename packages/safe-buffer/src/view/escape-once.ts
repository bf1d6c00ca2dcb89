import { replaceEach } from "@safefmt/base";
import { CLOSED } from "@safefmt/markup";
import { htmlOf } from "../policy/values";
import { escapeHtml, isHtmlSafe, SafeString } from "../safe-string";
import { ANYWHERE } from "../value-spans";
import { safeJoin } from "./join";

/**
 * Escapes text but leaves the entities that it already has.
 * @example escapeOnce("1 < 2 &amp; 3") // 1 &lt; 2 &amp; 3
 */
export function escapeOnce(text: unknown): SafeString {
  if (isHtmlSafe(text) || htmlOf(text)) return safeJoin([text]);
  const markup = replaceEach(`${escapeHtml(text)}`, /&amp;(?=(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);)/gi, "&");
  return new SafeString(markup, undefined, ANYWHERE, CLOSED);
}
