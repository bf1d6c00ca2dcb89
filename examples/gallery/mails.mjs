import { readFileSync } from "node:fs";
import { defineNotifications, tag } from "safefmt";
import {
  avatar,
  button,
  code,
  columns,
  details,
  divider,
  heading,
  paragraph,
  quote,
  renderEmail,
  table,
} from "safefmt/email";

const catalog = JSON.parse(readFileSync(new URL("catalog.json", import.meta.url), "utf8"));
const messages = defineNotifications({ locales: catalog, decorate: { user: tag.b } });

const at = new Date("2026-03-14T09:41:00Z");
const email = "ann@example.com";

// Each mail gets `say`, which renders a message in the reader's language, and gives what `renderEmail` takes.
const person = (say, id) => say(`people.${id}`).text;
const post = (say, id) => ({ name: say(`posts.${id}`).text, url: `/posts/${id}` });

function reset(say) {
  const url = "https://example.com/reset?token=4f9c2a71e0b84d56a3c1";
  return {
    subject: say("reset.subject"),
    preheader: say("reset.note"),
    body: [
      heading(say("reset.subject")),
      say("reset.intro", { name: person(say, "ann"), email }),
      button(say("reset.button"), url),
      say("reset.note"),
      divider(),
      paragraph(say("reset.fallback", { url }), { muted: true }),
    ],
  };
}

function oneTimeCode(say) {
  return {
    subject: say("code.subject", { code: "482 913" }),
    preheader: say("code.intro"),
    body: [
      heading(say("code.heading")),
      say("code.intro"),
      code("482 913"),
      details([
        [say("code.device"), say("code.browser")],
        [say("code.near"), say("code.city")],
        [say("code.when"), say("code.time", { at })],
      ]),
      divider(),
      paragraph(say("code.note"), { muted: true }),
    ],
  };
}

function receipt(say, locale) {
  const { format } = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR", numberingSystem: "latn" });
  const order = "1042-7731";
  const items = [
    ["teapot", 1, 64],
    ["tea", 2, 17.8],
    ["cups", 4, 50],
  ];
  const total = format(items.reduce((sum, [, , amount]) => sum + amount, 0));
  return {
    subject: say("receipt.subject", { order }),
    preheader: say("receipt.intro", { total }),
    body: [
      heading(say("receipt.heading")),
      say("receipt.intro", { total }),
      details([
        [say("receipt.order"), order],
        [say("receipt.date"), say("receipt.day", { at })],
        [say("receipt.payment"), "Visa •••• 4242"],
      ]),
      table(
        items.map(([id, quantity, amount]) => [say(`receipt.${id}`), quantity, format(amount)]),
        {
          header: [say("receipt.item"), say("receipt.quantity"), say("receipt.amount")],
          footer: [
            [say("receipt.subtotal"), total],
            [say("receipt.delivery"), say("receipt.free")],
            [say("receipt.total"), total],
          ],
        },
      ),
      button(say("receipt.button"), `/orders/${order}`),
      divider(),
      columns([
        [heading(say("receipt.shipTo"), { level: 2 }), paragraph(say("receipt.address").text, { muted: true })],
        [
          heading(say("receipt.help"), { level: 2 }),
          paragraph(say("receipt.contact", { email: "help@example.com" }), { muted: true }),
        ],
      ]),
    ],
  };
}

function invitation(say) {
  const objects = { user: person(say, "bob"), team: say("invitation.team").text, count: 12 };
  return {
    subject: say("invitation.subject", objects),
    preheader: say("invitation.message"),
    body: [
      heading(say("invitation.heading", objects)),
      avatar("/people/bob.png", say("invitation.intro", objects)),
      quote(say("invitation.message")),
      button(say("invitation.accept"), "/invitations/81/accept"),
      button(say("invitation.decline"), "/invitations/81/decline", { secondary: true }),
      paragraph(say("invitation.note", { email, at }), { muted: true }),
    ],
  };
}

function digest(say) {
  const news = [
    ["mei", say("digest.liked", { user: [person(say, "mei"), person(say, "sam")], post: post(say, "rye") })],
    ["bob", say("digest.commented", { user: person(say, "bob"), post: post(say, "toast") })],
    ["sam", say("digest.followed", { user: person(say, "sam") })],
  ];
  const read = [
    ["toast", "1,204", 128],
    ["rye", "867", 54],
    ["water", "312", 7],
  ];
  return {
    subject: say("digest.subject"),
    preheader: news[0][1],
    body: [
      heading(say("digest.subject")),
      say("digest.intro"),
      news.map(([id, line]) => avatar(`/people/${id}.png`, line)),
      heading(say("digest.popular"), { level: 2 }),
      table(
        read.map(([id, readers, likes]) => [post(say, id).name, readers, likes]),
        { header: [say("digest.post"), say("digest.readers"), say("digest.likes")] },
      ),
      button(say("digest.button"), "/activity"),
    ],
    unsubscribeUrl: ["https://example.com/unsubscribe/7", "mailto:unsubscribe@example.com"],
    oneClickUnsubscribe: true,
  };
}

function comment(say) {
  const note = say("digest.commented", { user: person(say, "bob"), post: post(say, "toast") });
  return {
    subject: note,
    preheader: say("comment.text"),
    body: [
      heading(say("comment.heading")),
      avatar("/people/bob.png", note),
      quote(say("comment.text").text),
      button(say("comment.reply"), "/posts/toast#reply"),
      button(say("comment.mute"), "/posts/toast/mute", { secondary: true }),
      paragraph(say("comment.note"), { muted: true }),
    ],
    unsubscribeUrl: "https://example.com/unsubscribe/7",
  };
}

const MAILS = { reset, code: oneTimeCode, receipt, invitation, digest, comment };

/** Each mail in each language, by a name such as `receipt.ar`. */
export function gallery(baseUrl) {
  const mails = new Map();
  for (const [name, describe] of Object.entries(MAILS)) {
    for (const locale of Object.keys(catalog)) {
      const say = (type, objects) => messages.render({ type, objects }, { locale });
      const theme = { brand: say("brand").text, color: "#0b7a53" };
      const footer = say("footer", { phone: "+44 117 496 0100" }).text;
      mails.set(`${name}.${locale}`, renderEmail({ locale, baseUrl, theme, footer, ...describe(say, locale) }));
    }
  }
  return mails;
}
