import { type Body, type Content, contentText, EmailError } from "@safefmt/blocks/internal";
import { html, trusted } from "@safefmt/safe-buffer";
import { drawBody } from "../blocks/body";
import { draw } from "../blocks/content";
import { type Email, fitSubject, oneLine, subjectLine, withSizeWarning } from "../email";
import { type LinkOptions, Links } from "../links";
import { isolateText } from "../text/direction";
import { foldText } from "../text/long-lines";
import { MUTED, type Theme } from "../theme/theme";
import { type Threading, withThread } from "../thread";
import { type Unsubscribing, unsubscribeLabelFor, unsubscribing } from "../unsubscribe";
import { contextFor, pageFor, printPage } from "./page";

/** A mail, as data. */
export interface EmailDescription extends Unsubscribing, Threading, LinkOptions {
  readonly subject: Content;
  readonly body: Body;
  /** What an inbox shows after the subject. */
  readonly preheader?: Content;
  /** Sets `lang`, `dir` and the word for "Unsubscribe". Default `en`. */
  readonly locale?: string;
  readonly unsubscribeLabel?: string;
  readonly theme?: Theme;
  /** Small print under the message, such as a postal address. */
  readonly footer?: Content;
  /** Your own plain-text part. It replaces the text that is generated from the blocks and the footer. */
  readonly text?: string;
}

/**
 * A mail's subject, HTML, text and headers from one description.
 * @example transport.sendMail({ from, to, ...renderEmail({ subject: "Hi", body: [heading("Hello")] }) })
 */
export function renderEmail(description: EmailDescription): Email {
  if (typeof description !== "object" || !description) throw new EmailError("a mail", "an object", description);
  const { body, preheader, footer, text } = description;
  if (body === undefined) throw new EmailError("body", "a list of blocks", body);
  const theme = description.theme ?? {};
  const page = pageFor(description.locale, theme);
  const inOrder = page.theme.isRightToLeft ? isolateText : String;
  const links = new Links(description);
  const subject = fitSubject(inOrder(subjectLine(contentText(description.subject, "subject"))), links.warnings);
  const context = contextFor(page, links);

  const drawn = drawBody(body, context);
  const smallPrint = footer ? [draw(footer, context)] : [];
  const { url, headers } = unsubscribing(description, links);
  if (url !== undefined) {
    const label = description.unsubscribeLabel ?? unsubscribeLabelFor(page.locale);
    const link = html`<a href="${trusted(url)}" style="color:${MUTED}">${label}</a>`;
    smallPrint.push({ html: link, text: `${label}: ${url}` });
  }

  const shown = {
    subject,
    preheader: preheader ? inOrder(oneLine(contentText(preheader, "preheader"))) : "",
    brand: theme.brand,
    logo: theme.logo,
    darkLogo: theme.dark ? theme.dark.logo : undefined,
    body: drawn.html,
    footer: smallPrint.map((line) => html`<div>${line.html}</div>`),
  };
  const markup = printPage(page, shown, context);
  const signature = smallPrint.length > 0 ? `\n\n-- \n${smallPrint.flatMap(({ text }) => text || []).join("\n")}` : "";
  return {
    subject,
    html: markup,
    text: text === undefined || text === null ? foldText(drawn.text + signature) : contentText(text, "text"),
    headers: withThread(headers, description),
    warnings: withSizeWarning(links.warnings, markup),
  };
}
