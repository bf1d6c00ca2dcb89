// Polling sees what `fs.watch` misses: an editor that saves by renaming, a folder made anew, a mounted volume.

import { stat } from "node:fs/promises";
import { filesUnder } from "@safefmt/node/internal";

const INTERVAL_MS = 250;

async function stampOfFile(file: string): Promise<string> {
  const stats = await stat(file).catch(() => undefined);
  return `${file} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** A text that changes when a file at or under these paths does. */
export async function stampOf(paths: readonly string[]): Promise<string> {
  const files = await Promise.all(paths.map(async (path) => (await filesUnder(path).catch(() => [])) ?? [path]));
  return (await Promise.all(files.flat().map(stampOfFile))).join("\n");
}

/** Calls `onChange` after each change since `stamp`, and never twice at once. `onChange` may add to `paths`. */
export function watch(paths: readonly string[], stamp: string, onChange: () => Promise<void>): void {
  setTimeout(async () => {
    const now = await stampOf(paths);
    if (now !== stamp) await onChange();
    watch(paths, now, onChange);
  }, INTERVAL_MS);
}
