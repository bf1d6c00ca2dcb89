import { readFileSync } from "node:fs";
import e from "escape-html";
import { inputs, pathIn, stored } from "../inputs.mjs";
import { baseUrl, handlebarsSources, namesIn, valuesFor } from "../mail-values.mjs";
import { both } from "../measure.mjs";

export const emailJobs = {
  email: {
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
  // EMAIL_TEMPLATE names another HTML file with %{name} placeholders.
  emailTemplate: {
    async load() {
      const { loadEmailTemplate } = await import("../../dist/node.js");
      const { default: Handlebars } = await import("handlebars");
      const file = pathIn("EMAIL_TEMPLATE") || new URL("welcome.html", import.meta.url);
      const mail = await loadEmailTemplate(file, { subject: "Welcome" });
      const names = namesIn(readFileSync(file, "utf8"));
      const values = stored(inputs.map((input) => valuesFor(names, input)));
      const [htmlSource, textSource] = handlebarsSources(mail, names);
      const [markup, plain] = [Handlebars.compile(htmlSource), Handlebars.compile(textSource, { noEscape: true })];
      return {
        safefmt: ({ id }) => both(mail(values[id], { baseUrl })),
        Handlebars: ({ id }) => [markup(values[id]), plain(values[id])],
      };
    },
  },
};
