import { html, type SafeString, trusted } from "@safefmt/safe-buffer";
import { flatten } from "@safefmt/safe-buffer/internal";
import { EmailError } from "../errors";
import { type Block, type Context, DRAW, isBlock } from "./block";
import type { Content } from "./content";
import { paragraph } from "./text";

/**
 * Blocks in order. Content outside a block becomes a paragraph. Nested arrays are flattened, and `false`, `null` and
 * `undefined` are skipped.
 */
export type Body = Block | Content | false | null | undefined | readonly Body[];

/** Nested blocks are rendered recursively. This limit prevents a stack overflow. */
const MAX_DEPTH = 500;

function blocksOf(body: Body): Block[] {
  const items: readonly unknown[] = Array.isArray(body) ? body : [body];
  const blocks: Block[] = [];
  for (const item of items.some(Array.isArray) ? flatten(items) : items) {
    if (item || item === 0) blocks.push(isBlock(item) ? item : paragraph(item as Content));
  }
  return blocks;
}

/** Buttons that follow each other share a line, if there is room. */
function besideOthers(button: SafeString, { theme }: Context): SafeString {
  const style = trusted(`display:inline-block;vertical-align:top;margin-${theme.end}:12px`);
  return html`<div style="${style}">${button}</div>`;
}

export function drawBody(body: Body, context: Context): { html: SafeString[]; text: string } {
  if (context.depth > MAX_DEPTH)
    throw new EmailError("a body", `inside at most ${MAX_DEPTH} columns and avatars`, body);
  const blocks = blocksOf(body);
  const markup: SafeString[] = [];
  let text = "";
  for (let i = 0; i < blocks.length; i++) {
    const each = blocks[i] as Block;
    const drawn = each[DRAW](context);
    const isInRow =
      each.kind === "button" && (blocks.at(i + 1)?.kind === "button" || (i > 0 && blocks[i - 1]?.kind === "button"));
    markup.push(isInRow ? besideOthers(drawn.html, context) : drawn.html);
    text += text !== "" && drawn.text !== "" ? `\n\n${drawn.text}` : drawn.text;
  }
  return { html: markup, text };
}
