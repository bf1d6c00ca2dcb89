import type { Entity, RenderOptions } from "safefmt";
import { button, details, quote } from "safefmt/blocks";
import { emailTemplate } from "safefmt/email";
import { markdown } from "safefmt/markdown";
import { mails } from "./messages";
import { notifications } from "./notifications";

export const baseUrl = "https://tracker.example";

/** A mail from our own HTML, in mails/invite.html. A call that lacks `user` or `url` does not compile. */
export const invite = emailTemplate({ ...mails.invite, subject: "%{@invite.subject}", messages: notifications });

interface Comment {
  user: Entity;
  issue: Entity & { url: string };
  text: string;
}

/** One description, for a mail, chat or a push. */
export function commented({ user, issue, text }: Comment, reader: RenderOptions) {
  const t = notifications.for(reader);
  const line = t("mail.commented", { user, issue });
  const body = [
    line,
    quote(markdown(text)),
    details([[t("mail.status"), t("mail.open")]]),
    button(t("mail.reply"), issue.url),
  ];
  return { subject: line, body, locale: t.locale, baseUrl };
}
