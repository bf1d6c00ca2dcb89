// Blocks as a template's value: the frame is the team's, and the blocks are ours.

import { type Body, isBlock } from "@safefmt/blocks/internal";
import { endOfHead } from "@safefmt/markup";
import type { Rendered } from "@safefmt/notifications";
import { html, tag, trusted } from "@safefmt/safe-buffer";
import { flatten } from "@safefmt/safe-buffer/internal";
import { drawBody } from "../blocks/body";
import type { Context } from "../blocks/context";
import { contextFor, pageFor } from "../design/page";
import type { Links } from "../links";
import type { Theme } from "../theme/theme";

/** Goes around the blocks, so that our style rules cannot match the frame's own classes. */
const SCOPE = "safefmt";

export function holdsBlocks(value: unknown): value is Body {
  return isBlock(value) || (Array.isArray(value) && flatten(value).some(isBlock));
}

/** Draws the blocks of one mail, and collects the style rules that they need. */
export class BlockDrawer {
  #context: Context | undefined;

  constructor(
    readonly links: Links,
    readonly locale: string,
    readonly theme: Theme | undefined,
  ) {}

  draw(body: Body): Rendered {
    this.#context ??= contextFor(pageFor(this.locale, this.theme ?? {}), this.links);
    const { theme } = this.#context;
    const drawn = drawBody(body, this.#context);
    // Without a font of the theme's, text keeps the frame's font. It always keeps the frame's colour.
    const style = this.theme?.font ? `font-family:${theme.font};` : "";
    const attributes = {
      class: SCOPE,
      dir: theme.isRightToLeft ? "rtl" : "ltr",
      style: trusted(`${style}text-align:${theme.start};overflow-wrap:break-word;word-break:break-word`),
    };
    return { html: tag.div(html`${drawn.html}`, attributes), text: drawn.text };
  }

  /** The mail's HTML, with the rules that stack tables and columns on a phone. */
  withRules(markup: string): string {
    if (!this.#context?.rules.length) return markup;
    const rules = this.#context.rules.join("\n").replace(/(?<=[{},])\./g, `.${SCOPE} .`);
    const [at, open, close] = endOfHead(markup);
    return `${markup.slice(0, at)}${open}<style>\n${rules}\n</style>${close}${markup.slice(at)}`;
  }
}
