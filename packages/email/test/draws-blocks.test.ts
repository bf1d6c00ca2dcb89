import { expect, test } from "vitest";
import { html, htmlSafe, tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import {
  avatar,
  button,
  code,
  columns,
  details,
  emailTemplate,
  heading,
  image,
  paragraph,
  renderEmail,
  table,
} from "../src";

const mail = (body, more) => renderEmail({ subject: "s", body, baseUrl: "https://a.test", ...more });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const alignsAtEnd = (...cells) => mail(table(cells.map((cell) => [cell]))).html.includes('<td align="right"');

test.each([
  [details([["Order", 7], false, ["To:", "Ann\nBristol"], ["Note", null]]), "Order: 7\nTo: Ann\n  Bristol\nNote:"],
  [code("\u2068123 456\u2069"), "123 456"],
  [code("if (a < b)\r\n  go();"), "if (a < b)\n  go();"],
  [avatar("/a.png", tag.b("Ann")), "Ann"],
  [avatar("/a.png", [heading("Ann"), "Hi"]), "Ann\n\nHi"],
  [columns([["a", "b"], false, button("c", "/c", { secondary: true })]), "a\n\nb\n\nc: https://a.test/c"],
  [table([["a", "b", 1]], { footer: ["Sum", 10] }), "a    b   1\n---  -  --\nSum     10"],
  [
    table([["a", 1]], {
      footer: [
        ["Tax", 2],
        ["Sum", 3],
      ],
    }),
    "a    1\n---  -\nTax  2\nSum  3",
  ],
  [
    table(
      [
        ["a", "b", 1],
        ["aaa", "bbb", 100],
      ],
      { align: ["end", "center", "start"] },
    ),
    "  a   b   1\naaa  bbb  100",
  ],
  [table([], { header: ["a"], footer: [] }), "a\n-"],
])("block %# as text", (block, expected) => {
  expect(mail(block).text).toBe(expected);
});

test("a text part of your own is used as it is", () => {
  expect(mail("a", { text: "<b>\n", footer: "f" }).text).toBe("<b>\n");
});

test("a paragraph's start and end follow the mail's direction", () => {
  const sides = ["en", "he"].map(
    (locale) => /text-align:(\w+)/.exec(mail(paragraph("a", { align: "end" }), { locale }).html)[1],
  );
  expect(sides).toEqual(["right", "left"]);
});

test("each way that Intl writes money is an amount", () => {
  const locales =
    "en en-IN en-ZA de de-CH fr fr-CA es-PE pt-BR nl sv da pl cs hu ru uk bg tr ar ar-EG he fa hi bn th vi id ms ja ko zh sw";
  const currencies = "USD CAD EUR CHF JPY INR SEK DKK PLN CZK HUF BRL ZAR AED EGP ILS IRR IDR XOF PEN BGN KES KWD";
  const missed = locales.split(" ").flatMap((locale) =>
    currencies.split(" ").flatMap((currency) =>
      [{}, { currencySign: "accounting" }, { currencyDisplay: "code" }, { currencyDisplay: "narrowSymbol" }]
        .map((more) => new Intl.NumberFormat(locale, { style: "currency", currency, ...more }))
        .flatMap(({ format }) => [format(1234567.5), format(-3)])
        .filter((amount) => !alignsAtEnd(amount)),
    ),
  );
  expect(missed).toEqual([]);
});

test.each([
  [["$3", "Free", "Included"], true],
  [["12", "—", "n/a"], true],
  [["12 kr", "50%"], true],
  [["SKU-10023"], false],
  [["ABC123", "Q3", "Room 12", "v1.2.30", "2026-03-01"], false],
  [["Tea", "Toast", "1984"], false],
])("whether the column %j aligns at its end", (cells, expected) => {
  expect(alignsAtEnd(...cells)).toBe(expected);
});

test("180 rows of five columns are not clipped, even with the titles for stacking", () => {
  const rows = Array(180).fill(["Cast-iron teapot", "SKU-10023", 2, "CA$1,234.50", "CA$2,469.00"]);
  expect(codes(mail(table(rows, { header: ["Item", "Code", "Qty", "Price", "Amount"] })))).toEqual([]);
});

test.each([
  [image("/a.png", { alt: "", width: 1200 }), 'width="534"'],
  [image("/a.png", { alt: "", width: 200 }), 'width="200"'],
  [columns([image("/a.png", { alt: "", width: 1200 }), "b"]), 'width="251"'],
  [html`<img src="/a.png" alt="" width=1068 height="400">`, 'width="534" height="200"'],
])("for Outlook, image %# says a width that fits", (block, expected) => {
  expect(/<img[^>]*>/.exec(mail(block).html)[0]).toContain(expected);
});

test.each([
  ["data:image/png;base64,AAAA", ["UNSUPPORTED_IMAGE"]],
  ["/logo.SVG?v=2", ["UNSUPPORTED_IMAGE"]],
  ["/svg/logo.svg.png", []],
  ["cid:logo", []],
])("the image %s gets the same warnings wherever it stands", (src, expected) => {
  const fill = (html, values) => emailTemplate({ subject: "", html })(values, { baseUrl: "https://a.test" });
  const picture = tag.img({ src, alt: "" });
  const mails = [
    mail(image(src, "")),
    mail(avatar(src, "a")),
    mail(picture),
    mail([], { theme: { brand: "b", logo: src } }),
    fill(`${picture}`, {}),
    fill(`<td style="background:url(${src})">`, {}),
    fill('<img src="%{src}" alt="">', { src }),
    fill("<p>%{picture}</p>", { picture }),
  ];
  expect(mails.map(codes)).toEqual(mails.map(() => expected));
});

test("an <svg> element is warned of, and a link to an SVG file is not", () => {
  expect([htmlSafe("<svg></svg>"), button("a", "/a.svg")].map((body) => codes(mail(body)))).toEqual([
    ["UNSUPPORTED_IMAGE"],
    [],
  ]);
});

test.each([
  () => details([["a"]]),
  () => details({ a: 1 }),
  () => columns("a"),
  () => avatar({}, "a"),
  () => code(undefined),
  () => paragraph("a", { align: "left" }),
  () => table([], { align: ["right"] }),
  () => table([], { footer: "Total" }),
  () => mail([], { text: {} }),
])("%s is refused", (action) => {
  expect(thrownBy(action)).toMatchObject({ name: "EmailError", code: "INVALID_EMAIL" });
});

test("a paragraph that holds a table for Outlook is no <p>, which could not hold it", () => {
  const inTable = html`<!--[if mso]><table><tr><td><![endif]-->x<!--[if mso]></td></tr></table><![endif]-->`;
  expect(mail(paragraph(inTable)).html).toMatch(/<div style="[^"]*"><!--\[if mso\]><table>/);
});

test("a table with no columns is empty, even with a footer", () => {
  expect(renderEmail({ subject: "", body: table([], { footer: [[]] }) }).text).toBe("");
});
