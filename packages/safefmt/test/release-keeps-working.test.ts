// The files in release-0.1 were written against 0.1, and the .txt files are what it printed.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { safefmt, startPreview } from "../../cli/test/command";
import { ROOT, scratch } from "./checkout";

const RELEASE = fileURLToPath(new URL("release-0.1", import.meta.url));
const printed = (name) => readFileSync(join(RELEASE, name), "utf8");

test("a program written against 0.1 compiles, opens its files and prints the same", () => {
  const cwd = scratch({ safefmt: ".", "@types": "node_modules/@types" });
  cpSync(RELEASE, cwd, { recursive: true });
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(node(tsc, "--strict", "--module", "nodenext", "--types", "node", "program.mts").stdout).toBe("");
  const { stdout, stderr } = node("program.mjs");
  expect(stderr + stdout).toBe(printed("program.txt"));
});

test("each call of the command in 0.1 prints the same, with the same status", () => {
  const calls = [...printed("command.txt").matchAll(/^\$ safefmt (.*)$/gm)].map((match) => match[1]);
  const transcript = calls.map((call) => {
    const { stdout, status } = safefmt(RELEASE, call);
    return `$ safefmt ${call}\n${stdout}[${status}]\n`;
  });
  expect(calls).toHaveLength(9);
  expect(transcript.join("")).toBe(printed("command.txt"));
});

test("the preview of 0.1 takes the same flags, and serves the same routes", async () => {
  const url = await startPreview(RELEASE, "locales", "--scope", "feed", "--events", "events.jsonl");
  const get = async (path) => (await fetch(url + path)).text();
  expect(await get("?locale=de&q=mentioned")).toContain("Bob hat Ann erwähnt: „1 &lt; 2“");
  expect(await get("email?locale=en&type=files&row=1")).toContain("<title>3 files</title>");
});
