import ts from "typescript";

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
export function programOf(markdown) {
  const blocks = blocksOf(markdown).map((block) => {
    const { statements } = ts.createSourceFile("example.js", block, ts.ScriptTarget.Latest, true);
    return statements
      .map((statement, i) => rewrite(statement, block.slice(statement.end, statements[i + 1]?.getStart())))
      .join("\n");
  });
  return `${PRELUDE}\n${blocks.map((block) => `{\n${block}\n`).join("")}${"}".repeat(blocks.length)}`;
}
