import { hasBreak } from "@safefmt/base";
import { escapeText, inlineText, PageText } from "@safefmt/markup";
import type { Rendered } from "@safefmt/notifications";
import { isRendered, lineMarkup, lineText } from "@safefmt/notifications/internal";
import { escapeHtml, isHtmlSafe, type SafeString } from "@safefmt/safe-buffer";
import { ANYWHERE, markupWithValues } from "@safefmt/safe-buffer/internal";
import { EmailError } from "../errors";
import { closeGaps, type Revision } from "../links";
import { isolateLine, isolateMarkup, isolateText } from "../text/direction";
import { mapLines } from "../text/lines";
import type { Context } from "./block";

/** What a block holds: text, a safe string or a rendered notification. */
export type Content = string | number | SafeString | Rendered;

function remedyFor(value: unknown): string | undefined {
  if (value === undefined) return "To show nothing, pass null.";
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  const isDate = ["getTime", "toJSDate", "toDate", "epochMilliseconds"].some((name) => name in value);
  if (isDate) return "Format the date for the reader first, for example with a message such as %{when:date}.";
  return "Pass one of its fields, or format it first, for example with a message such as %{total:number}.";
}

/** Content as plain text with no URLs, for a subject or preheader. */
export function contentText(content: Content | null, what: string): string {
  if (typeof content === "string") return content;
  if (typeof content === "number" || content === null) return String(content ?? "");
  if (isHtmlSafe(content)) return inlineText(content.toString());
  if (isRendered(content)) return content.text;
  throw new EmailError(what, "text, a safe string or a rendered notification", content, remedyFor(content));
}

/** Limits an image's width. Outlook reads the `width` and `height` attributes, and other clients read the style. */
function fitImage(attribute: (name: string) => string | undefined, room: number): Record<string, string> {
  const [width = 0, height = 0] = ["width", "height"].map((name) => Number(attribute(name)?.replace(/px$/, "")) || 0);
  const style = `max-width:100%;${width || !height ? "height:auto;" : ""}${attribute("style") ?? ""}`;
  if (width <= room) return { style };
  return { style, width: `${room}`, ...(height > 0 && { height: `${Math.round((height * room) / width)}` }) };
}

/** Gives links in inserted markup the theme's colour, and stops images and `<pre>` from widening the email. */
function restyling({ theme, width }: Context): Revision["tag"] {
  return (element, attribute) => {
    if (element === "img") return fitImage(attribute, width);
    if (element === "pre") return { style: `white-space:pre-wrap;overflow:auto;${attribute("style") ?? ""}` };
    return element === "a" && attribute("style") === undefined ? { style: `color:${theme.linkColor}` } : undefined;
  };
}

function pageText(markup: string): string {
  const page = new PageText(true, closeGaps);
  page.markup(markup);
  return page.toString();
}

/** Renders content for the HTML part and the text part of an email. */
export function draw(content: Content | null, context: Context, isRightToLeft = context.theme.isRightToLeft): Rendered {
  const markup = isHtmlSafe(content) ? content : isRendered(content) ? content.html : undefined;
  // After a JSON round trip, a notification's `html` is no longer a safe string, so its `text` is rendered instead.
  if (isHtmlSafe(markup)) {
    const { links } = context;
    const revised = links.revise(lineMarkup(markup), false, restyling(context));
    const text = markup === content ? pageText(revised) : lineText(content as Rendered, (url) => links.forText(url));
    return {
      html: markupWithValues(isolateMarkup(revised, isRightToLeft), ANYWHERE),
      text: isRightToLeft ? isolateText(text) : text,
    };
  }
  const text = contentText(content, "a block's content");
  if (!isRightToLeft && !hasBreak(text)) return { html: escapeHtml(text), text };
  return {
    html: markupWithValues(mapLines(text, isRightToLeft ? isolateLine : escapeText, "<br>"), ANYWHERE),
    text: mapLines(text, isRightToLeft ? isolateText : String, "\n"),
  };
}
