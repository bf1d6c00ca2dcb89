import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { FileError } from "../errors";
import { MAX_FILES, tooMany } from "../limits";
import { unreadable } from "./bytes";

/** Each file under a folder, ordered by path, without hidden files and `node_modules`. Undefined if `root` is a file. */
export async function filesUnder(root: string): Promise<string[] | undefined> {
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
      throw tooMany(
        { file: root },
        "the folder's files",
        MAX_FILES,
        "Name the folder that holds only the catalog or the mails.",
      );
    }
    for (const entry of found.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      // A broken symbolic link is listed as a file, so that the attempt to read it reports an error.
      const kind = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (kind?.isDirectory()) await visit(path);
      else if (kind?.isFile() !== false) files.push(path);
    }
  }

  try {
    if (!(await stat(root)).isDirectory()) return undefined;
    await visit(root);
    return files;
  } catch (error) {
    throw error instanceof FileError ? error : unreadable((error as NodeJS.ErrnoException).path ?? root, error);
  }
}
