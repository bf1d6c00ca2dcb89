// Converts another library's catalog to safefmt's syntax at load time, so that the renderer needs only one grammar.
import { mustBe } from "@safefmt/base";
import { foreignSyntaxOf } from "@safefmt/notifications/internal";
import { FileError, type FilePlace, type ReadOptions, warn } from "../errors";
import { tooMany } from "../limits";
import { isTree, type Places, type Tree } from "../syntax/tree";
import { type Conversion, Unconvertible } from "./conversion";
import { convertI18next } from "./i18next-catalog";
import { convertIcu } from "./icu-catalog";
import { convertRails } from "./rails";
import { markUp, type Tags, tagsOf } from "./tags";

/** How another library's catalog is read. */
export interface ConvertOptions {
  /** The library that the catalog was written for. `"icu"` is FormatJS, next-intl and Lingui. */
  readonly from?: "icu" | "i18next" | "rails" | undefined;
  /** For `"icu"` and `"i18next"`, the start tag that each tag stands for: `{ link: '<a href="%{url}">' }`. */
  readonly tags?: Readonly<Record<string, string>> | undefined;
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

function checkedTags({ from, tags }: ConvertOptions, file: string): Tags {
  let result = tagsOf(tags ?? {});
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
  const isKept = (): boolean => !options.scope || current.type.startsWith(`${options.scope}.`);

  function onUnknownTag(name: string): void {
    if (unknownTags.has(name) || !isKept()) return;
    unknownTags.add(name);
    const cause = `<${name}> is not known as markup, so only its content is kept, here and in any other message.`;
    const remedy = `Give its markup, as in tags: { ${JSON.stringify(name)}: "<b>" } or --tag '${name}=<b>'.`;
    warn(options, "UNKNOWN_TAG", current.place, `${cause}\n${remedy}`);
  }

  return {
    places,
    markUp: (template) => markUp(template, tags, onUnknownTag),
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
  { locales, places }: { locales: Record<string, Tree>; places: Places },
  options: Options,
  file: string,
): Promise<void> {
  const tags = checkedTags(options, file);
  if (options.from) await CONVERTERS[options.from](locales, conversionOf(places, tags, options, file));
}

function* templatesOf(tree: Tree): Generator<string> {
  for (const value of Object.values(tree)) {
    if (typeof value === "string") yield value;
    else if (isTree(value)) yield* templatesOf(value);
  }
}

/** Warns once if all of a catalog's placeholders use another library's syntax. */
export function warnOfSyntax(locales: Record<string, Tree>, options: Options, file: string): void {
  const finding = foreignSyntaxOf(templatesOf(locales));
  if (finding) warn(options, "FOREIGN_SYNTAX", { file }, finding);
}
