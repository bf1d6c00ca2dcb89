// Builds a style from a template's text and values. Each value may fill only the part of the style where it appears.

import { HOLE, lazyPattern, type Span } from "@safefmt/base";
import { inString, isStyleProperty, isStyleValue, isWholeValue, keepDeclarations } from "./style";
import { urlFiller } from "./url-filling";

type Filter = (text: string) => string;

/** The span of one value, with its filter. A span without a filter is an image URL that contains values. */
export interface StyleSpan extends Span {
  readonly filter?: Filter;
}

// The alternatives, in order: a comment, a string and its content, a word with an optional `(`, any other character.
const TOKEN = /\/\*.*?(?:\*\/|$)|(["'])((?:(?!\1)[^\\\n\f\r]|\\.)*)\1?|((?:[\w\x1a-]|\\.)+)(\()?|./gsy;
const BARE_URL = /(\s*)(?![\s"'])((?:[^)\\]|\\.)*)/sy;
const TAKES_URLS = /(?:url|src|image|image-set)$/i;

const COMMENT = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{N} ._-]*$`);
const IN_NAME = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{N}_-]+$`);

const drop: Filter = () => "";
const only =
  (isKept: (text: string) => boolean): Filter =>
  (text) =>
    isKept(text) ? text : "";
const inComment = only((text) => COMMENT().test(text));
const inSizes = only((text) => /^[\w#.%-]*$/.test(text));
const bare = (text: string): string => text.replaceAll(HOLE, "");

/**
 * The filter for a value in a function name, as in `translate%{axis}(`. Two values in one name are not allowed, because
 * together they could spell any function.
 */
function inFunctionName(word: string): Filter {
  const [before = "", after, more] = word.split(HOLE, 3);
  return only((text) =>
    /[ ,)]$/.test(text) ? isStyleValue(text) : more === undefined && isStyleValue(`${before}${text}${after}()`),
  );
}

/**
 * The filter for a value after a declaration's colon. A trailing `/` before the template's `*` would open a comment.
 */
const inWords = (isKept: (text: string) => boolean, next: string): Filter =>
  only((text) => isKept(text) && !(next === "*" && text.endsWith("/")));

/**
 * The filter for a value before a declaration's colon. The value may be part of the property name. At the start of a
 * declaration, it may also be whole declarations.
 */
function inProperty(word: string, isFirst: boolean, hasColon: boolean): Filter {
  const before = word.slice(0, word.indexOf(HOLE));
  const after = bare(word.slice(before.length));
  return (text) => {
    if (text.includes(":")) return isFirst && before === "" ? keepDeclarations(text) : "";
    return hasColon && IN_NAME().test(text) && isStyleProperty(`${before}${text}${after}x`) ? text : "";
  };
}

/** The spans of the values and URLs in a style, in order. `text` is decoded, and has a placeholder for each value. */
export function styleSpans(text: string): StyleSpan[] {
  const spans: StyleSpan[] = [];
  // The open parentheses. A string directly inside a function such as `image-set(` is a URL ("urls"). A string nested
  // deeper could become a URL ("in-urls").
  const calls: ("urls" | "in-urls" | "other")[] = [];
  let property = "";
  let inValue = false;

  const each = (piece: string, offset: number, filter: Filter, first = filter): void => {
    for (let at = piece.indexOf(HOLE); at >= 0; at = piece.indexOf(HOLE, at + 1)) {
      // After a backslash, a value must be a hexadecimal character code. It must not be empty, or the backslash would
      // escape the next character.
      const isEscaped = piece[at - 1] === "\\";
      const own: Filter = isEscaped ? (text) => (/^[\da-f]+$/i.test(text) ? text : " ") : at === 0 ? first : filter;
      spans.push({ start: offset + at, end: offset + at + 1, filter: own });
    }
  };
  const url = (piece: string, start: number): void => {
    if (!piece.includes(HOLE)) return;
    if (piece.includes("\\") || /behavior|binding$/i.test(property)) each(piece, start, drop);
    else spans.push({ start, end: start + piece.trimEnd().length });
  };

  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [token, quote, content = "", word, call] = TOKEN.exec(text) as RegExpExecArray;
    const start = at;
    const takesUrls = calls.at(-1) === "urls" || calls.at(-1) === "in-urls";
    at += token.length;
    if (quote && calls.at(-1) === "urls") url(content, start + 1);
    else if (quote) each(content, start + 1, takesUrls ? drop : (text) => inString(text, quote));
    else if (word === undefined) {
      each(token, start, inComment);
      if (token === "(") calls.push(takesUrls ? "in-urls" : "other");
      if (token === ")") calls.pop();
      if (calls.length === 0 && token === ":") inValue = true;
      if (calls.length === 0 && token === ";") [property, inValue] = ["", false];
    } else if (call) {
      const name = bare(word);
      each(word, start, inFunctionName(word));
      calls.push(TAKES_URLS.test(name) ? "urls" : takesUrls ? "in-urls" : "other");
      BARE_URL.lastIndex = at;
      const [whole, space = "", inside = ""] = (/url$/i.test(name) && BARE_URL.exec(text)) || [""];
      url(inside, at + space.length);
      at += whole.length;
    } else if (!inValue) {
      if (word.includes(HOLE))
        each(word, start, inProperty(word, property === "", /^\s*:/.test(text.slice(at, at + 40))));
      property = bare(word) || property;
    } else if (takesUrls) each(word, start, inSizes);
    else {
      const isAfterBreak = calls.length > 0 ? /[,(*/ ]/.test(text.charAt(start - 1)) : text[start - 1] === ":";
      const next = text.charAt(at);
      each(word, start, inWords(isStyleValue, next), inWords(isAfterBreak ? isWholeValue : isStyleValue, next));
    }
  }
  return spans;
}

/** The filter for a value that follows `before`, when the rest of the style is not known. */
export function styleFilter(before: string): Filter {
  const style = before.replaceAll(HOLE, "\ufffd");
  const { start, filter } = styleSpans(`${style}${HOLE}:`).at(-1) as StyleSpan;
  if (filter) return filter;
  const fill = urlFiller([style.slice(start), ""], "img");
  return only((text) => !/[\0- "'()\\;]/.test(text) && fill([text]) !== undefined);
}
