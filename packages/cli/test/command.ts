import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "../../safefmt/test/checkout";

export const BIN = join(ROOT, "dist/cli.js");

/** Runs the built command to its end. */
export function safefmt(cwd, args, input = "") {
  const words = Array.isArray(args) ? args : args.split(" ").filter(Boolean);
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], { cwd, input, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** Starts a preview that lasts for one test, and gives its address. */
export async function startPreview(cwd, ...args) {
  const child = spawn(process.execPath, [BIN, "preview", ...args, "--port", "0"], { cwd });
  onTestFinished(() => void child.kill());
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  return new URL(`${line}`.trim()).href;
}

export const CATALOG = {
  "locales/en.yml": `en:
  followed: "%{user} followed %{target}"
  liked:
    one: "%{users} liked it"
    other: "%{users} all liked it"
  left: "%{user} left"
`,
  "locales/de.yml": `de:
  followed:
    by: target
    you: "%{user} folgt dir"
    other: "%{user} folgt %{target}"
  liked:
    one: "%{users} mag es"
    other: "%{usres} mögen es"
`,
};

export const FOLLOWED = {
  type: "followed",
  objects: { user: { type: "user", id: 1, name: "Ann <3" }, target: { type: "user", id: 7, name: "Zoë" } },
};

export const lines = (...events) => events.map((event) => `${JSON.stringify(event)}\n`).join("");
