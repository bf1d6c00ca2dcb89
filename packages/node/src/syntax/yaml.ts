import { describe, explain } from "@safefmt/base";
import type { Alias, CST, ParsedNode, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser } from "yaml";
import { FileError, type FilePlace, warn } from "../errors";
import { ALIASES_PER_VALUE, MAX_ALIASED, MAX_DEPTH, MAX_TOKENS, tooDeep, tooMany } from "../limits";
import { lineFinder } from "../text/lines";
import { isTree, putKey, type Reading, type Tree } from "./tree";
import { explainYaml, isOpenQuote, NO_BREAK_SPACE } from "./yaml-errors";

// The core schema reads `no` and dates as text. The library's check for repeated keys takes quadratic time.
const OPTIONS = { schema: "core", uniqueKeys: false, merge: false, resolveKnownTags: false } as const;

interface Anchor {
  readonly value: unknown;
  /** The number of values (`size`) and of nesting levels (`height`) in the value, with its aliases expanded. */
  readonly size: number;
  readonly height: number;
}

function scalarOf({ value, source = "", tag }: Scalar): unknown {
  // Older versions of Ruby wrote all non-ASCII text as base64 with this tag.
  if (tag === "!binary" || tag === "tag:yaml.org,2002:binary") return Buffer.from(source, "base64").toString();
  // Keep the text if a number would lose data: a postcode's leading zero, a long id's last digits, or the hash 12e4567.
  const isLossy = /^(?:-?0\d|\+|\d+e\d+$)/i.test(source) || (/^-?\d+$/.test(source) && !Number.isSafeInteger(value));
  return typeof value === "number" && isLossy ? source : value;
}

/** A key's quoted value, up to a closing quote that ends its line. */
const QUOTED_VALUE = /^( *)(?:- +)?[\w.:-]+: +(?:! +)?(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')(?= *(?:#|$))/gms;

/**
 * Indents the continuation lines of quoted values. Ruby accepts any indentation there, and Rails files rely on that.
 * The added spaces do not change the value.
 */
function indentQuotedLines(text: string): string {
  return text.replace(QUOTED_VALUE, (value, indent: string) =>
    indent.length > MAX_DEPTH * 4 ? value : value.replace(/\n(?!\n)/g, `\n${indent}    `),
  );
}

/** Reads one file's YAML, whole or a piece at a time. Anchors from earlier pieces stay available. */
export class YamlReader {
  readonly #anchors = new Map<string, Anchor>();
  /** The maps that have an anchor, and so may be there only to be merged into others. */
  readonly anchored = new WeakSet<object>();
  #written = 0;
  #aliased = 0;
  #deepest = 0;
  #text = "";
  #lineAt = (offset: number): number => offset;

  constructor(readonly reading: Reading) {}

  /** The documents of a text that starts on `line`. */
  read(text: string, line: number, isRetry = false): { value: unknown; place: FilePlace }[] {
    this.#text = text;
    this.#lineAt = lineFinder(text, line);
    const quoteStarts = new Map<number, number>();
    const documents = [...new Composer(OPTIONS).compose(this.#tokens(quoteStarts), true, text.length)];
    const error = documents.find(({ errors }) => errors.length > 0)?.errors[0];
    if (error) {
      if (isOpenQuote(error) && !isRetry) return this.read(indentQuotedLines(text), line, true);
      // The parser reports an unclosed quote where it gave up. The position of the opening quote is more useful.
      const offset = (isOpenQuote(error) ? quoteStarts.get(error.pos[0]) : undefined) ?? error.pos[0];
      throw new FileError("INVALID_YAML", this.#place(offset), explainYaml(error, text, offset));
    }
    return documents.map(({ contents }) => ({
      place: this.#place(contents?.range[0] ?? 0),
      value: this.#value(contents, 1),
    }));
  }

  /** Yields the parser's tokens, up to the first error. Checks the depth here, because the composer is recursive. */
  *#tokens(quoteStarts: Map<number, number>): Generator<CST.Token> {
    const parser = new Parser();
    let count = 0;
    for (const lexeme of new Lexer().lex(this.#text)) {
      if (++count > MAX_TOKENS) {
        throw tooMany(this.#place(parser.offset), "the YAML's tokens", MAX_TOKENS, "Split the file, or use JSON.");
      }
      if (lexeme[0] === '"' || lexeme[0] === "'") quoteStarts.set(parser.offset + lexeme.length, parser.offset);
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === "error") return;
      }
      if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(this.#place(parser.offset));
    }
    yield* parser.end();
  }

  #place(offset: number): FilePlace {
    return { file: this.reading.file, line: this.#lineAt(offset) };
  }

  #error({ range: [start, end] }: ParsedNode, cause: string, remedy: string): FileError {
    return new FileError("INVALID_YAML", this.#place(start), explain(cause, this.#text, { start, end }, remedy));
  }

  #value(node: ParsedNode | null, depth: number): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.#resolve(node, depth);
    const before = this.#written++ + this.#aliased;
    const outerDeepest = this.#deepest;
    this.#deepest = isScalar(node) ? depth - 1 : depth;
    if (this.#deepest > MAX_DEPTH) throw tooDeep(this.#place(node.range[0]));
    const value = isMap(node) ? this.#map(node, depth) : isSeq(node) ? this.#list(node, depth) : scalarOf(node);
    if (isScalar(node)) this.#noteLostText(node);
    if (node.anchor) {
      const size = this.#written + this.#aliased - before;
      this.#anchors.set(node.anchor, { value, size, height: this.#deepest - depth + 1 });
      if (isTree(value)) this.anchored.add(value);
    }
    this.#deepest = Math.max(this.#deepest, outerDeepest);
    return value;
  }

  /** Warns if valid YAML loses part of a message, because that part is parsed as a comment, an anchor or a tag. */
  #noteLostText({ type, anchor, tag, range: [start, end] }: Scalar.Parsed): void {
    if (type !== "PLAIN") return;
    let taken: string | undefined;
    if (/^ +#(?:%[{<]|\d)/.test(this.#text.slice(end, end + 8))) taken = "# for the start of a comment";
    else if (anchor?.includes(";")) taken = "& for the start of an anchor";
    else if (tag && /^!(?!binary$)\w+$/.test(tag)) taken = "! for the start of a tag";
    if (!taken) return;
    const message = `YAML takes this value's ${taken}, so a part of it is lost.\nPut the whole value in quotes.`;
    warn(this.reading.options, "UNQUOTED_TEXT", this.#place(start), message);
  }

  #resolve(alias: Alias.Parsed, depth: number): unknown {
    const anchor = this.#anchors.get(alias.source);
    if (!anchor) {
      const remedy = "Define the anchor in full before its use. If this is text that starts with *, put it in quotes.";
      throw this.#error(alias, `there is no anchor ${describe(alias.source)} before this alias.`, remedy);
    }
    this.#deepest = Math.max(this.#deepest, depth - 1 + anchor.height);
    if (this.#deepest > MAX_DEPTH) throw tooDeep(this.#place(alias.range[0]));
    if (this.#aliased + anchor.size > MAX_ALIASED + this.#written * ALIASES_PER_VALUE) {
      const remedy = "Use fewer aliases of values that hold aliases themselves.";
      throw tooMany(this.#place(alias.range[0]), "the values that the aliases stand for", MAX_ALIASED, remedy);
    }
    this.#aliased += anchor.size;
    return anchor.value;
  }

  #list({ items }: YAMLSeq.Parsed, depth: number): unknown[] {
    const list: unknown[] = [];
    for (const item of items) {
      const place = this.#place(item.range[0]);
      this.reading.places.put(list, list.length, this.#value(item, depth + 1), place);
    }
    return list;
  }

  /** Returns a key's source text, so that `true` and `1.0` stay as written. The Ruby symbol `:one` becomes `one`. */
  #key(key: ParsedNode, depth: number): string {
    const value = this.#value(key, depth);
    if (isScalar(key) && key.type === "PLAIN" && /^[\xa0\u3000]/.test(key.source))
      throw this.#error(key, ...NO_BREAK_SPACE);
    if (isScalar(key)) return key.type === "PLAIN" ? key.source.replace(/^:(?=\w)/, "") : String(value);
    if (typeof value !== "object") return String(value);
    throw this.#error(key, "a key must be text.", "If this is text that starts with { or [, put it in quotes.");
  }

  #map({ items }: YAMLMap.Parsed, depth: number): Tree {
    const tree: Tree = {};
    const merged: Tree[] = [];
    for (const { key, value } of items) {
      if (isScalar(key) && key.type === "PLAIN" && key.source === "<<") {
        for (const other of [this.#value(value, depth)].flat()) {
          if (!isTree(other)) throw this.#error(key, "only maps can be merged.", "Write <<: *name, naming a map.");
          merged.push(other);
        }
        continue;
      }
      const isSymbol = isScalar(value) && value.type === "PLAIN" && /^:["'\p{L}\p{N}_]/u.test(value.source);
      const place = { ...this.#place(key.range[0]), ...(isSymbol && { isSymbol }) };
      putKey(this.reading, tree, this.#key(key, depth + 1), this.#value(value, depth + 1), place);
    }
    const { places } = this.reading;
    for (const other of merged) {
      for (const [key, value] of Object.entries(other)) {
        if (!Object.hasOwn(tree, key)) places.put(tree, key, value, places.of(other, key));
      }
    }
    return tree;
  }
}
