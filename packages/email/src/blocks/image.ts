import { html, tag, trusted } from "@safefmt/safe-buffer";
import { oneLine } from "../email";
import type { Url } from "../links";
import { type Block, block, checkUrl, isBlock } from "./block";
import { type Body, drawBody } from "./body";
import { withUrl } from "./button";
import { type Content, draw } from "./content";

const AVATAR_COLUMN = 52;

/** How an image is shown. */
export interface ImageOptions {
  /** A description of the image, or "" for a decorative image. */
  readonly alt?: string;
  /** In pixels. Outlook needs it to scale a large image down. */
  readonly width?: number;
  /** The URL that a click on the image opens. */
  readonly href?: Url;
}

/**
 * An image, never wider than the mail.
 * @example image("/chart.png", { alt: "Visits this week", width: 520 })
 */
export function image(src: Url, options: string | ImageOptions = {}): Block {
  checkUrl("an image's source", src);
  const { alt, width, href }: ImageOptions = typeof options === "string" ? { alt: options } : options;
  return block("image", ({ links, width: room }) => {
    const source = links.resolve(src, "img");
    const link = href ? links.resolve(href, "a") : undefined;
    links.noteImage(source, alt);
    const picture = tag.img({
      src: trusted(source),
      alt: alt ?? "",
      width: width !== undefined && width > room ? room : width,
      style: "display:block;max-width:100%;height:auto;border:0",
    });
    const label = alt ? `[${oneLine(alt)}]` : "";
    return {
      html: html`<div style="margin:0 0 16px">${link ? html`<a href="${trusted(link)}">${picture}</a>` : picture}</div>`,
      text: link ? withUrl(label, link).replace(/^: /, "") : label,
    };
  });
}

/**
 * A small round picture beside content or blocks. Without a picture, only the content is shown.
 * @example avatar(user.photo, notifications.render(event))
 */
export function avatar(src: Url | null | undefined, content: Body): Block {
  if (src === null || src === undefined || src === "") {
    return block("avatar", (context) => {
      const { html: blocks, text } = drawBody(content, { ...context, depth: context.depth + 1 });
      return { html: html`${blocks}`, text };
    });
  }
  checkUrl("an avatar's source", src);
  return block("avatar", (context) => {
    const source = context.links.resolve(src, "img");
    context.links.noteSource(source);
    const inner = { ...context, depth: context.depth + 1, width: context.width - AVATAR_COLUMN };
    const hasBlocks = Array.isArray(content) || isBlock(content) || (!content && content !== 0);
    const { html: beside, text } = hasBlocks ? drawBody(content, inner) : draw(content as Content, inner);
    // Blocks have their own bottom margin. The top padding aligns their first line with the middle of the picture.
    return {
      html: html`<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="margin:0 0 ${hasBlocks ? 0 : 16}px;table-layout:fixed"><tr>
<td width="${AVATAR_COLUMN}" valign="top"><img src="${trusted(source)}" alt="" width="40" height="40" style="display:block;border:0;border-radius:20px;object-fit:cover"></td>
<td style="padding-top:${hasBlocks ? 8 : 0}px">${beside}</td></tr></table>`,
      text,
    };
  });
}
