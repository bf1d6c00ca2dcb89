import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import e from "escape-html";
import { inputs } from "../inputs.mjs";
import { both } from "../measure.mjs";

const baseUrl = "https://example.com";

/** What a placeholder is filled with: the first of these that its name matches. */
const VALUES = [
  [/url$|link$/i, ({ url }) => url],
  [/email$/i, ({ id }) => `help${id}@example.com`],
  [/date$/i, ({ count }) => `${1 + (count % 28)} March 2026`],
  [/id$|length$|count$|days$/i, ({ count }) => count],
  [/body$|comment$/i, ({ comment }) => comment],
  [/./, ({ user }) => user],
];

/** The two parts of `mail` as Handlebars templates, already inlined and with the fixed URLs absolute. */
function handlebarsSources(mail, names) {
  const standIn = (name, i) => `${VALUES[0][0].test(name) ? "https://stand.in/" : ""}standin${i}x`;
  const filled = mail(Object.fromEntries(names.map((name, i) => [name, standIn(name, i)])), { baseUrl });
  return both(filled).map((output) =>
    output.replaceAll("{{", "\\{{").replace(/(?:https:\/\/stand\.in\/)?standin(\d+)x/g, (_, i) => `{{${names[i]}}}`),
  );
}

export const emailJobs = {
  email: {
    target: 300,
    hasOwnLayouts: true,
    async load() {
      const { button, heading, paragraph, renderEmail } = await import("../../dist/email.js");
      const { Body, Button, Container, Head, Heading, Html, Text } = await import("@react-email/components");
      const { render, toPlainText } = await import("@react-email/render");
      const { createElement } = await import("react");
      const { default: Mailgen } = await import("mailgen");
      const mailgen = new Mailgen({ theme: "default", product: { name: "Teapot", link: baseUrl } });
      function ReactMail({ user, comment, url }) {
        const blocks = [
          createElement(Heading, null, user),
          createElement(Text, null, comment),
          createElement(Button, { href: url }, "View"),
        ];
        const body = createElement(Body, null, createElement(Container, null, ...blocks));
        return createElement(Html, null, createElement(Head), body);
      }
      return {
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
      };
    },
  },
  // EMAIL_TEMPLATE names another HTML file with %{name} placeholders. npm's INIT_CWD is where the command was typed.
  emailTemplate: {
    target: 1,
    async load() {
      const { loadEmailTemplate } = await import("../../dist/node.js");
      const { default: Handlebars } = await import("handlebars");
      const { EMAIL_TEMPLATE, INIT_CWD = "" } = process.env;
      const file = EMAIL_TEMPLATE ? resolve(INIT_CWD, EMAIL_TEMPLATE) : new URL("welcome.html", import.meta.url);
      const mail = await loadEmailTemplate(file, { subject: "Welcome" });
      const names = [...new Set(readFileSync(file, "utf8").match(/(?<=%\{)\w+(?=\})/g))];
      const fillers = names.map((name) => [name, VALUES.find(([pattern]) => pattern.test(name))[1]]);
      const made = inputs.map((input) => Object.fromEntries(fillers.map(([name, fill]) => [name, fill(input)])));
      const values = JSON.parse(JSON.stringify(made));
      const [htmlSource, textSource] = handlebarsSources(mail, names);
      const [markup, plain] = [Handlebars.compile(htmlSource), Handlebars.compile(textSource, { noEscape: true })];
      return {
        safefmt: ({ id }) => both(mail(values[id], { baseUrl })),
        Handlebars: ({ id }) => [markup(values[id]), plain(values[id])],
      };
    },
  },
};
