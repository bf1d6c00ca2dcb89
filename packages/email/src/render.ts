import type { Rendered } from "@safefmt/notifications";
import { html, trusted } from "@safefmt/safe-buffer";
import { type Block, DRAW, paragraph } from "./blocks";
import { type Canvas, type Content, draw, textOf } from "./content";
import { type Email, oneLine, sizeWarnings, subjectLine } from "./email";
import { EmailError } from "./errors";
import { frameFor } from "./frame";
import { layout } from "./layout";
import { Links } from "./links";
import type { Theme } from "./theme";
import { type Unsubscribing, unsubscribeLabelFor, unsubscribing } from "./unsubscribe";

/** Blocks in order. Bare content is a paragraph; lists flatten, and `false`, `null` and `undefined` are skipped. */
type Body = Block | Content | false | null | undefined | readonly Body[];

/** A mail, as data. */
export interface EmailDescription extends Unsubscribing {
  readonly subject: Content;
  readonly body: Body;
  /** What an inbox shows after the subject. */
  readonly preheader?: Content;
  /** Sets `lang`, `dir` and the word for "Unsubscribe". Default `en`. */
  readonly locale?: string;
  /** What relative links and images are relative to. */
  readonly baseUrl?: string | URL;
  readonly unsubscribeLabel?: string;
  readonly theme?: Theme;
  /** Small print under the message, such as a postal address. */
  readonly footer?: Content;
}

function drawBody(body: Body, canvas: Canvas, drawn: Rendered[]): Rendered[] {
  if (Array.isArray(body)) for (const part of body) drawBody(part, canvas, drawn);
  else if (body || body === 0) {
    const block = typeof body === "object" && DRAW in body ? body : paragraph(body as Content);
    drawn.push(block[DRAW](canvas));
  }
  return drawn;
}

function joinText(parts: readonly Rendered[], gap: string): string {
  let joined = "";
  for (const { text } of parts) joined += joined !== "" && text !== "" ? gap + text : text;
  return joined;
}

/**
 * A mail's subject, HTML, text and headers from one description.
 * @example transport.sendMail({ from, to, ...renderEmail({ subject: "Hi", body: [heading("Hello")] }) })
 */
export function renderEmail(description: EmailDescription): Email {
  if (typeof description !== "object" || !description) throw new EmailError("a mail", "an object", description);
  const { body, preheader, footer } = description;
  if (body === undefined) throw new EmailError("body", "a list of blocks", body);
  const subject = subjectLine(textOf(description.subject, "subject"));
  const theme = description.theme ?? {};
  const frame = frameFor(description.locale, theme);
  const links = new Links(description.baseUrl);
  const canvas = { links, look: frame.look };

  const blocks = drawBody(body, canvas, []);
  const smallPrint = footer ? [draw(footer, canvas)] : [];
  const { url, headers } = unsubscribing(description, links);
  if (url !== undefined) {
    const label = description.unsubscribeLabel ?? unsubscribeLabelFor(frame.locale);
    const link = html`<a href="${trusted(url)}" style="color:#5b6472">${label}</a>`;
    smallPrint.push({ html: link, text: `${label}: ${url}` });
  }

  const page = {
    frame,
    subject,
    preheader: preheader ? oneLine(textOf(preheader, "preheader")) : "",
    theme,
    body: blocks.map((block) => block.html),
    footer: smallPrint.map((line) => html`<div>${line.html}</div>`),
  };
  const markup = layout(page, canvas).toString();
  const signature = smallPrint.length > 0 ? `\n\n-- \n${joinText(smallPrint, "\n")}` : "";
  return {
    subject,
    html: markup,
    text: joinText(blocks, "\n\n") + signature,
    headers,
    warnings: links.warnings.concat(sizeWarnings(markup)),
  };
}
