import type { BlockData } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html, tag, trusted } from "@safefmt/safe-buffer";
import { oneLine } from "../email";
import { withUrl } from "./button";
import type { Context } from "./context";

export function drawImage({ src, alt, width, href }: BlockData<"image">, { links, width: room }: Context): Rendered {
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
}
