import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, read, scratch } from "./checkout";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const tool = (name) => join(ROOT, "packages/safefmt/node_modules/.bin", name);
// Node 20 comes with an npm that does not yet warn of scripts.
const NPM = ["--yes", "npm@11.19.1", "--no-audit", "--no-fund"];
const SLOW = 900_000;

const EXAMPLE = `
const { html, text } = formatEvent(
  { template: "%{user} mentioned %{target}: %{comment}", objects: { user: "Alice", target: "Doug", comment: "<i>" } },
  { viewer: "Doug", decorate: { user: tag.b, target: tag.b } },
);
console.log(html.toString(), "|", text, "|", html instanceof SafeString);`;
const PROGRAMS = {
  "a.mts": `import { formatEvent, tag } from "safefmt";\nimport { SafeString } from "safefmt/safe-buffer";${EXAMPLE}`,
  "b.cts": `import { formatEvent, tag } from "safefmt";\nimport { SafeString } from "safefmt/safe-buffer";${EXAMPLE}`,
};

let packed;
let tarball;
beforeAll(() => {
  packed = mkdtempSync(join(tmpdir(), "safefmt-"));
  // A copy with nothing installed or built, so that packing has to do both.
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(packed, file));
  tarball = join(packed, JSON.parse(run(packed, "npm", "pack", "--json"))[0].filename);
}, SLOW);
afterAll(() => rmSync(packed, { recursive: true }));

test("publint and are-the-types-wrong find nothing", () => {
  expect(run(ROOT, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  expect(run(ROOT, tool("attw"), tarball)).toContain("No problems found");
});

test("packing leaves package.json as it was, even when it fails", () => {
  expect(() => run(packed, "npm", "pack", "--pack-destination", "missing/folder")).toThrow("ENOENT");
  expect(readFileSync(join(packed, "package.json"), "utf8")).toBe(read("package.json"));
});

test("no library is bundled into the package", () => {
  const cwd = scratch();
  run(cwd, "tar", "-xzf", tarball);
  // The bundler heads each file's code with its path.
  const folders = run(cwd, "grep", "-rhE", "^// [^ ]+/[^ ]+\\.[cm]?[jt]s$", "package/dist").match(/(?<=^\/\/ )[^/]+/gm);
  // A name that starts with \0 is one of the bundler's own helpers.
  expect(new Set(folders.filter((name) => !name.startsWith("\\0")))).toEqual(new Set(["packages"]));
});

test("each page of the manual that the README links to is in the package", () => {
  const pages = read("README.md").match(/(?<=\]\()docs\/[\w/-]+\.\w+/g);
  const shipped = run(ROOT, "tar", "-tzf", tarball).split("\n");
  expect(pages.filter((page) => !shipped.includes(`package/${page}`))).toEqual([]);
});

test("the lockfile names no registry", () => {
  expect(read("pnpm-lock.yaml")).not.toMatch(/tarball:|:\/\//);
});

test.each([
  ["the tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])(
  "installed from %s with no warning, it runs by import and by require, with types and its command",
  (_, source) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "package.json"), "{}");
    const { status, stderr } = spawnSync("npx", [...NPM, "install", "--loglevel=warn", source()], {
      cwd,
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/warn.*safefmt/);
    for (const [file, program] of Object.entries(PROGRAMS)) writeFileSync(join(cwd, file), program);
    run(
      cwd,
      process.execPath,
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      ...Object.keys(PROGRAMS),
    );
    expect(readFileSync(join(cwd, "b.cjs"), "utf8")).toContain('require("safefmt")');
    for (const file of ["a.mjs", "b.cjs"]) {
      expect(run(cwd, process.execPath, file)).toBe(
        "<b>Alice</b> mentioned <b>you</b>: &lt;i&gt; | Alice mentioned you: <i> | true\n",
      );
    }
    const { exports, version } = JSON.parse(readFileSync(join(cwd, "node_modules/safefmt/package.json"), "utf8"));
    // An optional peer, which nothing above needed.
    run(cwd, "npm", "install", "--no-audit", "--no-fund", "react");
    for (const path of Object.keys(exports)) run(cwd, process.execPath, "-e", `require("safefmt${path.slice(1)}")`);
    expect(run(cwd, join(cwd, "node_modules/.bin/safefmt"), "--version")).toContain(version);
  },
  SLOW,
);

test(
  "a built module works in a bundle of either kind and in Jest, with the source files gone",
  () => {
    const cwd = scratch();
    const handler = (out) => `const { defineNotifications } = require("safefmt");
const { emailTemplate } = require("safefmt/email");
const { toSlack } = require("safefmt/channels");
const { markdown } = require("safefmt/markdown");
const { locales, mails } = require("./${out}");
const messages = defineNotifications({ locales });
const invite = emailTemplate({ ...mails.invite, subject: "%{@invite.subject}", messages });
const result = [invite({ user: "Al", url: "/7" }, { locale: "de" }).subject, toSlack(markdown("~~&eacute;~~")).text].join();`;
    const expected = "Al lädt dich zu Teatime ein,~é~";
    const files = {
      "package.json": "{}",
      "handler.cjs": `${handler("messages.cjs")}\nconsole.log(result);`,
      "handler.mjs": `${handler("messages.ts").replace(/const (.*) = require\((.*)\)/g, "import $1 from $2")}\nconsole.log(result);`,
      "mail.test.js": `${handler("messages.cjs")}\ntest("mail", () => expect(result).toBe("${expected}"));`,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const sources = ["locales", "mails"];
    for (const name of sources) cpSync(join(ROOT, "examples/express", name), join(cwd, name), { recursive: true });
    run(cwd, "npm", "install", "--no-audit", "--no-fund", tarball, "jest@30");
    for (const out of ["messages.ts", "messages.cjs"])
      run(cwd, "npx", "safefmt", "build", "locales", "--mails", "mails", "--out", out);
    for (const name of sources) rmSync(join(cwd, name), { recursive: true });

    const elsewhere = scratch();
    for (const [file, format] of [
      ["handler.mjs", "esm"],
      ["handler.cjs", "cjs"],
    ]) {
      run(
        cwd,
        tool("esbuild"),
        file,
        "--bundle",
        "--platform=node",
        `--format=${format}`,
        `--outfile=${join(elsewhere, file)}`,
      );
      expect(run(elsewhere, process.execPath, file)).toBe(`${expected}\n`);
    }
    expect(spawnSync("npx", ["jest"], { cwd, encoding: "utf8" }).stderr).toMatch(/Tests: +1 passed, 1 total/);
  },
  SLOW,
);
