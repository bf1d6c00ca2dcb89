// Slack, Telegram and Teams, drawn from their real payloads.

import type { SlackBlocksMessage, TeamsBlocksMessage, TelegramBlocksMessage } from "@safefmt/channels";
import { html, type SafeString, tag } from "@safefmt/safe-buffer";
import { buttons, SENDER, withLook } from "./marks";

type SlackBlock = SlackBlocksMessage["blocks"][number];
type SlackRich = Extract<SlackBlock, { type: "rich_text" }>["elements"][number];
type SlackText = Extract<SlackRich, { type: "rich_text_section" }>["elements"][number];

const slackText = (elements: readonly SlackText[]): SafeString[] =>
  elements.map((each) => withLook(each.text, { ...each.style, url: each.type === "link" ? each.url : undefined }));

function slackRich(element: SlackRich): SafeString {
  if (element.type === "rich_text_section") return html`<p>${slackText(element.elements)}</p>`;
  if (element.type === "rich_text_quote") return html`<blockquote>${slackText(element.elements)}</blockquote>`;
  let drawn: SafeString;
  if (element.type === "rich_text_preformatted") drawn = html`<pre dir="ltr">${slackText(element.elements)}</pre>`;
  else {
    const { style, indent, offset = 0 } = element;
    const items = element.elements.map(({ elements }, i) => {
      const marker = style === "ordered" ? `${offset + i + 1}.` : "•";
      return html`<div class="item"><span>${"\u2003".repeat(indent * 2)}${marker}</span><p>${slackText(elements)}</p></div>`;
    });
    drawn = html`${items}`;
  }
  return element.border ? html`<blockquote>${drawn}</blockquote>` : drawn;
}

function slackBlock(block: SlackBlock): SafeString {
  if (block.type === "rich_text") return html`${block.elements.map(slackRich)}`;
  if (block.type === "header") return html`<p class="big">${block.text.text}</p>`;
  if (block.type === "divider") return html`<hr>`;
  return buttons(
    block.elements.map(({ text, url, style }) => ({ label: text.text, url, isPrimary: style === "primary" })),
  );
}

export const slackView = ({ blocks }: SlackBlocksMessage): SafeString => html`${SENDER}${blocks.map(slackBlock)}`;

type TelegramEntity = TelegramBlocksMessage["entities"][number];

function withEntity(content: SafeString, entity: TelegramEntity): SafeString {
  const { type } = entity;
  if (type === "blockquote") return html`<blockquote>${content}</blockquote>`;
  if (type === "pre") return html`<pre dir="ltr">${content}</pre>`;
  return withLook(
    content,
    entity.type === "text_link" ? { url: entity.url } : { [type === "strikethrough" ? "strike" : type]: true },
  );
}

/** The text from `start` to `end`. Entities nest, and `entities` holds those not drawn yet, the next one last. */
function telegramText(text: string, start: number, end: number, entities: TelegramEntity[]): SafeString {
  const pieces: (string | SafeString)[] = [];
  let at = start;
  for (let next = entities.at(-1); next && next.offset < end; next = entities.at(-1)) {
    entities.pop();
    const stop = next.offset + next.length;
    pieces.push(text.slice(at, next.offset), withEntity(telegramText(text, next.offset, stop, entities), next));
    // A block ends its own line.
    at = stop < end && (next.type === "blockquote" || next.type === "pre") && text[stop] === "\n" ? stop + 1 : stop;
  }
  return html`${pieces}${text.slice(at, end)}`;
}

export function telegramView({ text, entities, reply_markup }: TelegramBlocksMessage): SafeString {
  const outermostLast = entities.toSorted((a, b) => a.offset - b.offset || b.length - a.length).reverse();
  const keys = reply_markup?.inline_keyboard.flat().map(({ text: label, url }) => ({ label, url }));
  return html`<div class="bubble">${SENDER}<div class="words">${telegramText(text, 0, text.length, outermostLast)}</div></div>${keys && buttons(keys)}`;
}

type TeamsCard = TeamsBlocksMessage["attachments"][0]["content"];

const teamsButtons = (actions: NonNullable<TeamsCard["actions"]>): SafeString =>
  buttons(actions.map(({ title, url }) => ({ label: title, url })));

function teamsElement(element: TeamsCard["body"][number]): SafeString {
  const rule = element.separator && html`<hr>`;
  if (element.type === "Container") return html`${rule}<div class="shaded">${element.items.map(teamsElement)}</div>`;
  if (element.type === "ActionSet") return html`${rule}${teamsButtons(element.actions)}`;
  if (element.type === "Image")
    return html`${rule}<p class="shaded" title="${element.url}">Image: ${element.altText}</p>`;
  const runs = element.inlines.map(({ text, weight, italic, underline, strikethrough, fontType, selectAction }) =>
    withLook(text, {
      bold: weight === "Bolder",
      italic,
      underline,
      strike: strikethrough,
      code: fontType === "Monospace",
      url: selectAction?.url,
    }),
  );
  return html`${rule}${tag.p(html`${runs}`, { class: { big: element.inlines[0]?.size !== undefined, close: element.spacing === "Small" } })}`;
}

export function teamsView({ attachments: [{ content }] }: TeamsBlocksMessage): SafeString {
  return html`${SENDER}<div class="bubble">${content.body.map(teamsElement)}${content.actions && teamsButtons(content.actions)}</div>`;
}
