import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderOf } from "../../node/test/files";
import { ROOT, scratch } from "../../safefmt/test/checkout";
import { BIN, safefmt } from "./command";

const FILES = {
  "locales/en.json": JSON.stringify({
    left: "%{user} has left",
    "Dear {who},": "Dear %{who},",
    'a"1': '"2":"3": \\',
    7: ["8", { 9: "" }],
    odd: "it's \\ `a` \u2028 </script> \ud83d\ude00",
    invite: { subject: "%{team} needs you", body: "%{user} invites you" },
  }),
  "locales/de.json": JSON.stringify({ left: "%{user} ist weg", invite: { subject: "%{team} braucht dich" } }),
  "locales/ru.json": JSON.stringify({ left: "%{user} ушёл 👋 \ud800".repeat(500) }),
  "mails/layout.html": '<html><head><link rel="stylesheet" href="../mail.css"></head><body>%{content}</body></html>',
  "mails/invite.html": '<p>%{@invite.body}</p>\n<a href="%{url}">{{url}}</a>%{#rows}%{note}%{/rows}<em>!</em>',
  "mails/auth/reset.HTML": "<p>%{code}</p>",
  "mail.css": "p { color: red } em { color: blue } @media (max-width: 400px) { p { margin: 0 } }",
};
const BUILD = "build locales --mails mails --layout mails/layout.html --out";

function project(files = {}) {
  const cwd = scratch({ safefmt: ".", "@types": "node_modules/@types" });
  cpSync(folderOf({ ...FILES, ...files }), cwd, { recursive: true });
  return cwd;
}
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
const textOf = (cwd, file) => readFileSync(join(cwd, file), "utf8");

const COMPARE = (out) => `import { deepEqual } from "node:assert/strict";
import { defineNotifications, html } from "safefmt";
import { emailTemplate } from "safefmt/email";
import { loadCatalog, loadEmailTemplate } from "safefmt/node";
import { locales, mails } from "./${out}";
deepEqual(JSON.stringify(locales), JSON.stringify(await loadCatalog("locales")));
const options = { subject: "%{@invite.subject}", messages: defineNotifications({ locales }) };
const loaded = await loadEmailTemplate("mails/invite.html", { ...options, layout: "mails/layout.html" });
const args = [{ user: "Al", team: "T", url: "/a", rows: [{ note: html\`<em>x</em>\` }] }, { locale: "de", baseUrl: "https://a.test" }];
const mail = emailTemplate({ ...mails.invite, ...options })(...args);
deepEqual(mail, loaded(...args));
console.log(JSON.stringify([Object.keys(mails), mail.subject, /em\\s*{\\s*color: ?blue/.test(mail.html), mail.warnings[0].message.slice(0, 24)]));`;

test.each([
  ["out.mjs", "out.d.mts", {}],
  ["out.cjs", "out.d.cts", {}],
  ["src/out.js", "src/out.d.ts", { "package.json": '{ "type": "module" }' }],
  ["src/out.js", "src/out.d.ts", { "package.json": "{}" }],
])("%s gives what the loaders give, and has %s beside it", (out, types, files) => {
  const cwd = project({ ...files, "compare.mjs": COMPARE(out) });
  expect(safefmt(cwd, `${BUILD} ${out}`).stderr).toContain(`Wrote ${out}: 3 languages, 2 mails.`);
  const { stdout, stderr } = node(cwd, "compare.mjs");
  expect(stderr + stdout).toBe('[["auth/reset","invite"],"T braucht dich",true,"In line 2 of invite.html"]\n');
  expect(existsSync(join(cwd, types))).toBe(true);
});

test.each(["messages.mts", "messages.mjs"])("the types of %s refuse a wrong type and a missing value", (out) => {
  const program = `import { defineNotifications } from "safefmt";
import { emailTemplate } from "safefmt/email";
import { locales, mails } from "./messages.mjs";
const messages = defineNotifications({ locales });
messages.for()("left", { user: "Al" });
// @ts-expect-error
messages.for()("lfet", { user: "Al" });
// @ts-expect-error
messages.for()("left", {});
const invite = emailTemplate({ ...mails.invite, subject: "%{@invite.subject} %{n}", messages });
invite({ url: "/", rows: [], user: "Al", team: "T", n: 1, more: 2 }, { locale: "de" });
// @ts-expect-error: the mail's own value
invite({ rows: [], user: "Al", team: "T", n: 1 });
// @ts-expect-error: that of a message in the mail
invite({ url: "/", rows: [], team: "T", n: 1 });
// @ts-expect-error: that of a message in the subject
invite({ url: "/", rows: [], user: "Al", n: 1 });
// @ts-expect-error: the subject's own
invite({ url: "/", rows: [], user: "Al", team: "T" });
emailTemplate({ ...mails["auth/reset"], subject: "Reset" })({ code: 1 });
// @ts-expect-error: that of a message whose key is a sentence
emailTemplate({ ...mails["auth/reset"], subject: '%{@"Dear {who},"}', messages })({ code: 1 });
// @ts-expect-error
emailTemplate({ ...mails["auth/reset"], subject: "Reset" })({});
// @ts-expect-error
mails.welcome;
`;
  const cwd = project({ "main.mts": program });
  safefmt(cwd, `${BUILD} ${out}`);
  const flags = "--noEmit --strict --skipLibCheck --noUnusedLocals --module nodenext --types node main.mts";
  expect(node(cwd, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags.split(" ")).stdout).toBe("");
});

test("a language is not parsed until its first reader", () => {
  const program = `import { defineNotifications } from "safefmt";
import { emailTemplate } from "safefmt/email";
import { locales } from "./out.mjs";
const { parse } = JSON;
JSON.parse = (text) => (console.log(/ist weg/.test(text) ? "de" : "en"), parse(text));
const messages = defineNotifications({ locales });
emailTemplate({ subject: "%{@invite.subject}", html: "", messages });
console.log(messages.for()("left", { user: "Al" }).text);
console.log(messages.for({ locale: "de" })("left", { user: "Al" }).text);`;
  const cwd = project({ "main.mjs": program });
  safefmt(cwd, "build locales --out out.mjs");
  expect(node(cwd, "main.mjs").stdout).toBe("en\nAl has left\nde\nAl ist weg\n");
});

test("the same files give the same bytes, wherever they are", () => {
  const [here, there] = [project(), project()];
  safefmt(here, `${BUILD} out.ts`);
  safefmt(here, [
    "build",
    `${there}/locales`,
    "--mails",
    `${there}/mails`,
    "--layout",
    "layout.html",
    "--out",
    "other.ts",
  ]);
  expect(textOf(here, "other.ts")).toBe(textOf(here, "out.ts"));
});

test("--check fails for a missing or stale module, and writes nothing", () => {
  const cwd = project();
  const check = () => safefmt(cwd, `${BUILD} out.mjs --check`).status;
  expect([check(), existsSync(join(cwd, "out.mjs"))]).toEqual([1, false]);
  safefmt(cwd, `${BUILD} out.mjs`);
  writeFileSync(join(cwd, "out.mjs"), textOf(cwd, "out.mjs").replaceAll("\n", "\r\n"));
  expect(check()).toBe(0);
  writeFileSync(join(cwd, "mail.css"), "p { color: green }");
  expect([check(), textOf(cwd, "out.mjs").includes("green")]).toEqual([1, false]);
});

test("--watch follows each save, and keeps the last good module while a file is broken", async () => {
  const cwd = project();
  const child = spawn(process.execPath, [BIN, ...`${BUILD} out.mjs --watch`.split(" ")], { cwd });
  onTestFinished(() => void child.kill());
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const until = (check) => vi.waitUntil(check, { timeout: 60_000 });
  await until(() => log.includes("Wrote"));
  writeFileSync(join(cwd, "mail.css"), "p { color: green }");
  await until(() => textOf(cwd, "out.mjs").includes("green"));
  writeFileSync(join(cwd, "locales/de.json"), "{");
  await until(() => log.includes("error: locales/de.json"));
  expect(textOf(cwd, "out.mjs")).toContain("ist weg");
  writeFileSync(join(cwd, "locales/de.json"), '{ "left": "%{user} ging" }');
  await until(() => textOf(cwd, "out.mjs").includes("ging"));
});

test("--watch follows partials that are named from the mails' folder", async () => {
  const cwd = project({ "emails/mails/a.hbs": "{{> sign}}", "emails/partials/sign.hbs": "ONE" });
  const flags = "build --mails emails/mails --mails-from handlebars --partials ../partials --out out.mjs --watch";
  const child = spawn(process.execPath, [BIN, ...flags.split(" ")], { cwd });
  onTestFinished(() => void child.kill());
  await once(child.stderr, "data");
  expect(textOf(cwd, "out.mjs")).toContain("ONE");
  writeFileSync(join(cwd, "emails/partials/sign.hbs"), "TWO, TWO");
  await vi.waitUntil(() => textOf(cwd, "out.mjs").includes("TWO"), { timeout: 60_000 });
});

test("a layout beside a mail wins over the one at the top, and is no mail", async () => {
  const cwd = project({ "mails/auth/layout.html": "<main>%{content}</main>" });
  safefmt(cwd, "build --mails mails --layout layout.html --out out.mjs");
  const { mails } = await import(pathToFileURL(join(cwd, "out.mjs")).href);
  expect(Object.keys(mails)).toEqual(["auth/reset", "invite"]);
  expect(mails["auth/reset"].html).toBe("<main><p>%{code}</p></main>");
});

test("the partials may be in the mails' own folder", () => {
  const cwd = project({ "hbs/a.hbs": "<p>{{> sign}}</p>", "hbs/sign.hbs": "Bye" });
  safefmt(cwd, "build --mails hbs --mails-from handlebars --partials hbs --out out.mjs");
  expect(textOf(cwd, "out.mjs")).toContain("<p>Bye</p>");
});

const BROKEN = {
  "mails/a.html": "<p>\n%{@invite.bdy}\n%{@nope}</p>",
  "mails/b.html": "<p>\n\n<a title=%{name}></a></p>",
  "mails/c.html": "<p>%{ name }\n<%= user %></p>",
};

test("check --mails gives the file and line of each fault", () => {
  const { stdout, status } = safefmt(project(BROKEN), "check locales --mails mails --layout layout.html --json");
  const found = JSON.parse(stdout).findings.filter(({ file }) => file.startsWith("mails"));
  expect(found.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`)).toEqual([
    "mails/a.html:2 error UNKNOWN_TYPE",
    "mails/a.html:3 error UNKNOWN_TYPE",
    "mails/b.html:3 error UNQUOTED_ATTRIBUTE",
    "mails/c.html:1 error UNFILLED_PLACEHOLDER",
    "mails/c.html:2 warning UNFILLED_PLACEHOLDER",
    "mails/invite.html:2 warning UNFILLED_PLACEHOLDER",
  ]);
  expect([found[0].message, status]).toEqual([expect.stringContaining('Did you mean "invite.body"?'), 1]);
});

test("a build names every broken mail, and writes nothing", () => {
  const cwd = project(BROKEN);
  const { stderr, status } = safefmt(cwd, `${BUILD} out.ts`);
  expect([stderr.match(/(?<=error: )\S+/g), status]).toEqual([
    ["mails/a.html:2:", "mails/a.html:3:", "mails/b.html:3:"],
    1,
  ]);
  expect(existsSync(join(cwd, "out.ts"))).toBe(false);
});

test.each([
  ["build --out a.ts", 2, "give a catalog, or --mails"],
  ["build locales --out a.json", 2, "ends in .ts"],
  ["build locales --layout a.html --out a.ts", 2, "need --mails"],
  ["build --mails locales --out a.ts", 1, "holds no .html"],
  ["build --mails mails --out a.ts", 0, "Wrote a.ts: 3 mails."],
])("`%s` ends with status %i", (call, status, message) => {
  expect(safefmt(project(), call)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("the types find a default language that is spelt en_US", () => {
  const program = `import { defineNotifications } from "safefmt";
import { locales } from "./messages.mjs";
const t = defineNotifications({ locales }).for();
t("Hi", { user: "Al" });
// @ts-expect-error
t("Ho", { user: "Al" });
// @ts-expect-error
t("Hi", {});
`;
  const cwd = project({ "main.mts": program, "us/en_US.json": '{ "Hi": "Hi %{user}" }', "us/de_DE.json": "{}" });
  safefmt(cwd, "build us --out messages.mts");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --types node main.mts";
  expect(node(cwd, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags.split(" ")).stdout).toBe("");
});

test("only the top-level type of a package.json makes a .js file an ES module", () => {
  const cwd = project({ "package.json": '{ "swc": { "type": "module" } }' });
  safefmt(cwd, "build locales --out out.js");
  expect(textOf(cwd, "out.js")).toContain("exports.locales =");
});

test("a module that cannot be written leaves no draft behind", () => {
  const cwd = project({ "src/out.ts/keep": "" });
  expect(safefmt(cwd, "build locales --out src/out.ts").stderr).toContain("cannot be written");
  expect(readdirSync(join(cwd, "src"))).toEqual(["out.ts"]);
});
