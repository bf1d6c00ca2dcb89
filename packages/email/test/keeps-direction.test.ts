import { expect, test } from "vitest";
import { formatEvent } from "../../notifications/src";
import { html } from "../../safe-buffer/src";
import { code, emailTemplate, renderEmail } from "../src";

/** With `<` and `>` for the isolates. */
const visible = (text) => text.replace(/[\u2066\u2068]/g, "<").replaceAll("\u2069", ">");
const mail = (body, locale = "he") => renderEmail({ subject: "", body, locale });

test.each([
  "קוד <123 456>.",
  "חייגו <+1 (555) 010-0100>, או <03-555-0100>",
  "ל-<050 123 4567>",
  "יתרה <-$5.00> (<12 Main St>)",
  "<1ann@example.com> או ann@example.com",
  "ראו https://example.com/a/ היום",
  "יש 3 פריטים, 1,204.50 ₪, בשעה 9:30, 1, 2, 3",
  "מאת Bob Diaz, 12 פעמים",
])("the text part isolates just what would change places: %s", (marked) => {
  expect(visible(mail(marked.replace(/[<>]/g, "")).text)).toBe(marked);
});

test("a left-to-right mail has nothing added", () => {
  const { html, text } = mail("Call +1 555 0100", "en");
  expect([text, html.includes(">Call +1 555 0100</p>")]).toEqual(["Call +1 555 0100", true]);
});

test("a one-time code has no unseen character in the HTML", () => {
  const { html, text } = mail(
    code(formatEvent({ template: "%{a}", objects: { a: "123 456" } }, { locale: "ar" })),
    "ar",
  );
  expect(html).toMatch(/dir="ltr"[^>]*>123 456</);
  expect(visible(text)).toBe("<123 456>");
});

test.each([
  ["123 456", "<bdi>123 456</bdi>"],
  ["+1 555 0100", "<bdi>+1 555 0100</bdi>"],
  ["$5", "<bdi>$5</bdi>"],
  ["1,204.50", "1,204.50"],
  ["12 ימים", "12 ימים"],
  [-5, "-5"],
])("in a Hebrew notification, %j is %s", (a, expected) => {
  expect(`${formatEvent({ template: "%{a}", objects: { a } }, { locale: "he" }).html}`).toBe(expected);
});

test("a mail has an element with a direction for each <bdi>", () => {
  const note = formatEvent({ template: "By %{a}", objects: { a: "שרה" } });
  const expected = 'By <span dir="rtl">שרה</span>';
  expect(mail(note, "en").html).toContain(expected);
  expect(emailTemplate({ subject: "", html: "%{note}" })({ note }).html).toBe(expected);
  expect(emailTemplate({ subject: "", html: "By %{a}" })({ a: "שרה" }).html).toBe(expected);
});

test.each([
  ["Bob & Al", '<span dir="ltr">Bob &amp; Al</span>', "<Bob & Al>"],
  ["חייגו 03-555", 'חייגו <span dir="ltr">03-555</span>', "חייגו <03-555>"],
  [html`חייגו <b>03-555</b>`, 'חייגו <b><span dir="ltr">03-555</span></b>', "חייגו <03-555>"],
  [-5, "-5", "-5"],
])("the value %j in a Hebrew template", (a, markup, text) => {
  const filled = emailTemplate({ subject: "", html: "%{a}" })({ a }, { locale: "he" });
  expect([filled.html, visible(filled.text)]).toEqual([markup, text]);
});

test("no <span> is put in SVG, where it would end the picture", () => {
  expect(mail(html`<svg><text>1 2</text></svg>`).html).not.toContain("<span");
});
