import { setOf } from "../read/elements";

/** Functions that compute a value and load nothing. */
const FUNCTIONS = setOf(
  "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc min max clamp var linear-gradient radial-gradient translate translatex translatey scale rotate repeat minmax cubic-bezier",
);
// In turn: a word or an opening function, a font's name in quotes, punctuation, and `*` where it cannot open a comment.
const TOKEN =
  /([\p{L}\p{M}\p{N}_#%.+-]+)(\()?|"[\p{L}\p{M}\p{N} ._-]*"|'[\p{L}\p{M}\p{N} ._-]*'| \* |![ ]?important|[\t\n\r ,/()]/iuy;
const PROPERTY = /^\s*(?!behavior|-moz-binding)-{0,2}[a-z][\w-]*\s*$/i;

/** Whether text is made only of colours, numbers, lengths, keywords and font lists. */
export function isStyleValue(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [token, word = "", call] = TOKEN.exec(text) ?? [];
    if (token === undefined || (call && !FUNCTIONS.has(word.toLowerCase()))) return false;
    // A bare bracket at the top could follow a `url` that another value printed.
    if ((token === "(" || token === ")") && depth === 0) return false;
    if (call || token === "(") depth++;
    if (token === ")") depth--;
  }
  return depth === 0;
}

export const isStyleProperty = (name: string): boolean => PROPERTY.test(name);

/** The declarations of `text` that are harmless, as they were written. */
export function keepDeclarations(text: string): string {
  const isHarmless = (declaration: string): boolean => {
    const colon = declaration.indexOf(":");
    return colon > 0 && isStyleProperty(declaration.slice(0, colon)) && isStyleValue(declaration.slice(colon + 1));
  };
  const declarations = text.split(";");
  const kept = declarations.filter(isHarmless).join(";");
  return kept !== "" && declarations.at(-1)?.trim() === "" ? `${kept};` : kept;
}

/** What is kept of a value that follows `before`, the fixed text since the last declaration's end. */
export function styleFilter(before: string): (text: string) => string {
  if (!before.includes(":")) return before.trim() === "" ? keepDeclarations : () => "";
  // A path could pass for a list of keywords.
  if (/(?:url|src|image-set)\(/i.test(before.slice(before.lastIndexOf(")") + 1))) return () => "";
  // Inside the template's own quotes, a value's quotes would end the string.
  const inString = /["']/.test(before.replace(/"[^"]*"|'[^']*'/g, ""));
  return (text) => (isStyleValue(text) && !(inString && /["'\n\r]/.test(text)) ? text : "");
}
