import { escapeValue, isHtmlSafe, SafeString } from "../safe-string";

/**
 * Escapes text but leaves the entities that it already has.
 * @example escapeOnce("1 < 2 &amp; 3") // 1 &lt; 2 &amp; 3
 */
export function escapeOnce(text: unknown): SafeString {
  const markup = escapeValue(text);
  return new SafeString(
    isHtmlSafe(text) ? markup : markup.replace(/&amp;(?=(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);)/gi, "&"),
  );
}
