// Handles a file's name and top-level structure before the files are merged, because merging loses both.
import { basename, extname, relative } from "node:path";
import type { FilePlace } from "../errors";
import { isTree, type Places, putKey, type Reading, type Tree } from "../syntax/tree";

export const DEFAULT_NAMESPACE = "translation";

/**
 * Turns the `{ id, defaultMessage }` list from FormatJS's Babel plugin into a map. Other input is returned unchanged.
 */
export function byId(document: unknown, reading: Reading): unknown {
  if (!Array.isArray(document) || !document.every((item) => typeof item?.id === "string")) return document;
  const tree: Tree = {};
  for (const item of document) putKey(reading, tree, item.id, item, reading.places.of(item, "id") as FilePlace);
  return tree;
}

/** The namespace is the path without the locale: `feed` in `de/feed.json`, `feed/de.json` and `feed.de.json`. */
function namespaceOf(file: string, root: string, locale: string | undefined): string {
  const path = file === root ? basename(file) : relative(root, file);
  const words = path.slice(0, path.length - extname(path).length).split(/[\\/.]/);
  // The path may spell `pt-BR` as `ptBR`.
  const joined = (word: string): string => word.replaceAll("-", "").toLowerCase();
  const at = words.findIndex((word) => joined(word) === joined(locale ?? ""));
  const after = words.slice(at + 1);
  return (after.length > 0 ? after : words.slice(0, at)).join("/").replaceAll(":", "");
}

/** A file's messages under the key `namespace:`, if its path names one. */
export function inNamespace(
  tree: Tree,
  locale: string | undefined,
  root: string,
  place: FilePlace,
  places: Places,
): Tree {
  const namespace = namespaceOf(place.file, root, locale);
  if (namespace === "" || (isTree(tree[DEFAULT_NAMESPACE]) && Object.keys(tree).length === 1)) return tree;
  const outer: Tree = {};
  places.put(outer, `${namespace}:`, tree, place);
  return outer;
}
