import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { FileWarning } from "@safefmt/node";
import { counted } from "@safefmt/preview/internal";
import { type CatalogFlags, openCatalog } from "../catalog";
import { sourceOf } from "../flags";
import { type MailFlags, mailPaths, openMails } from "../mails";
import { mailFindings, whereIs } from "../report";
import type { Terminal } from "../terminal";
import { stampOf, watch } from "../watch";
import { declarationFileText, type ModuleContent, type ModuleKind, moduleText } from "./module";

export interface BuildFlags extends CatalogFlags, MailFlags {
  readonly out: string;
  readonly check?: boolean;
  readonly watch?: boolean;
}

const textAt = (file: string): Promise<string | undefined> => readFile(file, "utf8").catch(() => undefined);

/** Node reads a `.js` file by the `type` of the nearest package.json. */
async function kindIn(folder: string): Promise<ModuleKind> {
  const manifest = await textAt(join(folder, "package.json"));
  if (manifest === undefined) return dirname(folder) === folder ? "cjs" : kindIn(dirname(folder));
  try {
    // Trimming removes a byte order mark, as Node does.
    return JSON.parse(manifest.trim()).type === "module" ? "esm" : "cjs";
  } catch (cause) {
    throw new Error(`${join(folder, "package.json")} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** Each file to write, with its text. */
async function outputsOf(out: string, content: ModuleContent): Promise<[file: string, text: string][]> {
  if (out.endsWith("ts")) return [[out, moduleText(content, "ts")]];
  const kind = out.endsWith(".mjs") ? "esm" : out.endsWith(".cjs") ? "cjs" : await kindIn(dirname(resolve(out)));
  return [
    [out.replace(/\.([cm]?)js$/, ".d.$1ts"), declarationFileText(content)],
    [out, moduleText(content, kind)],
  ];
}

/** Git may check a file out with other line ends. */
const isCurrent = async (file: string, text: string): Promise<boolean> =>
  (await textAt(file))?.replace(/^\ufeff/, "").replaceAll("\r\n", "\n") === text;

/** Writes a draft and renames it, so that a development server never reads a half-written file. */
async function replaceFile(file: string, text: string): Promise<void> {
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}`);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, text);
    await rename(draft, file);
  } catch (cause) {
    await rm(draft).catch(() => {});
    throw new Error(`${file} cannot be written: ${(cause as Error).message}`, { cause });
  }
}

/** Builds once. `watched` gains the paths that the build read. */
async function buildOnce(
  path: string | undefined,
  flags: BuildFlags,
  terminal: Terminal,
  watched: string[],
): Promise<void> {
  const warn = ({ message }: FileWarning): void => terminal.warn(message);
  const catalog = path === undefined ? undefined : await openCatalog(sourceOf(path), flags, warn);
  const opened = await openMails(flags, catalog?.library, warn);
  for (const each of mailPaths(flags, opened)) if (!watched.includes(each)) watched.push(each);
  if (opened.errors.length > 0) throw new AggregateError(opened.errors);
  for (const finding of mailFindings(opened)) terminal.warn(`${whereIs(finding)}: ${finding.message}`);
  const mails = flags.mails === undefined ? undefined : opened.mails;

  let isChanged = false;
  for (const [file, text] of await outputsOf(flags.out, { catalog, mails })) {
    if (await isCurrent(file, text)) continue;
    isChanged = true;
    if (flags.check)
      terminal.error(
        `${file} is stale or missing.\nBuild it again. If it was built with other flags, such as --from, give --check those flags too.`,
      );
    else await replaceFile(file, text);
  }
  const counts = [catalog && counted(catalog.library.catalogs.size, "language"), mails && counted(mails.size, "mail")];
  if (!isChanged) terminal.note(`${flags.out} is up to date.`);
  else if (!flags.check) terminal.note(`Wrote ${flags.out}: ${counts.filter(Boolean).join(", ")}.`);
}

export async function build(path: string | undefined, flags: BuildFlags, terminal: Terminal): Promise<void> {
  const watched = [path, flags.mails, flags.layout, flags.partials].filter((each) => each !== undefined);
  if (!flags.watch) return buildOnce(path, flags, terminal, watched);
  // A broken save is reported, and the last good module stays.
  const rebuild = (): Promise<void> => buildOnce(path, flags, terminal, watched).catch((error) => terminal.fail(error));
  const stamp = await stampOf(watched);
  await rebuild();
  watch(watched, stamp, rebuild);
}
