import { describe, mustBe, withoutNulls } from "@safefmt/base";
import { type ConvertOptions, convert, warnOfSyntax } from "../convert/convert";
import { byId, inNamespace } from "../convert/layout";
import { FileError, type FilePlace, type ReadOptions, warn } from "../errors";
import { MAX_TEXT } from "../limits";
import { extensionOf, isPo, syntaxOf } from "../syntax/format";
import { parseJson } from "../syntax/json";
import { isTree, type Reading } from "../syntax/tree";
import { nameOf, pathOf, readBytes, type Source } from "../text/bytes";
import { utf8TextOf } from "../text/utf8";
import { catalogFiles } from "./files";
import { asLocale, isKeyedByLocale, isLocaleKey, localeOfHeader, localeOfPath, possibleLocaleOfPath } from "./locales";
import { MergedCatalog } from "./merge";
import { addUnnamed, type Unnamed } from "./unnamed";
import { refuseUnread, warnOfUnread } from "./unread";

/** Options for `loadCatalog`. */
export interface CatalogOptions extends ReadOptions, ConvertOptions {
  /**
   * A dotted key, such as `"notifications"`. Only the messages under this key are kept, and their event types do not
   * include the key.
   */
  readonly scope?: string;
}

export type LoadedCatalog = Pick<MergedCatalog, "locales" | "placeOf">;

interface Parsed {
  readonly documents: readonly { readonly value: unknown; readonly place: FilePlace }[];
  /** The maps that have a YAML anchor, which aliases may share. Undefined for JSON. */
  readonly anchored?: WeakSet<object>;
  readonly po?: { readonly language: string | undefined };
}

const isSchema = (document: unknown): boolean =>
  isTree(document) &&
  document.type === "object" &&
  typeof document.$schema === "string" &&
  document.$schema.includes("//json-schema.org/");

async function textOf(bytes: Buffer, file: string, options: ReadOptions): Promise<string> {
  const text = utf8TextOf(bytes, options);
  if (text !== undefined) return text;
  const { decodedText, encodingOfPo } = await import("../text/source");
  const encoding = options.encoding ?? (extensionOf(file) === ".po" ? encodingOfPo(bytes) : undefined);
  return decodedText(bytes, file, { ...options, encoding });
}

async function parse(text: string, reading: Reading): Promise<Parsed> {
  const { file } = reading;
  if (text.trim() === "") return { documents: [] };
  if (isPo(file, text)) {
    const po = (await import("../syntax/po")).readPo(text, reading);
    return { documents: [{ value: po.messages, place: { file, line: 1 } }], po };
  }
  if (syntaxOf(file, text) === "json") {
    return { documents: [{ value: parseJson(text, 1, reading), place: { file, line: 1 } }] };
  }
  const reader = new (await import("../syntax/yaml")).YamlReader(reading);
  return { documents: reader.read(text, 1), anchored: reader.anchored };
}

async function addFile(
  catalog: MergedCatalog,
  source: Source,
  root: string,
  unnamed: Unnamed[],
  { from, namespaces }: ConvertOptions,
): Promise<void> {
  const { options, places } = catalog;
  const file = nameOf(source);
  const bytes = await readBytes(source, MAX_TEXT, "Split it into a folder of smaller files.");
  refuseUnread(file);
  const { documents, anchored, po } = await parse(await textOf(bytes, file, options), { file, options, places });
  const ofPath =
    (pathOf(source) === undefined ? undefined : localeOfPath(file, root)) ?? localeOfHeader(po?.language, file, root);
  if (po) catalog.hasPo = true;

  for (const { value, place } of documents) {
    const document = from === "icu" ? byId(value, { file, options, places }) : value;
    if (document === null || (file !== root && isSchema(document))) continue;
    if (!isTree(document)) {
      const cause = `a catalog must be a map of locales or of messages, but this is ${describe(document)}.`;
      const remedy = 'Write it as en: { followed: "%{user} followed you" }, and keep other files out of its folder.';
      throw new FileError("INVALID_CATALOG", place, `${cause}\n${remedy}`);
    }
    if (po || !isKeyedByLocale(document, file, ofPath, anchored)) {
      const messages =
        from === "i18next" || namespaces
          ? inNamespace(document, ofPath ?? possibleLocaleOfPath(file, root), root, place, places)
          : document;
      if (!ofPath) unnamed.push({ document: messages, place });
      else if (anchored) catalog.add(ofPath, messages, place);
      else catalog.adopt(ofPath, messages, place);
      continue;
    }
    for (const [key, messages] of Object.entries(document)) {
      const keyPlace = places.of(document, key) ?? place;
      const locale = asLocale(key);
      if (isLocaleKey(locale) && (isTree(messages) || messages === null)) catalog.add(locale, messages ?? {}, keyPlace);
      else if (!/^[$_]/.test(key) && !anchored?.has(messages as object)) {
        const cause = `${describe(key)} is not a locale with messages under it, so it is left out.`;
        warn(options, "IGNORED_KEY", keyPlace, `${cause}\nIndent it under its locale, or remove it.`);
      }
    }
  }
}

/**
 * Reads a catalog, with the file and line of each message. If `onBroken` is given, it receives the error for each
 * unreadable file, and the other files are still read.
 */
export async function readCatalog(
  source: Source,
  options: CatalogOptions,
  onBroken?: (error: FileError) => void,
): Promise<LoadedCatalog> {
  const root = nameOf(source);
  const { scope } = options;
  if (scope !== undefined && typeof scope !== "string") {
    throw new FileError("INVALID_OPTION", { file: root }, mustBe("scope", "a dotted key", scope));
  }
  const catalog = new MergedCatalog(options);
  const unnamed: Unnamed[] = [];
  const unread: string[] = [];
  let isWhole = true;
  for (const file of pathOf(source) === undefined ? [source] : await catalogFiles(root, unread)) {
    await addFile(catalog, file, root, unnamed, options).catch((error: unknown) => {
      if (!onBroken || !(error instanceof FileError)) throw error;
      isWhole = false;
      onBroken(error);
    });
  }
  addUnnamed(catalog, unnamed, root);
  warnOfUnread(unread, root, Object.keys(catalog.locales), options);
  if (!isWhole) return catalog;
  if (Object.keys(catalog.locales).length === 0) {
    const remedy = 'Add a message, such as en: { followed: "%{user} followed you" }.';
    throw new FileError("INVALID_CATALOG", { file: root }, `the catalog is empty.\n${remedy}`);
  }
  await convert(catalog, options, root);
  if (scope) catalog.narrow(scope, root);
  if (!options.from) warnOfSyntax(catalog.locales, options, root);
  return catalog;
}

/**
 * Reads a YAML, JSON or PO catalog, or merges a folder tree of them, as the `locales` of `defineNotifications`.
 * @example defineNotifications({ locales: await loadCatalog("config/locales", { scope: "notifications" }) })
 */
export function loadCatalog(
  fileOrFolder: string | URL,
  options?: CatalogOptions,
): Promise<Record<string, Record<string, unknown>>>;
/**
 * With the type that `safefmt types` writes, the catalog's events are checked as a literal one's are.
 * @example defineNotifications({ locales: await loadCatalog<Catalog>("config/locales") })
 */
export function loadCatalog<Locales extends object>(
  fileOrFolder: string | URL,
  options?: CatalogOptions,
): Promise<Locales>;
export async function loadCatalog(fileOrFolder: string | URL, options?: CatalogOptions): Promise<object> {
  return (await readCatalog(fileOrFolder, withoutNulls(options))).locales;
}
