import { expect, test } from "vitest";
import { htmlSafe, toText } from "../../safe-buffer/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { emailTemplate, renderEmail } from "../src";
import { kindOfAmount } from "../src/text/amounts";

test("a phrase gives the mail that it gives with an empty comment in it, which is read in full", () => {
  const { pick, join } = seeded();
  const words = ["Al", " ", "a b", "<b>", "</b>", "&amp;", "&nbsp;", "&#8203;", "\n", "&", "é", ">", "https://a.test/"];
  const link = () =>
    `<a href="${pick(["/a", "", "#", "https://a.test/", "?a&amp;b", "mailto:Al", "{{x}}", "/it's"])}">${join(words, 2)}</a>`;
  const templates = [
    "<p>%{v}</p>",
    '<a href="/x">%{v}</a>',
    "<pre>x%{v}</pre>",
    '<p style="display:flex">%{v}.</p>',
    "<style>b{display:none}</style>a %{v}",
    "<td>%{v}</td><td>%{v}</td>",
  ].map((html) => emailTemplate({ subject: "", html }));
  for (let i = caseCount(3000); i > 0; i--) {
    const phrase = join(words, 2) + pick([link(), ""]) + join(words, 2) + pick([link(), "<i>x</i>"]);
    const [template, options] = [pick(templates), pick([{}, { baseUrl: "https://a.test" }])];
    const [quick, general] = [phrase, `${phrase}<!---->`].map((markup) => {
      const v = htmlSafe(markup);
      const mails = [template({ v }, options), renderEmail({ subject: "", body: v, ...options })];
      return JSON.stringify([mails, toText(v, { links: true })]).replaceAll("<!---->", "");
    });
    if (quick !== general) expect(quick, phrase).toBe(general);
  }
});

test("a common amount is what it is with a space after it, which is read in full", () => {
  const { join } = seeded();
  for (let i = caseCount(5000); i > 0; i--) {
    const text = join([..."$€£1200.,"], 7);
    expect(kindOfAmount(text), text).toBe(kindOfAmount(`${text} `));
  }
});
