// A minimal CSS parser: enough to compute the cascade, and to find the CSS that the inliner handles incorrectly.
import { type Selector, selectorsOf } from "./selectors";

/** Matches comments, strings, escapes and unquoted URLs, so that braces in them are skipped, and then `@{};`. */
const PIECE = /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\.|url\([^)"']*|[@{};]/gis;

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  readonly selectors: readonly Selector[];
  readonly declarations: readonly Declaration[];
  /** The enclosing `@media`, `@supports` and `@container` conditions, outermost first. */
  readonly conditions: readonly string[];
  /** Whether the rule is passed to the inliner. */
  readonly isPlain: boolean;
}

/** A rule or a declaration as written, and its parts without comments. */
export interface Statement {
  readonly written: string;
  readonly head: string;
  readonly body: string | undefined;
  /** False for an at-rule and for a rule with others nested in it, which the inliner's parser garbles. */
  readonly isPlain: boolean;
}

const withoutComments = (css: string): string => css.replace(PIECE, (piece) => (piece.startsWith("/*") ? "" : piece));

/** Splits CSS into statements without losing any text. `onUnclosed` gets the offset of a brace that is never closed. */
export function statementsOf(css: string, onUnclosed?: (offset: number) => void): Statement[] {
  const statements: Statement[] = [];
  let [start, opened, depth, isPlain] = [0, -1, 0, true];
  const finish = (end: number): void => {
    const head = withoutComments(css.slice(start, opened < 0 ? end : opened)).trim();
    const body = opened < 0 ? undefined : css.slice(opened + 1, end);
    statements.push({ written: css.slice(start, end + 1), head, body, isPlain });
    [start, opened, isPlain] = [end + 1, -1, true];
  };
  for (const { 0: piece, index } of css.matchAll(PIECE)) {
    if ((piece === "@" && depth === 0) || (piece === "{" && depth > 0)) isPlain = false;
    if (piece === "{" && depth++ === 0) opened = index;
    if (piece === "}" && depth > 0) depth--;
    if (depth === 0 && (piece === "}" || piece === ";")) finish(index);
  }
  if (depth > 0) onUnclosed?.(opened);
  finish(css.length);
  return statements;
}

export const IMPORTANT = /!\s*important/gi;

export function declarationsOf(css: string): Declaration[] {
  return statementsOf(css).flatMap(({ head, body }) => {
    const colon = head.indexOf(":");
    if (colon < 0 || body !== undefined) return [];
    const [name, written] = [head.slice(0, colon).trim(), head.slice(colon + 1)];
    const value = written.replace(IMPORTANT, "");
    return { name: /^--/.test(name) ? name : name.toLowerCase(), value: value.trim(), isImportant: value !== written };
  });
}

export const declarationText = ({ name, value, isImportant }: Declaration): string =>
  `${name}:${value}${isImportant ? "!important" : ""}`;

/** No email client supports rules that are nested deeper than this. */
const MAX_NESTING = 4;

/** The style rules of a style sheet, in order, with nested rules flattened. */
export function rulesOf(css: string, conditions: readonly string[] = [], parent = "", depth = 0): Rule[] {
  return statementsOf(css).flatMap(({ head, body, isPlain }) => {
    const isCondition = /^@(?:media|supports|container)\b/i.test(head);
    if (body === undefined || depth > MAX_NESTING || (head.startsWith("@") && !isCondition)) return [];
    const within = isCondition ? [...conditions, head] : conditions;
    const own = (): string[] =>
      selectorsOf(head).map(({ text }) => (parent && !text.includes("&") ? `& ${text}` : text));
    const list = isCondition
      ? parent
      : own()
          .join(",")
          .replaceAll("&", () => parent);
    const selectors = selectorsOf(list);
    const rule = { selectors, declarations: declarationsOf(body), conditions: within, isPlain: isPlain && depth === 0 };
    if (list.length > 2000 || isPlain) return rule;
    return [rule, ...rulesOf(body, within, selectors.length > 1 ? `:is(${list})` : list, depth + 1)];
  });
}

/** The offset of a CSS variable with a circular definition, on which the inliner would loop forever. */
export function circularVariable(markup: string): number | undefined {
  const uses = new Map<string, { at: number; names: string[] }>();
  for (const { 1: name = "", 2: value = "", index } of markup.matchAll(/(?<![\w-])(--[\w-]+)\s*:([^;{}<>]*)/g)) {
    const entry = uses.get(name) ?? { at: index, names: [] };
    for (const [, used = ""] of value.matchAll(/var\s*\(\s*(--[\w-]+)/gi)) entry.names.push(used);
    uses.set(name, entry);
  }
  const states = new Map<string, "open" | "done">();
  const visit = (name: string): boolean => {
    if (states.has(name)) return states.get(name) === "open";
    states.set(name, "open");
    if (uses.get(name)?.names.some(visit)) return true;
    states.set(name, "done");
    return false;
  };
  return [...uses].find(([name]) => visit(name))?.[1].at;
}
