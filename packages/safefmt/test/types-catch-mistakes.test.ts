import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "./checkout";

test("the built types accept right programs and refuse wrong ones, by import and by require", () => {
  const cwd = scratch({ safefmt: ".", "@types": "node_modules/@types" });
  const files = ["program.mts", "program.cts"];
  for (const file of files) copyFileSync(new URL("typed-program.mts", import.meta.url), join(cwd, file));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--noUncheckedIndexedAccess", "--module", "nodenext", "--types", "node"];
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...files], { cwd, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
