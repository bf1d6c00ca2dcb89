import { FileError, type FileWarning } from "@safefmt/node";
import { type LoadedCatalog, nameOf, readCatalog, type Source } from "@safefmt/node/internal";
import { Library } from "@safefmt/notifications/internal";

/** The flags that say how a catalog is read. */
export interface CatalogFlags {
  readonly from?: "icu" | "i18next" | "rails";
  readonly tag?: Readonly<Record<string, string>>;
  readonly namespaces?: boolean;
  readonly delimiters?: readonly [string, string];
  readonly scope?: string;
  readonly defaultLocale?: string;
  readonly encoding?: string;
}

/** One language's messages. */
export type Catalog = Library["main"];

/** A catalog as the commands use it. */
export interface OpenCatalog {
  readonly name: string;
  readonly files: LoadedCatalog;
  readonly library: Library;
}

function libraryOf({ locales }: LoadedCatalog, wanted: string | undefined, file: string): Library {
  const all = new Library({ locales, defaultLocale: Object.keys(locales)[0] });
  const catalogs = [...all.catalogs.values()];
  const fullest = (): Catalog | undefined => catalogs.sort((a, b) => b.messages.size - a.messages.size)[0];
  const main = all.catalogsFor(wanted ?? "en")[0] ?? (wanted === undefined ? fullest() : undefined);
  if (!main) {
    const remedy = `Give --default-locale one of: ${Object.keys(locales).join(", ")}.`;
    throw new FileError("INVALID_OPTION", { file }, `the catalog has no language ${wanted}.\n${remedy}`);
  }
  if (catalogs.every(({ entries }) => entries.size === 0)) {
    throw new FileError("INVALID_CATALOG", { file }, "the catalog has no messages.\nIndent them under their locale.");
  }
  return new Library({ locales, defaultLocale: main.locale });
}

/** Throws an AggregateError of FileErrors, so that one run names every broken file. */
export async function openCatalog(
  source: Source,
  { scope, defaultLocale, encoding, from, tag: tags, namespaces, delimiters }: CatalogFlags,
  onWarning: (warning: FileWarning) => void,
): Promise<OpenCatalog> {
  const broken: FileError[] = [];
  const name = nameOf(source);
  try {
    const options = { scope, encoding, from, tags, namespaces, delimiters, onWarning };
    const files = await readCatalog(source, options, (error) => broken.push(error));
    if (broken.length === 0) return { name, files, library: libraryOf(files, defaultLocale, name) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    broken.push(error);
  }
  throw new AggregateError(broken);
}
