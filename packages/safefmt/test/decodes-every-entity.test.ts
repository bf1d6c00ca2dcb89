import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { ROOT, read } from "./checkout";

const require = createRequire(`${ROOT}/`);

test.each([
  ["ESM", () => import(`${ROOT}/dist/index.js`)],
  ["CommonJS", () => require("./dist/index.cjs")],
])("the %s build loads he, and decodes each named entity", async (_, load) => {
  const { htmlSafe, toText } = await load();
  const he = require("he");
  const names = /var regexDecode = \/&\(([^)]+)\)/.exec(read("node_modules/he/he.js"))[1].split("|");
  const wrong = names.filter((name) => {
    const expected = `[${he.decode(`&${name};`)}]`;
    return toText(htmlSafe(`<pre>[&${name};]</pre>`)) !== expected;
  });
  expect(names.length).toBeGreaterThan(2000);
  expect(wrong).toEqual([]);
});
