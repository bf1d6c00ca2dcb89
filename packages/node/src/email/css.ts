// The two things in CSS that the inliner cannot be trusted with.

/** Comments, strings, escapes and bare URLs, in which a brace is no brace, and then what shapes a sheet. */
const PIECE = /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\.|url\([^)"']*|[@{};]/gis;

/**
 * A sheet with each at-rule and each rule that has others nested in it as `replace` gives it, since the inliner's
 * parser garbles those. `onUnclosed` gets the offset of a brace that is never closed.
 */
export function replaceNestedRules(
  css: string,
  replace: (rule: string) => string,
  onUnclosed: (offset: number) => void,
): string {
  let result = "";
  let start = 0;
  let opened = 0;
  let depth = 0;
  let isPlain = true;
  for (const { 0: piece, index } of css.matchAll(PIECE)) {
    if ((piece === "@" && depth === 0) || (piece === "{" && depth > 0)) isPlain = false;
    if (piece === "{" && depth++ === 0) opened = index;
    if (piece === "}" && depth > 0) depth--;
    if (depth > 0 || (piece !== "}" && piece !== ";")) continue;
    const rule = css.slice(start, index + 1);
    result += isPlain ? rule : replace(rule);
    [start, isPlain] = [index + 1, true];
  }
  if (depth > 0) onUnclosed(opened);
  return result + css.slice(start);
}

/** The offset of a CSS variable that is defined by way of itself, which the inliner would follow for ever. */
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
