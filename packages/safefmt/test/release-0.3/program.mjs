// The modules in built/ are what `safefmt build` wrote from the other folders. Never write them again.
import { defineNotifications, html } from "safefmt";
import { emailTemplate } from "safefmt/email";
import { mails as converted } from "./built/handlebars.cjs";
import { locales, mails } from "./built/messages.mjs";

const messages = defineNotifications({ locales });
const values = { user: "Al", count: 2, brand: "#0b7a53", note: html`<em>Hi</em>`, footer: html`<hr>` };
for (const built of [mails.invite, converted.order]) {
  const template = emailTemplate({ ...built, subject: "%{@invite.subject}", messages });
  const { warnings, ...mail } = template({ ...values, items: [{ name: "Tea" }], paid: true }, { locale: "ru" });
  console.log(JSON.stringify([mail, warnings.map(({ code }) => code)]));
}
