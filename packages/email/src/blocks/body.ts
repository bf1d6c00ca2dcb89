import type { Body } from "@safefmt/blocks/internal";
import { type BlockData, blocksOf } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html, type SafeString, trusted } from "@safefmt/safe-buffer";
import { drawButton } from "./button";
import { drawCode } from "./code";
import type { Context } from "./context";
import { drawDetails } from "./details";
import { drawImage } from "./image";
import { drawAvatar, drawColumns } from "./nested";
import { drawTable } from "./table";
import { drawDivider, drawHeading, drawList, drawParagraph, drawQuote } from "./text";

function drawBlock(block: BlockData, context: Context): Rendered {
  switch (block.kind) {
    case "paragraph":
      return drawParagraph(block, context);
    case "heading":
      return drawHeading(block, context);
    case "button":
      return drawButton(block, context);
    case "quote":
      return drawQuote(block, context);
    case "list":
      return drawList(block, context);
    case "details":
      return drawDetails(block, context);
    case "table":
      return drawTable(block, context);
    case "code":
      return drawCode(block, context);
    case "divider":
      return drawDivider();
    case "image":
      return drawImage(block, context);
    case "avatar":
      return drawAvatar(block, context, drawBody);
    case "columns":
      return drawColumns(block, context, drawBody);
  }
}

/** Buttons that follow each other share a line, if there is room. */
function besideOthers(button: SafeString, { theme }: Context): SafeString {
  const style = trusted(`display:inline-block;vertical-align:top;margin-${theme.end}:12px`);
  return html`<div style="${style}">${button}</div>`;
}

export function drawBody(body: Body, context: Context): { html: SafeString[]; text: string } {
  const blocks = blocksOf(body, context.depth);
  const markup: SafeString[] = [];
  let text = "";
  for (let i = 0; i < blocks.length; i++) {
    const each = blocks[i] as BlockData;
    const drawn = drawBlock(each, context);
    const isInRow =
      each.kind === "button" && (blocks.at(i + 1)?.kind === "button" || (i > 0 && blocks[i - 1]?.kind === "button"));
    markup.push(isInRow ? besideOthers(drawn.html, context) : drawn.html);
    text += text !== "" && drawn.text !== "" ? `\n\n${drawn.text}` : drawn.text;
  }
  return { html: markup, text };
}
