// A custom JSON parser. `JSON.parse` gives no line numbers, hides duplicate keys and rounds long ids, and its error
// messages differ between Node versions.
import { explain } from "@safefmt/base";
import { FileError, type FilePlace } from "../errors";
import { MAX_DEPTH, tooDeep } from "../limits";
import { lineFinder } from "../text/lines";
import { putKey, type Reading, type Tree } from "./tree";

const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_STOP = /["\\\x00-\x1f]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The suggested fix for each kind of unexpected text. */
const REMEDIES: readonly (readonly [found: RegExp, remedy: string])[] = [
  [/^$/, "Close each string, { and [. The text may have been cut short."],
  [/^['“”‘’„]/, 'Put strings and keys in straight double quotes: "'],
  [/^(?:\/[/*]|#)/, "JSON has no comments. Remove this one, or use YAML."],
  [/^```/, "This is a Markdown fence. Remove the lines that start with ```."],
  [/^[\p{Z}\p{C}]/u, "This is an invisible character, such as a no-break space. Remove it."],
  [/^(?:None|True|False|NaN|Infinity|undefined|nil)\b/, "Write null, true, false or a number."],
  [/^[\p{L}%]/u, 'Put text and keys in double quotes, and write \\" for a quote inside them.'],
];

class JsonParser {
  #at = 0;
  readonly #lineAt: (offset: number) => number;

  constructor(
    readonly text: string,
    firstLine: number,
    readonly reading: Reading,
  ) {
    this.#lineAt = lineFinder(text, firstLine);
  }

  whole(): unknown {
    const value = this.#value(1);
    if (this.#peek() !== "") throw this.#expected("the end of the value", "Remove what follows it.");
    return value;
  }

  #place(): FilePlace {
    return { file: this.reading.file, line: this.#lineAt(this.#at) };
  }

  #error(cause: string, remedy: string): FileError {
    const span = { start: this.#at, end: this.#at + 1 };
    return new FileError("INVALID_JSON", this.#place(), explain(cause, this.text, span, remedy));
  }

  #expected(what: string, remedy: string): FileError {
    const found = this.text.slice(this.#at, this.#at + 12);
    if (found === "") this.#at = this.text.trimEnd().length;
    const cause = `this is not valid JSON: ${found === "" ? `it ends before ${what}` : `${what} should be here`}.`;
    return this.#error(cause, REMEDIES.find(([pattern]) => pattern.test(found))?.[1] ?? remedy);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  #peek(): string {
    let next = this.text.charAt(this.#at);
    while (next === " " || next === "\n" || next === "\t") next = this.text.charAt(++this.#at);
    return next;
  }

  #value(depth: number): unknown {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first === "{" || first === "[") {
      if (depth > MAX_DEPTH) throw tooDeep(this.#place());
      return first === "{" ? this.#object(depth) : this.#array(depth);
    }
    const literal = this.#take(LITERAL);
    if (literal === undefined) throw this.#expected("a value", "Write one, or remove what is extra.");
    return /^-?\d+$/.test(literal) && !Number.isSafeInteger(Number(literal)) ? literal : JSON.parse(literal);
  }

  #string(): string {
    const start = this.#at++;
    for (;;) {
      STRING_STOP.lastIndex = this.#at;
      this.#at = STRING_STOP.test(this.text) ? STRING_STOP.lastIndex - 1 : this.text.length;
      const stop = this.text.charAt(this.#at);
      if (stop === '"') return JSON.parse(this.text.slice(start, ++this.#at));
      if (stop === "" || stop === "\n") {
        throw this.#error("this JSON string is not closed on its line.", 'Add the ", or write \\n for a line break.');
      }
      if (stop !== "\\") throw this.#error("a JSON string cannot hold a control character.", "For a tab, write \\t.");
      if (!this.#take(ESCAPE)) throw this.#error("JSON has no such escape.", "For a backslash, write \\\\.");
    }
  }

  #members(closer: string, member: (place: FilePlace) => void): void {
    this.#at++;
    while (this.#peek() !== closer) {
      member(this.#place());
      if (this.#peek() === closer) break;
      if (this.#peek() !== ",") throw this.#expected(`a comma or ${closer}`, "Add the one that is missing.");
      const comma = this.#at++;
      if (this.#peek() !== closer) continue;
      this.#at = comma;
      throw this.#error(`JSON allows no comma before ${closer}.`, "Remove it.");
    }
    this.#at++;
  }

  #array(depth: number): unknown[] {
    const list: unknown[] = [];
    this.#members("]", (place) => this.reading.places.put(list, list.length, this.#value(depth + 1), place));
    return list;
  }

  #object(depth: number): Tree {
    const tree: Tree = {};
    this.#members("}", (place) => {
      if (this.#peek() !== '"') throw this.#expected("a key", "Write one in double quotes, or close the object.");
      const key = this.#string();
      if (this.#peek() !== ":") throw this.#expected("a colon", "Add it after the key.");
      this.#at++;
      putKey(this.reading, tree, key, this.#value(depth + 1), place);
    });
    return tree;
  }
}

/**
 * Parses JSON that starts on `line`, and records each key's line. An integer too large for a number becomes a string.
 */
export const parseJson = (text: string, line: number, reading: Reading): unknown =>
  new JsonParser(text, line, reading).whole();

/** Counts the keys in a value at all depths. Returns NaN if `parseJson` would treat the value differently. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER ? Number.NaN : 0;
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys((value as Tree)[key], depth + 1);
  return count;
}

/** An upper bound on the number of keys in the text: counts the colons that follow a quote or whitespace. */
function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    if (text.charCodeAt(at - 1) <= 0x22) count++;
  }
  return count;
}

/** Fast path for `parseJson` that need not record lines. Uses `JSON.parse` when the result is sure to be the same. */
export function parseJsonQuickly(text: string, line: number, reading: Reading): unknown {
  try {
    // Skip long texts, because JSON.parse would build the whole value before the depth limit is checked.
    if (text.length < 100_000) {
      const value: unknown = JSON.parse(text);
      if (countKeys(value, 1) === countColons(text)) return value;
    }
  } catch {
    // The full parser says what is wrong, and where.
  }
  return parseJson(text, line, reading);
}
