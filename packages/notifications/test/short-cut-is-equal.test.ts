import { expect, test } from "vitest";
import { html, tag } from "../../safe-buffer/src";
import { seenLater } from "../../safe-buffer/test/awkward";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { dateTime, defineNotifications, excerpt, formatEvent, formatEventToParts } from "../src";

const BITS = [
  "%{user}",
  "%{user}",
  "%{x}",
  "%{x}",
  "%<x>.2s",
  "%{y.name}",
  "%{rest}",
  " has ",
  "'s",
  "&amp;",
  "&",
  "<br>",
  '<a title="%{x}">',
  "<i hidden>",
  "<!--%{x}-->",
];
const VALUES = [
  "Ann",
  "Bob",
  "",
  "<&>",
  "שרה",
  "a\u202e",
  "lt;",
  "a longer text, with 'quotes'",
  "a longer text in עברית",
  "é",
  0,
  1.5,
  null,
  tag.i("a"),
  ["A", "B"],
  { id: 1, name: "Ann", url: "/a?b&c" },
  { id: 1, name: null },
  { id: 2, name: "O'Neil", url: "" },
  { id: 3, name: "Cy", url: "/cy" },
  [
    { name: "<", url: "javascript:go()" },
    { id: 1, name: "Ann" },
  ],
];
const DECORATORS = [undefined, tag.b, tag.b, tag.a, tag.my_name, tag.title, tag.pre, (label) => html`@${label}`];

test("a tag builder, whose tags are known, prints what it prints when it has to be called", () => {
  const { pick, join, chance } = seeded();
  for (let i = caseCount(2000); i > 0; i--) {
    const template = join(BITS, 5);
    const locale = pick(["en", "en", "he"]);
    const formats = chance(0.1) ? { x: excerpt(2) } : {};
    const [user, x] = [pick(DECORATORS), pick(DECORATORS)];
    const called = {
      user: (label) => user?.(label) ?? label,
      x: (label) => x?.(label) ?? label,
      "y.name": (label) => label,
      rest: (label) => label,
    };
    const { render } = defineNotifications({
      events: { e: template },
      defaultLocale: locale,
      decorate: { user, x },
      formats,
    });
    for (let j = 0; j < 5; j++) {
      const objects = { user: pick(VALUES), x: pick(VALUES), y: { name: pick(VALUES) }, rest: pick(VALUES) };
      const options = { viewer: pick([undefined, "Ann", { id: 1 }]), locale };
      const [quick, general] = [
        render({ type: "e", objects }, options),
        formatEvent({ template, objects }, { decorate: called, formats, ...options }),
      ].map((line) => [line.text, ...seenLater(line.html)]);
      expect(quick, template).toEqual(general);
    }
  }
});

test("a name that was put on Object.prototype is no object, however often a message is rendered", () => {
  const say = (objects) => {
    try {
      return formatEvent({ template: "%{planted} left", objects }).text;
    } catch (error) {
      return error.code;
    }
  };
  expect(say({ planted: "Ann" })).toBe("Ann left");
  Object.prototype.planted = "x";
  const said = Array.from({ length: 500 }, () => say({}));
  delete Object.prototype.planted;
  expect(new Set(said)).toEqual(new Set(["MISSING_NAME"]));
});

test("formatEvent follows options that change between calls, even in the same object", () => {
  const options = { decorate: { user: tag.b }, people: ["user"], viewer: "Al" };
  const say = () => `${formatEvent({ template: "%{user} left", objects: { user: "Al" } }, options).html}`;
  const said = [say()];
  options.decorate.user = tag.i;
  said.push(say());
  options.people.pop();
  said.push(say());
  delete options.decorate.user;
  expect([...said, say()]).toEqual(["<b>You</b> left", "<i>You</i> left", "<i>Al</i> left", "Al left"]);
});

const LOCALES = "en en-GB es es-MX he ar ru pl lv fr ja zh ml th ur cy fil".split(" ");

test.each(LOCALES)("in %s, the tables of plurals and lists give what Intl gives", (locale) => {
  const { pick, below } = seeded();
  const forms = Object.fromEntries(["one", "two", "few", "many", "other"].map((form) => [form, form]));
  const events = { n: forms, list: "%{items}" };
  const { render } = defineNotifications({ events, defaultLocale: locale, maxNames: Infinity });
  const [plurals, lists] = [new Intl.PluralRules(locale), new Intl.ListFormat(locale)];
  const words = ["Ana", "Inés", "hijo", "hielo", "Hiato", "i", "שרה", "7", "علي"];
  for (let i = 0; i < 300; i++) {
    const count = pick([below(30), below(1200), -below(5), below(50) / 10]);
    const form = plurals.select(count);
    expect(render({ type: "n", objects: { count } }).text, `${count}`).toBe(form === "zero" ? "other" : form);
    const items = Array.from({ length: pick([below(5), below(25)]) }, () => pick(words));
    expect(render({ type: "list", objects: { items } }).text.replace(/[\u2068\u2069]/g, "")).toBe(lists.format(items));
  }
});

test("a short list of entities loses the same twins as a long one", () => {
  const { pick, below } = seeded();
  const say = (users) => formatEvent({ template: "%{users}", objects: { users } }, { maxNames: 9 }).text;
  for (let i = caseCount(1000); i > 0; i--) {
    const entity = (_, n) => ({ name: `${n}`, id: pick([1, "1", 2, 2n, 3, 4, 5, null]), type: pick(["a", "a", "b"]) });
    const users = Array.from({ length: below(5) }, entity);
    expect(say(users)).toBe(say([...users, ...Array(9).fill(null)]));
  }
});

test("the one list in a Map chooses the variant, whatever the keys are", () => {
  const objects = new Map([
    [1, ["a", "b"]],
    [Object.create(null), "c"],
  ]);
  expect(formatEvent({ template: { one: "one", other: "several" }, objects }).text).toBe("several");
});

test("a template with no markup is read as it is when its markup has to be read", () => {
  const { pick, join } = seeded();
  const bits = ["%{user}", "%{x}", "%<x>.2s", " has ", "'s", '"', ">", "%%", "\n", "https://a.test/?q=", "/"];
  for (let i = caseCount(1500); i > 0; i--) {
    const [template, objects, options] = [join(bits, 5), { user: pick(VALUES), x: pick(VALUES) }, { viewer: "Ann" }];
    const [quick, general] = [template, `<!---->${template}`].map((each) => {
      const line = formatEvent({ template: each, objects }, options);
      return [
        `${line.html}`.replace("<!---->", ""),
        line.text,
        formatEventToParts({ template: each, objects }, options),
      ];
    });
    expect(quick, template).toEqual(general);
  }
});

test("a translation that lacks a name is reported with each event's own names", () => {
  const { render } = defineNotifications({ locales: { en: { a: "%{user}" }, de: { a: "%{usr}" } } });
  const said = [];
  const onError = ({ message }) => said.push(/given: (.*)\./.exec(message)[1]);
  const all = [{ user: "A" }, { user: "B" }, { user: "C", x: 1 }, { usr: "D" }];
  expect(all.map((objects) => render({ type: "a", objects }, { locale: "de", onError }).text)).toEqual([..."ABCD"]);
  expect(said).toEqual(["user", "user", "user, x"]);
});

test("a generator is a list, even if a message both counts it and prints it", () => {
  const users = ["Al", "Bo"].values();
  const template = { one: "%{users} left", other: "%{users} (%{count}) left" };
  expect(formatEvent({ template, objects: { users } }).text).toBe("Al and Bo (2) left");
});

test("a stored time is the time that Date.parse reads", () => {
  const { below, chance } = seeded();
  const format = dateTime({ fractionalSecondDigits: 3 });
  for (let i = caseCount(2000); i > 0; i--) {
    const text = new Date(below(4e12)).toJSON().replace(/\.\d+/, (fraction) => (chance(0.5) ? fraction : ""));
    const reader = { locale: "en", timeZone: "UTC" };
    expect(format(text, reader)).toBe(format(new Date(text), reader));
  }
});
