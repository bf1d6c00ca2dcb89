import { extname } from "node:path";

const BY_EXTENSION = new Map<string, "json" | "yaml">([
  [".json", "json"],
  [".jsonl", "json"],
  [".ndjson", "json"],
  [".yml", "yaml"],
  [".yaml", "yaml"],
]);

/** A document marker, a directive, an item of a list, or a key. */
const YAML_START = /^\s*(?:---|%YAML|-(?:\s|$)|["':]?[\p{L}\p{N}_.-]+["']?:(?:\s|$))/u;

export const extensionOf = (file: string): string => extname(file).toLowerCase();

/** The first lines of a text that are neither blank nor a comment. */
export function firstLines(text: string, count: number): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    if (/^\s*[^\s#]/.test(line) && lines.push(line) === count) break;
  }
  return lines;
}

/** Whether a catalog is a PO file: by its extension, or else by how its text starts. */
export function isPo(file: string, start: string): boolean {
  const extension = extensionOf(file);
  if (extension === ".po" || BY_EXTENSION.has(extension)) return extension === ".po";
  return /^\s*msg(?:id|ctxt)\s+"/.test(firstLines(start, 1)[0] ?? "");
}

/** A file's syntax: by its extension, or else by how its text starts. */
export function syntaxOf(file: string, start: string): "json" | "yaml" {
  return BY_EXTENSION.get(extensionOf(file)) ?? (YAML_START.test(firstLines(start, 1)[0] ?? "") ? "yaml" : "json");
}
