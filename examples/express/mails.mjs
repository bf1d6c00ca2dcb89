import { button, quote } from "safefmt/blocks";
import { emailTemplate } from "safefmt/email";
import { markdown } from "safefmt/markdown";
import { mails } from "./messages.mjs";
import { notifications } from "./notifications.mjs";

export const baseUrl = "https://teatime.example";

/** A mail from our own HTML, in mails/invite.html. */
export const invite = emailTemplate({ ...mails.invite, subject: "%{@invite.subject}", messages: notifications });

/** One description, for a mail, chat or a push. */
export function commented({ user, post, comment }, reader) {
  const t = notifications.for(reader);
  const line = t("mail.commented", { user, post });
  const body = [line, quote(markdown(comment)), button(t("mail.reply"), "/")];
  return { subject: line, body, locale: t.locale, baseUrl };
}
