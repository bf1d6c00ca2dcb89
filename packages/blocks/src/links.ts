import { withoutNulls } from "@safefmt/base";
import { type Block, block, type Url } from "./block";
import { checkUrl } from "./checks";
import type { Content } from "./content";

/**
 * A link that looks like a button. A `secondary` one has only an outline.
 * @example button("View", "/posts/1")
 */
export function button(label: Content, url: Url, { secondary }: { readonly secondary?: boolean } = {}): Block {
  checkUrl("a button's link", url);
  return block("button", { label, url, secondary: Boolean(secondary) });
}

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
  const { alt, width, href }: ImageOptions = typeof options === "string" ? { alt: options } : withoutNulls(options);
  return block("image", { src, alt, width, href });
}
