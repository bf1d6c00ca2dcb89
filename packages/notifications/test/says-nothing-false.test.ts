import { describe, expect, test } from "vitest";
import { tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { currency, defineNotifications, formatEvent, number } from "../src";

const say = (template, objects, options) => formatEvent({ template, objects }, options).text;
const forms = (count) =>
  Object.fromEntries(["zero", "one", "two", "few", "many", "other"].map((form) => [form, `${count} ${form}`]));

describe("a field", () => {
  class Issue {
    get title() {
      return "T";
    }
  }

  test.each([
    ["%{a.b.c}", { a: { b: new Map([["c", 1]]) } }, "1"],
    ["%{a.title}", { a: new Issue() }, "T"],
    ["%{a.b}", { "a.b": "whole", a: { b: "field" } }, "whole"],
    ["[%{a.b.c}]", { a: null }, "[]"],
    ["%{a.length} 5%{a.0} %<a.0>.1f", { a: [2] }, "1 52 2.0"],
    [{ by: "a.n", one: "one", other: "%{count}" }, { a: { n: 2 } }, "2"],
  ])("in %j", (template, objects, expected) => {
    expect(say(template, objects)).toBe(expected);
  });

  test.each(["a.constructor", "a.constructor.name", "a.__proto__", "a.b.length", "a.c"])("%s is missing", (name) => {
    expect(thrownBy(() => say(`%{${name}}`, { a: { b: "text" } })).code).toBe("MISSING_NAME");
  });

  test("that is misspelt is named with its neighbours", () => {
    expect(thrownBy(() => say("%{a.titel}", { a: { title: "" } })).message).toContain('Did you mean "a.title"?');
  });
});

test("a style wins over a format, stays out of URLs, and must exist", () => {
  const options = { locale: "de", formats: { n: () => "format" }, styles: { price: currency("EUR") } };
  expect(say("%{n} %{n:number} %{n:price}", { n: 1234.5 }, options)).toBe("format 1.234,5 1.234,50\u00a0€");
  expect(`${formatEvent({ template: '<a href="/%{n:number}">', objects: { n: 1000 } }).html}`).toBe('<a href="/1000">');
  expect(thrownBy(() => say("%{n:prise}", { n: 1 }, options)).message).toContain('Did you mean "price"?');
});

test.each([
  [2, "a pair"],
  ["2", "a pair"],
  [["a", "b"], "a pair"],
  [1, "none more"],
  [3, "2 more"],
  [1.1, "0.1 more"],
  [{ first: ["a"], total: "500" }, "499 more"],
])("with an offset and exact numbers, %j is %s", (n, expected) => {
  const variants = { by: "n", offset: 1, 2: "a pair", zero: "none more", one: "one more", other: "%{rest} more" };
  expect(say(variants, { n })).toBe(expected);
});

test("a map of numbers with no `by` is a namespace", () => {
  expect(defineNotifications({ events: { e: { 404: "Gone", other: "Error" } } }).render({ type: "e.404" }).text).toBe(
    "Gone",
  );
});

test.each([
  [["Al", "Bo"], 500, "Al, Bo, and 498 others have left"],
  [["Al", "Bo"], 3, "Al, Bo, and 1 other have left"],
  [["Al", "Bo", "Cy"], 3, "Al, Bo, and Cy have left"],
  [["Al", "Bo", "Me"], 9n, "You, Al, and 7 others have left"],
  [["Al"], 1, "Al has left"],
  [["Al", "Bo"], 1, "Al and Bo have left"],
  [[], 4, "4 others have left"],
])("the first %j of %s", (first, total, expected) => {
  expect(say("%{users} has left", { users: { first, total } }, { viewer: "Me" })).toBe(expected);
});

describe("a plural", () => {
  test.each([
    ["en", "%{count}", "1.0", undefined, "1.0 other"],
    ["en", "%{count}", 1.0004, undefined, "1.0004 other"],
    ["en", "%<count>.1f", 1, undefined, "1.0 other"],
    ["en", "%<count>d", 1.9, undefined, "1 one"],
    ["en", "%{count:integer}", 0.6, undefined, "1 one"],
    ["en", "%{count:number}", 1.0004, undefined, "1 one"],
    ["en", "%{count}", 1, currency("USD"), "$1.00 other"],
    ["de", "%{count}", 1, (value) => value.toFixed(1), "1.0 other"],
    ["de", "%{count}", 1, number({ minimumFractionDigits: 1 }), "1,0 other"],
    ["ru", "%{count}", 1201, number({ notation: "compact" }), "1,2\u00a0тыс. many"],
    ["ru", "%{count}", 1021.2, number({ maximumFractionDigits: 0 }), "1\u00a0021 one"],
    ["ru", "%{count}", 91, () => "1:31", "1:31 one"],
    ["ar-EG", "%{count:integer}", 2.2, undefined, "٢ two"],
    ["mr", "%{count:integer}", 1.2, undefined, "१ one"],
  ])("in %s follows what %s shows of %j", (locale, placeholder, count, format, expected) => {
    expect(say(forms(placeholder), { count }, { locale, formats: { count: format } })).toBe(expected);
  });

  test.each([
    ["lv", 0, "none"],
    ["lv", 20, "20 files"],
    ["ru", 1, "one file"],
    ["ru", 21, "21 files"],
    ["fr", 1.5, "1.5 files"],
    ["sl", 2, "two files"],
    ["sl", 102, "102 files"],
    ["en", -1, "-1 files"],
  ])("in %s that hides its number does not serve %j", (locale, count, expected) => {
    const variants = { zero: "none", one: "one file", two: "two files", other: "%{count} files" };
    expect(say(variants, { count }, { locale })).toBe(expected);
  });

  test("is kept where no form prints the number, and for a list only if it prints the count", () => {
    const users = Array.from({ length: 21 }, (_, i) => `${i}`);
    const ru = (template, objects) => say(template, objects, { locale: "ru" });
    expect(ru({ one: "файл", other: "файлы" }, { count: 21 })).toBe("файл");
    expect(ru({ one: "%{users} ушёл", other: "%{users} ушли" }, { users })).toBe("0, 1 +19 ушли");
    expect(ru({ one: "ушёл", few: "ушли", many: "ушли" }, { users })).toBe("ушли");
    expect(ru({ one: "%{count} ушёл", other: "%{count} ушли" }, { users })).toBe("21 ушёл");
  });

  test("that is empty falls back, unless the original is empty too", () => {
    const { render } = defineNotifications({
      locales: {
        en: { e: { zero: "", one: "one", other: "en" } },
        ru: { e: { zero: "", one: null, few: "", other: "ru" } },
      },
    });
    expect([0, 1, 3, 5].map((count) => render({ type: "e", objects: { count } }, { locale: "ru" }).text)).toEqual([
      "",
      "ru",
      "en",
      "ru",
    ]);
  });
});

describe("a catalog's own words", () => {
  const template = '<i class="%{status}" title="%{user}">%{user}: %{status}</i>';
  const { render } = defineNotifications({
    locales: {
      en: { e: template, safefmt: { missing: { user: "Someone" }, values: { status: { other: "R&amp;D" } } } },
      de: { e: template, safefmt: { missing: { user: "Jemand" }, values: { status: { open: "offen" } } } },
    },
    decorate: { user: tag.b, status: tag.u },
  });

  test.each([
    ["en", null, "open", '<i class="open" title="Someone">Someone: <u>open</u></i>'],
    ["de", null, "open", '<i class="open" title="Jemand">Jemand: <u>offen</u></i>'],
    ["de", "open", "other", '<i class="other" title="open"><b>open</b>: <u>R&amp;D</u></i>'],
    [
      "de",
      { name: null, url: "/" },
      "constructor",
      '<i class="constructor" title="Jemand">Jemand: <u>constructor</u></i>',
    ],
  ])("in %s serve %j and %j", (locale, user, status, expected) => {
    expect(`${render({ type: "e", objects: { user, status } }, { locale }).html}`).toBe(expected);
  });
});

test("in a list, someone with no name is the catalog's word for them, or else is only counted", () => {
  const objects = { users: ["Al", { id: 1, name: null, url: "/gone" }, "Bo"] };
  const said = [{ missing: { users: "Someone" } }, {}].map((safefmt) => {
    const events = { e: '<i title="%{users}">%{users}</i>', safefmt };
    return `${defineNotifications({ events }).render({ type: "e", objects }).html}`;
  });
  expect(said).toEqual([
    '<i title="Al, Someone, and Bo">Al, Someone, and Bo</i>',
    '<i title="Al, Bo, and 1 other">Al, Bo, and 1 other</i>',
  ]);
});

test.each([
  ["见https://a.test/?from=mail，请联系%{user}。", "见https://a.test/?from=mail，请联系张 伟。"],
  ["https://a.test/?id=%{id}を%{user}さん", "https://a.test/?id=7を张 伟さん"],
  ["https://a.test/?id=%{id}—%{user}", "https://a.test/?id=7—张 伟"],
  ["https://a.test/検索?q=%{user}", "https://a.test/検索?q=%E5%BC%A0%20%E4%BC%9F"],
])("in %j, a URL's parameter ends where the sentence goes on", (template, expected) => {
  expect(say(template, { id: 7, user: "张 伟" })).toBe(expected);
});

test("a list keeps its style in an attribute", () => {
  const event = { template: '<b title="%{s:list_type-disjunction}">Size</b>', objects: { s: ["S", "M", "L", "XL"] } };
  expect(`${formatEvent(event).html}`).toBe('<b title="S, M, L, or XL">Size</b>');
});

test("a reader's options may be the getters of a class", () => {
  class Reader {
    timeZone = "Mars/Base";
    onError() {}
    get locale() {
      return "de";
    }
  }
  const notifications = defineNotifications({ locales: { en: { hi: "Hi" }, de: { hi: "Hallo" } } });
  expect(notifications.for(new Reader())("hi").text).toBe("Hallo");
  expect(notifications.render({ type: "hi", objects: {} }, new Reader()).text).toBe("Hallo");
});
