// Parsers for flag values. An invalid value is a usage error, reported before any file is read.
import { canonicalLocale } from "@safefmt/base";
import { areDelimiters, encodingName, type Source } from "@safefmt/node/internal";
import type { Viewer } from "@safefmt/notifications";
import { InvalidArgumentError } from "commander";

const ENTITY = /^([\w./-]*(?:::\w+)*):(\S+)$/;

export const sourceOf = (path: string): Source => (path === "-" ? process.stdin : path);

export function parseLocale(text: string): string {
  const locale = canonicalLocale(text);
  if (locale === undefined) throw new InvalidArgumentError("Give a language tag, such as de or pt-BR.");
  return locale;
}

export function parseEncoding(text: string): string {
  try {
    return encodingName(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

export function parseDelimiters(text: string): readonly [string, string] {
  const marks = text.trim().split(/[\s,]+/);
  if (areDelimiters(marks)) return marks;
  throw new InvalidArgumentError("Give a prefix and a suffix with a comma between them, such as __,__.");
}

export function parseBaseUrl(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError("Give an absolute URL, such as https://example.com.");
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

export const parseNames = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(/[\s,]+/).filter(Boolean),
];

function viewerFromJson(text: string): Viewer | undefined {
  try {
    const value = JSON.parse(text);
    if (typeof value === "string") return value;
    const { type = null, id } = value;
    return ["string", "number"].includes(typeof id) && (type === null || typeof type === "string")
      ? { type, id }
      : undefined;
  } catch {
    return undefined;
  }
}

/** Accepts a name, an entity (`type:id` or `:id`), or the JSON form of a name or an entity. */
export function parseViewer(text: string): Viewer {
  const [, type, id] = ENTITY.exec(text) ?? [];
  if (id !== undefined) return { type: type || null, id };
  const viewer = /^["{]/.test(text) ? viewerFromJson(text) : text;
  if (viewer === undefined) throw new InvalidArgumentError('Give a name, user:7, or {"type":"user","id":7}.');
  return viewer;
}

export function parseOut(text: string): string {
  if (/(?<!\.d)\.[cm]?[jt]s$/.test(text)) return text;
  throw new InvalidArgumentError("Give a file that ends in .ts, .mjs, .js or .cjs.");
}
