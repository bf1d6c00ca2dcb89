import { expect, test } from "vitest";
import { loadCatalog, loadEmailTemplate, readEvents } from "../src";
import { fileOf, folderOf } from "./files";

/** Each event's type, or the line of an error. */
async function eventsIn(name, content, pick = (event) => event.type) {
  const seen = [];
  const options = { onError: (error) => seen.push(error.line), onWarning: () => {} };
  for await (const event of readEvents(fileOf(name, content), options)) seen.push(pick(event));
  return seen;
}

async function catalogIn(files) {
  const warnings = [];
  const locales = await loadCatalog(folderOf(files), {
    onWarning: ({ code, line }) => warnings.push(`${code} ${line}`),
  });
  return [locales, warnings];
}

test.each([
  ["a.json", '[\n{"objects":{"u":["A"}},\n{"type":"a"},\n{"type":"b"}\n]', [2, "a", "b"]],
  ["a.json", '[\n{"objects":{"u":"An\n{"type":"a"}\n]', [2, "a"]],
  ["a.json", '[{"type":"a"},{"size":"5" disk"},{"type":"b"}]', ["a", 1, 1]],
  ["a.json", '[\n{"type":"a","objects":\n{"u":[\n{"name":"A"},\n{"name":"B"}]}}]', ["a"]],
  ["a.json", '{"type":"a"}\n{\n "type":"b"\n}\n', ["a", "b"]],
  ["a.jsonl", '{"type":"a","events":[]}\n', ["a"]],
  ["a.jsonl", '[INFO] started\n{"type":"a"}\n{"type":\n{"type":"b"}\n', [1, "a", 3, "b"]],
  ["export", 'Warning: using a password\n{"type":"a"}\n', [1, "a"]],
])("in %s, %j gives each good event or says that it could not", async (name, content, expected) => {
  expect(await eventsIn(name, content)).toEqual(expected);
});

test("an early line in Windows-1252 does not garble the UTF-8 that comes much later", async () => {
  const early = Buffer.from(`{"type":"José"}\n${'{"type":"a"}\n'.repeat(10_000)}`, "latin1");
  const types = await eventsIn("a.jsonl", Buffer.concat([early, Buffer.from('{"type":"Иван 日本"}\n')]));
  expect([types[0], types.at(-1)]).toEqual(["José", "Иван 日本"]);
});

test("a hash or a padded number in YAML keeps its digits", async () => {
  expect(await eventsIn("a.yml", "objects: [12e4567, -007, 1.5]", (event) => event.objects)).toEqual([
    ["12e4567", "-007", 1.5],
  ]);
});

test.each([
  [
    { "de.yml": Buffer.from('a: "Spa\xdf\x85"\nb: "f\xfcr"', "latin1") },
    { de: { a: "Spaß…", b: "für" } },
    ["NOT_UTF8 2"],
  ],
  [
    { "en/hr.json": '{"a":"1"}', "de/it.json": '{"b":"2"}', "hr/fr.json": '{"c":"3"}' },
    { en: { a: "1" }, de: { b: "2" }, fr: { c: "3" } },
    [],
  ],
  [{ "en.json": '{"a":"Hello"}', "mi.json": '{"a":"Kia ora"}' }, { en: { a: "Hello" }, mi: { a: "Kia ora" } }, []],
  [{ "my-messages.json": '{"a":"1"}' }, { en: { a: "1" } }, ["NO_LOCALE 1"]],
  [{ "nb.yml": "defaults: &d\n  a: Hei\nno:\n  <<: *d" }, { no: { a: "Hei" } }, []],
  [{ "all.yml": "de:\n  a: x\nb: oops\nfr:\n  a: y" }, { de: { a: "x" }, fr: { a: "y" } }, ["IGNORED_KEY 3"]],
  [
    { "en.yml": "a: Issue #%{n}\nb: &hellip; more\nc: !important news\nd: fine # a comment" },
    { en: { a: "Issue", b: "more", c: "news", d: "fine" } },
    ["UNQUOTED_TEXT 1", "UNQUOTED_TEXT 2", "UNQUOTED_TEXT 3"],
  ],
])("catalog %# keeps each message in its language, or warns", async (files, locales, warnings) => {
  expect(await catalogIn(files)).toEqual([locales, warnings]);
});

const load = (source) => loadEmailTemplate(fileOf("mail.html", source), { subject: "" });

test.each([
  ['<style>.a{color:red}</style><p class="%{x}">a</p><p class="a">b</p>', /<style>\s*\.a\s*\{\s*color: ?red/],
  [
    '<style>.a{color:red}</style><!--[if mso]><p class="a"></p><![endif]--><p class="a">',
    /<style>\s*\.a\s*\{\s*color: ?red/,
  ],
  [
    '<style>.a{color:red; &:hover{color:blue} top:0}</style><p class="a">',
    /\.a\{color:red; &:hover\{color:blue\} top:0\}/,
  ],
])("inlining %s keeps the rule that is still needed", async (source, kept) => {
  expect((await load(source))({ x: "a" }).html).toMatch(kept);
});

test("a CSS rule that is never closed is reported with its line", async () => {
  await expect(load("<style>\np{color:red\nh1{color:blue}</style><p>")).rejects.toMatchObject({
    code: "INVALID_TEMPLATE",
    line: 2,
  });
});
