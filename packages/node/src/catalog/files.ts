import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { FileError } from "../errors";
import { MAX_FILES, tooMany } from "../limits";
import { extensionOf } from "../syntax/format";
import { unreadable } from "../text/bytes";
import { isUnread, notRead } from "./unread";

const EXTENSIONS = [".yml", ".yaml", ".json", ".po"];
/** Hidden files, packages, and the JSON Schema that an editor checks the catalog against. */
const SKIPPED = /^(?:\.|node_modules$|\$schema\.)/;

/**
 * Returns `[root]` if `root` is a file. For a folder, returns all catalog files under it, ordered by path. Files in
 * formats that are not read are added to `unread`.
 */
export async function catalogFiles(root: string, unread: string[] = []): Promise<string[]> {
  const files: string[] = [];
  const visited = new Set<string>();
  let entries = 0;

  async function visit(folder: string): Promise<void> {
    // A symbolic link to a parent folder would cause an endless loop.
    const real = await realpath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const found = await readdir(folder, { withFileTypes: true });
    entries += found.length;
    if (entries > MAX_FILES) {
      throw tooMany({ file: root }, "the folder's files", MAX_FILES, "Name the folder that holds only the catalog.");
    }
    for (const entry of found.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (SKIPPED.test(entry.name)) continue;
      const path = join(folder, entry.name);
      // A broken symbolic link is listed as a file, so that the attempt to read it reports an error.
      const kind = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (kind?.isDirectory()) await visit(path);
      else if (kind?.isFile() !== false && EXTENSIONS.includes(extensionOf(path))) files.push(path);
      else if (isUnread(path)) unread.push(path);
    }
  }

  try {
    if (!(await stat(root)).isDirectory()) return [root];
    await visit(root);
  } catch (error) {
    throw error instanceof FileError ? error : unreadable((error as NodeJS.ErrnoException).path ?? root, error);
  }
  if (files.length > 0) return files;
  const remedy = unread[0]
    ? `It has ${unread[0]}, but ${notRead(unread[0])}`
    : "Name the folder that the catalog is in.";
  const message = `the folder holds no .yml, .yaml or .json file, and no .po file.\n${remedy}`;
  throw new FileError("INVALID_CATALOG", { file: root }, message);
}
