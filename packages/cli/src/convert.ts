import { type CatalogFlags, openCatalog } from "./catalog";
import { sourceOf } from "./flags";
import type { Terminal } from "./terminal";

export interface ConvertFlags extends CatalogFlags {
  readonly strict?: boolean;
}

export async function convert(path: string, flags: ConvertFlags, terminal: Terminal): Promise<void> {
  const { files } = await openCatalog(sourceOf(path), flags, ({ message }) => {
    if (flags.strict) terminal.status = 1;
    terminal.warn(message);
  });
  terminal.print(`${JSON.stringify(files.locales, null, 2)}\n`);
}
