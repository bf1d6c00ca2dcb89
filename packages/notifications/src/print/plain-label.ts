import { hasBreak, isPlainUrl, needsIsolation } from "@safefmt/base";
import { escapeText } from "@safefmt/markup";
import { checkedUrl } from "@safefmt/safe-buffer/internal";

/** Fast path: whether text is short, needs no escaping, and has no right-to-left letters or direction controls. */
function isSimpleName(text: string, isRightToLeft: boolean): boolean {
  if (isRightToLeft || text.length > 16) return false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x3f && code < 0x590) continue;
    if (code < 0x3f ? code !== 0x20 && (code < 0x28 || code > 0x3b) : code < 0x2100 || code >= 0xd800) return false;
  }
  return true;
}

/** The escaped label, or undefined if the label also needs bidi isolation or a note for its line breaks. */
export function escapedAlone(label: string, isRightToLeft: boolean): string | undefined {
  if (isSimpleName(label, isRightToLeft)) return label;
  return needsIsolation(label, isRightToLeft) || hasBreak(label) ? undefined : escapeText(label);
}

export const hrefOf = (url: unknown): string =>
  typeof url === "string" && isPlainUrl(url) ? url : escapeText(checkedUrl(url, "a"));
