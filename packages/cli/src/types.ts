import { isTree } from "@safefmt/node/internal";
import { type CatalogFlags, type OpenCatalog, openCatalog } from "./catalog";
import { sourceOf } from "./flags";
import { type Terminal, visible } from "./terminal";

/**
 * A string literal that is safe to print on a terminal. U+2028 and U+2029 are escaped, as editors break lines there.
 */
export const literal = (text: string): string =>
  visible(JSON.stringify(text)).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");

export const member = (key: string, type: string, indent: string): string =>
  `${indent}readonly ${/^[a-z_$][\w$]*$/i.test(key) ? key : literal(key)}: ${type};\n`;

/** The literal type of a value, so that type inference works as it does for a catalog written in TypeScript. */
function typeOf(value: unknown, indent: string): string {
  if (typeof value === "string") return literal(value);
  if (Array.isArray(value)) return "readonly unknown[]";
  if (!isTree(value)) return value === null ? "null" : typeof value;
  const inner = `${indent}  `;
  // Omit empty maps. The library's types would treat `{}` as a catalog that can contain any message.
  const kept = Object.entries(value).filter(([, item]) => holdsSomething(item));
  return `{\n${kept.map(([key, item]) => member(key, typeOf(item, inner), inner)).join("")}${indent}}`;
}

const holdsSomething = (value: unknown): boolean => !isTree(value) || Object.values(value).some(holdsSomething);

/**
 * The type of a catalog's `locales`. The default language has its literal templates, from which events are inferred.
 * `marker` is added to that language's type.
 */
export function localesType({ files, library }: OpenCatalog, marker = ""): string {
  const main = library.main.key;
  const members = Object.entries(files.locales).map(([locale, tree]) =>
    member(locale, locale === main ? typeOf(tree, "  ") + marker : "Readonly<Record<string, unknown>>", "  "),
  );
  return `{\n${members.join("")}}`;
}

export async function types(path: string, flags: CatalogFlags, terminal: Terminal): Promise<void> {
  const catalog = await openCatalog(sourceOf(path), flags, ({ message }) => terminal.warn(message));
  const main = catalog.library.main.key;
  const options = [
    flags.from && `from: ${literal(flags.from)}`,
    flags.tag && "tags",
    flags.namespaces && "namespaces: true",
    flags.delimiters && `delimiters: [${flags.delimiters.map(literal).join(", ")}]`,
    flags.scope && `scope: ${literal(flags.scope)}`,
  ].filter(Boolean);
  const given = options.length > 0 ? `, { ${options.join(", ")} }` : "";
  const defaultLocale = main === "en" ? "" : `, defaultLocale: ${literal(main)}`;
  terminal.print(`// Written by \`safefmt types\`. Run it again when the catalog changes. Use it as:
// defineNotifications({ locales: await loadCatalog<Catalog>(path${given})${defaultLocale} })

export interface Catalog ${localesType(catalog)}
`);
}
