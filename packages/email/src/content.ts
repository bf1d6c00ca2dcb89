import type { Rendered } from "@safefmt/notifications";
import { escapeHtml, isHtmlSafe, SafeString, toText } from "@safefmt/safe-buffer";
import { inlineText } from "@safefmt/safe-buffer/internal";
import { EmailError } from "./errors";
import type { Links } from "./links";
import type { Look } from "./theme";

/** What a block holds: text, a safe string or a rendered notification. */
export type Content = string | number | SafeString | Rendered;

/** What blocks are drawn with. */
export interface Canvas {
  readonly look: Look;
  readonly links: Links;
}

const isRendered = (content: unknown): content is Rendered =>
  typeof content === "object" &&
  content !== null &&
  typeof (content as Rendered).text === "string" &&
  "html" in content;

/** Content as plain text with no URLs, for a subject or preheader. */
export function textOf(content: Content | null, what: string): string {
  if (typeof content === "string") return content;
  if (typeof content === "number" || content === null) return String(content ?? "");
  if (isHtmlSafe(content)) return inlineText(content.toString());
  if (isRendered(content)) return content.text;
  throw new EmailError(what, "text, a safe string or a rendered notification", content);
}

/** Content for both parts of a mail. */
export function draw(content: Content | null, { links, look }: Canvas): Rendered {
  const markup = isHtmlSafe(content) ? content : isRendered(content) ? content.html : undefined;
  // A notification that went through JSON has lost its mark, and is drawn from its text.
  if (isHtmlSafe(markup)) {
    const html = new SafeString(links.revise(markup.toString(), false, `color:${look.linkColor}`));
    return { html, text: markup === content ? toText(html, { links: true }) : (content as Rendered).text };
  }
  const text = textOf(content, "a block's content");
  if (!text.includes("\n") && !text.includes("\r")) return { html: escapeHtml(text), text };
  const lines = text.replace(/\r\n?/g, "\n");
  return { html: new SafeString(`${escapeHtml(lines)}`.replaceAll("\n", "<br>")), text: lines };
}
