import { createReadStream } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, mustBe } from "@safefmt/base";
import { FileError } from "../errors";
import { tooLong } from "../limits";

/** A path, a `file:` URL, or a Node or web stream. */
export type Source = string | URL | AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array>;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT:
    "there is no such file or folder.\nCheck the path, and the folder that it is relative to. A deployed bundle has no " +
    "source files: run `safefmt build`, and import the module that it writes.",
  ENOTDIR: "a part of this path is a file, not a folder.\nCheck the path.",
  EISDIR: "this is a folder.\nName a file in it.",
  EACCES: "there is no permission to read this.\nChange its permissions, or run as its owner.",
};

/** The error for a failed call to the file system. */
export function unreadable(file: string, cause: unknown): FileError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new FileError("UNREADABLE_FILE", { file }, REASONS[code] ?? `this cannot be read: ${message}`, { cause });
}

/** The file path of a source, or undefined for a stream. */
export function pathOf(source: Source): string | undefined {
  if (typeof source === "string") return source;
  // A bundler may replace the `URL` class, so neither `instanceof` nor Node's own check would know this object.
  const { href } = (source ?? {}) as { href?: unknown };
  if (typeof href === "string" && href.startsWith("file:")) return fileURLToPath(href);
  if (typeof source === "object" && source !== null && Symbol.asyncIterator in source) return undefined;
  const message = mustBe("the source", "a path, a file: URL or a stream", source);
  throw new FileError("INVALID_OPTION", { file: "<source>" }, message);
}

/** The name of a source in errors and warnings. */
export function nameOf(source: Source): string {
  const { path, fd } = (source ?? {}) as { path?: unknown; fd?: unknown };
  return pathOf(source) ?? (typeof path === "string" ? path : fd === 0 ? "<stdin>" : "<stream>");
}

export async function* chunksOf(source: Source): AsyncGenerator<Uint8Array | string> {
  const path = pathOf(source);
  try {
    for await (const chunk of path === undefined ? (source as AsyncIterable<unknown>) : createReadStream(path)) {
      if (typeof chunk === "string" || chunk instanceof Uint8Array) yield chunk;
      else throw new TypeError(`the stream gave ${describe(chunk)}, not bytes or text.`);
    }
  } catch (error) {
    throw unreadable(nameOf(source), error);
  }
}

/** Reads a whole source. Throws as soon as more than `limit` bytes have been read. */
export async function readBytes(source: Source, limit: number, remedy: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(source)) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    length += bytes.length;
    if (length > limit) throw tooLong({ file: nameOf(source) }, "the file", limit, remedy);
    chunks.push(bytes);
  }
  return Buffer.concat(chunks);
}
