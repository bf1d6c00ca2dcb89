import e from "escape-html";
import { html, htmlSafe, tag } from "../../dist/index.js";
import { inputs } from "../inputs.mjs";

const MENTION = "<li><b>%{user}</b> mentioned <b>%{target}</b>: %{comment}</li>";
const pages = inputs.map((_, id) => Array.from({ length: 50 }, (_, row) => inputs[(id + row) % inputs.length]));

async function templateTags() {
  return { ghtml: (await import("ghtml")).html, hono: (await import("hono/html")).html };
}

export const markupJobs = {
  html: {
    async load() {
      const { ghtml, hono } = await templateTags();
      const { default: Handlebars } = await import("handlebars");
      const eta = new (await import("eta")).Eta();
      const etaItem = eta.compile("<li><b><%= it.user %></b> said <%= it.comment %> <i><%= it.count %></i></li>");
      const handlebarsItem = Handlebars.compile("<li><b>{{user}}</b> said {{comment}} <i>{{count}}</i></li>");
      return {
        safefmt: ({ user, comment, count }) => html`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`.toString(),
        ghtml: ({ user, comment, count }) => ghtml`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`,
        "hono/html": ({ user, comment, count }) =>
          hono`<li><b>${user}</b> said ${comment} <i>${count}</i></li>`.toString(),
        eta: (input) => eta.render(etaItem, input),
        Handlebars: (input) => handlebarsItem(input),
        floor: ({ user, comment, count }) => `<li><b>${e(user)}</b> said ${e(comment)} <i>${count}</i></li>`,
      };
    },
  },
  link: {
    async load() {
      const { ghtml, hono } = await templateTags();
      return {
        safefmt: ({ url, id, user }) =>
          html`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`.toString(),
        ghtml: ({ url, id, user }) => ghtml`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`,
        "hono/html": ({ url, id, user }) =>
          hono`<a href="${url}" title="${user}"><img src="/avatars/${id}.png"></a>`.toString(),
        floor: ({ url, id, user }) => `<a href="${e(url)}" title="${e(user)}"><img src="/avatars/${id}.png"></a>`,
      };
    },
  },
  format: {
    async load() {
      const { ghtml, hono } = await templateTags();
      return {
        safefmt: ({ user, target, comment }) => htmlSafe(MENTION)["%"]({ user, target, comment }).toString(),
        ghtml: ({ user, target, comment }) => ghtml`<li><b>${user}</b> mentioned <b>${target}</b>: ${comment}</li>`,
        "hono/html": ({ user, target, comment }) =>
          hono`<li><b>${user}</b> mentioned <b>${target}</b>: ${comment}</li>`.toString(),
        floor: ({ user, target, comment }) => `<li><b>${e(user)}</b> mentioned <b>${e(target)}</b>: ${e(comment)}</li>`,
      };
    },
  },
  tag: {
    async load() {
      // The call that `<a href={url} class="user" safe>{user}</a>` compiles to.
      const { jsx } = await import("@kitajs/html/jsx-runtime");
      return {
        safefmt: ({ user, url }) => tag.a(user, { href: url, class: "user" }).toString(),
        "@kitajs/html": ({ user, url }) => jsx("a", { href: url, class: "user", safe: true, children: user }),
        floor: ({ user, url }) => `<a href="${e(url)}" class="user">${e(user)}</a>`,
      };
    },
  },
  rows: {
    async load() {
      const { ghtml, hono } = await templateTags();
      const { default: pug } = await import("pug");
      const source = "ul\n  each row in self.rows\n    li: a(href=row.url title=row.user)= row.comment";
      const pugList = pug.compile(source, { self: true, compileDebug: false });
      const row = ({ url, user, comment }) => html`<li><a href="${url}" title="${user}">${comment}</a></li>`;
      const ghtmlRow = ({ url, user, comment }) => ghtml`<li><a href="${url}" title="${user}">${comment}</a></li>`;
      const honoRow = ({ url, user, comment }) => hono`<li><a href="${url}" title="${user}">${comment}</a></li>`;
      const plainRow = ({ url, user, comment }) => `<li><a href="${e(url)}" title="${e(user)}">${e(comment)}</a></li>`;
      return {
        safefmt: ({ id }) => html`<ul>${pages[id].map(row)}</ul>`.toString(),
        pug: ({ id }) => pugList({ rows: pages[id] }),
        ghtml: ({ id }) => ghtml`<ul>!${pages[id].map(ghtmlRow)}</ul>`,
        "hono/html": ({ id }) => hono`<ul>${pages[id].map(honoRow)}</ul>`.toString(),
        floor: ({ id }) => `<ul>${pages[id].map(plainRow).join("")}</ul>`,
      };
    },
  },
};
