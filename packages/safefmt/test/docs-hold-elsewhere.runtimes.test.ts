import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT } from "./checkout";
import { exampleOf, folderWith, PAGES_WITH_EXAMPLES, WRONG_EXAMPLES } from "./examples-in-docs";

const ARM = process.arch === "arm64";
const NODE = (major) => `node/${major}/bin/node`;
const BUN = `node_modules/@oven/bun-linux-${ARM ? "aarch64" : "x64"}/bin/bun`;
const DENO = `node_modules/@deno/linux-${process.arch}-glibc/deno`;
const WORKERD = `node_modules/@cloudflare/workerd-linux-${ARM ? "arm64" : "64"}/bin/workerd`;

// With these and the flags below, neither Bun nor Deno fetches a package, looks for an update or reports a crash.
const OFFLINE = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", BUN_ENABLE_CRASH_REPORTING: "0" };
const DENO_FLAGS = ["--cached-only", "--no-remote", "--node-modules-dir=manual"];
const DENO_PERMISSIONS = ["--allow-read", "--allow-write=.", "--allow-env", "--allow-sys", "--allow-net=127.0.0.1"];

function run(cwd, binary, ...args) {
  const { error, status, stderr } = spawnSync(join(ROOT, ".ci/runtimes", binary), args, {
    cwd,
    env: { ...process.env, ...OFFLINE, NO_COLOR: "1" },
    encoding: "utf8",
    timeout: 100_000,
  });
  if (error) throw error;
  return { status, stderr };
}

// Only the checks may import from Node: any other such import fails to bundle, and Node's globals are left out.
const WORKER = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "page", worker = (
  modules = [(name = "worker.mjs", esModule = embed "worker.mjs")],
  compatibilityDate = "2025-01-01",
  compatibilityFlags = ["nodejs_compat", "no_nodejs_compat_v2"],
))]);`;

function runWorker(cwd) {
  buildSync({
    stdin: { contents: 'export default { async test() { await import("./page.mjs"); } };', resolveDir: cwd },
    outfile: join(cwd, "worker.mjs"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker"],
    external: ["node:assert/strict", "node:util"],
    logLevel: "error",
  });
  writeFileSync(join(cwd, "worker.capnp"), WORKER);
  return run(cwd, WORKERD, "test", "--verbose", "worker.capnp");
}

// These pages run other projects' frameworks, whose support for Bun and Deno is not ours to test.
const NODE_ONLY = ["docs/guides/servers.md", "docs/guides/react-email.md"];
const PORTABLE_PAGES = PAGES_WITH_EXAMPLES.filter((page) => !NODE_ONLY.includes(page));

describe.each([
  ["Node 22", PAGES_WITH_EXAMPLES, (cwd) => run(cwd, NODE(22), "page.mjs")],
  ["Node 24", PAGES_WITH_EXAMPLES, (cwd) => run(cwd, NODE(24), "page.mjs")],
  ["Bun", PORTABLE_PAGES, (cwd) => run(cwd, BUN, "--no-install", "page.mjs")],
  ["Deno", PORTABLE_PAGES, (cwd) => run(cwd, DENO, "run", ...DENO_FLAGS, ...DENO_PERMISSIONS, "page.mjs")],
  ["workerd", ["README.md"], runWorker],
])("on %s", (_, pages, runPage) => {
  test.each(pages)("the examples of %s give what they say", (page) => {
    const { status, stderr } = runPage(folderWith(exampleOf(page)));
    expect(status, stderr).toBe(0);
  });

  test.each(WRONG_EXAMPLES)("the wrong example %j would be caught", (markdown) => {
    expect(runPage(folderWith({ markdown }))).toEqual({ status: 1, stderr: expect.stringContaining("AssertionError") });
  });
});
