import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { FileError, type FileWarning } from "@safefmt/node";
import { filesUnder, type PreparedMail, prepareMail } from "@safefmt/node/internal";
import { type Library, Renderer, unknownType } from "@safefmt/notifications/internal";

/** The flags that say where a project's mail files are, and how they are read. */
export interface MailFlags {
  readonly mails?: string;
  readonly layout?: string;
  readonly mailsFrom?: "handlebars";
  readonly partials?: string;
  readonly encoding?: string;
}

const EXTENSION = /(?:\.html?)?\.(?:html?|hbs|handlebars|mustache)$/i;

/** The real paths that a flag may mean. The loader looks beside the mails first, and then in the working directory. */
async function placesOf(path: string | undefined, folders: readonly string[]): Promise<string[]> {
  const paths = path === undefined ? [] : [...folders.map((folder) => join(folder, path)), path];
  return (await Promise.all(paths.map((each) => realpath(each).catch(() => [])))).flat();
}

const isInside = (path: string, place: string): boolean => path === place || path.startsWith(place + sep);

/** Each mail's file, by its path in the folder without the extension. Layouts and partials are left out. */
async function mailFiles(root: string, { layout, partials }: MailFlags): Promise<Map<string, string>> {
  const found = await filesUnder(root);
  if (!found) return new Map([[basename(root).replace(EXTENSION, ""), root]]);
  const top = await realpath(root);
  const partialFolders = await placesOf(partials, [root]);
  const files = new Map<string, string>();
  for (const file of found.filter((each) => EXTENSION.test(each))) {
    const real = await realpath(file).catch(() => file);
    const places = [...partialFolders, ...(await placesOf(layout, [dirname(file), root]))];
    // If the partials' folder holds all the mails, every file is both a mail and a partial.
    if (places.some((place) => isInside(real, place) && !isInside(top, place))) continue;
    // macOS may give a name in decomposed form, and the module must be the same on every machine.
    const name = relative(root, file).replace(EXTENSION, "").replaceAll(sep, "/").normalize();
    const twin = files.get(name);
    if (twin)
      throw new FileError("INVALID_TEMPLATE", { file }, `${twin} is the mail "${name}" too.\nRename one of them.`);
    files.set(name, file);
  }
  if (files.size > 0) return files;
  const message = "the folder holds no .html, .hbs, .handlebars or .mustache mail.\nCompile MJML to HTML first.";
  throw new FileError("INVALID_TEMPLATE", { file: root }, message);
}

/** One error for each `%{@key}` that the catalog lacks. */
function unknownKeys({ source, placeholders }: PreparedMail, library: Library): FileError[] {
  const renderer = new Renderer(library, {});
  return placeholders
    .filter(({ sign, name }) => sign === "@" && !library.hasMessage(name))
    .map(({ name, directive }) => {
      const cause = unknownType(name, renderer.translationsFor(undefined), "key");
      return new FileError("INVALID_TEMPLATE", source.placeOf(directive.start), cause.message, { cause });
    });
}

export interface OpenMails {
  /** The mails that could be read, by name. */
  readonly mails: ReadonlyMap<string, PreparedMail>;
  /** A fault in a layout or a partial is listed once, however many mails use that file. */
  readonly errors: readonly FileError[];
  /** Where the layouts and the partials were found. */
  readonly shared: readonly string[];
}

/** Reads every mail, so that one run names every broken file. Keys are checked if there is a `library`. */
export async function openMails(
  flags: MailFlags,
  library: Library | undefined,
  onWarning: (warning: FileWarning) => void,
): Promise<OpenMails> {
  const mails = new Map<string, PreparedMail>();
  const errors = new Map<string, FileError>();
  const shared = new Set<string>();
  const fail = (error: unknown): void => {
    if (!(error instanceof FileError)) throw error;
    errors.set(error.message, error);
  };
  const { encoding, mailsFrom: from } = flags;
  const files = flags.mails === undefined ? [] : await mailFiles(flags.mails, flags).catch(fail);
  for (const [name, file] of files ?? []) {
    // For a mail in a subfolder, a path may be relative to the top of the mails too.
    const top = join(dirname(file), ..."../".repeat(name.split("/").length - 1).split("/"));
    const [layout, partials] = [flags.layout, flags.partials].map(
      (path) => path && ([dirname(file), top].map((folder) => join(folder, path)).find(existsSync) ?? path),
    );
    for (const path of [layout, partials]) if (path) shared.add(path);
    const options = { layout, partials, from, encoding, onWarning };
    const mail = await prepareMail(file, options).catch(fail);
    if (!mail) continue;
    mails.set(name, mail);
    if (library) unknownKeys(mail, library).forEach(fail);
  }
  return { mails, errors: [...errors.values()], shared: [...shared] };
}

/** The paths to watch. A mail may link to a style sheet outside its folder. */
export function mailPaths(
  { mails: folder, layout, partials }: MailFlags,
  { mails, errors, shared }: OpenMails,
): string[] {
  const sheets = [...mails.values()].flatMap(({ source }) =>
    Array.from(source.text.matchAll(/<style/gi), ({ index }) => source.placeOf(index).file),
  );
  return [folder, layout, partials, ...shared, ...sheets, ...errors.map(({ file }) => file)].filter(
    (path) => path !== undefined,
  );
}
