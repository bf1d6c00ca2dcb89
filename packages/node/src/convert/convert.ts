// Converts another library's catalog to safefmt's syntax at load time, so that the renderer needs only one grammar.
import { mustBe } from "@safefmt/base";
import { foreignSyntaxOf } from "@safefmt/notifications/internal";
import { FileError, type FilePlace, type ReadOptions, warn } from "../errors";
import { tooMany } from "../limits";
import { isTree, type Places, type Tree } from "../syntax/tree";
import { type Conversion, Unconvertible } from "./conversion";
import { areDelimiters, delimitersOf } from "./delimiters";
import { convertI18next } from "./i18next-catalog";
import { convertIcu } from "./icu-catalog";
import { convertRails } from "./rails";
import { fillSourceText, likelySource } from "./source-text";
import { markUp, type Tags, tagsOf } from "./tags";

/** How another library's catalog is read. */
export interface ConvertOptions {
  /** The library that the catalog was written for. `"icu"` is FormatJS, next-intl and Lingui. */
  readonly from?: "icu" | "i18next" | "rails" | undefined;
  /** For `"icu"` and `"i18next"`, the start tag that each tag stands for: `{ link: '<a href="%{url}">' }`. */
  readonly tags?: Readonly<Record<string, string>> | undefined;
  /** For `"icu"`, whether a file's name is a namespace, as it is in i18next: `en/blog.json` gives `blog:title`. */
  readonly namespaces?: boolean | undefined;
  /** For `"i18next"`, its options `prefix` and `suffix`. Default `["{{", "}}"]`. */
  readonly delimiters?: readonly [prefix: string, suffix: string] | undefined;
}

type Options = ConvertOptions & ReadOptions & { readonly scope?: string };

const CONVERTERS = { icu: convertIcu, i18next: convertI18next, rails: convertRails };

export const LIBRARIES: readonly string[] = Object.keys(CONVERTERS);

/**
 * Size limits in characters, for one message and for a catalog. Messages grow when choices multiply or messages nest.
 */
const MAX_MESSAGE = 2_000_000;
const MAX_CATALOG = 100_000_000;
/**
 * A message counts toward `MAX_CATALOG` only beyond this size, so that a large catalog of normal messages is accepted.
 */
const ORDINARY = 5000;

function faultOfOptions({ from, namespaces, delimiters }: ConvertOptions): string | undefined {
  if (namespaces !== undefined && typeof namespaces !== "boolean")
    return mustBe("namespaces", "true or false", namespaces);
  if (namespaces !== undefined && from !== "icu" && namespaces !== (from === "i18next")) {
    return 'namespaces needs from: "icu".\nAn i18next catalog always has namespaces, and other catalogs have none.';
  }
  if (delimiters === undefined) return undefined;
  if (!areDelimiters(delimiters))
    return mustBe("delimiters", 'a prefix and a suffix, such as ["__", "__"]', delimiters);
  return from === "i18next" ? undefined : 'delimiters needs from: "i18next".\nOther catalogs have fixed delimiters.';
}

function checkedTags(options: ConvertOptions, file: string): Tags {
  const { from, tags } = options;
  let result = faultOfOptions(options) ?? tagsOf(tags ?? {});
  if (from !== undefined && !LIBRARIES.includes(from)) {
    result = mustBe("from", '"icu", "i18next" or "rails"', from);
  } else if (typeof result !== "string" && result.size > 0 && (from === undefined || from === "rails")) {
    result = 'tags needs from: "icu" or "i18next".\nIn any other catalog, write the markup itself.';
  }
  if (typeof result === "string") throw new FileError("INVALID_OPTION", { file }, result);
  return result;
}

function conversionOf(places: Places, tags: Tags, options: Options, file: string): Conversion {
  const unknownTags = new Set<string>();
  let current: { type: string; place: FilePlace; spent: number } = { type: "", place: { file }, spent: 0 };
  let spent = 0;
  /** The tags that share a name with an argument, each with its message's type. */
  const clashes = new Set<string>();
  // A message in a namespace may go by its bare key, and be kept by a scope that names the namespace.
  const scopes = [`${options.scope}.`, `${options.scope?.replace(/^[^:.]*:/, "")}.`];
  const isKept = (): boolean => !options.scope || scopes.some((scope) => current.type.startsWith(scope));
  const remedyFor = (name: string, markup: string): string =>
    `Give its markup, as in tags: { ${JSON.stringify(name)}: "${markup}" } or --tag '${name}=${markup}'.`;

  /** Lingui numbers tags and arguments apart, so in `Confirm<0/>({0})` the tag must not print the argument. */
  function isTaken(name: string, isArgument: (name: string) => boolean): boolean {
    const clash = `${name} ${current.type}`;
    if (clashes.has(clash)) return true;
    if (!isArgument(name)) return false;
    clashes.add(clash);
    const cause = `<${name}/> is left out of this message, since ${name} is also the name of an argument.`;
    if (isKept()) warn(options, "UNKNOWN_TAG", current.place, `${cause}\n${remedyFor(name, "<br>")}`);
    return true;
  }

  function onUnknownTag(name: string): void {
    if (unknownTags.has(name) || !isKept()) return;
    unknownTags.add(name);
    const cause = `<${name}> is not known as markup, so only its content is kept, here and in any other message.`;
    warn(options, "UNKNOWN_TAG", current.place, `${cause}\n${remedyFor(name, "<b>")}`);
  }

  return {
    places,
    delimiters: delimitersOf(options.delimiters),
    hasNamespaces: options.namespaces === true,
    markUp: (template, isArgument) => markUp(template, tags, onUnknownTag, (name) => isTaken(name, isArgument)),
    spend(characters) {
      current.spent += characters;
      if (current.spent > ORDINARY) spent += characters;
      if (spent > MAX_CATALOG) {
        throw tooMany({ file }, "the characters that conversion adds", MAX_CATALOG, "Convert it in smaller folders.");
      }
      if (current.spent > MAX_MESSAGE) {
        throw new Unconvertible("it grows past the limit of 2,000,000 characters.\nSplit it in two.");
      }
    },
    attempt(path, place, convert) {
      const outer = current;
      current = { type: path.join("."), place: place ?? { file }, spent: 0 };
      try {
        return convert();
      } catch (error) {
        if (!(error instanceof Unconvertible)) throw error;
        const cause = `the message ${JSON.stringify(current.type.slice(0, 100))} is left out, since ${error.message}`;
        if (isKept()) warn(options, "NOT_CONVERTED", current.place, cause);
        return undefined;
      } finally {
        current = outer;
      }
    },
  };
}

/** Converts each language's messages in place, if `from` names a library. `file` is the catalog's name in errors. */
export async function convert(
  { locales, places, hasPo }: { locales: Record<string, Tree>; places: Places; hasPo: boolean },
  options: Options,
  file: string,
): Promise<void> {
  const tags = checkedTags(options, file);
  const { from } = options;
  fillSourceText(locales, places, from, hasPo);
  if (!from) return;
  // The translations follow the default language's syntax, so they need not be searched.
  warnOfSyntax(locales[likelySource(locales) ?? ""] ?? {}, options, file);
  await CONVERTERS[from](locales, conversionOf(places, tags, options, file));
}

function* templatesOf(tree: Tree): Generator<string> {
  for (const value of Object.values(tree)) {
    if (typeof value === "string") yield value;
    else if (isTree(value)) yield* templatesOf(value);
  }
}

/** Warns once if a catalog's placeholders are in another syntax than the one that it is read in. */
export function warnOfSyntax(tree: Tree, options: Options, file: string): void {
  const { from, delimiters } = options;
  const finding = foreignSyntaxOf(templatesOf(tree), from, delimiters && delimitersOf(delimiters).value);
  if (finding) warn(options, "FOREIGN_SYNTAX", { file }, finding);
}
