// i18next's rules for namespaces, which ICU catalogs follow too with the option `namespaces`.
import { isTree, type Places, type Tree } from "../syntax/tree";
import { DEFAULT_NAMESPACE } from "./layout";

/** A message's namespace, and then its keys. */
type Path = readonly string[];

/** A language's messages by namespace. A namespace may come twice. */
export function namespacesOf(tree: Tree, places: Places): [namespace: string, messages: Tree][] {
  // A sentence that is a key, such as "Name:", may end in a colon too.
  const isNamed = ([key, value]: [string, unknown]): boolean => key.endsWith(":") && isTree(value);
  const entries = Object.entries(tree);
  const named = entries.filter(isNamed).map(([key, value]): [string, Tree] => [key.slice(0, -1), value as Tree]);
  // Keys that got no namespace from their file's path may be namespaces themselves, as in i18next's `resources` option.
  const rest = entries.filter((entry) => !isNamed(entry));
  if (isTree(tree[DEFAULT_NAMESPACE]) && rest.every(([, value]) => isTree(value))) {
    return [...named, ...(rest as [string, Tree][])];
  }
  const plain: Tree = {};
  for (const [key, value] of rest) places.put(plain, key, value, places.of(tree, key));
  return [...named, [DEFAULT_NAMESPACE, plain]];
}

const bareKey = (path: Path): string => path.slice(1).join(".");

/** Given each language's paths, returns a function that gives a message's types: `key`, `namespace:key` or both. */
export function typesAmong(languages: readonly (readonly Path[])[]): (path: Path) => Path[] {
  const namespaces = new Set<string | undefined>();
  /** The keys that some language has in two namespaces. */
  const shared = new Set<string>();
  for (const paths of languages) {
    const owners = new Map<string, string | undefined>();
    for (const path of paths) {
      const key = bareKey(path);
      if (owners.has(key) && owners.get(key) !== path[0]) shared.add(key);
      owners.set(key, path[0]);
      namespaces.add(path[0]);
    }
  }
  return (path) => {
    const [namespace, first, ...rest] = path;
    return [
      ...(namespace === DEFAULT_NAMESPACE || !shared.has(bareKey(path)) ? [path.slice(1)] : []),
      ...(namespaces.size > 1 && namespace !== DEFAULT_NAMESPACE ? [[`${namespace}:${first}`, ...rest]] : []),
    ];
  };
}
