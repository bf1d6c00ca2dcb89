// The files in each release-* folder were written against that release, and the .txt files are what it printed.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { safefmt, startPreview } from "../../cli/test/command";
import { ROOT, scratch } from "./checkout";

const folderOf = (version) => fileURLToPath(new URL(`release-${version}`, import.meta.url));

const PACKAGES = {
  safefmt: ".",
  "@types": "node_modules/@types",
  react: "node_modules/react",
  "react-dom": "packages/react/node_modules/react-dom",
};

const RELEASES = [
  {
    version: "0.1",
    callCount: 9,
    preview: "locales --scope feed --events events.jsonl",
    pages: {
      "?locale=de&q=mentioned": "Bob hat Ann erwähnt: „1 &lt; 2“",
      "email?locale=en&type=files&row=1": "<title>3 files</title>",
    },
  },
  {
    version: "0.2",
    callCount: 13,
    preview: "icu --from icu --tag link=<u> --tag note= --events icu-events.jsonl",
    pages: {
      "?q=shared": "Al shared 1,200 files",
      "?q=joined": "1 segment",
      "email?locale=en&type=shared&row=0": "1,200 files</u>",
    },
  },
];

/** The one wrong result in these files, which the Upgrading page lists: a push and an SMS showed struck text as plain. */
const corrected = (text) => text.replace(/^((?:toPush|toSms) .* run ls )today /gm, "$1~today~ ");

describe.each(RELEASES)("release $version", ({ version, callCount, preview, pages }) => {
  const folder = folderOf(version);
  const printed = (name) => readFileSync(join(folder, name), "utf8");

  test("a program written against it compiles, opens its files and prints the same", () => {
    const cwd = scratch(PACKAGES);
    cpSync(folder, cwd, { recursive: true });
    const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(node(tsc, "--strict", "--module", "nodenext", "--types", "node", "program.mts").stdout).toBe("");
    const { stdout, stderr } = node("program.mjs");
    expect(stderr + stdout).toBe(corrected(printed("program.txt")));
  });

  test("each call of the command prints the same, with the same status", () => {
    const calls = [...printed("command.txt").matchAll(/^\$ safefmt (.*)$/gm)].map((match) => match[1]);
    const transcript = calls.map((call) => {
      const { stdout, status } = safefmt(folder, call);
      return `$ safefmt ${call}\n${stdout}[${status}]\n`;
    });
    expect(calls).toHaveLength(callCount);
    expect(transcript.join("")).toBe(printed("command.txt"));
  });

  test("the preview takes the same flags, and serves the same routes", async () => {
    const url = await startPreview(folder, ...preview.split(" "));
    for (const [path, content] of Object.entries(pages)) {
      expect(await (await fetch(url + path)).text(), path).toContain(content);
    }
  });
});

// A finding may be reworded and a Slack payload may gain fields, so these calls are not in the transcript.
describe("release 0.2", () => {
  const json = (call) => JSON.parse(safefmt(folderOf("0.2"), call).stdout);

  test("check --all adds the findings that may be deliberate", () => {
    const codes = (call) => json(call).findings.map(({ code }) => code);
    expect(codes("check drafts --json")).toEqual(["EMPTY_FORM"]);
    expect(codes("check drafts --json --all").sort()).toEqual(["DROPPED_NAME", "EMPTY_FORM", "UNKNOWN_VARIANT"]);
  });

  test("render --format slack prints the same text and blocks", () => {
    const { text, blocks } = json(
      "render comment.jsonl --catalog locales --format slack --base-url https://example.com",
    );
    expect(text).toBe("Bob commented on Tea &amp; toast: 1 &lt; 2");
    const elements = [
      { type: "link", url: "https://example.com/bob", text: "Bob" },
      { type: "text", text: " commented on " },
      { type: "link", url: "https://example.com/issues/3", text: "Tea & toast" },
      { type: "text", text: ": " },
      { type: "text", text: "1 < 2", style: { italic: true } },
    ];
    expect(blocks).toEqual([{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }]);
  });
});

test("the modules that release 0.3 built give the same mails", () => {
  const cwd = scratch(PACKAGES);
  cpSync(folderOf("0.3"), cwd, { recursive: true });
  const { stdout, stderr } = spawnSync(process.execPath, ["program.mjs"], { cwd, encoding: "utf8" });
  expect(stderr + stdout).toBe(readFileSync(join(cwd, "program.txt"), "utf8"));
});
