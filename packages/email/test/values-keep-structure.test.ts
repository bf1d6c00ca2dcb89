import { parse } from "parse5";
import { expect, test } from "vitest";
import { defineNotifications } from "../../notifications/src";
import { htmlSafe, html as markup, toText } from "../../safe-buffer/src";
import { randomPieces, VALUE_BITS } from "../../safe-buffer/test/awkward";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { button, code, details, emailTemplate, heading, list, quote, renderEmail, table } from "../src";

const messages = defineNotifications({ events: { m: '<a href="/m/%{v}" title="%{v}">%{v}</a>' } });
const LAYOUTS = ["<body>%{content}<hr>", '<body title="%{v}"><div>%{content}</div>%{v}<hr>'];
const GAPS = { " ": "%20", "&lt;": "%3C", "&gt;": "%3E" };
const ALLOWED = /^(?:https?:|mailto:|tel:|sms:|cid:|about:)$/;

/** Elements and the names of their attributes. The parser's copies of a misnested tag share their attributes. */
function elementsOf(node, found = [], seen = new Set()) {
  if (node.attrs && !seen.has(node.attrs) && seen.add(node.attrs)) found.push(node);
  for (const child of node.childNodes ?? []) elementsOf(child, found, seen);
  return found;
}
const shapeOf = (elements) => elements.map(({ tagName, attrs }) => `${tagName}[${attrs.map((a) => a.name)}]`).join();

function source(random, depth) {
  const inner = () => (depth > 0 ? source(random, depth - 1) : "%{v}");
  const [name, sign] = [random.pick(["list", "flag"]), random.pick("##^")];
  const marker = (text) => (random.chance(0.3) ? `<!--%{${text}}-->` : `%{${text}}`);
  if (random.chance(0.5)) return `${inner()}${marker(sign + name)}${inner()}${marker(`/${name}`)}${inner()}`;
  // Markers also fall where they must be refused.
  const bits = ["%{v}", "%{v}", "%{v}", "%{v}", "%{v}", "%{@m}", "%{#flag}%{/flag}"];
  return randomPieces(random).reduce((text, piece) => text + random.pick(bits) + piece);
}

test("through sections, layouts and messages, no value changes the elements that parse5 finds", () => {
  const random = seeded();
  const total = caseCount(2500);
  let compiled = 0;
  for (let i = 0; i < total; i++) {
    const html = source(random, random.below(3));
    const [length, flag] = [random.below(3), random.chance(0.6)];
    const valuesOf = (v) => ({ v: v(), flag, list: Array.from({ length }, () => ({ v: v() })) });
    const values = valuesOf(
      () => `x${random.join(VALUE_BITS, 3)}`.slice(random.below(2)).replaceAll("\u202e", "") || "x",
    );
    let mails;
    try {
      const template = emailTemplate({ subject: "", html, layout: random.pick(LAYOUTS), messages });
      mails = [valuesOf(() => "x"), values].map((each) => template(each, { baseUrl: "https://a.test" }));
    } catch (error) {
      if (error.name === "UnsafeTemplateError") continue;
      throw error;
    }
    compiled++;
    // A value's line break is the one thing that becomes an element.
    const isBreak = ({ tagName, attrs }) => tagName === "br" && attrs.length === 0;
    const hasBreaks = /\\[nr]/.test(JSON.stringify(values));
    const [plain, actual] = mails.map((mail) =>
      elementsOf(parse(mail.html)).filter((each) => !(hasBreaks && isBreak(each))),
    );
    const about = JSON.stringify({ html, values });
    expect(shapeOf(actual), about).toBe(shapeOf(plain));
    const schemes = (elements) =>
      elements
        .flatMap(({ attrs }) => attrs.filter(({ name }) => name === "href"))
        .map(({ value }) => URL.parse(value)?.protocol ?? "https:");
    const own = schemes(plain);
    // A scheme that the template spells out is its own choice.
    for (const [j, scheme] of schemes(actual).entries())
      if (ALLOWED.test(own[j])) expect(scheme, about).toMatch(ALLOWED);
  }
  expect(compiled / total).toBeGreaterThan(0.15);
}, 1_800_000);

test("the text part, worked out once, is what toText finds in each mail", () => {
  const { pick, join, below, chance } = seeded();
  const bits = [
    ..."%{a}|%{b}| |text|<br>|<p>%{a}</p>|<ol>%{#list}<li>%{.}</li>%{/list}</ol>|%{#b}<div>%{b}</div>%{/b}".split("|"),
    ...['<a href="%{url}">%{a}</a>', '<a href="mailto:%{b}">%{b}</a>', '<a href="/x"><img src="/i" alt="of %{a}"></a>'],
    ...[
      "<table><tr><td><p>%{a}</p></td><td>%{b}</td></tr></table>",
      "<i hidden>%{a}</i>",
      '<a href="/?q=%{a}&copy=1">q</a>',
    ],
  ];
  const values = [
    "Ann",
    "A & <b>",
    "a@b.test",
    "https://b.test/",
    "https://b.test/",
    "",
    " two  spaces ",
    7,
    null,
    "#",
  ];
  for (let i = caseCount(500); i > 0; i--) {
    const html = join(bits, 6);
    const template = emailTemplate({ subject: "", html });
    for (let j = 0; j < 6; j++) {
      const given = { a: pick(values), b: pick(values), url: pick(values), list: values.slice(0, below(3)) };
      const mail = template(given, chance(0.5) ? { baseUrl: "https://a.test" } : {});
      // In a mail's text, a URL has nothing in it that would end it.
      const closed = mail.html.replace(/(?<=href=")[^"]*/g, (url) =>
        url.trim().replace(/ |&lt;|&gt;/g, (gap) => GAPS[gap]),
      );
      expect(mail.text, JSON.stringify([html, given])).toBe(toText(htmlSafe(closed), { links: true }));
    }
  }
}, 1_800_000);

test.each(["Ann <", "<img src=x ", '<a title="', "<a title='", '<a href="', "<script>", "<script>//"])(
  "after a block that ends in %s, no value in a later block can run",
  (open) => {
    const canRun = ({ tagName, attrs, childNodes }) =>
      attrs.some(({ name, value }) => name.startsWith("on") || (name === "href" && /^\s*javascript/.test(value))) ||
      (tagName === "script" && childNodes[0]?.value.includes("go()"));
    for (const value of ["img src=x onerror=go() ", " onerror=go() ", "javascript:go()", "\ngo()\n", "א go() 1 2"]) {
      const later = [value, markup`${value}`, heading(value), quote(value), list([value]), code(value)];
      const more = [table([[value, value]], { header: [value, value] }), details([[value, value]]), button(value, "#")];
      for (const locale of ["en", "ar"]) {
        const body = [htmlSafe(open), later, more];
        const { html } = renderEmail({ subject: "", locale, body, footer: value });
        expect(elementsOf(parse(`${html}">'></script>`)).filter(canRun).length, `${locale} ${value}`).toBe(0);
      }
    }
  },
);
