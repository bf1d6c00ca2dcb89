import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { EdgeRuntime } from "edge-runtime";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, scratch } from "./checkout";
import { exampleOf, folderWith } from "./examples-in-docs";

const guide = exampleOf("docs/guides/deploying.md");
const SUBJECT = "Bob commented on Fix the <select>";
const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" }).trim();

test("the guide's esbuild command makes a Lambda handler that needs no other file", () => {
  const cwd = folderWith(guide);
  const args = /^npx esbuild (.*)/m.exec(guide.markdown)[1].split(" ");
  execFileSync(join(ROOT, "packages/safefmt/node_modules/.bin/esbuild"), args, { cwd, stdio: "pipe" });
  const elsewhere = scratch();
  copyFileSync(join(cwd, "dist/index.mjs"), join(elsewhere, "index.mjs"));
  const event = {
    comment: { author: "Bob", issue: { name: "Fix the <select>", url: "/7" }, body: "Hi" },
    to: { type: "user", id: 1, locale: "en" },
  };
  const call = `import("./index.mjs").then((m) => m.handler(${JSON.stringify(event)})).then((r) => console.log(r.subject))`;
  expect(node(elsewhere, "-e", call)).toBe(SUBJECT);
});

test("the guide's worker runs with no Node API and no eval", async () => {
  const contents = `import worker from "./worker.js";
    addEventListener("fetch", (event) => event.respondWith(worker.fetch(event.request)));`;
  // The checks that the examples get import from Node, and are unused in this file.
  const cwd = folderWith(guide);
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    platform: "browser",
    external: ["node:assert/strict", "node:util"],
    banner: { js: "const require = () => ({});" },
  });
  const response = await new EdgeRuntime({ initialCode: outputFiles[0].text }).dispatchFetch("https://app.test/");
  expect(await response.text()).toContain("<b>Bob</b> commented on");
});

test("the guide's CommonJS file runs", () => {
  expect(node(folderWith(guide), "notify.cjs")).toBe(SUBJECT);
});
