import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, read, scratch } from "./checkout";

const SDKS = ["resend@6", "@sendgrid/mail@8", "postmark@5", "@aws-sdk/client-sesv2@3", "mailgun.js@14"];

test("each provider's snippet fits its SDK's types, and would not with a number for the HTML", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), "{}");
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "@types/node@20", ...SDKS], { cwd });
  symlinkSync(ROOT, join(cwd, "node_modules/safefmt"), "junction");

  const [mail, ...snippets] = read("docs/guides/sending.md").match(/(?<=^```ts\n).*?(?=^```$)/gms);
  expect(snippets).toHaveLength(SDKS.length);
  const wrong = `${mail.replace(" html,", "")}const html = 1;\n`;
  const files = Object.entries({ right: mail, wrong }).flatMap(([name, start]) =>
    snippets.map((snippet, i) => {
      writeFileSync(join(cwd, `${name}${i}.mts`), start + snippet);
      return `${name}${i}.mts`;
    }),
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --types node".split(" ");
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags, ...files], { cwd, encoding: "utf8" });
  expect([...new Set(stdout.match(/^\S+?(?=\()/gm))], stdout).toEqual(files.filter((file) => /^wrong/.test(file)));
});
