// Reads a mail that is written in Handlebars. The converter, with its parser, is imported only here and only when needed.
import { stat } from "node:fs/promises";
import { mustBe } from "@safefmt/base";
import { sourceOf } from "@safefmt/safe-buffer/internal";
import { FileError, type FilePlace, type ReadOptions } from "../errors";
import { nameOf, unreadable } from "../text/bytes";
import { joined, type Placed } from "./placed";
import { besideOrHere, readFilled, readMarkup, withStyleSheets } from "./source";

export interface LanguageOptions extends ReadOptions {
  /** The template language of the files, if it is not safefmt's own. */
  readonly from?: "handlebars";
  /** The folder of Handlebars partials. A relative path is looked for as `layout` is. */
  readonly partials?: string | URL;
}

/** Checks the options `from` and `partials`. */
export function isHandlebars({ from, partials }: LanguageOptions, file: string): boolean {
  if (from === "handlebars") return true;
  if (from !== undefined && from !== null) {
    const remedy = 'Mustache is read as "handlebars" too. For safefmt\'s own %{name}, leave from out.';
    throw new FileError("INVALID_OPTION", { file }, `${mustBe("from", '"handlebars"', from)}\n${remedy}`);
  }
  if (partials === undefined || partials === null) return false;
  const message = 'only Handlebars has partials.\nPass from: "handlebars" too, or leave partials out.';
  throw new FileError("INVALID_OPTION", { file }, message);
}

async function partialsFolder({ partials }: LanguageOptions, file: string): Promise<string | undefined> {
  if (partials === undefined || partials === null) return undefined;
  const folder = besideOrHere(nameOf(partials), file);
  const found = await stat(folder).catch((cause) => Promise.reject(unreadable(folder, cause)));
  if (found.isDirectory()) return folder;
  throw new FileError("INVALID_OPTION", { file: folder }, "partials must be a folder.\nName the folder of this file.");
}

/** An error quotes the converted template, which its reader has never seen. This quotes the file's line instead. */
function inHandlebarsTerms(message: string, line: string): string {
  const quoted = line.trim().length > 160 ? `${line.trim().slice(0, 160)}…` : line.trim();
  return message
    .replace(/\b(a|the) section\b/g, "$1 block")
    .replace(/\n.*\n +\^+(?=\n)/, () => `\n  ${quoted}`)
    .replace(/%\{\$\d+\.?([\w.-]*)[^{}]*\}/g, (_, name: string) => `{{${name || "this"}}}`)
    .replace(/%\{#([^{}]*)\}/g, "{{#each $1}}");
}

/** A mail's HTML in our own grammar, with its layout and partials. */
export async function readHandlebars(
  file: string,
  layout: string | URL | undefined,
  options: LanguageOptions,
): Promise<Placed> {
  const texts = new Map<string, string>();
  const noted = (path: string, text: string): { file: string; text: string } => {
    texts.set(path, text);
    return { file: path, text };
  };
  const source = noted(file, await readFilled(file, options));
  const path = layout === undefined || layout === null ? undefined : besideOrHere(nameOf(layout), file);
  const pieces = await (await import("../handlebars/convert")).convertHandlebars(source, {
    layout: path === undefined ? undefined : noted(path, await readFilled(path, options)),
    partials: await partialsFolder(options, file),
    read: async (partial) => noted(partial, await readMarkup(partial, options)).text,
    isMarkup: true,
  });
  const placed = pieces.map(({ text, place }) => ({ text, placeOf: () => place }));
  const whole = joined([...placed, { text: "", placeOf: () => ({ file }) }]);
  const reworded = (message: string, { file, line = 0 }: FilePlace): string => {
    const written = texts.get(file)?.split("\n")[line - 1];
    return written === undefined ? message : inHandlebarsTerms(message, written);
  };
  return { ...(await withStyleSheets(whole, file, options)), reworded };
}

/** The `subject` or `text` of the mail in `file`, in our own grammar. What is not a string is left for `emailTemplate`. */
export async function plainFromHandlebars<Given>(
  part: "subject" | "text",
  text: Given,
  file: string,
  options: LanguageOptions,
): Promise<Given | string> {
  const written = sourceOf(text) ?? text;
  if (typeof written !== "string") return text;
  const pieces = await (await import("../handlebars/convert")).convertHandlebars(
    { file: `<${part}>`, text: written },
    { partials: await partialsFolder(options, file), read: (path) => readMarkup(path, options), isMarkup: false },
  );
  return pieces.map((piece) => piece.text).join("");
}
