// The blocks that hold other blocks.

import type { Body } from "@safefmt/blocks/internal";
import { type BlockData, type Content, isBlock } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { html, type SafeString, trusted } from "@safefmt/safe-buffer";
import { draw } from "./content";
import { addRules, type Context } from "./context";

type DrawBody = (body: Body, context: Context) => { html: SafeString[]; text: string };

const AVATAR_COLUMN = 52;
const GAP = 16;
const STACKED = "@media (max-width:560px){.column{width:100%!important}.gap{padding:0!important}}";

export function drawColumns({ bodies }: BlockData<"columns">, context: Context, drawBody: DrawBody): Rendered {
  addRules(context, STACKED);
  const share = Math.floor(10_000 / bodies.length) / 100;
  const width = Math.floor(context.width / bodies.length);
  const drawn = bodies.map((body) =>
    drawBody(body, { ...context, depth: context.depth + 1, width: Math.max(GAP, width - GAP) }),
  );
  // If the email client drops the style sheet, `min-width` still makes the columns stack. Outlook gets a table.
  const style = trusted(
    `display:inline-block;vertical-align:top;width:${share}%;min-width:${Math.floor(Math.min(width, context.width / 2) * 0.85)}px`,
  );
  const cells = drawn.map((column, i) => {
    const gap = trusted(`padding-${context.theme.end}:${i < drawn.length - 1 ? GAP : 0}px`);
    return html`<!--[if mso]><td width="${width}" valign="top"><![endif]--><div class="column" style="${style}"><div class="gap" style="${gap}">
${column.html}</div></div><!--[if mso]></td><![endif]-->`;
  });
  return {
    html: html`<div><!--[if mso]><table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0"><tr><![endif]-->${cells}<!--[if mso]></tr></table><![endif]--></div>`,
    text: drawn.flatMap(({ text }) => text || []).join("\n\n"),
  };
}

export function drawAvatar({ src, body }: BlockData<"avatar">, context: Context, drawBody: DrawBody): Rendered {
  if (src === undefined) {
    const { html: blocks, text } = drawBody(body, { ...context, depth: context.depth + 1 });
    return { html: html`${blocks}`, text };
  }
  const source = context.links.resolve(src, "img");
  context.links.noteSource(source);
  const inner = { ...context, depth: context.depth + 1, width: context.width - AVATAR_COLUMN };
  const hasBlocks = Array.isArray(body) || isBlock(body) || (!body && body !== 0);
  const { html: beside, text } = hasBlocks ? drawBody(body, inner) : draw(body as Content, inner);
  // Blocks have their own bottom margin. The top padding aligns their first line with the middle of the picture.
  return {
    html: html`<table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0" style="margin:0 0 ${hasBlocks ? 0 : 16}px;table-layout:fixed"><tr>
<td width="${AVATAR_COLUMN}" valign="top"><img src="${trusted(source)}" alt="" width="40" height="40" style="display:block;border:0;border-radius:20px;object-fit:cover"></td>
<td style="padding-top:${hasBlocks ? 8 : 0}px">${beside}</td></tr></table>`,
    text,
  };
}
