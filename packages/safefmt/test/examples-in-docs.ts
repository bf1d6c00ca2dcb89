import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { PAGES, read, scratch } from "./checkout";

/** What the examples may import. */
const PACKAGES = {
  safefmt: ".",
  express: "packages/web/node_modules/express",
  nodemailer: "packages/email/node_modules/nodemailer",
  react: "node_modules/react",
  "react-dom": "packages/react/node_modules/react-dom",
  xss: "packages/safefmt/node_modules/xss",
};

const PRELUDE = `import { equal as $equal, rejects as $rejects } from "node:assert/strict";
import { inspect as $inspect } from "node:util";
const $show = (value) => typeof value !== "object" || value?.toHTML
  ? String(value)
  : $inspect(value, { breakLength: Infinity, compact: Infinity, depth: null });`;

/** The `js` blocks of a Markdown page. */
export const blocksOf = (markdown) => [...markdown.matchAll(/^```js\n(.*?)^```$/gms)].map((match) => match[1]);

function rewrite(statement, following) {
  const code = statement.getText().replace(/;$/, "");
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause;
    const bound = name ? `{ default: ${name.text} }` : namedBindings.getText().replaceAll(" as ", ": ");
    return `const ${bound} = await import(${statement.moduleSpecifier.getText()});`;
  }
  const thrown = /^\s*\/\/ throws (\w+)/.exec(following);
  if (thrown) return `await $rejects(async () => ${code}, { code: "${thrown[1]}" });`;
  const shown = /^\s*\/\/ =>(?: (.*))?((?:\n\/\/(?: {4}.*)?$)*)/m.exec(following);
  if (!shown) return statement.getText();
  const expected = (shown[1] ?? "") + shown[2].replace(/^\/\/ {0,4}/gm, "");
  return `$equal($show(${code}), ${JSON.stringify(expected)});`;
}

/**
 * Turns a page into one program. Each block sees the names of those before it, `// => text` after an
 * expression is its string form, and `// throws CODE` is the code of its error.
 */
function programOf(markdown) {
  const blocks = blocksOf(markdown).map((block) => {
    const { statements } = ts.createSourceFile("example.js", block, ts.ScriptTarget.Latest, true);
    return statements
      .map((statement, i) => rewrite(statement, block.slice(statement.end, statements[i + 1]?.getStart())))
      .join("\n");
  });
  return `${PRELUDE}\n${blocks.map((block) => `{\n${block}\n`).join("")}${"}".repeat(blocks.length)}`;
}

/** A folder for one test, with a page's program as `page.mjs` and the packages that it imports. */
export function folderWith(markdown) {
  const folder = scratch(PACKAGES);
  writeFileSync(join(folder, "page.mjs"), programOf(markdown));
  return folder;
}

export const PAGES_WITH_EXAMPLES = PAGES.filter((page) => blocksOf(read(page)).length > 0);

/** Pages that must fail, one for each kind of claim. */
export const WRONG_EXAMPLES = ["1 + 1; // => 3", "1;\n// => 1\n//    2", "1; // throws CODE"].map(
  (code) => `\`\`\`js\n${code}\n\`\`\``,
);
