// A mail of 12 notifications, each with its date: subject, HTML and text, for each reader in turn.
import e from "escape-html";
import { defineNotifications, tag } from "../../dist/index.js";
import { baseUrl } from "../mail-values.mjs";
import { seeded } from "../random.mjs";
import { datesWith, nameFor } from "./glue.mjs";
import { locales, peerCatalog, readers, rowsOf } from "./readers.mjs";

const page = ({ locale, title, start, line, date, end }) => `<!doctype html>
<html lang="${locale}">
<head><meta charset="utf-8"><title>${title}</title></head>
<body style="margin: 0; background: #f4f5f7; font-family: Helvetica, Arial, sans-serif">
<h1 style="margin: 24px; font-size: 22px; color: #1c2430">${title}</h1>
<table role="presentation" width="600" cellpadding="0" cellspacing="0" style="background: #ffffff">${start}
<tr><td style="padding: 12px 24px; border-bottom: 1px solid #e3e6ea; font-size: 15px">${line}<br>
<small style="color: #667085">${date}</small></td></tr>${end}
</table>
<p style="margin: 24px; font-size: 12px"><a href="${baseUrl}/settings">Teapot</a></p>
</body>
</html>`;

async function safefmtDigest() {
  const { emailTemplate } = await import("../../dist/email.js");
  const messages = defineNotifications({ locales, decorate: { user: tag.b } });
  const slots = { locale: "%{locale}", title: "%{@title}", line: "%{line}", date: "%{at:datetime-short}" };
  const mail = emailTemplate({
    subject: "%{@title}",
    html: page({ ...slots, start: "%{#rows}", end: "%{/rows}" }),
    messages,
  });
  return ({ rows, reader }) => {
    const lines = rows.map((row) => ({ line: messages.render(row, reader), at: row.createdAt }));
    const { html, text, subject } = mail({ count: rows.length, rows: lines }, { ...reader, baseUrl });
    return [html.toString(), text, subject];
  };
}

async function peerDigest() {
  const { default: Handlebars } = await import("handlebars");
  const catalog = await peerCatalog();
  const dates = datesWith({ dateStyle: "short", timeStyle: "short" });
  const slots = { locale: "{{locale}}", title: "{{title}}", line: "{{{html}}}", date: "{{date}}" };
  const markup = Handlebars.compile(page({ ...slots, start: "{{#each rows}}", end: "{{/each}}" }));
  const plain = Handlebars.compile(
    `{{title}}\n\n{{#each rows}}{{text}}\n{{date}}\n{{/each}}\nTeapot (${baseUrl}/settings)`,
    { noEscape: true, ignoreStandalone: true },
  );
  const link = ({ url }, label) => `<a href="${e(baseUrl + url)}">${label}</a>`;
  return ({ rows, reader }) => {
    const { locale, timeZone } = reader;
    const messages = catalog[locale];
    const lines = rows.map(({ type, objects: { user, issue }, createdAt }) => {
      const name = nameFor(user, reader);
      return {
        html: messages[type]({ user: link(user, `<b>${e(name)}</b>`), issue: link(issue, e(issue.name)) }),
        text: messages[type]({
          user: `${name} (${baseUrl}${user.url})`,
          issue: `${issue.name} (${baseUrl}${issue.url})`,
        }),
        date: dates(locale, timeZone).format(Date.parse(createdAt)),
      };
    });
    const values = { locale, title: messages.title({ count: rows.length }), rows: lines };
    return [markup(values), plain(values), values.title];
  };
}

export const digest = {
  peer: "@messageformat/core and Handlebars",
  target: 0.5,
  async load() {
    const random = seeded(19);
    const digests = Array.from({ length: 40 }, () => rowsOf(12, random));
    return {
      inputs: readers().map((reader) => ({ reader, rows: random.pick(digests) })),
      safefmt: await safefmtDigest(),
      peer: await peerDigest(),
    };
  },
};
