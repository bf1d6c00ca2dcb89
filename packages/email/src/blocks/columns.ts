import { html, trusted } from "@safefmt/safe-buffer";
import { addRules, type Block, block, checkList } from "./block";
import { type Body, drawBody } from "./body";

const GAP = 16;
const STACKED = "@media (max-width:560px){.column{width:100%!important}.gap{padding:0!important}}";

/**
 * Blocks side by side, and one under the other on a phone.
 * @example columns([[heading("From", { level: 2 }), sender], [heading("To", { level: 2 }), reader]])
 */
export function columns(bodies: readonly Body[]): Block {
  checkList("the columns", bodies);
  const shown = bodies.filter((body) => body || body === 0);
  return block("columns", (context) => {
    addRules(context, STACKED);
    const share = Math.floor(10_000 / shown.length) / 100;
    const width = Math.floor(context.width / shown.length);
    const drawn = shown.map((body) =>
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
  });
}
