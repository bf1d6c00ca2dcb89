import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch } from "../../safefmt/test/checkout";

/** Writes files, by their paths, into a folder that lasts for one test. */
export function folderOf(files, links = {}) {
  const folder = scratch(links);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content as string);
  }
  return folder;
}

export const fileOf = (name, content) => join(folderOf({ [name]: content }), name);

const utf32 = (text) => Buffer.from(Uint32Array.from(text as string, (c) => c.codePointAt(0)).buffer);

/** The ways in which editors save the same text. */
export const SAVED_AS = Object.entries({
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines": (text) => `\n\n${text.replaceAll("\n", "\n  \n")}\n`,
  "no last line break": (text) => text.trimEnd(),
});
