import { basename } from "node:path";
import { FileError } from "../errors";
import { extensionOf } from "../syntax/format";
import { filesUnder } from "../text/folder";
import { isUnread, notRead } from "./unread";

const EXTENSIONS = [".yml", ".yaml", ".json", ".po"];
/** The JSON Schema that an editor checks the catalog against. */
const SCHEMA = /^\$schema\./;

const withoutExtension = (path: string): string => path.slice(0, path.lastIndexOf("."));

/**
 * Returns `[root]` if `root` is a file. For a folder, returns all catalog files under it, ordered by path. Files in
 * formats that are not read are added to `unread`.
 */
export async function catalogFiles(root: string, unread: string[] = []): Promise<string[]> {
  const found = await filesUnder(root);
  if (!found) return [root];
  const files: string[] = [];
  // Teams generate `de.json` from `de.po` and keep both. Reading both would give every key twice.
  const generated = new Set(found.filter((path) => /\.(?:json|ya?ml)$/i.test(path)).map(withoutExtension));
  const isSkippedPo = (path: string): boolean => extensionOf(path) === ".po" && generated.has(withoutExtension(path));
  for (const path of found.filter((each) => !SCHEMA.test(basename(each)) && !isSkippedPo(each))) {
    if (EXTENSIONS.includes(extensionOf(path))) files.push(path);
    else if (isUnread(path)) unread.push(path);
  }
  if (files.length > 0) return files;
  const remedy = unread[0]
    ? `It has ${unread[0]}, but ${notRead(unread[0])}`
    : "Name the folder that the catalog is in.";
  const message = `the folder holds no .yml, .yaml or .json file, and no .po file.\n${remedy}`;
  throw new FileError("INVALID_CATALOG", { file: root }, message);
}
