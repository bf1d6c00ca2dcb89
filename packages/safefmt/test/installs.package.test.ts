import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT, scratch } from "./checkout";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
const tool = (name) => join(ROOT, "packages/safefmt/node_modules/.bin", name);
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
  run(ROOT, "npm", "pack", "--pack-destination", packed);
  tarball = join(packed, readdirSync(packed)[0]);
}, SLOW);
afterAll(() => rmSync(packed, { recursive: true }));

test("publint and are-the-types-wrong find nothing", () => {
  expect(run(ROOT, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  expect(run(ROOT, tool("attw"), tarball)).toContain("No problems found");
});

test.each([
  ["the tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])(
  "installed from %s, it runs by import and by require, with types and its command",
  (_, source) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "package.json"), "{}");
    run(cwd, "npm", "install", "--no-audit", "--no-fund", source());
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
