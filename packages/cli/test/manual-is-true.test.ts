import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { read } from "../../safefmt/test/checkout";
import { BIN, startPreview } from "./command";

const page = read("docs/reference/command.md");
/** A block whose fence names a file, as in "```yaml en.yml", is that file. */
const files = Object.fromEntries([...page.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms)].map((match) => match.slice(1)));
const examples = [...page.matchAll(/^```console\n(.*?)^```$/gms)]
  .flatMap((block) => block[1].split(/^\$ /m).slice(1))
  .map((example) => /^(.*?)\n(.*)$/s.exec(example).slice(1));

test("the manual has an example of each command", () => {
  const commands = new Set(examples.map(([command]) => /safefmt (\w+)/.exec(command)[1]));
  expect([...commands]).toEqual(["build", "render", "check", "preview", "types", "convert"]);
});

test.each(examples)("`%s` prints what the manual says", async (command, output) => {
  const cwd = folderOf(files);
  if (command.startsWith("safefmt preview")) {
    const url = await startPreview(cwd, ...command.split(" ").slice(2));
    expect(output).toBe(`${url.replace(/\d+\/$/, "4747/")}\n`);
    expect((await fetch(url)).status).toBe(200);
    return;
  }
  const script = `safefmt() { "$NODE" "$BIN" "$@" 2>&1; }\n${command}`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  expect(spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" }).stdout).toBe(output);
});
