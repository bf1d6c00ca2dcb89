import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { formatEvent } from "../../notifications/src";
import { html, htmlSafe, tag, toText, trusted } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { button, emailTemplate, image, list, paragraph, renderEmail, table } from "../src";
import { sampleEmail } from "./sample";

const mail = (body, more) => renderEmail({ subject: "s", body, ...more });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const baseUrl = "https://a.test/app/";

test("the text part reads as a person would type it", () => {
  expect(sampleEmail("en").text).toBe(`New comment

Bob Diaz commented on Tea & toast

> Lovely! Which tea goes best with rye?
> I'd guess <Assam>.

Reply: https://example.com/p/1#reply

---

This week

Post             Likes
---------------  -----
Tea & toast        128
Rye, three ways      7

--\x20
Teapot Ltd, 1 Example Street
Unsubscribe: https://example.com/unsubscribe`);
});

test.each([
  [
    table([
      ["日本", "a"],
      ["e\u0301", "b"],
      ["😀", null],
    ]),
    "日本  a\ne\u0301     b\n😀",
  ],
  [list(["a\nb", tag.b("c")], { ordered: true }), "1. a\n   b\n2. c"],
  [paragraph(html`a &amp; <a href="b">c</a>`), "a & c (https://a.test/app/b)"],
  [button("Go", "/a b"), "Go: https://a.test/a%20b"],
  [button("Go", trusted("app://open")), "Go: app://open"],
  [button("Go", "javascript:x"), "Go"],
  [image("/a.png", { alt: "A", href: "/b" }), "[A]: https://a.test/b"],
  [[false, "a", [null, 0]], "a\n\n0"],
])("block %# as text", (block, expected) => {
  expect(mail(block, { baseUrl }).text).toBe(expected);
});

test("the HTML parses without errors, and markup in any text stays text", () => {
  const hostile = '"><img src=x>';
  const theme = { brand: hostile, color: `red;}</style>${hostile}`, font: hostile };
  const email = mail([hostile, button(hostile, hostile), table([[hostile]])], {
    subject: hostile,
    preheader: hostile,
    locale: hostile,
    footer: hostile,
    theme,
  });
  const errors = [];
  parse(email.html, { onParseError: ({ code }) => errors.push(code) });
  expect(errors).toEqual([]);
  expect(email.html).not.toContain("<img");
});

test("the preheader is hidden and padded, and is not in the text", () => {
  const email = mail("body", { preheader: "peek" });
  expect(email.html).toMatch(/peek(\n?&#847;&zwnj;&nbsp;){100}/);
  expect([toText(htmlSafe(email.html)), email.text]).toEqual(["body", "body"]);
});

test.each([
  ["a\r\n\0Bcc: b\u2028c\n", "a Bcc: b c"],
  [tag.b("a & b"), "a & b"],
  [formatEvent({ template: "<b>%{a}</b>", objects: { a: "<" } }), "<"],
])("the subject %j", (subject, expected) => {
  expect(mail([], { subject }).subject).toBe(expected);
});

test("baseUrl reaches links and images inside notifications", () => {
  const note = formatEvent({
    template: '%{a}<img src="i" srcset="j 2x" alt="">',
    objects: { a: { name: "A", url: "/u?a&b" } },
  });
  expect(mail(note, { baseUrl }).html).toContain(
    `<a href="https://a.test/u?a&amp;b" style="color:#2557d6">A</a><img src="${baseUrl}i" srcset="${baseUrl}j 2x" alt=""`,
  );
});

test("in dark mode, links are a light tint of the brand colour", () => {
  expect(mail([], { theme: { color: "#00ff00" } }).html).toContain(".page a{color:#99ff99!important}");
});

test("a light brand colour gets dark text on its button", () => {
  expect(mail(button("a", "#"), { theme: { color: "#fd0" } }).html).toContain("color:#000000;text-decoration");
});

test.each([
  [
    "/off?é",
    true,
    { "List-Unsubscribe": "<https://a.test/off?%C3%A9>", "List-Unsubscribe-Post": "List-Unsubscribe=One-Click" },
    ["BASE_PATH_IGNORED"],
  ],
  ["mailto:a@a.test>\r\nBcc: b", false, { "List-Unsubscribe": "<mailto:a@a.test%3EBcc:%20b>" }, []],
  ["mailto:a@a.test", true, { "List-Unsubscribe": "<mailto:a@a.test>" }, ["ONE_CLICK_NEEDS_HTTPS"]],
  ["javascript:x", true, {}, ["BLOCKED_URL"]],
])("unsubscribing by %j", (unsubscribeUrl, oneClickUnsubscribe, headers, warnings) => {
  const email = mail([], { baseUrl, unsubscribeUrl, oneClickUnsubscribe });
  expect([email.headers, codes(email)]).toEqual([headers, warnings]);
});

test.each([
  ["a".repeat(40_000), []],
  ["日".repeat(40_000), ["CLIPPED"]],
  [[button("a", "/a"), button("b", "/a")], ["RELATIVE_URL"]],
  [tag.a("a", { href: "javascript:x" }), ["BLOCKED_URL"]],
  [button("a", ""), ["BLOCKED_URL"]],
  [image("cid:a"), ["MISSING_ALT"]],
  [tag.img({ src: "cid:a" }), ["MISSING_ALT"]],
  [[image("cid:a", ""), "href=/a about:invalid#blocked"], []],
])("warnings %#", (body, expected) => {
  expect(codes(mail(body))).toEqual(expected);
});

test.each([
  () => mail([], { baseUrl: "a.test" }),
  () => mail([], { subject: undefined }),
  () => mail([], { oneClickUnsubscribe: true }),
  () => mail([{ a: 1 }]),
  () => button("a"),
  () => table(["a"]),
])("%s is refused", (action) => {
  expect(thrownBy(action)).toMatchObject({ name: "EmailError", code: "INVALID_EMAIL" });
});

describe("emailTemplate", () => {
  const source = `<!doctype html>\r\n<head><style>td{width:100%}</style></head><BODY>
    <!--[if mso]><v:rect href="%{url}"><![endif]--><table width='100%'><tr><td>Hi %{name},</td></tr>
    <tr><td><a href="%{url}" class=button>Start</a></td></tr></table>`;
  const welcome = emailTemplate({ subject: "Q&A <new> &amp; %{name}", html: source });

  test("changes nothing but the values, and derives the text", () => {
    const url = "https://a.test/?a&b";
    expect(welcome({ name: "<A>\n", url })).toEqual({
      subject: "Q&A <new> & <A>",
      html: source.replace("%{name}", "&lt;A&gt;<br>").replaceAll("%{url}", "https://a.test/?a&amp;b"),
      text: `Hi <A> ,\nStart (${url})`,
      headers: {},
      warnings: [],
    });
  });

  test("baseUrl reaches Outlook's comments and the text", () => {
    const email = welcome({ name: "A", url: "go" }, { baseUrl });
    expect([email.html.split(`${baseUrl}go`).length - 1, email.text]).toEqual([2, `Hi A,\nStart (${baseUrl}go)`]);
    expect(codes(welcome({ name: "A", url: "go" }))).toEqual(["RELATIVE_URL"]);
  });

  test("baseUrl leaves a mail provider's placeholders alone", () => {
    const html = '<a href="{{{ pm:unsubscribe }}}">a</a><a href="*|UNSUB|*">b</a>';
    expect(emailTemplate({ subject: "", html })({}, { baseUrl })).toMatchObject({ html, warnings: [] });
  });

  test("its own text is plain", () => {
    expect(emailTemplate({ subject: "", html: "", text: "<%{a}>\n  b" })({ a: "&" }).text).toBe("<&>\n  b");
  });

  test("an unsafe template is refused when it is defined", () => {
    expect(thrownBy(() => emailTemplate({ subject: "", html: "<a href=%{url}>" })).code).toBe("UNQUOTED_ATTRIBUTE");
  });
});
