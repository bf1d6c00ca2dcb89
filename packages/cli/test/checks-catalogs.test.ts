import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { ROOT } from "../../safefmt/test/checkout";
import { CATALOG, safefmt } from "./command";

test("each finding has the line of its variant, and each language its coverage", () => {
  const { status, stdout } = safefmt(folderOf(CATALOG), "check locales --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    errors: 1,
    warnings: 1,
    defaultLocale: "en",
    coverage: [
      { locale: "en", translated: 3, total: 3, percent: 100 },
      { locale: "de", translated: 2, total: 3, percent: 66 },
    ],
    findings: [
      { file: join("locales", "de.yml"), line: 8, locale: "de", type: "liked", code: "UNKNOWN_NAME" },
      { file: join("locales", "en.yml"), line: 6, locale: "de", type: "left", code: "MISSING_MESSAGE" },
    ],
  });
});

test("a dotted key and a merged key are found at their own lines", () => {
  const { stdout } = safefmt(".", "check -", 'base: &base\n  a: "<b>"\nen:\n  <<: *base\n  x.y:\n    z: "<i>"\n');
  expect(stdout.match(/^<stdin>:\d+: error \w+: en \S+/gm)).toEqual([
    "<stdin>:6: error UNBALANCED_TAG: en x.y.z:",
    "<stdin>:2: error UNBALANCED_TAG: en a:",
  ]);
});

test("a warning fails only a strict check", () => {
  const repeated = "en:\n  a: x\n  a: y\n";
  expect(safefmt(".", "check -", repeated)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("DUPLICATE_KEY"),
  });
  expect(safefmt(".", "check - --strict", repeated).status).toBe(1);
  expect(safefmt(".", "check - --strict", "en:\n  a: x\n").status).toBe(0);
});

test("every broken file is named in one run, in JSON too", () => {
  const { status, stdout } = safefmt(folderOf({ "de.json": "{", "en.yml": "en:\n\ta: x" }), "check . --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { file: "de.json", line: 1, code: "INVALID_JSON" },
    { file: "en.yml", line: 2, code: "INVALID_YAML" },
  ]);
});

test("another default language can be named, if the catalog has it", () => {
  const cwd = folderOf(CATALOG);
  expect(JSON.parse(safefmt(cwd, "check locales --json --default-locale de").stdout).coverage[0].total).toBe(2);
  expect(safefmt(cwd, "check locales --default-locale fr").stdout).toContain("one of: de, en");
});

test("with the written types, a loaded catalog is as checked as a literal one", () => {
  const program = `import { defineNotifications } from "safefmt";
import { loadCatalog, readEvents } from "safefmt/node";
import type { Catalog } from "./catalog.js";

const { render } = defineNotifications({ locales: await loadCatalog<Catalog>("locales") });
render({ type: "followed", objects: { user: "A", target: "B" } });
render({ type: "liked", objects: { users: ["A"] } });
render({ type: "mail.404", objects: { n: 1 } });
render({ type: "mail.a-b" });
render({ type: "folowed", objects: { user: "A", target: "B" } }); // wrong
render({ type: "followed", objects: { user: "A" } }); // wrong
render({ type: "liked.one", objects: { users: ["A"] } }); // wrong
render({ type: "mail.empty" }); // wrong
render({ type: "mail.days" }); // wrong
for await (const event of readEvents<Parameters<typeof render>[0]>("e.json")) render(event);

const untyped = defineNotifications({ locales: await loadCatalog("locales") });
for await (const event of readEvents("e.json")) untyped.render(event);
`;
  const more = 'mail:\n  404: "\\"%<n>d\\"\\n"\n  a-b: x\n  empty: {}\n  days: [a]\n';
  const cwd = folderOf({ ...CATALOG, "locales/mail.en.yml": more, "main.mts": program }, { safefmt: "." });
  writeFileSync(join(cwd, "catalog.d.ts"), safefmt(cwd, "types locales").stdout);
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ..."--strict --noEmit --module nodenext main.mts".split(" "),
  ];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: "utf8" });
  const wrong = program.split("\n").flatMap((line, i) => (line.endsWith("// wrong") ? `main.mts(${i + 1}` : []));
  expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(wrong);
});

test("an empty translation does not count towards coverage", () => {
  const cwd = folderOf({ "all.yml": 'en: { a: A, b: B }\nde: { a: "", b: B }' });
  expect(JSON.parse(safefmt(cwd, "check all.yml --json").stdout).coverage[1]).toMatchObject({
    locale: "de",
    percent: 50,
  });
});

test("past 20 in a language, missing messages are only counted, unless all or JSON is asked for", () => {
  const en = Object.fromEntries(Array.from({ length: 25 }, (_, i) => [`m${i}`, "x"]));
  const run = (flags) => safefmt(".", `check - ${flags}`, JSON.stringify({ en, de: { m0: "x" } })).stdout;
  expect(["", "--all", "--json"].map((flags) => run(flags).match(/MISSING_MESSAGE/g).length)).toEqual([20, 24, 24]);
  expect(run("")).toContain("de lacks 24 messages. Add --all to list the other 4.");
  expect(run("")).toContain("0 errors, 24 warnings");
});

test("a program's own style fails no command", () => {
  const cwd = folderOf({ "all.yml": 'en: { a: "%{n:price}" }\nde: { a: "%{n:preis}" }' });
  expect([safefmt(cwd, "check all.yml --strict").status, safefmt(cwd, "types all.yml").status]).toEqual([0, 0]);
  expect(safefmt(cwd, "check all.yml --all").stdout.match(/warning UNKNOWN_STYLE: \w+/g)).toEqual([
    "warning UNKNOWN_STYLE: de",
  ]);
  for (const [flags, event] of [
    ["--catalog all.yml", '"type":"a"'],
    ["", '"template":"%{n:price}"'],
  ]) {
    expect(safefmt(cwd, `render - ${flags}`, `{${event},"objects":{"n":"1 & 2"}}`)).toEqual({
      status: 0,
      stdout: "1 &amp; 2\n",
      stderr: expect.stringContaining('"price" is not built in'),
    });
  }
});

test("another library's syntax is named once for each language", () => {
  const cwd = folderOf({
    "en.json": '{"a":"{name} <link>left</link>"}',
    "de.json": '{"a":"{name} <link>ging</link>"}',
  });
  const { status, stdout, stderr } = safefmt(cwd, "check .");
  expect([status, `${stdout}${stderr}`.match(/--from icu/g).length]).toEqual([0, 2]);
});
