import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Source } from "@safefmt/node/internal";
import type { CatalogFlags } from "../catalog";
import type { MailFlags } from "../mails";
import { whereIs } from "../report";
import type { Terminal } from "../terminal";
import { stampOf, watch } from "../watch";
import { serve } from "./server";
import { takeSnapshot } from "./snapshot";

export interface PreviewFlags extends CatalogFlags, MailFlags {
  readonly events?: string;
  readonly port?: number;
}

/** A way to read a path again and again. Standard input is kept from its one reading. */
async function opener(path: string): Promise<() => Source> {
  if (path !== "-") return () => path;
  const bytes = await buffer(process.stdin);
  return () => Object.assign(Readable.from([bytes]), { path: "<stdin>" });
}

/** Serves the preview until the process is ended. */
export async function preview(path: string | undefined, flags: PreviewFlags, terminal: Terminal): Promise<void> {
  const paths = [path ?? "-", flags.events ?? "-", flags.mails ?? "-"].filter((each) => each !== "-");
  const catalog = path === undefined ? undefined : await opener(path);
  const events = flags.events === undefined ? undefined : await opener(flags.events);
  const stamp = await stampOf(paths);
  let snapshot = await takeSnapshot(catalog?.(), events?.(), flags);

  const watched = [...paths];
  const tell = (): void => {
    watched.push(...snapshot.mails.paths.filter((each) => !watched.includes(each)));
    for (const problem of snapshot.broken) terminal.note(`error: ${whereIs(problem)}: ${problem.message}`);
  };
  tell();
  // A broken file can be mended while the page is open. A wrong path, or broken standard input, cannot.
  const isFound = await Promise.all(paths.map((each) => stat(each))).then(Boolean, () => false);
  if (!isFound || (path === "-" && !snapshot.report)) {
    terminal.status = 1;
    return;
  }

  const { url, announce } = await serve(() => snapshot, flags.port);
  terminal.print(`${url}\n`);
  terminal.note("The page follows the files as you save them. Press Ctrl+C to stop.");
  watch(watched, stamp, async () => {
    try {
      snapshot = await takeSnapshot(catalog?.(), events?.(), flags, snapshot);
      tell();
      announce();
    } catch (error) {
      terminal.note(`error: ${(error as Error).message}`);
    }
  });
}
