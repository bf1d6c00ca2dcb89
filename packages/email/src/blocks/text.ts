import { directionOf, replaceEach } from "@safefmt/base";
import { type BlockData, contentText } from "@safefmt/blocks/internal";
import { hasBlock, inlineText } from "@safefmt/markup";
import type { Rendered } from "@safefmt/notifications";
import { html, isHtmlSafe, tag, trusted } from "@safefmt/safe-buffer";
import { BORDER, CARD_WIDTH, MUTED, RULE } from "../theme/theme";
import { draw } from "./content";
import { type Context, sideOf } from "./context";

/** The pixels that a quote's bar and padding take. */
const QUOTE_INSET = 35;

export function drawHeading({ content, level }: BlockData<"heading">, context: Context): Rendered {
  const { html: words, text } = draw(content, context);
  // Margins do not collapse inside a column, and the block above already has a bottom margin.
  const above = context.width < CARD_WIDTH ? 0 : 24;
  const markup =
    level === 1
      ? html`<h1 style="margin:0 0 16px;font-size:24px;line-height:32px;font-weight:700">${words}</h1>\n`
      : html`<h2 style="margin:${above}px 0 8px;font-size:18px;line-height:26px;font-weight:700">${words}</h2>\n`;
  return { html: markup, text };
}

export function drawParagraph({ content, muted, align }: BlockData<"paragraph">, context: Context): Rendered {
  const { html: words, text } = draw(content, context);
  const holdsBlock = typeof content !== "string" && hasBlock(words.toString());
  if (!holdsBlock && !muted && !align) return { html: html`<p style="margin:0 0 16px">${words}</p>\n`, text };
  let style = "margin:0 0 16px";
  if (muted) style += `;font-size:14px;line-height:22px;color:${MUTED}`;
  if (align) style += `;text-align:${sideOf(align, context.theme)}`;
  if (holdsBlock && /<table/i.test(words.toString())) style += ";overflow-x:auto;word-break:normal";
  const attributes = { class: muted ? "muted" : undefined, style: trusted(style) };
  return { html: holdsBlock ? tag.div(words, attributes) : tag.p(words, attributes), text };
}

/** Text with `>` before each line. A match is a line break and the line after it. */
const quoted = (text: string): string =>
  replaceEach(`\n${text}`, /[\n\r\u2028\u2029].*/g, (found) =>
    found.length === 1 ? `${found}>` : `${found[0]}> ${found.slice(1)}`,
  ).slice(1);

/** The bar and the words are both on the side where the quoted text starts. */
export function drawQuote({ content }: BlockData<"quote">, context: Context): Rendered {
  const markup = isHtmlSafe(content) ? content.toString() : "";
  const shown = markup === "" ? contentText(content, "a block's content") : inlineText(markup);
  // A comment may be null or empty, and a bar with no words would look like a fault.
  if (shown.trim() === "" && !markup.includes("<")) return { html: html``, text: "" };
  const dir = directionOf(shown) ?? (context.theme.isRightToLeft ? "rtl" : "ltr");
  const start = dir === "rtl" ? "right" : "left";
  const { html: words, text } = draw(content, { ...context, width: context.width - QUOTE_INSET }, dir === "rtl");
  // Without padding above and below, the margins of paragraphs fall outside the bar.
  const padding = hasBlock(markup) ? "0 16px" : "2px 16px";
  const style = trusted(`margin:0 0 16px;padding:${padding};border-${start}:3px solid ${RULE};color:${MUTED}`);
  return {
    html: html`<blockquote class="muted rule" style="${style}"><div dir="${dir}" align="${start}">${words}</div></blockquote>`,
    text: quoted(text),
  };
}

export function drawList({ items, ordered }: BlockData<"list">, context: Context): Rendered {
  const drawn = items.map((item) => draw(item, context));
  const rows = drawn.map((item) => html`<li style="margin:0 0 8px">${item.html}</li>`);
  const style = trusted(`margin:0 0 16px;padding:0;padding-${context.theme.start}:24px`);
  const lines = drawn.map(({ text }, i) => {
    const marker = ordered ? `${i + 1}. ` : "- ";
    return marker + replaceEach(text, /\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  });
  return {
    html: ordered ? html`<ol style="${style}">${rows}</ol>` : html`<ul style="${style}">${rows}</ul>`,
    text: lines.join("\n"),
  };
}

export function drawDivider(): Rendered {
  return { html: html`<hr class="rule" style="margin:24px 0;border:0;border-top:${BORDER}">`, text: "---" };
}
