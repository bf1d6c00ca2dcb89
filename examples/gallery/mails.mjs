import { readFileSync } from "node:fs";
import { defineNotifications, tag } from "safefmt";
import { avatar, button, code, columns, details, divider, heading, paragraph, quote, table } from "safefmt/blocks";
import { renderEmail } from "safefmt/email";
import { markdown } from "safefmt/markdown";

const catalog = JSON.parse(readFileSync(new URL("catalog.json", import.meta.url), "utf8"));
const messages = defineNotifications({ locales: catalog, decorate: { user: tag.b } });

const at = new Date("2026-03-14T09:41:00Z");
const email = "ann@example.com";

// Each mail gets `t`, which renders a message in the reader's language, and gives what `renderEmail` takes.
const person = (t, id) => t(`people.${id}`).text;
const post = (t, id) => ({ name: t(`posts.${id}`).text, url: `/posts/${id}` });

function reset(t) {
  const url = "https://example.com/reset?token=4f9c2a71e0b84d56a3c1";
  return {
    subject: t("reset.subject"),
    preheader: t("reset.note"),
    body: [
      heading(t("reset.subject")),
      t("reset.intro", { name: person(t, "ann"), email }),
      button(t("reset.button"), url),
      t("reset.note"),
      divider(),
      paragraph(t("reset.fallback", { url }), { muted: true }),
    ],
  };
}

function oneTimeCode(t) {
  return {
    subject: t("code.subject", { code: "482 913" }),
    preheader: t("code.intro"),
    body: [
      heading(t("code.heading")),
      t("code.intro"),
      code("482 913"),
      details([
        [t("code.device"), t("code.browser")],
        [t("code.near"), t("code.city")],
        [t("code.when"), t("code.time", { at })],
      ]),
      divider(),
      paragraph(t("code.note"), { muted: true }),
    ],
  };
}

function receipt(t) {
  const format = (amount) => t.style("currency-EUR_numberingSystem-latn", amount);
  const order = "1042-7731";
  const items = [
    ["teapot", 1, 64],
    ["tea", 2, 17.8],
    ["cups", 4, 50],
  ];
  const total = format(items.reduce((sum, [, , amount]) => sum + amount, 0));
  return {
    subject: t("receipt.subject", { order }),
    preheader: t("receipt.intro", { total }),
    body: [
      heading(t("receipt.heading")),
      t("receipt.intro", { total }),
      details([
        [t("receipt.order"), order],
        [t("receipt.date"), t("receipt.day", { at })],
        [t("receipt.payment"), "Visa •••• 4242"],
      ]),
      table(
        items.map(([id, quantity, amount]) => [t(`receipt.${id}`), quantity, format(amount)]),
        {
          header: [t("receipt.item"), t("receipt.quantity"), t("receipt.amount")],
          footer: [
            [t("receipt.subtotal"), total],
            [t("receipt.delivery"), t("receipt.free")],
            [t("receipt.total"), total],
          ],
        },
      ),
      button(t("receipt.button"), `/orders/${order}`),
      divider(),
      columns([
        [heading(t("receipt.shipTo"), { level: 2 }), paragraph(t("receipt.address").text, { muted: true })],
        [
          heading(t("receipt.help"), { level: 2 }),
          paragraph(t("receipt.contact", { email: "help@example.com" }), { muted: true }),
        ],
      ]),
    ],
  };
}

function invitation(t) {
  const objects = { user: person(t, "bob"), team: t("invitation.team").text, count: 12 };
  return {
    subject: t("invitation.subject", objects),
    preheader: t("invitation.message"),
    body: [
      heading(t("invitation.heading", objects)),
      avatar("/people/bob.png", t("invitation.intro", objects)),
      quote(t("invitation.message")),
      button(t("invitation.accept"), "/invitations/81/accept"),
      button(t("invitation.decline"), "/invitations/81/decline", { secondary: true }),
      paragraph(t("invitation.note", { email, at }), { muted: true }),
    ],
  };
}

function digest(t) {
  const news = [
    ["mei", t("digest.liked", { user: [person(t, "mei"), person(t, "sam")], post: post(t, "rye") })],
    ["bob", t("digest.commented", { user: person(t, "bob"), post: post(t, "toast") })],
    ["sam", t("digest.followed", { user: person(t, "sam") })],
  ];
  const read = [
    ["toast", "1,204", 128],
    ["rye", "867", 54],
    ["water", "312", 7],
  ];
  return {
    subject: t("digest.subject"),
    preheader: news[0][1],
    body: [
      heading(t("digest.subject")),
      t("digest.intro"),
      news.map(([id, line]) => avatar(`/people/${id}.png`, line)),
      heading(t("digest.popular"), { level: 2 }),
      table(
        read.map(([id, readers, likes]) => [post(t, id).name, readers, likes]),
        { header: [t("digest.post"), t("digest.readers"), t("digest.likes")] },
      ),
      button(t("digest.button"), "/activity"),
    ],
    unsubscribeUrl: ["https://example.com/unsubscribe/7", "mailto:unsubscribe@example.com"],
    oneClickUnsubscribe: true,
  };
}

/** What a user typed in a comment box. */
const COMMENTS = Object.fromEntries(
  Object.keys(catalog).map((locale) => [
    locale,
    readFileSync(new URL(`comment.${locale}.md`, import.meta.url), "utf8"),
  ]),
);

function comment(t) {
  const note = t("digest.commented", { user: person(t, "bob"), post: post(t, "toast") });
  return {
    subject: note,
    preheader: t("comment.preview"),
    body: [
      heading(t("comment.heading")),
      avatar("/people/bob.png", note),
      quote(markdown(COMMENTS[t.locale], { mention: (handle) => `/people/${handle}` })),
      button(t("comment.reply"), "/posts/toast#reply"),
      button(t("comment.mute"), "/posts/toast/mute", { secondary: true }),
      paragraph(t("comment.note"), { muted: true }),
    ],
    unsubscribeUrl: "https://example.com/unsubscribe/7",
    thread: "post/toast",
  };
}

const MAILS = { reset, code: oneTimeCode, receipt, invitation, digest, comment };

/** Each mail in each language, by a name such as `receipt.ar`. */
export function gallery(baseUrl) {
  const mails = new Map();
  for (const [name, describe] of Object.entries(MAILS)) {
    for (const locale of Object.keys(catalog)) {
      const t = messages.for({ locale });
      const theme = { brand: t("brand").text, color: "#0b7a53" };
      const footer = t("footer", { phone: "+44 117 496 0100" }).text;
      mails.set(`${name}.${locale}`, renderEmail({ locale, baseUrl, theme, footer, ...describe(t) }));
    }
  }
  return mails;
}
