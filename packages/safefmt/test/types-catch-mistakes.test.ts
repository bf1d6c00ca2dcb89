import { spawnSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "./checkout";

test.each(["typed-program", "typed-inbox"])("the built types judge %s rightly, by import and by require", (name) => {
  const cwd = scratch({ safefmt: ".", "@types": "node_modules/@types" });
  const files = ["program.mts", "program.cts"];
  for (const file of files) copyFileSync(new URL(`${name}.mts`, import.meta.url), join(cwd, file));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--noUncheckedIndexedAccess", "--module", "nodenext", "--types", "node"];
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...files], { cwd, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each([3, 2000])("with %i messages, an error is short and speaks of its own message", (size) => {
  const others = Array.from({ length: size }, (_, i) => `m${i}: "${i === 7 ? "" : `%{user} %{other${i}}`}"`);
  const program = `import { defineNotifications } from "safefmt";
export const { render, feed } = defineNotifications({ events: { met: "%{user} %{target}", opened: "%{issue.title}", ${others} } });
declare const rows: { id: number; type: string; objects: Record<string, unknown> }[];
render({ id: 1, type: "met", objects: { user: "Al" } });
render({ type: "opened", objects: { issue: { id: 1 } } });
render({ type: "opend", objects: { issue: null } });
feed([{ type: "met", objects: { user: "Al" } }]);
feed(rows);
`;
  const cwd = scratch({ safefmt: "." });
  writeFileSync(join(cwd, "main.mts"), program);
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ..."--noEmit --strict --module nodenext main.mts".split(" "),
  ];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: "utf8" });
  const errors = stdout.split(/^(?=main)/m).map((error) => error.trim().split("\n"));
  expect(errors.map((lines) => lines.at(-1))).toEqual([
    expect.stringContaining("Property 'target' is missing"),
    expect.stringMatching(/Property '.*title.*' is missing/),
    expect.stringContaining(`Did you mean '"opened"'?`),
    expect.stringContaining("Property 'target' is missing"),
    expect.stringContaining("each type must be one of the catalog's"),
  ]);
  expect(errors.map((lines) => lines.length)).toEqual([3, 3, 1, 3, 3]);
});
