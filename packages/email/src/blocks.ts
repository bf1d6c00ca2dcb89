// Each style here is put together from constants and a checked Look, which is why it may be trusted.
import type { Rendered } from "@safefmt/notifications";
import { html, type SafeString, tag, trusted } from "@safefmt/safe-buffer";
import { BLOCK_ELEMENTS, BLOCKED_URL, isTrusted } from "@safefmt/safe-buffer/internal";
import { lineUp } from "./columns";
import { type Canvas, type Content, draw, textOf } from "./content";
import { oneLine } from "./email";
import { EmailError } from "./errors";
import type { Url } from "./links";
import { MUTED, RULE } from "./theme";

export const DRAW: unique symbol = Symbol.for("safefmt.block");

/** A part of a mail's body. */
export interface Block {
  /** @internal */
  readonly [DRAW]: (canvas: Canvas) => Rendered;
  readonly kind: string;
}

const block = (kind: string, action: Block[typeof DRAW]): Block => ({ kind, [DRAW]: action });

const HAS_BLOCK = new RegExp(`<(?:${[...BLOCK_ELEMENTS].join("|")})[\\s/>]`, "i");
const AMOUNT = /^[-+−(]?(?:\p{Sc}|[A-Z]{3})?\s?[-−]?\p{Nd}[\p{Nd}.,'\s]*(?:\p{Sc}|%|[A-Z]{3})?\)?$/u;
const QUOTE_STYLES = {
  left: trusted(`margin:0 0 16px;padding:2px 16px;border-left:3px solid ${RULE};color:${MUTED}`),
  right: trusted(`margin:0 0 16px;padding:2px 16px;border-right:3px solid ${RULE};color:${MUTED}`),
};

function checkUrl(what: string, url: unknown): void {
  if (typeof url !== "string" && !(url instanceof URL) && !isTrusted(url)) throw new EmailError(what, "a URL", url);
}

function checkList(what: string, list: unknown): void {
  if (!Array.isArray(list)) throw new EmailError(what, "an array", list);
}

const withUrl = (label: string, url: string): string => (url === BLOCKED_URL ? label : `${label}: ${url}`);

/**
 * A heading, of level 1 or 2.
 * @example heading("Hello")
 */
export function heading(content: Content, { level = 1 }: { readonly level?: 1 | 2 } = {}): Block {
  return block("heading", (canvas) => {
    const { html: words, text } = draw(content, canvas);
    const markup =
      level === 1
        ? html`<h1 style="margin:0 0 16px;font-size:24px;line-height:32px;font-weight:700">${words}</h1>`
        : html`<h2 style="margin:24px 0 8px;font-size:18px;line-height:26px;font-weight:700">${words}</h2>`;
    return { html: markup, text };
  });
}

/**
 * A paragraph. The line breaks of plain text are kept.
 * @example paragraph(notifications.render(event))
 */
export function paragraph(content: Content): Block {
  return block("paragraph", (canvas) => {
    const { html: words, text } = draw(content, canvas);
    const markup =
      typeof content !== "string" && HAS_BLOCK.test(words.toString())
        ? html`<div style="margin:0 0 16px">${words}</div>`
        : html`<p style="margin:0 0 16px">${words}</p>`;
    return { html: markup, text };
  });
}

/**
 * Someone's words, in their own direction of writing.
 * @example quote(comment)
 */
export function quote(content: Content): Block {
  return block("quote", (canvas) => {
    const { html: words, text } = draw(content, canvas);
    const { start } = canvas.look;
    return {
      html: html`<blockquote class="muted rule" style="${QUOTE_STYLES[start]}"><div dir="auto" align="${start}">${words}</div></blockquote>`,
      text: text.replace(/^.*$/gm, (line) => (line === "" ? ">" : `> ${line}`)),
    };
  });
}

/**
 * A link that looks like a button.
 * @example button("View", "/posts/1")
 */
export function button(label: Content, url: Url): Block {
  checkUrl("a button's link", url);
  return block("button", ({ links, look }) => {
    const href = links.resolve(url, "a");
    const text = oneLine(textOf(label, "a button's label"));
    // Outlook ignores a link's padding, and reads the cell's mso-padding-alt instead.
    return {
      html: html`<table role="presentation" cellpadding="0" cellspacing="0" border="0" style="margin:8px 0 24px"><tr><td align="center" bgcolor="${look.color}" style="border-radius:6px;background:${trusted(look.color)};mso-padding-alt:12px 24px"><a class="button" href="${trusted(href)}" style="display:inline-block;padding:12px 24px;mso-padding-alt:0;font-family:${trusted(look.font)};font-size:16px;line-height:20px;font-weight:600;color:${trusted(look.onColor)};text-decoration:none">${text}</a></td></tr></table>`,
      text: withUrl(text, href),
    };
  });
}

/**
 * A list with bullets, or numbers if `ordered`.
 * @example list(notifications.feed(events).items)
 */
export function list(items: readonly Content[], { ordered = false }: { readonly ordered?: boolean } = {}): Block {
  checkList("a list's items", items);
  return block("list", (canvas) => {
    const drawn = items.map((item) => draw(item, canvas));
    const rows = drawn.map((item) => html`<li style="margin:0 0 8px">${item.html}</li>`);
    const style = trusted(`margin:0 0 16px;padding:0;padding-${canvas.look.start}:24px`);
    const lines = drawn.map(({ text }, i) => {
      const marker = ordered ? `${i + 1}. ` : "- ";
      return marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
    });
    return {
      html: ordered ? html`<ol style="${style}">${rows}</ol>` : html`<ul style="${style}">${rows}</ul>`,
      text: lines.join("\n"),
    };
  });
}

/**
 * Rows of cells. `header` is a row of titles, or `true` if the first row is. Columns of amounts align at their end.
 * @example table([["Tea", "€3.00"]], { header: ["Item", "Price"] })
 */
export function table(
  rows: readonly (readonly (Content | null)[])[],
  { header = false }: { readonly header?: boolean | readonly Content[] } = {},
): Block {
  checkList("a table's rows", rows);
  const all = typeof header === "boolean" ? rows : [header, ...rows];
  for (const row of all) checkList("a table's row", row);
  return block("table", (canvas) => {
    const { font, start, end } = canvas.look;
    const cells = all.map((row) => row.map((cell) => draw(cell, canvas)));
    const texts = cells.map((row) => row.map(({ text }) => oneLine(text)));
    const numeric: boolean[] = [];
    for (const row of texts.slice(header ? 1 : 0)) {
      for (const [i, text] of row.entries()) if (text !== "") numeric[i] = (numeric[i] ?? true) && AMOUNT.test(text);
    }
    const drawCell = (words: SafeString, i: number, isTitle: boolean): SafeString => {
      const align = numeric[i] ? end : start;
      const edges = `padding:8px 0;padding-${start}:${i > 0 ? 16 : 0}px;border-bottom:1px solid ${RULE}`;
      const style = trusted(
        `${edges};font-family:${font};font-size:15px${numeric[i] ? ";word-break:normal;overflow-wrap:normal" : ""}`,
      );
      return isTitle
        ? html`<th class="ink rule" scope="col" align="${align}" style="${style}">${words}</th>`
        : html`<td class="ink rule" align="${align}" valign="top" style="${style}">${words}</td>`;
    };
    const markup = cells.map(
      (row, y) => html`<tr>${row.map((cell, i) => drawCell(cell.html, i, y === 0 && !!header))}</tr>`,
    );
    return {
      html: html`<table width="100%" cellpadding="0" cellspacing="0" border="0" style="margin:0 0 16px;border-collapse:collapse">${markup}</table>`,
      text: lineUp(texts, numeric, !!header),
    };
  });
}

/** How an image is shown. */
export interface ImageOptions {
  /** What it shows, or "" if it is decoration. */
  readonly alt?: string;
  /** In pixels. Outlook needs it to scale a large image down. */
  readonly width?: number;
  /** Where it links to. */
  readonly href?: Url;
}

/**
 * An image, never wider than the mail.
 * @example image("/chart.png", { alt: "Visits this week", width: 520 })
 */
export function image(src: Url, options: string | ImageOptions = {}): Block {
  checkUrl("an image's source", src);
  const { alt, width, href }: ImageOptions = typeof options === "string" ? { alt: options } : options;
  return block("image", ({ links }) => {
    const source = links.resolve(src, "img");
    const link = href ? links.resolve(href, "a") : undefined;
    links.noteImage(source, alt);
    const picture = tag.img({
      src: trusted(source),
      alt: alt ?? "",
      width,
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
 * A line across the mail.
 * @example divider()
 */
export function divider(): Block {
  return block("divider", () => ({
    html: html`<hr class="rule" style="margin:24px 0;border:0;border-top:1px solid ${RULE}">`,
    text: "---",
  }));
}
