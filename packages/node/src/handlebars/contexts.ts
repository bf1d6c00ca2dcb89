// Works out, while a file loads, which value a Handlebars path means.
import type { AST } from "@handlebars/parser";
import type { Constant, Reference } from "@safefmt/notifications/internal";
import { refusal, writtenName } from "./syntax";

export interface Context extends Reference {
  /** A partial's `name=value` arguments, which hide the fields of the same name. */
  readonly hash?: ReadonlyMap<string, Context> | undefined;
}

/** What the names at one place in a file mean. */
export interface Names {
  /** `this`, then `..`, and so on. */
  readonly contexts: readonly Context[];
  readonly blockParameters: ReadonlyMap<string, Context>;
  /** How many sections with an item are open in the converted template. */
  readonly level: number;
}

export const ROOT: Context = { level: 0, keys: [] };
const constantOf = (constant: Constant): Context => ({ level: -1, constant, keys: [] });
const POSITIONS = ["index", "key", "first", "last"] as const;

function fieldOf(context: Context, keys: readonly string[]): Context {
  if (keys.length === 0) return context;
  const argument = context.hash?.get(keys[0] as string);
  if (argument) return fieldOf(argument, keys.slice(1));
  return { ...context, hash: undefined, keys: [...context.keys, ...keys] };
}

/** Whether a context is simply the item of the section at `level`. */
export const isItemAt = (level: number, each: Context): boolean =>
  each.level === level && each.keys.length === 0 && !each.hash && !each.up && !each.position;

/** `../` skips a block whose context is the outer one again. Only a render can tell, so it counts where it can. */
function outerContext({ contexts }: Names, up: number): Context {
  const { level } = contexts[0] as Context;
  const outer = contexts[up] ?? constantOf(undefined);
  const areSections = up > 0 && contexts.slice(0, up + 1).every((each, i) => isItemAt(level - i, each));
  return areSections && outer.level >= 0 ? { level, up, keys: [] } : outer;
}

function dataOf(path: AST.PathExpression, [name, ...keys]: readonly string[], { level }: Names): Context {
  if (name === "root") return { level: 0, keys };
  const position = POSITIONS.find((each) => each === name);
  if (position) return { level, up: path.depth, position, keys };
  const remedy = "Use @root, @index, @key, @first or @last, or pass it as one of the mail's values.";
  throw refusal(path, `there is no ${path.original} here.`, remedy);
}

export function subexpressionError(node: AST.Node): Error {
  const remedy = "Work out the result in your code, and pass it as a value, such as {{#if isPaid}}.";
  return refusal(node, "a subexpression in ( ) cannot be converted.", remedy);
}

/** The value of an argument: a path or a literal. */
export function resolve(node: AST.Expression, names: Names): Context {
  if (node.type === "SubExpression") throw subexpressionError(node);
  if (node.type !== "PathExpression") return constantOf((node as AST.StringLiteral).value);
  const path = node as AST.PathExpression;
  if (typeof path.head === "object") throw subexpressionError(node);
  // The parser gives `this` one part, which is undefined.
  const keys = path.parts.filter((part) => typeof part === "string");
  if (path.data) return dataOf(path, keys, names);
  const isScoped = path.depth > 0 || /^\.|this\b/.test(path.original);
  const parameter = isScoped ? undefined : names.blockParameters.get(keys[0] as string);
  return parameter ? fieldOf(parameter, keys.slice(1)) : fieldOf(outerContext(names, path.depth), keys);
}

/** The value of a tag's first word. There a literal is a name, as in `{{"first name"}}`. */
export function resolveName(node: AST.Expression, names: Names): Context {
  if (!node.type.endsWith("Literal")) return resolve(node, names);
  const name = writtenName(node);
  return names.blockParameters.get(name) ?? fieldOf(names.contexts[0] as Context, [name]);
}

/** As in Handlebars, a context that is the current one again adds no step for `../`. */
export const entered = (contexts: readonly Context[], context: Context): readonly Context[] =>
  contexts[0] === context ? contexts : [context, ...contexts];
