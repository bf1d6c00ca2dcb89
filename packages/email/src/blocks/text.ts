import { directionOf, replaceEach } from "@safefmt/base";
import { BLOCK_ELEMENTS } from "@safefmt/markup";
import { html, tag, trusted } from "@safefmt/safe-buffer";
import { CARD_WIDTH, MUTED, RULE } from "../theme/theme";
import { type Align, type Block, block, checkAlign, checkList, sideOf } from "./block";
import { type Content, contentText, draw } from "./content";

const HAS_BLOCK = new RegExp(`<(?:${[...BLOCK_ELEMENTS].join("|")})[\\s/>]`, "i");

/**
 * A heading, of level 1 or 2.
 * @example heading("Hello")
 */
export function heading(content: Content, { level = 1 }: { readonly level?: 1 | 2 } = {}): Block {
  return block("heading", (context) => {
    const { html: words, text } = draw(content, context);
    // Margins do not collapse inside a column, and the block above already has a bottom margin.
    const above = context.width < CARD_WIDTH ? 0 : 24;
    const markup =
      level === 1
        ? html`<h1 style="margin:0 0 16px;font-size:24px;line-height:32px;font-weight:700">${words}</h1>\n`
        : html`<h2 style="margin:${above}px 0 8px;font-size:18px;line-height:26px;font-weight:700">${words}</h2>\n`;
    return { html: markup, text };
  });
}

/**
 * A paragraph. The line breaks of plain text are kept. A `muted` one is small and grey.
 * @example paragraph("The link works for an hour.", { muted: true, align: "center" })
 */
export function paragraph(
  content: Content,
  { muted, align }: { readonly muted?: boolean; readonly align?: Align } = {},
): Block {
  checkAlign("a paragraph's align", align);
  return block("paragraph", (context) => {
    const { html: words, text } = draw(content, context);
    const hasBlock = typeof content !== "string" && HAS_BLOCK.test(words.toString());
    if (!hasBlock && !muted && !align) return { html: html`<p style="margin:0 0 16px">${words}</p>\n`, text };
    let style = "margin:0 0 16px";
    if (muted) style += `;font-size:14px;line-height:22px;color:${MUTED}`;
    if (align) style += `;text-align:${sideOf(align, context.theme)}`;
    if (hasBlock && /<table/i.test(words.toString())) style += ";overflow-x:auto;word-break:normal";
    const attributes = { class: muted ? "muted" : undefined, style: trusted(style) };
    return { html: hasBlock ? tag.div(words, attributes) : tag.p(words, attributes), text };
  });
}

/** Text with `>` before each line. A match is a line break and the line after it. */
const quoted = (text: string): string =>
  replaceEach(`\n${text}`, /[\n\r\u2028\u2029].*/g, (found) =>
    found.length === 1 ? `${found}>` : `${found[0]}> ${found.slice(1)}`,
  ).slice(1);

/**
 * A block quote. Its text direction comes from the quoted text.
 * @example quote(comment)
 */
export function quote(content: Content): Block {
  return block("quote", (context) => {
    const { start, isRightToLeft } = context.theme;
    const dir = directionOf(contentText(content, "a block's content")) ?? (isRightToLeft ? "rtl" : "ltr");
    const { html: words, text } = draw(content, context, dir === "rtl");
    const style = trusted(`margin:0 0 16px;padding:2px 16px;border-${start}:3px solid ${RULE};color:${MUTED}`);
    return {
      html: html`<blockquote class="muted rule" style="${style}"><div dir="${dir}" align="${start}">${words}</div></blockquote>`,
      text: quoted(text),
    };
  });
}

/**
 * A list with bullets, or numbers if `ordered`.
 * @example list(notifications.feed(events).items)
 */
export function list(items: readonly Content[], { ordered = false }: { readonly ordered?: boolean } = {}): Block {
  checkList("a list's items", items);
  return block("list", (context) => {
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
  });
}

/**
 * A line across the mail.
 * @example divider()
 */
export function divider(): Block {
  return block("divider", () => ({
    html: html`<hr class="rule" style="margin:24px 0;border:0;border-top:1px solid ${RULE}">`,
    text: "---",
  }));
}
