import Handlebars from "handlebars";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { escapeHtml, h, html, htmlSafe, isHtmlSafe, SafeBuffer, safeFormat, tag, trusted } from "../src";

describe("escaping", () => {
  test("gives Rails' bytes, once", () => {
    expect(`${h(h(`<a href="x">'&amp;`))}`).toBe("&lt;a href=&quot;x&quot;&gt;&#39;&amp;amp;");
    expect([null, undefined, 1, false].map((value) => `${escapeHtml(value)}`)).toEqual(["", "", "1", "false"]);
  });

  test("JSON cannot forge the mark, and another copy of the package can read it", () => {
    expect(isHtmlSafe(JSON.parse(JSON.stringify(htmlSafe("<b>"))))).toBe(false);
    expect(isHtmlSafe(JSON.parse('{"safefmt.markup":"<b>","toHTML":"<b>"}'))).toBe(false);
    expect(`${html`${{ [Symbol.for("safefmt.markup")]: "<b>" }}`}`).toBe("<b>");
  });

  test("Handlebars leaves a safe string alone", () => {
    expect(Handlebars.compile("{{a}}")({ a: tag.b("<") })).toBe("<b>&lt;</b>");
  });
});

describe("a value is formatted, then escaped", () => {
  test.each([
    ["%.3s", "a&b", "a&amp;b"],
    ["%c", 60, "&lt;"],
    ["%4s", "<", "   &lt;"],
    ["%p", "<", "&quot;&lt;&quot;"],
    ["%s", true, "true"],
    ["%5s|", tag.b("a&b"), "  <b>a&amp;b</b>|"],
    ["%-4.2s|", tag.i(tag.b("a&b")), "<i><b>a&amp;</b></i>  |"],
    ["%.0s", tag.b("a"), ""],
    ["%03d", tag.b("7"), "007"],
  ])("%s of %s", (template, value, expected) => {
    expect(`${htmlSafe(template).format(value)}`).toBe(expected);
  });

  test("% takes one value, an array or an object", () => {
    expect(`${htmlSafe("<p>%s</p>")["%"]("<")}`).toBe("<p>&lt;</p>");
    expect(`${htmlSafe("<p>%s: %d</p>")["%"](["a & b", 3])}`).toBe("<p>a &amp; b: 3</p>");
    expect(`${htmlSafe("%{a}%{b}")["%"]({ a: tag.b("x"), b: "$&%s%{a}" })}`).toBe("<b>x</b>$&amp;%s%{a}");
  });

  test("safeFormat escapes a plain template, and leaves a safe one", () => {
    expect(`${safeFormat("a < %{x} <i t=%<n>d>", { x: tag.b("b"), n: 1 })}`).toBe("a &lt; <b>b</b> &lt;i t=1&gt;");
    expect(`${safeFormat(htmlSafe("<i>%s</i>"), "<")}`).toBe("<i>&lt;</i>");
  });
});

describe("only what the programmer wrote is read for directives", () => {
  const values = { a: "A", secret: "leaked" };

  test.each([
    [htmlSafe("%{a} ").concat("%{secret} 100%% %"), "A %{secret} 100%% %"],
    [h("%{secret} ").concat(htmlSafe("%{a}")), "%{secret} A"],
    [htmlSafe("%{").concat("secret", htmlSafe("} %{a}")), "%{secret} A"],
    [htmlSafe("%s").format(htmlSafe("%{secret}")).concat(htmlSafe("%{a}")), "%{secret}A"],
    [htmlSafe(tag.b("%{secret}")).concat(htmlSafe("%{a}")), "<b>%{secret}</b>A"],
    [htmlSafe("%{a}").concat("%{secret}").repeat(2), "A%{secret}A%{secret}"],
    [new SafeBuffer("%{a}").prepend("%{secret}").append("%{secret}").safeAppend("%{a}"), "%{secret}A%{secret}A"],
    [htmlSafe("%{a}").concat(htmlSafe("%{secret}")), "Aleaked"],
    [htmlSafe("%{a}").concat("%{secret}"), "A%{secret}"],
  ])("in %s", (string, expected) => {
    expect(`${string.format(values)}`).toBe(expected);
  });

  test("a string with nothing left to read points to safeFormat", () => {
    for (const string of [h("%s"), html`%s`, htmlSafe("%s").format("%s"), new SafeBuffer().append("%s")]) {
      expect(thrownBy(() => string.format("x"))).toMatchObject({ code: "NOTHING_TO_FORMAT", message: /safeFormat/ });
    }
  });

  test("a buffer of 200,000 pieces formats", () => {
    const buffer = new SafeBuffer();
    for (let i = 0; i < 100_000; i++) buffer.safeAppend("<br>").append("%");
    expect(`${buffer.safeAppend("%s").format("<")}`).toBe(`${"<br>%".repeat(100_000)}&lt;`);
  });
});

test("a buffer changes, and what was made from it does not", () => {
  const buffer = new SafeBuffer().safeAppend("<div>").append("<script>").safeAppend("</div>");
  const copies = [buffer.toSafeString(), h(buffer), htmlSafe(buffer), html`${buffer}`];
  expect(buffer.clear().append(buffer, "a").length).toBe(1);
  expect(copies.map(String)).toEqual(Array(4).fill("<div>&lt;script&gt;</div>"));
});

describe("html", () => {
  test("flattens arrays and prints nothing for null, undefined and booleans", () => {
    expect(`${html`${[["<", tag.br()], null, 0]}${undefined}${true}${false}${trusted("<")}`}`).toBe("&lt;<br>0&lt;");
  });

  test.each([
    [Promise.resolve(1), /Await/],
    [{ a: 1 }, /no string form/],
    [() => 1, /a function/],
  ])("refuses %s", (value, message) => {
    expect(() => html`<p>${value}</p>`).toThrow(message);
  });

  test("cannot be called on data", () => {
    expect(() => html(["<script>"])).toThrow(/template tag/);
  });
});
