// Turns a page of the manual into a project that can be run.
//
// - A `js` block that starts with a comment such as `// lib/mail.js` is that file. A block of another language is a file if
//   its fence names one, as in "```json locales/en.json". Every guide starts with the files of the quick start.
// - A `.ts` or `.tsx` file is also compiled to a `.js` file, which the examples can import.
// - Each line of a `sh` block that starts with `npx safefmt build` is run, and so is the quick start's.
// - The other `js` blocks are one program, in which each block sees the names of those before it.
// - `// => text` after an expression is its string form, and `// throws CODE` is the code of its error.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { PAGES, ROOT, read, scratch } from "./checkout";

/** What the examples may import. */
const PACKAGES = {
  safefmt: ".",
  "@nestjs/common": "packages/web/node_modules/@nestjs/common",
  "@nestjs/core": "packages/web/node_modules/@nestjs/core",
  "@react-email/render": "packages/react/node_modules/@react-email/render",
  express: "packages/web/node_modules/express",
  fastify: "packages/web/node_modules/fastify",
  koa: "packages/web/node_modules/koa",
  nodemailer: "packages/email/node_modules/nodemailer",
  react: "node_modules/react",
  "react-dom": "packages/react/node_modules/react-dom",
  vitest: "node_modules/vitest",
  xss: "packages/safefmt/node_modules/xss",
};

const PRELUDE = `import { equal as $equal, rejects as $rejects } from "node:assert/strict";
import { inspect as $inspect } from "node:util";
const $show = (value) => typeof value !== "object" || value?.toHTML
  ? String(value)
  : $inspect(value, { breakLength: Infinity, compact: Infinity, depth: null });`;

/** The `js` blocks of a Markdown page. */
export const blocksOf = (markdown) => [...markdown.matchAll(/^```js\n(.*?)^```$/gms)].map((match) => match[1]);

function rewrite(statement, following, isFile) {
  const code = statement.getText().replace(/;$/, "");
  if (ts.isImportDeclaration(statement) && !isFile) {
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

function withChecks(block, isFile = false) {
  const { statements } = ts.createSourceFile("example.js", block, ts.ScriptTarget.Latest, true);
  return statements
    .map((statement, i) => rewrite(statement, block.slice(statement.end, statements[i + 1]?.getStart()), isFile))
    .join("\n");
}

const fileOf = (block) => /^\/\/ (\S+\.[cm]?js)\n/.exec(block)?.[1];

function compiled([fileName, text]) {
  if (!/\.tsx?$/.test(fileName)) return [];
  const compilerOptions = { target: "es2022", module: "esnext", jsx: "react-jsx", experimentalDecorators: true };
  return [[fileName.replace(/\.tsx?$/, ".js"), ts.transpileModule(text, { fileName, compilerOptions }).outputText]];
}

function filesOf(markdown) {
  const named = [...markdown.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms)].map((match) => match.slice(1));
  const code = blocksOf(markdown).filter(fileOf);
  const textOf = (block) => (fileOf(block).endsWith(".cjs") ? block : `${PRELUDE}\n${withChecks(block, true)}`);
  return [...named, ...named.flatMap(compiled), ...code.map((block) => [fileOf(block), textOf(block)])];
}

/** The files of a page that Vitest has to run. */
export const testFilesOf = (markdown) =>
  blocksOf(markdown).flatMap((block) => /.*\.test\.js$/.exec(fileOf(block) ?? "") ?? []);

function programOf(markdown) {
  const tests = testFilesOf(markdown);
  const blocks = blocksOf(markdown)
    .filter((block) => !tests.includes(fileOf(block)))
    .map((block) => (fileOf(block) ? `await import("./${fileOf(block)}");` : withChecks(block)));
  return `${PRELUDE}\n${blocks.map((block) => `{\n${block}\n`).join("")}${"}".repeat(blocks.length)}`;
}

const QUICK_START = "docs/start/quick-start.md";

/** A page, with what it builds on. */
export const exampleOf = (page) => ({
  markdown: read(page),
  earlier: page.startsWith("docs/guides/") ? read(QUICK_START) : "",
});

/** A folder for one test, with a page's files, its program as `page.mjs`, and the packages that it imports. */
export function folderWith({ markdown, earlier = "" }) {
  const cwd = scratch(PACKAGES);
  const files = [["package.json", '{ "type": "module" }'], ...filesOf(earlier), ...filesOf(markdown)];
  for (const [name, text] of [...files, ["page.mjs", programOf(markdown)]]) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const commands = [...`${earlier}\n${markdown}`.matchAll(/^```sh\n(.*?)^```$/gms)].map((match) => match[1]).join("");
  for (const [, args] of commands.matchAll(/^npx safefmt (build [^#\n]*)/gm)) {
    const words = args
      .trim()
      .split(/ +/)
      .filter((word) => word !== "--watch");
    execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), ...words], { cwd, stdio: "pipe" });
  }
  return cwd;
}

export const PAGES_WITH_EXAMPLES = PAGES.filter((page) => blocksOf(read(page)).length > 0);

/** Pages that must fail, one for each kind of claim. */
export const WRONG_EXAMPLES = [
  "1 + 1; // => 3",
  "1;\n// => 1\n//    2",
  "1; // throws CODE",
  "// a.js\n1; // => 2",
].map((code) => `\`\`\`js\n${code}\n\`\`\``);
