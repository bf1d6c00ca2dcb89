// Each job lists safefmt, its peers as their manuals use them, and hand-written code as the floor.
import kita from "@kitajs/html";
import { Body, Button, Container, Head, Heading, Html, Text } from "@react-email/components";
import { render, toPlainText } from "@react-email/render";
import escapeWithPeer from "escape-html";
import { Eta } from "eta";
import { printf } from "fast-printf";
import { html as ghtml } from "ghtml";
import Handlebars from "handlebars";
import he from "he";
import { html as hono } from "hono/html";
import i18next from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import Mailgen from "mailgen";
import printj from "printj";
import { createElement } from "react";
import sprintfJs from "sprintf-js";
import { button, heading, paragraph, renderEmail } from "../dist/email.js";
import { defineNotifications, escapeHtml, html, sprintf, tag } from "../dist/index.js";

const e = escapeWithPeer;
const PAID = "%s paid %.2f for %d items";

const eta = new Eta();
const etaItem = eta.compile("<li><b><%= it.user %></b> said <%= it.comment %> <i><%= it.count %></i></li>");
const handlebarsItem = Handlebars.compile("<li><b>{{user}}</b> said {{comment}} <i>{{count}}</i></li>");

const notifications = defineNotifications({
  events: {
    mentioned: '%{user} mentioned %{target}: "%{comment}"',
    liked: { one: "%{users} has liked a post by %{target}", other: "%{users} have liked a post by %{target}" },
  },
  decorate: { user: tag.b, users: tag.b, target: tag.b },
});
const icuHtml = new IntlMessageFormat(
  '<b>{user}</b> mentioned <b>{target}</b>: "{comment}"',
  "en",
  {},
  { ignoreTag: true },
);
const icuText = new IntlMessageFormat('{user} mentioned {target}: "{comment}"', "en");
const translation = {
  html: '<b>{{user}}</b> mentioned <b>{{target}}</b>: "{{comment}}"',
  text: '{{- user}} mentioned {{- target}}: "{{- comment}}"',
};
const t = await i18next.init({ lng: "en", resources: { en: { translation } } });
const both = ({ html, text }) => [html.toString(), text];

const mailgen = new Mailgen({ theme: "default", product: { name: "Teapot", link: "https://example.com" } });
function ReactMail({ user, comment, url }) {
  const blocks = [
    createElement(Heading, null, user),
    createElement(Text, null, comment),
    createElement(Button, { href: url }, "View"),
  ];
  return createElement(
    Html,
    null,
    createElement(Head),
    createElement(Body, null, createElement(Container, null, ...blocks)),
  );
}

export const jobs = [
  {
    name: "escape",
    target: 1.1,
    contenders: {
      safefmt: ({ comment }) => escapeHtml(comment).toString(),
      "escape-html": ({ comment }) => escapeWithPeer(comment),
      "@kitajs/html": ({ comment }) => kita.escapeHtml(comment),
      he: ({ comment }) => he.escape(comment),
      floor: ({ comment }) => `${comment}`,
    },
  },
  {
    name: "sprintf",
    target: 1.3,
    contenders: {
      safefmt: ({ user, amount, count }) => sprintf(PAID, user, amount, count),
      "fast-printf": ({ user, amount, count }) => printf(PAID, user, amount, count),
      printj: ({ user, amount, count }) => printj.sprintf(PAID, user, amount, count),
      "sprintf-js": ({ user, amount, count }) => sprintfJs.sprintf(PAID, user, amount, count),
      floor: ({ user, amount, count }) => `${user} paid ${amount.toFixed(2)} for ${count} items`,
    },
  },
  {
    name: "html",
    target: 1.05,
    contenders: {
      safefmt: ({ user, comment, count }) => html`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`.toString(),
      ghtml: ({ user, comment, count }) => ghtml`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`,
      "hono/html": ({ user, comment, count }) =>
        hono`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`.toString(),
      eta: (input) => eta.render(etaItem, input),
      Handlebars: (input) => handlebarsItem(input),
      floor: ({ user, comment, count }) => `<li><b>${e(user)}</b> said ${e(comment)} <i>${count}</i></li>`,
    },
  },
  {
    name: "render",
    target: 1.7,
    contenders: {
      safefmt: ({ user, target, comment }) =>
        both(notifications.render({ type: "mentioned", objects: { user, target, comment } })),
      "intl-messageformat": ({ user, target, comment }) => [
        icuHtml.format({ user: e(user), target: e(target), comment: e(comment) }),
        icuText.format({ user, target, comment }),
      ],
      i18next: ({ user, target, comment }) => [
        t("html", { user, target, comment }),
        t("text", { user, target, comment }),
      ],
      floor: ({ user, target, comment }) => [
        `<b>${e(user)}</b> mentioned <b>${e(target)}</b>: "${e(comment)}"`,
        `${user} mentioned ${target}: "${comment}"`,
      ],
    },
  },
  {
    name: "email",
    target: 300,
    hasOwnLayouts: true,
    contenders: {
      safefmt: ({ user, comment, url }) =>
        both(renderEmail({ subject: user, body: [heading(user), paragraph(comment), button("View", url)] })),
      "React Email": async (input) => {
        const markup = await render(createElement(ReactMail, input));
        return [markup, toPlainText(markup)];
      },
      mailgen: ({ user, comment, url }) => {
        const action = { instructions: "", button: { color: "#2557d6", text: "View", link: url } };
        const mail = { body: { title: e(user), intro: e(comment), action } };
        return [mailgen.generate(mail), mailgen.generatePlaintext(mail)];
      },
      floor: ({ user, comment, url }) => [
        `<h1>${e(user)}</h1><p>${e(comment)}</p><a href="${e(url)}">View</a>`,
        `${user}\n\n${comment}\n\nView: ${url}`,
      ],
    },
  },
  {
    name: "link",
    contenders: {
      safefmt: ({ url, id, user }) =>
        html`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`.toString(),
      ghtml: ({ url, id, user }) => ghtml`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`,
      "hono/html": ({ url, id, user }) =>
        hono`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`.toString(),
      floor: ({ url, id, user }) => `<a href="${e(url)}" title="${e(user)}"><img src="/avatars/${id}.png"></a>`,
    },
  },
  {
    name: "digest",
    contenders: {
      safefmt: ({ people, target }) =>
        both(
          notifications.render(
            { type: "liked", objects: { users: people, target } },
            { viewer: { type: "user", id: 7 } },
          ),
        ),
    },
  },
];
