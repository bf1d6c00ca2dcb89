import { expect, test } from "vitest";
import { isPlainUrl } from "../../base/src";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { attributes, escapeHtml, html, htmlSafe, tag } from "../src";
import { VALUES } from "../src/marks";
import { isAllowedUrl } from "../src/policy/url";
import { outlineAround } from "../src/template/outline";
import { compilePlan } from "../src/template/plan";
import { printPlan, printSteps } from "../src/template/print";
import { generalUrlWriter, urlWriter } from "../src/template/url-writers";
import { listSpans } from "../src/value-spans";
import { randomPieces, seenLater, VALUE_BITS } from "./awkward";

test("escapeHtml, short or long, replaces exactly five characters", () => {
  const random = seeded();
  const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  for (let i = caseCount(10_000); i > 0; i--) {
    const text = random.join([...VALUE_BITS, "a longer stretch of ordinary words "], 8);
    if (`${escapeHtml(text)}` !== text.replace(/[&<>"']/g, (found) => entities[found])) expect.fail(text);
  }
});

test("the fast path for ids in a URL prints what the general code prints", () => {
  const { pick, join } = seeded();
  const bits = [
    ..."//\\?#.:&a",
    "%2",
    "&#47;",
    "https:",
    "//a.test",
    "data:image/png;",
    "data:a/b,",
    "java",
    "mailto:",
  ];
  const values = ["a", "e", "script", "lt", "a-b_c", 7, -1, 0.5, "", "..", "a/b", "é", null, "a.b+c@d.e", "a@.."];
  for (let i = caseCount(30_000); i > 0; i--) {
    const fixed = Array.from({ length: pick([2, 3]) }, () => join(bits, 3));
    const args = [0, fixed, pick(["a", "img"]), pick(["attribute", "attribute", "list", "descriptor", "style"])];
    const filled = [pick(values), pick(values)];
    if (urlWriter(...args)(filled, "") !== generalUrlWriter(...args)(filled, ""))
      expect.fail(JSON.stringify([args, filled]));
  }
});

/** What a call gives, or the code of its error. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error.code ?? expect.fail(error.stack);
  }
}

test("a URL that is printed unchecked is allowed, and has nothing to escape", () => {
  const { pick, join } = seeded();
  for (let i = caseCount(10_000); i > 0; i--) {
    const url = pick(["https:", "/", "#", ""]) + join([...VALUE_BITS, "$"], 4);
    if (isPlainUrl(url) && !(isAllowedUrl(url, "a") && `${escapeHtml(url)}` === url)) expect.fail(url);
  }
});

test("a tag prints a map of strings as it prints the same through attributes()", () => {
  const { pick, join, below, chance } = seeded();
  const names = [
    "href",
    "HREF",
    "class",
    "title",
    "rel",
    "style",
    "src",
    "srcset",
    "onclick",
    "checked",
    "data",
    "content",
    "a b",
  ];
  const value = () => (chance(0.8) ? pick(["/", "https:", ""]) + join(VALUE_BITS, 2) : pick([null, 1, false, "icon"]));
  for (let i = caseCount(20_000); i > 0; i--) {
    const map = Object.fromEntries(Array.from({ length: below(4) }, () => [pick(names), value()]));
    if (chance(0.1)) Object.setPrototypeOf(map, { id: "inherited" });
    const build = tag[pick(["a", "A", "link", "meta", "img", "object"])];
    if (outcome(() => `${build(null, map)}`) !== outcome(() => `${build(null, attributes(map))}`))
      expect.fail(JSON.stringify(map));
  }
});

test("a format of named strings prints, and notes its values, as it does when each is converted first", () => {
  const { pick, join, below, chance } = seeded();
  const bits = [
    "<b>%{a}</b>",
    "%{a}",
    "%{b}",
    "%{c}",
    "%{0}",
    "%{toString}",
    "<br>",
    "&",
    '<a href="/%{a}%{b}">',
    '<i title="%{c}">',
    "<!--",
    " ",
  ];
  const printed = (template, values) =>
    outcome(() => {
      const safe = template.format(values);
      return JSON.stringify([safe, listSpans(safe[VALUES], safe.length)]);
    });
  for (let i = caseCount(10_000); i > 0; i--) {
    const template = htmlSafe(join(bits, 4));
    const entries = Array.from({ length: below(6) }, () => [pick([..."abcd0"]), chance(0.9) ? join(VALUE_BITS, 2) : 7]);
    const object = Object.fromEntries(entries);
    const given = pick([object, object, Object.create(object), { __proto__: null, ...object }, new Map(entries)]);
    const boxed = new Map(entries.map(([name, value]) => [name, { toString: () => `${value}` }]));
    if (printed(template, given) !== printed(template, boxed)) expect.fail(JSON.stringify([template, entries]));
  }
});

test("a name that was put on Object.prototype is no value, however often a template is filled", () => {
  const template = htmlSafe("<b>%{planted}</b>");
  expect(`${template.format({ planted: "own" })}`).toBe("<b>own</b>");
  Object.prototype.planted = "x";
  const outcomes = Array.from({ length: 500 }, () => outcome(() => template.format({})));
  delete Object.prototype.planted;
  expect(new Set(outcomes)).toEqual(new Set(["MISSING_NAME"]));
});

test("a template of strings, numbers and safe strings prints, and notes its values, as it does step by step", () => {
  const random = seeded();
  const others = [7, null, tag.b("a"), htmlSafe("<i>a</i>"), htmlSafe("<i title="), htmlSafe("a").concat("b"), {}];
  for (let i = caseCount(5000); i > 0; i--) {
    const pieces = randomPieces(random);
    const given = pieces
      .slice(1)
      .map(() => (random.chance(0.6) ? random.pick(["", "/"]) + random.join(VALUE_BITS, 3) : random.pick(others)));
    const [quick, general] = [printPlan, printSteps].map((print) =>
      outcome(() => {
        const plan = compilePlan(outlineAround(pieces, "@"));
        const { markup, values, ending } = print(plan, given, false);
        return [markup, typeof ending, listSpans(values, markup.length)];
      }),
    );
    if (JSON.stringify(quick) !== JSON.stringify(general)) expect.fail(JSON.stringify([pieces, given]));
  }
});

test("a value that is refused after a string in the same URL is pointed at", () => {
  expect(() => html`<a href="/${"u"}/${Promise.resolve(1)}">x</a>`).toThrow(
    expect.objectContaining({ name: "FormatError", message: expect.stringContaining("Await it first") }),
  );
});

test("a tag prints a string, and notes it, as it does a list of that string", () => {
  const { pick, join } = seeded();
  for (let i = caseCount(3000); i > 0; i--) {
    const [build, text, attrs] = [
      tag[pick(["b", "a", "svg"])],
      join(VALUE_BITS, 3),
      pick([undefined, { title: "a b" }]),
    ];
    expect(seenLater(build(text, attrs))).toEqual(seenLater(build([text], attrs)));
  }
});

test("after a script that is left open, whole elements print the same with a string as with a list", () => {
  const after = (value) => `${htmlSafe("<script>").concat(html`<b>go(${value})</b>`)}`;
  expect([after("7"), after(["7"])]).toEqual(["<script><b>go(7)</b>", "<script><b>go(7)</b>"]);
});
