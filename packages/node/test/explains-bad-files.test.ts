import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FileError, loadCatalog } from "../src";
import { fileOf, folderOf } from "./files";

const failure = (path) => loadCatalog(path, { onWarning() {} }).then(expect.unreachable, (error) => error);

test.each([
  ["c.yml", "en:\n  a: x\n\tb: y\n", "INVALID_YAML", 3, "Indent with spaces"],
  ["c.yml", "en:\r\n\r\n  a: %{user} left\r\n", "INVALID_YAML", 3, "starts with % needs quotes"],
  ["c.yml", "en:\n  a: Note: this\n", "INVALID_YAML", 2, "a colon and a space"],
  ["c.yml", 'en:\n  a: "open\n  b: "y"\n  c: z\n', "INVALID_YAML", 2, "never closed"],
  ["c.yml", "en:\n  a: 'it's'\n", "INVALID_YAML", 2, "write a quote as"],
  ["c.yml", "en:\n  a: *nothing\n", "INVALID_YAML", 2, 'no anchor "nothing"'],
  ["c.yml", "en: &self\n  a: *self\n", "INVALID_YAML", 2, 'no anchor "self"'],
  ["c.yml", "en:\n  <<: text\n", "INVALID_YAML", 2, "only maps"],
  ["c.yml", "en:\n  a: x\n<<<<<<< HEAD\n  b: y\n", "INVALID_YAML", 3, "merge conflict"],
  ["c.yml", "en:\n\xa0\xa0a: x\n", "INVALID_YAML", 2, "no-break space"],
  ["c.yml", "en:\n  a:\xa0x\n  b: y\n", "INVALID_YAML", 2, "no-break space"],
  ["c.yml", "```yaml\nen:\n  a: x\n```\n", "INVALID_YAML", 1, "Markdown fence"],
  ["c.json", "```json\n{}\n```\n", "INVALID_JSON", 1, "Markdown fence"],
  ["c.json", '{\n"a": "x",\n}', "INVALID_JSON", 2, "no comma before }"],
  ["c.json", '{\n"a": "x"\n"b": "y"}', "INVALID_JSON", 3, "a comma or }"],
  ["c.json", "{\n'a': 1}", "INVALID_JSON", 2, "double quotes"],
  ["c.json", '{\n// note\n"a": "x"}', "INVALID_JSON", 2, "no comments"],
  ["c.json", '{\n"a": "C:\\dir"}', "INVALID_JSON", 2, "no such escape"],
  ["c.json", '{\n"a": "x"\n\n', "INVALID_JSON", 2, "cut short"],
  ["c.yml", "\n- a\n- b\n", "INVALID_CATALOG", 2, "an array"],
  ["c.yml", Buffer.from("a: x\nb: \x81\x8d\n", "latin1"), "INVALID_ENCODING", 2, "encoding option"],
])("a fault in %s like %j is named with its line and remedy", async (name, text, code, line, words) => {
  const file = fileOf(name, text);
  const error = await failure(file);
  expect(error).toBeInstanceOf(FileError);
  expect(error).toMatchObject({ name: "FileError", code, file, line });
  expect(error.message).toContain(`${file}:${line}: `);
  expect(error.message).toContain(words);
});

test("a missing, empty or binary catalog is refused as such", async () => {
  expect(await failure(join(folderOf({}), "none.yml"))).toMatchObject({ code: "UNREADABLE_FILE", line: undefined });
  expect((await failure(folderOf({ "a.txt": "" }))).message).toContain("no .yml, .yaml or .json file");
  expect((await failure(fileOf("c.json", "\n"))).message).toContain("the catalog is empty");
  expect((await failure(fileOf("c.yml", gzipSync("a: b")))).message).toContain("not a text file");
  expect((await failure(undefined)).code).toBe("INVALID_OPTION");
});

const levels = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

test.each([
  ["size", "c.yml", `a: ${"x".repeat(8 * 1024 * 1024)}`, "8 MiB"],
  ["YAML tokens", "c.yml", "#\n".repeat(600_000), "tokens"],
  ["JSON nesting", "c.json", "[".repeat(1_000_000), "limit of 64"],
  ["YAML brackets", "c.yml", "[".repeat(1_000_000), "limit of 64"],
  ["YAML indentation", "c.yml", levels(100, (i) => `${" ".repeat(i)}a:`), "limit of 64"],
  ["nesting by aliases", "c.yml", `a0: &a0 x\n${levels(100, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`, "limit of 64"],
  ["aliases", "c.yml", `a0: &a0 x\n${levels(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`, "1,000,000"],
])("a file past the limit on %s is refused", async (_, name, text, words) => {
  const message = expect.stringContaining(words);
  expect(await failure(fileOf(name, text))).toMatchObject({ code: "LIMIT_EXCEEDED", message });
});

test("a thousand uses of one anchor, and nesting at the limit, are read", async () => {
  const { en } = await loadCatalog(fileOf("en.yml", `base: &base { a: x }\n${levels(1000, (i) => `k${i}: *base`)}`));
  expect(en.k999).toEqual({ a: "x" });
  const deep = `${'{"key":'.repeat(64)}"x"${"}".repeat(64)}`;
  for (const name of ["en.json", "en.yml"])
    expect(await loadCatalog(fileOf(name, deep))).toEqual({ en: JSON.parse(deep) });
});
