import { hasBreak } from "@safefmt/base";
import { type Content, contentText } from "@safefmt/blocks/internal";
import { escapeText, PageText } from "@safefmt/markup";
import type { Rendered } from "@safefmt/notifications";
import { isRendered, lineMarkup, lineText } from "@safefmt/notifications/internal";
import { escapeHtml, isHtmlSafe } from "@safefmt/safe-buffer";
import { ANYWHERE, markupWithValues } from "@safefmt/safe-buffer/internal";
import { closeGaps, type Revision } from "../links";
import { isolateLine, isolateMarkup, isolateText } from "../text/direction";
import { addInserted } from "../text/inserted";
import { mapLines } from "../text/lines";
import type { Context } from "./context";
import { withRichStyles } from "./rich-text";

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
    const style = attribute("style");
    // A <pre> with no style gets all of its styles from `withRichStyles`.
    if (element === "pre" && style !== undefined) return { style: `white-space:pre-wrap;overflow:auto;${style}` };
    return element === "a" && style === undefined ? { style: `color:${theme.linkColor}` } : undefined;
  };
}

function pageText(markup: string): string {
  const page = new PageText(true, closeGaps);
  addInserted(page, markup);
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
      html: markupWithValues(isolateMarkup(withRichStyles(revised, isRightToLeft), isRightToLeft), ANYWHERE),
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
