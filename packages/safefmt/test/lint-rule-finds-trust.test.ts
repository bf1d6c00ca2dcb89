import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { read, scratch } from "./checkout";

async function rulesBrokenBy(code) {
  const cwd = scratch({});
  writeFileSync(join(cwd, "eslint.config.mjs"), /^```mjs\n(.*?)^```$/ms.exec(read("docs/reference/security.md"))[1]);
  const [{ messages }] = await new ESLint({ cwd }).lintText(code, { filePath: "app.js" });
  return messages.map(({ ruleId }) => ruleId);
}

const interpolated = (text) => `\`${text}$\{x}\``;

test.each([
  "htmlSafe(x)",
  "trusted(JSON.stringify(x))",
  "htmlSafe('<b>' + x)",
  `htmlSafe(${interpolated("<b>")})`,
  "htmlSafe(String.raw`a`)",
  "htmlSafe(...x)",
  "htmlSafe(x ? 'a' : y)",
  "htmlSafe?.(x)",
  "safe.htmlSafe(x)",
  "a.b?.trusted(x)",
  "safe['trusted'](x)",
  "rows.map(htmlSafe)",
  "rows.map(safe.trusted)",
  "rows.map(safe?.trusted)",
  "rows.map(safe['trusted'])",
  "rows.map(x && htmlSafe)",
  "rows.map(x ? htmlSafe : y)",
  "htmlSafe.call(null, x)",
  "(0, safe.htmlSafe)(x)",
  "const raw = htmlSafe",
  "function f(raw = trusted) {}",
  "f({ decorate: htmlSafe })",
  "f({ htmlSafe })",
  "import { htmlSafe as raw } from 'safefmt'",
  "export { htmlSafe as raw } from 'safefmt'",
  "const { trusted: raw } = safe",
])("the security page's configuration flags %s", async (code) => {
  expect(await rulesBrokenBy(code)).toEqual(["no-restricted-syntax"]);
});

test.each([
  "htmlSafe('<b>%{x}</b>').format({ x })",
  "htmlSafe(`<b>\n</b>`)",
  "safe.trusted('/app.js')",
  "f(trusted('a'), x)",
  `html${interpolated("<b>")}`,
  "import { htmlSafe, trusted } from 'safefmt'",
  "export { htmlSafe } from 'safefmt'",
  "const { htmlSafe, trusted } = require('safefmt')",
  "isHtmlSafe(x); untrusted(x); f({ trusted: true })",
  "if (device.trusted) f()",
])("it passes %s", async (code) => {
  expect(await rulesBrokenBy(code)).toEqual([]);
});
