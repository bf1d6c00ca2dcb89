import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { attributes, htmlSafe, tag, trusted } from "../src";
import { PAGES, ROOT, read, SOURCES } from "./checkout";
import { exampleOf, folderWith, PAGES_WITH_EXAMPLES, testFilesOf, WRONG_EXAMPLES } from "./examples-in-docs";

const run = (example, ...args) => spawnSync(process.execPath, args, { cwd: folderWith(example), encoding: "utf8" });

test.each(PAGES_WITH_EXAMPLES)("the examples of %s give what they say", (page) => {
  const { status, stderr } = run(exampleOf(page), "page.mjs");
  expect(status, stderr).toBe(0);
});

test.each(PAGES.filter((page) => testFilesOf(read(page)).length > 0))("the tests that %s shows pass", (page) => {
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const { status, stdout, stderr } = run(exampleOf(page), vitest, "run", "--update", ...testFilesOf(read(page)));
  expect(status, stdout + stderr).toBe(0);
});

test.each(WRONG_EXAMPLES)("the wrong example %j would be caught", (markdown) => {
  expect(run({ markdown }, "page.mjs").stderr).toContain("AssertionError");
});

test("each row of the security page's table is what happens", () => {
  const rows = [...read("docs/reference/security.md").matchAll(/\| `([^`]+)` \| `([^`]+)` \| `([^`]+)` \|$/gm)];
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

const proseOf = (page) => read(page).replace(/^```.*?^```$/gms, "");

/** The anchors that GitHub makes of a page's headings. */
const anchorsOf = (page) =>
  (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link in the docs leads to a heading or a file that the installed package has too", () => {
  const shipped = ["README.md", "LICENSE", ...JSON.parse(read("package.json")).files];
  const links = [...PAGES, "CONTRIBUTING.md"].flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].map(([, path, anchor]) => ({
      page,
      target: path === "" ? page : join(dirname(page), path),
      anchor,
    })),
  );
  const isBroken = ({ target, anchor }) =>
    !shipped.includes(target.split("/")[0]) ||
    !existsSync(join(ROOT, target)) ||
    (anchor !== "" && !anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(isBroken).map(({ page, target, anchor }) => `${page} -> ${target}#${anchor}`)).toEqual([]);
});
