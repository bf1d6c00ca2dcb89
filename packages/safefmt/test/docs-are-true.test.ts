import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { attributes, htmlSafe, tag, trusted } from "../src";
import { PAGES, ROOT, read, SOURCES, scratch } from "./checkout";
import { blocksOf, programOf } from "./examples-in-docs";

function run(markdown) {
  const cwd = scratch({
    safefmt: ".",
    express: "packages/web/node_modules/express",
    nodemailer: "packages/email/node_modules/nodemailer",
    react: "node_modules/react",
    "react-dom": "packages/react/node_modules/react-dom",
    xss: "packages/safefmt/node_modules/xss",
  });
  writeFileSync(join(cwd, "page.mjs"), programOf(markdown));
  return spawnSync(process.execPath, ["page.mjs"], { cwd, encoding: "utf8" });
}

test.each(PAGES.filter((page) => blocksOf(read(page)).length > 0))("the examples of %s give what they say", (page) => {
  const { status, stderr } = run(read(page));
  expect(status, stderr).toBe(0);
});

test.each(["1 + 1; // => 3", "1;\n// => 1\n//    2", "1; // throws CODE"])(
  "the wrong example %j would be caught",
  (code) => {
    expect(run(`\`\`\`js\n${code}\n\`\`\``).stderr).toContain("AssertionError");
  },
);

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
