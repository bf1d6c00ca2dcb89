// Decodes text in any encoding. This module loads the encoding tables, so `loadCatalog` imports it only when needed.
import { isUtf8 } from "node:buffer";
import { FileError, type ReadOptions } from "../errors";
import { chunksOf, nameOf, type Source } from "./bytes";
import { checkDecoded } from "./damage";
import { Decoder } from "./decoder";
import { encodingName } from "./sniff";

/** The magic numbers of gzip, zip (including spreadsheets), PDF and PNG files, and four zero bytes. */
const BINARY = /^(?:1f8b|504b0304|25504446|89504e47|00000000)/;

function refuseBinary(head: Uint8Array | string, file: string): void {
  if (typeof head === "string" || !BINARY.test(Buffer.from(head.subarray(0, 4)).toString("hex"))) return;
  throw new FileError("UNREADABLE_FILE", { file }, "this is not a text file.\nUnpack it, or export it as text.");
}

/** Yields a source's text in chunks. The caller must check the text with `checkDecoded` before using it. */
export async function* streamText(source: Source, options: ReadOptions): AsyncGenerator<string> {
  const decoder = new Decoder(nameOf(source), options);
  let isFirst = true;
  for await (const chunk of chunksOf(source)) {
    if (isFirst) refuseBinary(chunk, decoder.file);
    isFirst = false;
    yield decoder.push(chunk);
  }
  yield decoder.push(new Uint8Array(), true);
}

/** The encoding that a PO file's header names, if the file is not UTF-8. Editors save UTF-8 and leave the header. */
export function encodingOfPo(bytes: Buffer): string | undefined {
  const name = /^"Content-Type:[^\r\n"]{0,40}charset=([\w-]+)/im.exec(bytes.toString("latin1"))?.[1];
  if (name === undefined || /^(?:utf|(?:us-)?ascii)/i.test(name) || isUtf8(bytes)) return undefined;
  try {
    // A file that claims ISO-8859-1 often has Windows-1252's quotes and euro sign, and never that range's controls.
    return encodingName(/^iso-8859-1$/i.test(name) ? "Windows-1252" : name);
  } catch {
    // A new file has the word CHARSET there. The decoder then warns that the file is not UTF-8.
    return undefined;
  }
}

/** A whole file's text. */
export function decodedText(bytes: Buffer, file: string, options: ReadOptions): string {
  refuseBinary(bytes, file);
  const text = new Decoder(file, options).push(bytes, true);
  checkDecoded(text, { file });
  return text;
}
