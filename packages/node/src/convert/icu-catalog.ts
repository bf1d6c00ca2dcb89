// Finds the messages in the JSON files that the tools of FormatJS, next-intl and Lingui write.
import type { FilePlace } from "../errors";
import { isTree, type Tree } from "../syntax/tree";
import { type Conversion, type Converted, childrenOf, treeOf, Unconvertible } from "./conversion";
import { type IcuLanguage, icuLanguage, readIcu, simpleTemplateOf } from "./icu";
import { namespacesOf, typesAmong } from "./namespaces";
import { entryOf } from "./pieces";
import { likelySource } from "./source-text";

/** The keys that can hold the text in a message descriptor object. The first key that is present wins. */
const TEXTS = ["translation", "defaultMessage", "message", "string"];
const NOTES = new Set(
  `id description comment comments context developer_comment extractedComments flags notes origin obsolete placeholders
  extra meta file start end line col`.split(/\s+/),
);

function textKeyOf(value: unknown): string | undefined {
  if (!isTree(value) || !Object.keys(value).every((key) => TEXTS.includes(key) || NOTES.has(key))) return undefined;
  return TEXTS.find((key) => typeof value[key] === "string");
}

const isCompiled = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => typeof item?.type === "number");

function convertMessage(
  message: string | unknown[],
  path: readonly string[],
  place: FilePlace | undefined,
  language: IcuLanguage,
  conversion: Conversion,
): Converted["entry"] {
  return conversion.attempt(path, place, () => {
    if (typeof message === "string" || isCompiled(message)) {
      return entryOf([{ kind: "origin", place }, ...readIcu(message, language)], conversion);
    }
    throw new Unconvertible("Lingui has compiled it.\nLoad the catalog that `lingui extract` writes.");
  });
}

/** Fast path for `convertLanguage`. A map of only strings keeps its keys and locations, so it is converted in place. */
function convertFlat(tree: Tree, language: IcuLanguage, conversion: Conversion): void {
  const { places } = conversion;
  delete tree.$schema;
  for (const key of Object.keys(tree)) {
    const message = tree[key] as string;
    const entry =
      simpleTemplateOf(message) ?? convertMessage(message, [key], places.of(tree, key), language, conversion);
    if (entry === undefined) delete tree[key];
    else if (entry !== message) places.put(tree, key, entry, undefined);
  }
}

/** Converts the messages of one language. `isSource` is true if the other languages are translated from this one. */
function convertLanguage(tree: Tree, language: IcuLanguage, isSource: boolean, conversion: Conversion): Converted[] {
  const { places } = conversion;
  const messages: Converted[] = [];
  const top = Object.entries(tree).filter(([key, value]) => key !== "smartling" || !isTree(value));
  // `{ message, description }` could be two messages. Read it as a descriptor only if every top-level entry is one.
  const areDescribed = top.every(([, value]) => textKeyOf(value) !== undefined);

  function add(path: readonly string[], place: FilePlace | undefined, message: string | unknown[]): void {
    const simple = typeof message === "string" ? simpleTemplateOf(message) : undefined;
    messages.push({ path, place, entry: simple ?? convertMessage(message, path, place, language, conversion) });
  }

  function visit(holder: object, key: string, value: unknown, above: readonly string[]): void {
    const path = [...above, key];
    const place = places.of(holder, key);
    const textKey = textKeyOf(value);
    if (textKey && isTree(value) && (areDescribed || textKey === "defaultMessage" || Array.isArray(value.origin))) {
      const isUnfilled = isSource && textKey === "translation" && value.translation === "";
      const text = isUnfilled ? (value.message ?? key) : value[textKey];
      if (value.obsolete !== true) add(path, places.of(value, textKey) ?? place, `${text}`);
    } else if (isCompiled(value) || (Array.isArray(value) && value.some(Array.isArray))) add(path, place, value);
    else if (typeof value !== "object") add(path, place, `${value}`);
    else for (const [inner, child] of childrenOf(value) ?? []) visit(value as object, inner, child, path);
  }

  for (const [key, value] of top) if (key !== "$schema") visit(tree, key, value, []);
  return messages;
}

export async function convertIcu(locales: Record<string, Tree>, conversion: Conversion): Promise<void> {
  const parser = await import("@formatjs/icu-messageformat-parser");
  const { places } = conversion;
  const source = likelySource(locales);
  // The default language goes first, because it decides what a tag such as `<0/>` means in its translations.
  const languages = Object.entries(locales).sort(([a], [b]) => Number(b === source) - Number(a === source));
  const inNamespaces = new Map<string, Converted[]>();
  for (const [locale, tree] of languages) {
    const isSource = languages.length === 1 || /^en(?:[-_]US)?$/i.test(locale);
    const language = icuLanguage(locale, parser);
    const messagesIn = (own: Tree): Converted[] => convertLanguage(own, language, isSource, conversion);
    if (conversion.hasNamespaces) {
      const messages = namespacesOf(tree, places).flatMap(([namespace, own]) =>
        messagesIn(own).map((message) => ({ ...message, path: [namespace, ...message.path] })),
      );
      inNamespaces.set(locale, messages);
    } else if (Object.keys(tree).every((key) => typeof tree[key] === "string")) convertFlat(tree, language, conversion);
    else locales[locale] = treeOf(messagesIn(tree), places);
  }
  const typesOf = typesAmong([...inNamespaces.values()].map((messages) => messages.map(({ path }) => path)));
  for (const [locale, messages] of inNamespaces) {
    const typed = messages.flatMap((message) => typesOf(message.path).map((path) => ({ ...message, path })));
    locales[locale] = treeOf(typed, places);
  }
}
