// An HTML file as one text: decoded as it declares, with the style sheets that lie beside it.
import { isUtf8 } from "node:buffer";
import { fileURLToPath, pathToFileURL } from "node:url";
import { tag, trusted } from "@safefmt/safe-buffer";
import { attributeOf, tokenize } from "@safefmt/safe-buffer/internal";
import { FileError, type ReadOptions } from "../errors";
import { MAX_EMAIL, tooLong } from "../limits";
import { countBreaks } from "../text/lines";
import { encodingName } from "../text/sniff";
import { readBytes, textOf } from "../text/source";
import { reviseTags } from "./markup";

const CHARSET = /(charset\s*=\s*["']?)([\w.:-]+)/i;
const SMALLER = "Link to images and fonts instead of embedding them. Gmail clips a mail at 102 KB.";

/** Editors often save as UTF-8 and leave the old declaration, so it counts only for other bytes. */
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

export async function readMarkup(source: string | URL, file: string, options: ReadOptions): Promise<string> {
  const bytes = await readBytes(source, MAX_EMAIL, SMALLER);
  const markup = textOf(bytes, file, { ...options, encoding: options.encoding ?? declaredEncoding(bytes) });
  // The mail is a string from here on, and is sent as UTF-8.
  return reviseTags(markup, ({ name }, written) =>
    name === "meta"
      ? written.replace(CHARSET, (all, key, label) => (/^utf-8$/i.test(label) ? all : `${key}utf-8`))
      : written,
  );
}

/** Markup with a `<style>` for each `<link>` to a style sheet by a relative path. Nothing is fetched. */
export async function withStyleSheets(markup: string, file: string, options: ReadOptions): Promise<string> {
  const styles = new Map<number, string>();
  let length = markup.length;
  for (const token of tokenize(markup)) {
    if (token.name !== "link" || attributeOf(markup, token, "rel")?.toLowerCase() !== "stylesheet") continue;
    const href = attributeOf(markup, token, "href")?.trim();
    if (!href || /^(?:[a-z][\w+.-]*:|[/\\])|%[{<]/i.test(href)) continue;
    try {
      const path = fileURLToPath(new URL(href, pathToFileURL(file)));
      const css = textOf(await readBytes(path, MAX_EMAIL, SMALLER), path, options);
      length += css.length;
      styles.set(token.start, `${tag.style(trusted(css), { media: attributeOf(markup, token, "media") })}`);
    } catch (cause) {
      const place = { file, line: 1 + countBreaks(markup, 0, token.start) };
      const message = `the linked style sheet cannot be read: ${(cause as Error).message}`;
      throw new FileError(cause instanceof FileError ? cause.code : "UNREADABLE_FILE", place, message, { cause });
    }
    if (length > MAX_EMAIL) throw tooLong({ file }, "with its style sheets, the file", MAX_EMAIL, SMALLER);
  }
  return reviseTags(markup, ({ start }, written) => styles.get(start) ?? written);
}
