// Installs and builds, and says nothing unless a step fails.
//   --types    also build the declaration files, which take most of the time
//   --prepare  for npm's hooks: a full build, with the tools that npm itself may have installed
//   --example  the same, then a new copy for the example in the working folder
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const example = process.argv.includes("--example") && process.cwd();
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const prepare = example || process.argv.includes("--prepare");
const types = prepare || process.argv.includes("--types");
const TSUP = "node_modules/tsup/dist/cli-default.js";
const ROLLDOWN = "node_modules/rolldown/bin/cli.mjs";
const STAMP = "node_modules/.safefmt-build";

function run(command) {
  // Flags given to the outer npm, such as `pack --dry-run`, would otherwise reach npx.
  const env = { ...process.env, npm_config_dry_run: "false", npm_config_global: "false" };
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: "utf8", env });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nFailed: ${command}`);
  process.exit(1);
}

function sourceHash() {
  const hash = createHash("sha256");
  const sources = readdirSync("packages")
    .map((name) => `packages/${name}/src`)
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /\.(?:ts|cjs)$/.test(file));
  for (const file of ["package.json", "pnpm-lock.yaml", "rolldown.config.ts", "tsconfig.base.json", ...sources]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

if (!existsSync(ROLLDOWN)) console.error("Installing and building (first run only)…");
if (!prepare || !existsSync(ROLLDOWN)) {
  run("npx --yes pnpm@12.30.1 install --frozen-lockfile --config.confirmModulesPurge=false");
}

const hash = sourceHash();
const built = existsSync(types ? "dist/index.d.ts" : "dist/index.js") && existsSync(STAMP);
if (!built || readFileSync(STAMP, "utf8") !== hash) {
  run(`node ${ROLLDOWN} --config`);
  copyFileSync("packages/markup/src/he.cjs", "dist/he.cjs");
  chmodSync("dist/cli.js", 0o755);
  if (types) run(`node ${TSUP}`);
  writeFileSync(STAMP, hash);
}

// npm copied the checkout before this script could build it, and never renews a copy that it has.
if (example) {
  process.chdir(example);
  rmSync("node_modules/safefmt", { recursive: true, force: true });
  run("npm install --ignore-scripts --no-audit --no-fund");
}
