import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { attributes, htmlSafe, tag, trusted } from "../src";
import { PAGES, ROOT, read, SOURCES } from "./checkout";
import { folderWith, PAGES_WITH_EXAMPLES, WRONG_EXAMPLES } from "./examples-in-docs";

const run = (markdown) => spawnSync(process.execPath, ["page.mjs"], { cwd: folderWith(markdown), encoding: "utf8" });

test.each(PAGES_WITH_EXAMPLES)("the examples of %s give what they say", (page) => {
  const { status, stderr } = run(read(page));
  expect(status, stderr).toBe(0);
});

test.each(WRONG_EXAMPLES)("the wrong example %j would be caught", (markdown) => {
  expect(run(markdown).stderr).toContain("AssertionError");
});

test("each row of the security page's table is what happens", () => {
  const rows = [...read("docs/security.md").matchAll(/\| `([^`]+)` \| `([^`]+)` \| `([^`]+)` \|$/gm)];
  expect(rows.length).toBeGreaterThan(20);
  for (const [, template, source, expected] of rows) {
    const x = new Function("tag", "trusted", "attributes", `return ${source}`)(tag, trusted, attributes);
    let actual;
    try {
      actual = `${htmlSafe(template).format({ x })}`;
    } catch (error) {
      actual = error.code;
    }
    expect(actual, template).toBe(expected);
  }
});

test("every code of an error, finding or warning is in the docs", () => {
  const docs = PAGES.map(read).join("\n");
  const codes = SOURCES.flatMap((file) =>
    [...read(file).matchAll(/"([A-Z]{2,}(?:_[A-Z]{2,})+)"/g)].map((match) => match[1]),
  );
  expect(codes.length).toBeGreaterThan(30);
  expect([...new Set(codes)].filter((code) => !docs.includes(`\`${code}\``))).toEqual([]);
});

test("every link in the docs leads to a file", () => {
  const links = [...PAGES, "CONTRIBUTING.md"].flatMap((page) =>
    [...read(page).matchAll(/[^"]\]\((?!https?:|#)([^)#]+)/g)].map((match) => join(dirname(page), match[1])),
  );
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
