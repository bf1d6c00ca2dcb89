import { defineNotifications, formatEvent, formatEventToParts } from "@safefmt/notifications";
import { html, tag, trusted } from "@safefmt/safe-buffer";
import { describe, expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { thrownBy } from "../../sprintf/test/thrown";
import { button, emailTemplate, list, paragraph, renderEmail } from "../src";

const BLOCKED = "about:invalid#blocked";
const BASE = { baseUrl: "https://h.test" };
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const fill = (template, values, options = {}) =>
  emailTemplate({ subject: "s", html: "x", ...template })(values, options);
const withMessage = (message) => ({ messages: defineNotifications({ events: { m: message } }) });

describe("a message in a URL", () => {
  test.each([
    ["%{@m}", "https://app.test%{p}", ".evil.test", BLOCKED],
    ["%{@m}", "https://app.test%{p}", "/a b", "https://app.test/a%20b"],
    ["%{@m}&amp;u=1", "https://app.test/?a=1&copy=%{p}", "a&b", "https://app.test/?a=1&copy=a%26b&amp;u=1"],
    ["https://%{@m}/x", "app.test%{p}", "@evil.test", BLOCKED],
    ["https://app.test/?text=%{@m}", "Hi & %{p}", "a/b", "https://app.test/?text=Hi%20%26%20a%2Fb"],
    ["%{@m}", "javascript:go('%{p}')", "a", BLOCKED],
    ["%{@m}", "javascript:go()", "", BLOCKED],
  ])("%s with the message %s and %j is %s", (href, message, p, expected) => {
    const mail = fill({ html: `<a href="${href}">x</a>`, ...withMessage(message) }, { p });
    expect(mail.html).toBe(`<a href="${expected}">x</a>`);
    expect(codes(mail)).toEqual(expected === BLOCKED ? ["BLOCKED_URL"] : []);
  });

  test("no value changes a host that a message or a section wrote", () => {
    const { pick, join } = seeded();
    const VALUES = [..."./\\@:?#-a1", "evil.com", ".evil", "//evil.com", "/img", "%2e", ".."];
    const FORMS = [
      (head, tail) => ({ html: '<a href="%{@m}">x</a>', ...withMessage(`${head}%{a}${tail}`) }),
      (head, tail) => ({ html: `<a href="%{@m}%{b}${tail}">x</a>`, ...withMessage(`${head}%{a}`) }),
      (head, tail) => ({ html: `<a href="${head}%{@m}">x</a>`, ...withMessage(`%{a}%{b}${tail}`) }),
      (head, tail) => ({ html: "x (%{@m})", ...withMessage(`${head}%{a}${tail}`) }),
      (head, tail) => ({ text: `x (${head}%{@m})`, ...withMessage(`%{a}${tail}`) }),
      (head) => ({ text: `x (${head}%{?a}%{a}%{/a}%{b})` }),
      (head, tail) => ({ html: `x (${head}%{#both}%{.}%{/both}${tail})` }),
      (head, tail) => ({ text: `x (%{^a}None%{^}${head}%{/a}%{b}${tail})` }),
    ];
    let kept = 0;
    for (let i = caseCount(1500); i > 0; i--) {
      const head = pick(["https://a.com", "http://cdn.a.com", "https://localhost:3000"]);
      const template = pick(FORMS)(head, pick(["", "/x", "?q=1", ".json"]));
      const [a, b] = [join(VALUES, 2), join(VALUES, 2)];
      const url = /\((http.*)\)$/.exec(fill(template, { a, b, both: [a, b] }).text)?.[1];
      if (url === undefined) continue;
      kept++;
      if (new URL(url).host !== new URL(head).host) expect.fail(JSON.stringify({ template, a, b, url }));
    }
    expect(kept).toBeGreaterThan(caseCount(1500) / 10);
  });
});

describe("an address that is spelled out", () => {
  test.each([
    ["Go to https://app.test/r?a=1%{?t}&t=%{t}%{/t}.", "Go to https://app.test/r?a=1&t=a%2Bb%26c."],
    ["https://app.test/r%{^t}?t=%{t}%{/t} now", "https://app.test/r now"],
    ["https://app.test/r?z=1%{#ids}&id=%{.}%{/ids}", "https://app.test/r?z=1&id=%26&id=%3D"],
    ["%{#ids}https://app.test/?i=%{.} %{/ids}", "https://app.test/?i=%26 https://app.test/?i=%3D "],
    ["%{^t}https://app.test/%{t}%{^}Hi,%{t}%{/t}", "Hi,a+b&c"],
    ["%{@m}", "Go to https://app.test/r?t=a%2Bb%26c"],
    ["%{site}/reset, %{site}/r?t=%{t}", "https://app.test/reset, https://app.test/r?t=a%2Bb%26c"],
  ])("%s is %s in both parts", (source, expected) => {
    const values = { t: "a+b&c", ids: ["&", "="], site: "https://app.test/" };
    const messages = withMessage("Go to https://app.test/r?t=%{t}");
    expect(fill({ text: source, ...messages }, values).text).toBe(expected);
    expect(fill({ html: source, ...messages }, values).text).toBe(expected.trim());
  });

  test.each([
    ["Go to https://app.test/r?t=%{t}.", "a+b&c", "Go to https://app.test/r?t=a%2Bb%26c."],
    ["https://app.test/r?a=1&amp;t=x%{t}", "a%2Bb c", "https://app.test/r?a=1&t=xa%2Bb%20c"],
    ["https://app.test/r#t=%{t}", "100%", "https://app.test/r#t=100%25"],
    ["%{t}/reset", "https://a.test/", "https://a.test/reset"],
    ["%{site}?t=%{t}", "a&b", "https://app.test?t=a%26b"],
    ["https://app.test/r?t=%{t}", new Date(0), "https://app.test/r?t=1970-01-01T00%3A00%3A00.000Z"],
    ["https://app.test/r?t=%{t}", trusted("a&b"), "https://app.test/r?t=a&b"],
    ["https://app.test/%{t}", "a/b c", "https://app.test/a/b c"],
    ["Set x=%{t}, R&amp;D=%{t}", "a&b", "Set x=a&b, R&D=a&b"],
  ])("in any other message, %s with %j is %s", (template, t, expected) => {
    const event = { template, objects: { t, site: "https://app.test" } };
    expect(formatEvent(event).text).toBe(expected);
    expect(
      formatEventToParts(event)
        .map(({ text }) => text)
        .join(""),
    ).toBe(expected);
  });

  test("the viewer is not you in an address", () => {
    const event = { template: "See https://app.test/?u=%{user}", objects: { user: "A B" } };
    expect(formatEvent(event, { viewer: "A B" }).text).toBe("See https://app.test/?u=A%20B");
  });

  test.each([
    ["Go: %{to}", { to: "/reset" }, "Go: https://h.test/reset"],
    ["Go: %{fileUrl}", { fileUrl: "/my file.pdf" }, "Go: https://h.test/my%20file.pdf"],
    ["Go: %{resetUrl}", { resetUrl: "reset/1" }, "Go: https://h.test/reset/1"],
    ["Go: %{x}", { x: "/r?t=1" }, "Go: https://h.test/r?t=1"],
    [
      "Go: /tickets/%{id}, or /settings.",
      { id: "a b" },
      "Go: https://h.test/tickets/a%20b, or https://h.test/settings.",
    ],
    ["Go: /r?t=%{id}", { id: "a&b" }, "Go: https://h.test/r?t=a%26b"],
    ["Type /help, as %{x} says", { x: "/me" }, "Type /help, as /me says"],
  ])("the text template %s with %j is %s", (text, values, expected) => {
    const markup = '<a href="%{to}">a</a><a href="/tickets/%{id}">b</a><a href="/settings">c</a>';
    expect(fill({ html: markup, text }, { to: "/", id: 1, ...values }, BASE).text).toBe(expected);
  });

  test("a link's URL has no space in the text part, except in a provider's placeholder", () => {
    const markup = '<a href="%{u}">a</a> <a href="https://a.test/b c">b</a> <a href="{{ pm:x }}">c</a>';
    const expected = "a (https://a.test/a%20b) b (https://a.test/b%20c) c ({{ pm:x }})";
    expect(fill({ html: markup }, { u: "https://a.test/a b" }).text).toBe(expected);
    const body = tag.a("a", { href: "https://a.test/a b" });
    expect(renderEmail({ subject: "", body }).text).toBe("a (https://a.test/a%20b)");
  });

  test("a site's last slash is not doubled in an attribute", () => {
    expect(String(html`<a href="${"https://a.test/"}/reset">`)).toBe('<a href="https://a.test/reset">');
    expect(String(html`<a href="${"https://a.test/"}${"/reset"}">`)).toBe('<a href="https://a.test/reset">');
  });
});

describe("a line in a block", () => {
  const { render, feed } = defineNotifications({
    events: {
      confirm: '%{user}, please <a href="%{u}">confirm</a> or <a href="/no">not</a>.',
      outer: "Note: %{line}",
    },
  });
  const event = { type: "confirm", objects: { user: { name: "Al", url: "/al" }, u: "/yes" } };
  const TEXT = "Al, please confirm (https://h.test/yes) or not (https://h.test/no).";
  const textOf = (body) => renderEmail({ subject: "", body, ...BASE }).text;

  test("keeps the URL of a link that its template wrote, and of no entity", () => {
    const line = render(event);
    expect(line.text).toBe("Al, please confirm or not.");
    expect(textOf(paragraph(line))).toBe(TEXT);
    expect(textOf(list([line]))).toBe(`- ${TEXT}`);
    expect(textOf(render({ type: "outer", objects: { line } }))).toBe(`Note: ${TEXT}`);
    expect(textOf(feed([event, event]))).toBe(`${TEXT}\n${TEXT}`);
  });

  test("keeps it in a text template, but not in a subject", () => {
    const mail = fill({ subject: "%{line}", text: "%{line}" }, { line: render(event) }, BASE);
    expect([mail.subject, mail.text]).toEqual(["Al, please confirm or not.", TEXT]);
  });
});

describe("basePath", () => {
  const linkTo = (url, options) => {
    const [own, block] = [
      fill({ html: '<a href="%{url}">x</a>' }, { url }, options),
      renderEmail({ subject: "", body: button("x", url), ...options }),
    ];
    const fixed = fill({ html: `<a href="${url}">x</a>` }, {}, options);
    expect([fixed.html, codes(fixed), codes(block)]).toEqual([own.html, codes(own), codes(own)]);
    expect(own.html).toBe(`<a href="${block.text.slice(3)}">x</a>`);
    return [block.text.slice(3), ...codes(block)];
  };

  test.each([
    ["/tickets/5", { baseUrl: "https://h.test/desk" }, ["https://h.test/tickets/5", "BASE_PATH_IGNORED"]],
    ["t/5", { baseUrl: "https://h.test/desk" }, ["https://h.test/t/5", "BASE_PATH_IGNORED"]],
    ["t/5", { baseUrl: "https://h.test/desk/" }, ["https://h.test/desk/t/5"]],
    ["t/5", { baseUrl: "https://h.test/desk", basePath: "/desk" }, ["https://h.test/desk/t/5"]],
    ["/desk/5", { baseUrl: "https://h.test/desk/" }, ["https://h.test/desk/5"]],
    ["/tickets/5", { baseUrl: "https://h.test/desk", basePath: "" }, ["https://h.test/tickets/5"]],
    ["/tickets/5", { baseUrl: "https://h.test/desk", basePath: "/desk" }, ["https://h.test/desk/tickets/5"]],
    ["/desk/5", { ...BASE, basePath: "/desk/" }, ["https://h.test/desk/5"]],
    ["/desktop", { ...BASE, basePath: "desk" }, ["https://h.test/desk/desktop"]],
    ["//cdn.test/a", { ...BASE, basePath: "/desk" }, ["https://cdn.test/a"]],
  ])("%s with %j is %j", (url, options, expected) => {
    expect(linkTo(url, options)).toEqual(expected);
  });

  test.each(["https://h.test/desk", "//evil.test", "/a?b", 7])("%j is none", (basePath) => {
    expect(thrownBy(() => linkTo("/a", { ...BASE, basePath })).message).toContain("basePath");
  });
});

describe("a provider's placeholder", () => {
  test.each([
    ["{{x}}javascript:go()", BLOCKED],
    ["java{{x}}script:go()", BLOCKED],
    ["*|X|*data:text/html,x", BLOCKED],
    ["{{x|default:javascript:go()}}", BLOCKED],
    ["[draft]/notes", "https://h.test/[draft]/notes"],
    ["[unsubscribe]", "[unsubscribe]"],
    ["{{site}}/a", "{{site}}/a"],
  ])("the value %s is %s", (url, expected) => {
    expect(fill({ html: '<a href="%{url}">x</a>' }, { url }, BASE).html).toBe(`<a href="${expected}">x</a>`);
    expect(renderEmail({ subject: "", body: button("x", url), ...BASE }).html).toContain(`href="${expected}"`);
  });

  test("one that the template wrote stays", () => {
    expect(fill({ html: '<a href="[site]/%{id}">x</a>' }, { id: 1 }, BASE).html).toBe('<a href="[site]/1">x</a>');
  });

  test.each([
    ["https://a.test/<%a%>", "<https://a.test/%3C%a%%3E>"],
    ["<%a%>, <https://evil.test>", "<%3C%a%%3E,%20%3Chttps://evil.test%3E>"],
    ["<%asm_group_unsubscribe_raw_url%>", "<<%asm_group_unsubscribe_raw_url%>>"],
  ])("unsubscribeUrl %s gives the header %s", (unsubscribeUrl, expected) => {
    expect(fill({}, {}, { unsubscribeUrl }).headers["List-Unsubscribe"]).toBe(expected);
  });
});
