// Finds a partial's file. Only the partials that a mail uses are read, so other files in the folder do no harm.
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { AST } from "@handlebars/parser";
import { suggest } from "@safefmt/base";
import { unreadable } from "../text/bytes";
import { parseFile, refusal } from "./syntax";

const EXTENSION = /\.(?:hbs|handlebars|html?|mustache)$/i;

export class PartialFiles {
  readonly #known = new Map<string, AST.Program | undefined>();

  constructor(
    readonly folder: string | undefined,
    readonly read: (file: string) => Promise<string>,
  ) {}

  /** The files beside where the partial would be, each named by its path from the folder. */
  async #filesNear(name: string): Promise<string[]> {
    if (this.folder === undefined || name.split(/[/\\]/).includes("..")) return [];
    const prefix = name.slice(0, name.lastIndexOf("/") + 1);
    const path = join(this.folder, prefix);
    try {
      const entries = await readdir(path, { withFileTypes: true });
      return entries.flatMap((entry) => (entry.isDirectory() ? [] : prefix + entry.name)).sort();
    } catch (cause) {
      if (["ENOENT", "ENOTDIR"].includes(`${(cause as NodeJS.ErrnoException).code}`)) return [];
      throw unreadable(path, cause);
    }
  }

  async find(name: string, tag: AST.Node): Promise<AST.Program | undefined> {
    if (this.#known.has(name)) return this.#known.get(name);
    const near = await this.#filesNear(name);
    const [found, other] = near.filter((each) => each === name || each.replace(EXTENSION, "") === name);
    if (other) throw refusal(tag, `both ${found} and ${other} are the partial "${name}".`, "Remove or rename one.");
    const file = found && join(this.folder as string, found);
    const program = file ? parseFile({ file, text: await this.read(file) }) : undefined;
    this.#known.set(name, program);
    return program;
  }

  async notFound(name: string, tag: AST.Node): Promise<Error> {
    const names = (await this.#filesNear(name)).map((each) => each.replace(EXTENSION, ""));
    const remedy =
      this.folder === undefined
        ? "Name the folder of your partials in the option partials."
        : `${suggest(name, names)}A partial is a .hbs, .handlebars, .html or .mustache file inside ${this.folder}.`;
    return refusal(tag, `there is no partial "${name}".`, remedy);
  }
}
