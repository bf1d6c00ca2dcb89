// Finds the declarations of a style sheet, which are the only places in it where a plain value may stand.
//
// A statement runs up to the next `{`, `}` or `;` that is outside strings, comments and brackets. With `@` for a value:
//
//   a:@ { color: @; b:@ { top: 0 } }
//
// `a:@` and `b:@` end in `{`, so they are selectors. `color: @` is inside a block and does not, so it is a declaration.
import { HOLE, type Span } from "@safefmt/base";

export interface Declaration extends Span {
  /** The positions of its values that stand in a comment, or after a backslash outside a string. */
  readonly refused: ReadonlySet<number>;
}

// The alternatives, in order: a comment, a string with its two quotes, a word with an optional `(`, any other character.
const TOKEN =
  /\/\*.*?(?:\*\/|$)|(["'])(?:(?!\1)[^\\\n\f\r]|\\\r\n|\\.)*(\1)?|((?:[\w\x1a\x80-\uffff#@-]|\\.)+)(\()?|./gsy;
const BARE_URL = /(?![\t\n\f\r ]*["'])(?:[^)\\]|\\.)*/sy;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
/** The at-rules whose block holds declarations. Any other holds rules, unless it is nested in a style rule. */
const HOLDS_DECLARATIONS = /^@(?:font-face|page|property|counter-style|font-palette-values|position-try)$/i;

/** Whether a function might be `url(` without being spelled so. A browser reads the inside of `url(` by other rules. */
const mayBeUrl = (name: string): boolean => name.includes("\\") || /url$/i.test(name.replaceAll(HOLE, ""));

/** The declarations of `css`, which has a `HOLE` for each value. It stops where a value could change how CSS is split. */
export function declarationsIn(css: string): Declaration[] {
  const declarations: Declaration[] = [];
  // For each open block, whether it holds declarations.
  const blocks: boolean[] = [];
  const closers: string[] = [];
  let [start, atRule, isBroken, refused] = [0, "", false, new Set<number>()];

  for (let at = 0; at < css.length; ) {
    TOKEN.lastIndex = at;
    const [token, quote, endQuote, word = "", call] = TOKEN.exec(css) as RegExpExecArray;
    const isComment = token.startsWith("/*");
    for (let i = quote ? -1 : token.indexOf(HOLE); i >= 0; i = token.indexOf(HOLE, i + 1)) {
      if (isComment || token[i - 1] === "\\") refused.add(at + i);
    }
    at += token.length;
    if (quote && !endQuote) isBroken = true;
    if (word.startsWith("@")) atRule ||= word;
    if (call && /^url$/i.test(word)) {
      BARE_URL.lastIndex = at;
      const url = BARE_URL.exec(css)?.[0] ?? "";
      // After an empty value, a quote would open a string.
      if (url.includes(HOLE) && /["']/.test(url)) break;
      at += url.length;
    } else if (call && mayBeUrl(word)) break;

    if (closers.length > 0 || !["{", "}", ";"].includes(token)) {
      const closer = CLOSERS[call ?? (word ? "" : token)];
      if (closer) closers.push(closer);
      else if (token === closers.at(-1)) closers.pop();
      continue;
    }
    if (token === "{") blocks.push(blocks.at(-1) === true || atRule === "" || HOLDS_DECLARATIONS.test(atRule));
    else if (blocks.at(-1) && atRule === "" && !isBroken) declarations.push({ start, end: at - 1, refused });
    if (token === "}") blocks.pop();
    [start, atRule, isBroken, refused] = [at, "", false, new Set()];
  }
  return declarations;
}
