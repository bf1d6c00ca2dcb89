// The two things in CSS that the inliner cannot be trusted with.

/** Comments, strings, escapes and bare URLs, in which a brace is no brace, and then what shapes a sheet. */
const PIECE = /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\.|url\([^)"']*|[@{};]/gis;

/** A sheet with each top-level at-rule as `replace` gives it. The inliner's parser garbles nested ones. */
export function replaceAtRules(css: string, replace: (rule: string) => string): string {
  let result = "";
  let taken = 0;
  let depth = 0;
  let start: number | undefined;
  for (const { 0: piece, index } of css.matchAll(PIECE)) {
    if (piece === "@" && depth === 0) start ??= index;
    if (piece === "{") depth++;
    if (piece === "}" && depth > 0) depth--;
    if (start === undefined || depth > 0 || (piece !== "}" && piece !== ";")) continue;
    result += css.slice(taken, start) + replace(css.slice(start, index + 1));
    taken = index + 1;
    start = undefined;
  }
  return result + css.slice(taken);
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
