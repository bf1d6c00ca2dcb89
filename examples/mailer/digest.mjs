import { readFileSync } from "node:fs";
import { defineNotifications, groupEvents, tag } from "safefmt";
import { button, heading, paragraph, quote } from "safefmt/blocks";
import { renderEmail } from "safefmt/email";

export const notifications = defineNotifications({
  locales: JSON.parse(readFileSync(new URL("catalog.json", import.meta.url), "utf8")),
  decorate: { user: tag.b },
});

/** One reader's mail in their language: `{ subject, html, text, headers, warnings }`. */
export function digest({ id, name, locale }, events) {
  const t = notifications.for({ locale });
  const comments = events.filter(({ type }) => type === "commented");
  const others = events.filter(({ type }) => type !== "commented");
  const news = [...groupEvents(others, { merge: "user" }), ...comments];
  const { items } = notifications.feed(news, { locale });

  return renderEmail({
    locale,
    subject: t("mail.subject", { reader: name, count: events.length }),
    preheader: items[0],
    body: [
      heading(t("mail.heading")),
      news.map(({ objects: { comment } }, i) => [paragraph(items[i]), comment && quote(comment)]),
      button(t("mail.button"), "/activity"),
    ],
    footer: t("mail.footer"),
    theme: { brand: "Teatime", color: "#147a52" },
    baseUrl: "https://example.com",
    // In production, put a signed token here, so that nobody can unsubscribe someone else.
    unsubscribeUrl: `/unsubscribe/${id}`,
    oneClickUnsubscribe: true,
  });
}
