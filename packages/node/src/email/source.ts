// Reads an HTML file into one string: decodes its declared charset, embeds its local style sheets, and adds its layout.
import { isUtf8 } from "node:buffer";
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withLayout } from "@safefmt/email/internal";
import { reviseTags, tokenize } from "@safefmt/markup";
import { tag, trusted } from "@safefmt/safe-buffer";
import { FileError, type ReadOptions } from "../errors";
import { MAX_EMAIL, tooLong } from "../limits";
import { nameOf, readBytes, type Source } from "../text/bytes";
import { encodingName } from "../text/sniff";
import { decodedText } from "../text/source";
import { fromFile, joined, type Placed, sliced } from "./placed";

const CHARSET = /(charset\s*=\s*["']?)([\w.:-]+)/i;
const SMALLER = "Link to images and fonts instead of embedding them. Gmail clips a mail at 102 KB.";

/**
 * The declared charset is used only if the bytes are not UTF-8, since editors often save as UTF-8 without updating it.
 */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const head = bytes.toString("latin1", 0, 4096);
  const metas = [...tokenize(head)].filter(({ name }) => name === "meta");
  const label = CHARSET.exec(metas.map(({ start, end }) => head.slice(start, end)).join(""))?.[2];
  try {
    // As in a browser, `iso-8859-1` means Windows-1252 and `shift_jis` Windows-31J.
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf") ? undefined : encodingName(encoding === "shift_jis" ? "Windows-31J" : encoding);
  } catch {
    return undefined;
  }
}

export async function readMarkup(source: Source, options: ReadOptions): Promise<string> {
  const file = nameOf(source);
  const bytes = await readBytes(source, MAX_EMAIL, SMALLER);
  const markup = decodedText(bytes, file, { ...options, encoding: options.encoding ?? declaredEncoding(bytes) });
  // Change the declared charset to UTF-8, because the decoded email is sent as UTF-8.
  return reviseTags(markup, ({ name }, written) =>
    name === "meta"
      ? written.replace(CHARSET, (all, key, label) => (/^utf-8$/i.test(label) ? all : `${key}utf-8`))
      : written,
  );
}

/**
 * Replaces each style sheet `<link>` that has a relative path with a `<style>`. Nothing is fetched from the network.
 */
export async function withStyleSheets(source: Placed, file: string, options: ReadOptions): Promise<Placed> {
  const markup = source.text;
  const pieces: Placed[] = [];
  let taken = 0;
  let length = markup.length;
  for (const token of tokenize(markup)) {
    if (token.name !== "link" || token.attribute("rel")?.toLowerCase() !== "stylesheet") continue;
    const href = token.attribute("href")?.trim();
    if (!href || /^(?:[a-z][\w+.-]*:|[/\\])|%[{<]/i.test(href)) continue;
    try {
      const path = fileURLToPath(new URL(href, pathToFileURL(source.placeOf(token.start).file)));
      const css = decodedText(await readBytes(path, MAX_EMAIL, SMALLER), path, options);
      length += css.length;
      const style = tag.style(trusted(css), { media: token.attribute("media") });
      pieces.push(sliced(source, taken, token.start), fromFile(`${style}`, path));
      taken = token.end;
    } catch (cause) {
      const message = `the linked style sheet cannot be read: ${(cause as Error).message}`;
      const code = cause instanceof FileError ? cause.code : "UNREADABLE_FILE";
      throw new FileError(code, source.placeOf(token.start), message, { cause });
    }
    if (length > MAX_EMAIL) throw tooLong({ file }, "with its style sheets, the file", MAX_EMAIL, SMALLER);
  }
  return joined([...pieces, sliced(source, taken)]);
}

/** The markup of a mail or a layout, which must not be empty. */
export async function readFilled(source: Source, options: ReadOptions): Promise<string> {
  const markup = await readMarkup(source, options);
  if (markup.trim() !== "") return markup;
  throw new FileError("INVALID_TEMPLATE", { file: nameOf(source) }, "the file is empty.\nWrite the mail's HTML in it.");
}

async function readPage(source: Source, options: ReadOptions): Promise<Placed> {
  const file = nameOf(source);
  return withStyleSheets(fromFile(await readFilled(source, options), file), file, options);
}

/** A relative path is tried next to the email's file first, and then in the working directory. */
export function besideOrHere(path: string, file: string): string {
  const beside = join(dirname(file), path);
  return !isAbsolute(path) && existsSync(beside) ? beside : path;
}

/** Splits the layout at each `%{content}`. NUL is a safe separator, because text files do not contain it. */
function aroundContent({ text }: Placed, file: string): string[] {
  try {
    return withLayout("\0", text.replaceAll("\0", " ")).split("\0");
  } catch (cause) {
    const message = "the layout has no %{content}.\nWrite it where the mail goes.";
    throw new FileError("INVALID_TEMPLATE", { file }, message, { cause });
  }
}

/** A mail's HTML, within its layout if it has one. */
export async function readMail(source: Source, layout: Source | undefined, options: ReadOptions): Promise<Placed> {
  const content = await readPage(source, options);
  if (layout === undefined || layout === null) return content;
  const file = nameOf(source);
  const path = besideOrHere(nameOf(layout), file);
  const page = await readPage(path, options);
  const around = aroundContent(page, path);
  if (page.text.length + (around.length - 1) * content.text.length > MAX_EMAIL) {
    throw tooLong({ file }, "with its layout, the file", MAX_EMAIL, SMALLER);
  }
  let next = 0;
  const pieces = around.flatMap(({ length }) => {
    const start = next;
    next += length + "%{content}".length;
    return [content, sliced(page, start, start + length)];
  });
  return joined(pieces.slice(1));
}
