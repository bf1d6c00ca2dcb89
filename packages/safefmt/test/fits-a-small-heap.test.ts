import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "./checkout";

const PRELUDE = `
  import { createRequire } from "node:module";
  import { createElement } from "react";
  import { defineNotifications, escapeOnce, highlight, html, jsonScript, simpleFormat, tag, toText, truncate } from "safefmt";
  import { avatar, code, columns, emailTemplate, list, quote, renderEmail } from "safefmt/email";
  import { Message } from "safefmt/react";
  const { renderToStaticMarkup } = createRequire(process.cwd() + "/packages/react/")("react-dom/server");
  const many = (text, count = 1e7 / text.length) => text.repeat(count);
  const nested = (wrap, depth) => Array.from({ length: depth }).reduce(wrap, "a");
  const { render } = defineNotifications({ locales: { en: { e: "%{v}!" }, ar: { e: "%{v}!" } } });
  const note = (v, locale) => render({ type: "e", objects: { v } }, { locale });
  const template = emailTemplate({ subject: "s", html: "<p>%{v}</p>" });
  const mail = (body, locale) => renderEmail({ subject: "s", body, locale });
  function* everyEnglish() {
    const events = Object.fromEntries(Array.from({ length: 150 }, (_, i) => ["e" + i, "%{user} did <b>%{n}</b> of " + i]));
    const { render } = defineNotifications({ events });
    const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const regions = [...letters.flatMap((a) => letters.map((b) => a + b)), ...Array.from({ length: 1000 }, (_, i) => String(i).padStart(3, 0))];
    for (const region of regions) for (const type in events) yield render({ type, objects: { user: "Al", n: "x" } }, { locale: "en-" + region }).text;
  }
  const [FSI, LRI, PDI] = "\\u2068\\u2066\\u2069";`;

/** Runs a job on the built package in a heap of 256 MB. Gives its result as JSON has it, or its error's code. */
function inSmallHeap(job) {
  const source = `${PRELUDE}
    try { console.log(JSON.stringify(${job})); } catch (error) { console.log(JSON.stringify(error.code ?? error.stack)); }`;
  const flags = ["--max-old-space-size=256", "--input-type=module", "--eval", source];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, { cwd: ROOT, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

test.each([
  [`String(html\`<p>\${many("<")}</p>\`).length`, 40_000_007],
  ['String(note(many("<")).html).length', 40_000_001],
  ["note(many(LRI)).text === FSI + many(LRI) + many(PDI) + PDI + '!'", true],
  ['String(truncate(many("<"), { length: 5 }))', "&lt;&lt;..."],
  ["String(truncate(many(LRI), { length: 5 }))", "\u2066\u2066..."],
  ['String(escapeOnce(many("&lt;"))) === many("&lt;")', true],
  ['String(jsonScript(many("<"))).length', 60_000_043],
  ['String(simpleFormat(many("a\\n", 1e6))).length', 8_000_001],
  ['toText(tag.p(many("<"))) === many("<")', true],
  ['String(highlight(many("a ", 1e6), "A")) === many("<mark>a</mark> ", 1e6)', true],
  ['String(highlight(many("a", 79_999), many("A", 4e4))).indexOf("</mark>")', 40_006],
  ['template({ v: many("<") }).text === many("<")', true],
  ["template({ v: many(LRI) }).text === FSI + many(LRI) + many(PDI) + PDI", true],
  ['mail(many(LRI), "ar").text.replaceAll("\\n", "") === many(LRI)', true],
  ['mail(quote(many("a\\n", 2e6) + "a")).text === many("> a\\n", 2e6) + "> a"', true],
  ['template({ v: many("a\\n", 2e6) + "a" }).text === many("a\\n", 2e6) + "a"', true],
  ["new Set(everyEnglish()).size", 150],
  ["mail(nested((body) => [body], 1e5)).text", "a"],
  ["mail(nested((body) => columns([body]), 500)).text", "a"],
  [
    'renderToStaticMarkup(createElement(Message, { parts: [{ text: many("\\n", 1e6) }] })) === many("<br/>", 1e6)',
    true,
  ],
])("in a small heap, %s is %j", (job, expected) => {
  expect(inSmallHeap(job)).toBe(expected);
});

test.each([
  ['highlight(many("a"), "a")', "INVALID_ARGUMENT"],
  ['mail(many("<"))', "INVALID_EMAIL"],
  ['mail(many("\\n"))', "INVALID_EMAIL"],
  ["mail(nested((body) => columns([body]), 501))", "INVALID_EMAIL"],
  ['mail(nested((body) => avatar("https://a.test/a.png", body), 1e5))', "INVALID_EMAIL"],
])("in a small heap, %s is refused with %s", (job, code) => {
  expect(inSmallHeap(job)).toBe(code);
});
