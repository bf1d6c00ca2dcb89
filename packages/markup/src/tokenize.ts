// The states of the HTML standard's tokenizer that decide where a piece of markup ends.
// Nothing is decoded or copied until it is asked for: a token is a stretch of the source.
import { RAW_ELEMENTS, VOID_ELEMENTS } from "./elements";
import { decodeEntities } from "./entities";

export interface Attribute {
  /** In lower case. */
  readonly name: string;
  readonly start: number;
  /** Inside the quotes. Both are -1 for an attribute with no `=`. */
  readonly valueStart: number;
  readonly valueEnd: number;
  readonly quoted: boolean;
}

/** `raw` is the content of `<script>` and its like. A `declaration` is `<!…>`, `<?…>` or `</ …>`. */
type Kind = "text" | "start" | "end" | "raw" | "comment" | "declaration";

export class Token {
  constructor(
    readonly source: string,
    readonly kind: Kind,
    readonly start: number,
    readonly end: number,
    /** False if the source ran out first. */
    readonly closed = true,
    /** The element's name in lower case, for tags and raw content. */
    readonly name = "",
    readonly attributes: readonly Attribute[] = [],
    readonly selfClosing = false,
  ) {}

  /** Whether its element has no content and no end tag. */
  get isVoid(): boolean {
    return VOID_ELEMENTS.has(this.name);
  }

  /** The decoded value of an attribute. */
  attribute(name: string): string | undefined {
    const found = this.attributes.find((attribute) => attribute.name === name);
    return found && decodeEntities(this.source.slice(found.valueStart, found.valueEnd), true);
  }

  /** The tag, with no attributes, that a browser takes to be written here too. */
  implied(name: string): Token {
    return new Token(this.source, this.kind, this.start, this.end, this.closed, name, [], this.selfClosing);
  }
}

/** The start of a comment whose inside Outlook reads as markup. */
export const CONDITION = /^<!--\s*\[if\s[^\]>]*\]>/i;

const MARKUP_START = /<(?:[a-z!?/]|$)/gi;
const TAG_NAME_END = /[\t\n\f\r />]/g;
const ATTRIBUTE_NAME_END = /[\t\n\f\r />=]/g;
const UNQUOTED_END = /[\t\n\f\r >]/g;
const NOT_SPACE = /[^\t\n\f\r ]/g;
const NOT_SEPARATOR = /[^\t\n\f\r /]/g;
const COMMENT_END = /--!?>/g;
const SCRIPT_EVENT = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const END_TAG = /<\/([a-z]+)[\t\n\f\r />]/gi;

/** The index of the next match, or the length of the source. */
function find(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(source)?.index ?? source.length;
}

/** HTML folds only ASCII letters: the Kelvin sign is no `k`. */
const lower = (name: string): string =>
  name.toLowerCase() === name ? name : name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function readAttribute(source: string, start: number): [attribute: Attribute, next: number] {
  const nameEnd = find(ATTRIBUTE_NAME_END, source, start + 1);
  const name = lower(source.slice(start, nameEnd));
  const equals = find(NOT_SPACE, source, nameEnd);
  if (source[equals] !== "=") return [{ name, start, valueStart: -1, valueEnd: -1, quoted: false }, nameEnd];
  const first = find(NOT_SPACE, source, equals + 1);
  const quote = source.charAt(first);
  if (quote !== '"' && quote !== "'") {
    const valueEnd = find(UNQUOTED_END, source, first);
    return [{ name, start, valueStart: first, valueEnd, quoted: false }, valueEnd];
  }
  const valueEnd = (source.indexOf(quote, first + 1) + 1 || source.length + 1) - 1;
  return [{ name, start, valueStart: first + 1, valueEnd, quoted: true }, Math.min(valueEnd + 1, source.length)];
}

function readTag(source: string, start: number, kind: "start" | "end"): Token {
  const nameStart = start + (kind === "start" ? 1 : 2);
  let at = find(TAG_NAME_END, source, nameStart);
  const name = lower(source.slice(nameStart, at));
  const attributes: Attribute[] = [];
  for (;;) {
    const next = find(NOT_SEPARATOR, source, at);
    const closed = next < source.length;
    if (!closed || source[next] === ">") {
      const selfClosing = next > at && source[next - 1] === "/";
      return new Token(source, kind, start, closed ? next + 1 : next, closed, name, attributes, selfClosing);
    }
    const [attribute, after] = readAttribute(source, next);
    attributes.push(attribute);
    at = after;
  }
}

function readMarkup(source: string, start: number): Token {
  const opening = source.slice(start, start + 6);
  if (/^<[a-z]/i.test(opening)) return readTag(source, start, "start");
  if (/^<\/[a-z]/i.test(opening)) return readTag(source, start, "end");
  if (opening.startsWith("<!--")) {
    const abrupt = /^<!---?>/.exec(opening);
    if (abrupt) return new Token(source, "comment", start, start + abrupt[0].length);
    const closed = find(COMMENT_END, source, start + 4) < source.length;
    return new Token(source, "comment", start, closed ? COMMENT_END.lastIndex : source.length, closed);
  }
  const end = source.indexOf(">", start) + 1;
  return new Token(source, "declaration", start, end || source.length, end > 0);
}

/** Within `<!-- <script>`, a `</script>` does not end the element. */
function scriptEnd(source: string, from: number): number {
  let depth = 0;
  SCRIPT_EVENT.lastIndex = from;
  for (let event = SCRIPT_EVENT.exec(source); event; event = SCRIPT_EVENT.exec(source)) {
    if (event[0] === "<!") depth ||= 1;
    else if (event[0] === "-->") depth = 0;
    else if (event[0][1] !== "/") depth &&= 2;
    else if (depth === 2) depth = 1;
    else return event.index;
  }
  return source.length;
}

/** Where the content of a raw element ends: at its end tag, or with the source. */
export function rawEnd(source: string, from: number, name: string): number {
  if (name === "script") return scriptEnd(source, from);
  END_TAG.lastIndex = from;
  for (let tag = END_TAG.exec(source); tag && name !== "plaintext"; tag = END_TAG.exec(source)) {
    if (tag[1]?.toLowerCase() === name) return tag.index;
  }
  return source.length;
}

/** The first token that is not text. */
export function firstMarkup(source: string): Token | undefined {
  const start = find(MARKUP_START, source, 0);
  return start < source.length ? readMarkup(source, start) : undefined;
}

/** Cuts markup into tokens that cover it exactly. `isRaw` may deny that a `<title>` or its like has raw content. */
export function* tokenize(source: string, isRaw?: (tag: Token) => boolean): Generator<Token> {
  let at = 0;
  while (at < source.length) {
    const start = find(MARKUP_START, source, at);
    if (start > at) yield new Token(source, "text", at, start);
    if (start === source.length) return;
    const token = readMarkup(source, start);
    yield token;
    at = token.end;
    if (token.kind === "start" && token.closed && RAW_ELEMENTS.has(token.name) && (isRaw?.(token) ?? true)) {
      at = rawEnd(source, at, token.name);
      yield new Token(source, "raw", token.end, at, at < source.length, token.name);
    }
  }
}
