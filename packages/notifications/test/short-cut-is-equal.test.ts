import { expect, test } from "vitest";
import { html, tag } from "../../safe-buffer/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { defineNotifications, excerpt, formatEvent } from "../src";

const BITS = [
  "%{user}",
  "%{user}",
  "%{x}",
  "%{x}",
  "%<x>.2s",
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
];
const DECORATORS = [undefined, tag.b, tag.b, tag.my_name, tag.title, tag.pre, (label) => html`@${label}`];

test("render, which has a short cut, prints what formatEvent prints without one", () => {
  const { pick, join, chance } = seeded();
  for (let i = caseCount(2000); i > 0; i--) {
    const template = join(BITS, 5);
    const locale = pick(["en", "en", "he"]);
    const style = {
      decorate: { user: pick(DECORATORS), x: pick(DECORATORS) },
      formats: chance(0.1) ? { x: excerpt(2) } : {},
    };
    const { render } = defineNotifications({ events: { e: template }, defaultLocale: locale, ...style });
    for (let j = 0; j < 5; j++) {
      const objects = { user: pick(VALUES), x: pick(VALUES) };
      const options = { viewer: pick([undefined, "Ann"]), locale };
      expect(render({ type: "e", objects }, options), template).toEqual(
        formatEvent({ template, objects }, { ...style, ...options }),
      );
    }
  }
});
