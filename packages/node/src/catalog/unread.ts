// Names the catalog formats that safefmt does not read, so that such a file is never skipped in silence.
import { canonicalLocale } from "@safefmt/base";
import { FileError, type ReadOptions, warn } from "../errors";
import { extensionOf } from "../syntax/format";
import { localeOfPath } from "./locales";

interface Format {
  readonly name: string;
  /** The file may be an index, or be compiled from a catalog beside it. */
  readonly mayBeOther?: boolean;
  /** The file is read as JSON when it is named by itself. */
  readonly isJson?: boolean;
}

const TABLE: readonly [extensions: string, format: Format][] = [
  [".ftl", { name: "Fluent" }],
  [".xliff .xlf", { name: "XLIFF" }],
  [".properties", { name: "Java properties" }],
  [".strings .stringsdict", { name: "Apple strings" }],
  [".resx", { name: ".NET resources" }],
  [".arb", { name: "ARB", isJson: true }],
  [".json5 .jsonc", { name: "JSON with comments", isJson: true }],
  [".ts .mts .cts .tsx", { name: "TypeScript or Qt Linguist", mayBeOther: true }],
  [".js .mjs .cjs .jsx", { name: "JavaScript", mayBeOther: true }],
  [".mo", { name: "compiled gettext", mayBeOther: true }],
  [".xml", { name: "XML", mayBeOther: true }],
  [".toml", { name: "TOML", mayBeOther: true }],
  [".php", { name: "PHP", mayBeOther: true }],
  [".csv", { name: "CSV", mayBeOther: true }],
];
const FORMATS = new Map(TABLE.flatMap(([all, format]) => all.split(" ").map((each) => [each, format] as const)));

const formatOf = (file: string): Format | undefined => FORMATS.get(extensionOf(file));

export const isUnread = (file: string): boolean => formatOf(file) !== undefined;

export const notRead = (file: string): string =>
  `safefmt does not read ${extensionOf(file)} catalogs (${formatOf(file)?.name}).\n` +
  "Export the messages as .json, .yml or .po files.";

/** Throws for a file that was named by itself, and is in a format that is not read. */
export function refuseUnread(file: string): void {
  if (isUnread(file) && !formatOf(file)?.isJson) throw new FileError("INVALID_CATALOG", { file }, notRead(file));
}

/** Warns once for each format among a folder's skipped files. `locales` are the languages that were read. */
export function warnOfUnread(files: readonly string[], root: string, locales: string[], options: ReadOptions): void {
  const read = new Set(locales.map(canonicalLocale));
  const told = new Set<Format | undefined>();
  for (const file of files) {
    const format = formatOf(file);
    if (told.has(format)) continue;
    const locale = canonicalLocale(localeOfPath(file, root));
    if (format?.mayBeOther && (locale === undefined || read.has(locale))) continue;
    told.add(format);
    warn(options, "SKIPPED_FILE", { file }, `this file and any like it are skipped, since ${notRead(file)}`);
  }
}
