import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { ROOT } from "../../safefmt/test/checkout";
import { FOLLOWED, lines } from "./command";

/** Runs the example as `npm start` does from a folder with these files. */
function start(files, ...args) {
  const env = { ...process.env, INIT_CWD: folderOf(files) };
  return spawnSync(process.execPath, ["examples/feed/index.mjs", ...args], { cwd: ROOT, env, encoding: "utf8" });
}

test("with no file, the example shows its own events for several readers", () => {
  const { status, stdout, stderr } = start({});
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("html  <b>Bob</b> followed <b>you</b>");
  expect(stdout).toContain("text  Bob folgt dir jetzt");
  expect(stdout).toMatch(
    /slack .*&lt;!channel&gt;.*discord .*\\@everyone.*telegram .*teams .*push .*sms .*\/posts\/1\n$/s,
  );
});

test("the user's own file may mix templates and types, in any format", () => {
  const yaml = `\ufeff- { template: "%{user} left", objects: { user: Bob } }\r\n- ${JSON.stringify(FOLLOWED)}`;
  const { status, stdout } = start({ "mine.yml": Buffer.from(yaml, "utf16le") }, "mine.yml");
  expect(status).toBe(0);
  expect(stdout).toBe(`
mine.yml
  html  <b>Bob</b> left
  html  <b>Ann &lt;3</b> followed <b>Zoë</b>
  text  Bob left
  text  Ann <3 followed Zoë
`);
});

test("a bad event is named by its place while the rest render, and a missing file by its name", () => {
  const files = { "e.jsonl": `{oops\n${lines({ type: "folowed" }, FOLLOWED)}` };
  const { status, stdout, stderr } = start(files, "none.json", "e.jsonl");
  expect(status).toBe(1);
  expect(stdout).toContain("Ann <3 followed Zoë");
  expect(stderr).toMatch(/none\.json: there is no such file.*e\.jsonl:1: .*e\.jsonl: event 2: .*Did you mean/s);
  expect(stderr).not.toMatch(/^\s+at /m);
});
