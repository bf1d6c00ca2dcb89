import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { ROOT } from "../../safefmt/test/checkout";
import { lines, safefmt, startPreview } from "./command";

const json = (value) => JSON.stringify(value, null, 1);
const ICU = { "m/en.json": json({ sent: "<link>{n, plural, one {A file} other {# files}}</link> & more" }) };
const FLAGS = ["--from", "icu", "--tag", 'link=<a href="%{url}">'];
const SENT = lines({ type: "sent", objects: { n: 2, url: "/a" } });

test("what convert prints renders as the catalog itself does with --from", () => {
  const cwd = folderOf(ICU);
  const { stdout, stderr } = safefmt(cwd, ["convert", "m", ...FLAGS]);
  const expected = { status: 0, stdout: '<a href="/a">2 files</a> &amp; more\n', stderr: "" };
  expect(stderr).toBe("");
  expect(safefmt(cwd, ["render", "-", "--catalog", "m", ...FLAGS], SENT)).toEqual(expected);
  expect(safefmt(folderOf({ "all.json": stdout }), "render - --catalog all.json", SENT)).toEqual(expected);
});

test("types and preview take --from", async () => {
  const cwd = folderOf(ICU);
  const { stdout } = safefmt(cwd, ["types", "m", ...FLAGS]);
  expect(stdout).toContain('(path, { from: "icu", tags })');
  expect(stdout).toContain('readonly by: "n";');
  expect(await (await fetch(await startPreview(cwd, "m", ...FLAGS))).text()).not.toContain("plural,");
});

test("a message that is left out fails convert only with --strict", () => {
  const input = json({ good: "{a}", bad: "{" });
  const result = safefmt(ROOT, "convert - --from icu", input);
  expect([result.status, JSON.parse(result.stdout)]).toEqual([0, { en: { good: "%{a}" } }]);
  expect(result.stderr).toContain('<stdin>:3: the message "bad" is left out');
  expect(safefmt(ROOT, "convert - --from icu --strict", input).status).toBe(1);
});

test.each([
  "convert m",
  "convert m --from po",
  "check m --tag a=<b>",
  "check m --from icu --tag a",
  "render - --from icu",
])("%s is a wrong call", (call) => {
  expect(safefmt(folderOf(ICU), call).status).toBe(2);
});

const findingsOf = (files, flags) =>
  JSON.parse(safefmt(folderOf(files), `check m --json ${flags}`).stdout).findings.map(
    ({ file, line, code }) => `${file}:${line} ${code}`,
  );

test.each([
  [
    "icu",
    { a: "a", n: "{count, plural, one {#} other {#}}" },
    { a: "a", n: "{count, plural, one {#} other {# {x}}}" },
    3,
  ],
  ["icu", { n: { defaultMessage: "a" } }, { n: { description: "b", defaultMessage: "{x}" } }, 4],
  ["i18next", { n_one: "{{count}}", n_other: "{{count}}" }, { n_one: "{{count}}", n_other: "{{count}} {{x}}" }, 3],
  ["i18next", { n: "a", n_male: "b" }, { n: "a", n_male: "{{x}}" }, 3],
  ["rails", { n: { one: "%{count}", other: "%{count}" } }, { n: { one: "%{count}", other: "%{count} %{x}" } }, 4],
])("a finding in %s points at its own line, once (%#)", (from, en, de, line) => {
  const files = { "m/en.json": json(en), "m/de.json": json(de) };
  expect(findingsOf(files, `--from ${from}`)).toEqual([`m/de.json:${line} UNKNOWN_NAME`]);
});

test("a message with a bare key and a namespace's is reported once", () => {
  const files = {
    "m/en/a.json": json({ x: "x", y: "y" }),
    "m/en/b.json": json({ z: "z" }),
    "m/de/a.json": json({ x: "{{n}}", y: "y" }),
  };
  expect(findingsOf(files, "--from i18next").sort()).toEqual([
    "m/de/a.json:2 UNKNOWN_NAME",
    "m/en/b.json:2 MISSING_MESSAGE",
  ]);
});

test("without --from, check has one finding for each language", () => {
  const files = { ...ICU, "m/de.json": ICU["m/en.json"] };
  expect(findingsOf(files, "").sort()).toEqual(["m/de.json:2 FOREIGN_SYNTAX", "m/en.json:2 FOREIGN_SYNTAX"]);
});

test("the CommonJS build loads the ICU parser only when asked, and needs no require of an ES module", () => {
  const script = `
    const { loadCatalog } = require(${JSON.stringify(join(ROOT, "dist/node.cjs"))});
    const isLoaded = () => Object.keys(require.cache).some((path) => path.includes("icu-messageformat-parser"));
    loadCatalog("en.json", { from: "i18next" }).then(async () => {
      console.log(JSON.stringify([isLoaded(), await loadCatalog("en.json", { from: "icu" })]));
    });`;
  const flags = ["--no-experimental-require-module"].filter(() => process.features.require_module);
  const output = execFileSync(process.execPath, [...flags, "-e", script], {
    cwd: folderOf({ "en.json": '{"a":"{b}"}' }),
  });
  expect(JSON.parse(`${output}`)).toEqual([false, { en: { a: "%{b}" } }]);
});

test("the preview has a sample value for each of i18next's formats", async () => {
  const all = "{{a, number(minimumFractionDigits: 2)}} {{b, datetime}} {{c, relativetime}} {{d, list}}";
  const url = await startPreview(folderOf({ "en.json": json({ all }) }), "en.json", "--from", "i18next");
  expect(await (await fetch(url)).text()).toContain("1,234.00 3/14/2026 3 days ago tea, toast, and jam");
});

test("render prints a skeleton's format", () => {
  const cwd = folderOf({ "en.json": json({ paid: "{sum, number, ::currency/EUR}" }) });
  const result = safefmt(cwd, "render - --catalog en.json --from icu", lines({ type: "paid", objects: { sum: 9.5 } }));
  expect(result).toEqual({ status: 0, stdout: "€9.50\n", stderr: "" });
});

test("check gives the line of a PO file's msgstr, from a file or from standard input", () => {
  const po = (text) => `#: app.tsx\nmsgid "Hi {name}"\nmsgstr "${text}"\n`;
  const cwd = folderOf({ "m/en.po": po(""), "m/de.po": po("Hallo {nmae}") });
  expect(safefmt(cwd, "check m --from icu").stdout).toMatch(/^m.de\.po:3: error UNKNOWN_NAME/);
  expect(safefmt(cwd, "check - --from icu", po("{")).stdout).toMatch(/^<stdin>:3: warning NOT_CONVERTED/);
});

test("--namespaces and --delimiters reach the loader, and each needs its --from", () => {
  const cwd = folderOf({ "m/en/a.json": json({ t: "Hi __name__" }), "m/en/b.json": json({ t: "{name}" }) });
  const english = (flags) => JSON.parse(safefmt(cwd, `convert m ${flags}`).stdout).en;
  expect(english("--from icu --namespaces")).toEqual({ "a:t": "Hi __name__", "b:t": "%{name}" });
  expect(english("--from i18next --delimiters __,__")).toEqual({ "a:t": "Hi %{name}", "b:t": "{name}" });
  expect(safefmt(cwd, "types m --from i18next --delimiters __,__").stdout).toContain('delimiters: ["__", "__"]');
  const wrong = ["--namespaces", "--from icu --delimiters __,__", "--from i18next --delimiters __"];
  expect(wrong.map((flags) => safefmt(cwd, `check m ${flags}`).status)).toEqual([2, 2, 2]);
});
