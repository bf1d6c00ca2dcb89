// Exact placeholders: the part of a mail's grammar that converted Handlebars is written in.
//
// An ordinary name is searched for from the innermost section outwards, and must exist. An exact placeholder says where
// its value is, and prints nothing if it is missing. People do not write these, but `safefmt build` stores them in
// committed modules, so every later release must read them.
//
//   %{$0.user.name}         a field of the mail's values        %{$1:money}    the outermost section's item, with a style
//   %{$2^1.name}            one context out from the second     %{$1@index}    its position: also @key, @first and @last
//   %{$0.odd~0020name}      ~ and four hex digits: a character  %{$0.body!}    warns unless the value is a safe string
//   %{$=_Go}  %{$=7}        a constant                          %{$@hi,to=$1}  the message "hi", with a value for "to"
//   %{#$0.a:each}  %{#$0.a:with}  %{#$0.a}  %{?$0.a}  %{?$0.a:zero}            sections, each closed by %{/$0.a}
//   %{#$0.a,=$0.b,n=$=7}    if `a` is true, the item is `b` with one more field, and not the outer item

export type Constant = string | number | boolean | null | undefined;

/** Where a value is. */
export interface Reference {
  /** 0 is the mail's values, 1 is the item of the outermost `#` section, and so on. -1 is `constant`. */
  readonly level: number;
  readonly constant?: Constant;
  /** How many contexts to go outwards from `level`, where that depends on the values. With `position`, how many loops. */
  readonly up?: number;
  readonly position?: "index" | "key" | "first" | "last" | undefined;
  readonly keys: readonly string[];
}

export interface Exact {
  /** Undefined for a message. */
  readonly reference?: Reference;
  /** The kind of section. */
  readonly mode?: string | undefined;
  readonly wantsMarkup?: boolean;
  /** The values that are passed to a message, or that a section keeps for `true`. There "" names the context. */
  readonly given?: readonly (readonly [name: string, value: Reference])[];
}

const REFERENCE = /^\$(?:(\d+)(?:\^(\d+))?(?:@(index|key|first|last))?|=([\w~-]+))((?:\.[\w~-]*)*)$/;
const PLACEHOLDER = /^([#?/]?)(\$[^:!]+)(?::([\w~-]+))?(!?)$/;
const CONSTANTS: Readonly<Record<string, Constant>> = { true: true, false: false, null: null, undefined };

/** Writes any text with only the characters that an exact placeholder allows. */
export const exactWord = (text: string): string =>
  text.replace(/[^\w-]/g, (character) => `~${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

const textOf = (word: string): string =>
  word.replace(/~([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

export function referenceText({ level, constant, up, position, keys }: Reference): string {
  const start =
    level < 0
      ? `=${typeof constant === "string" ? "_" : ""}${exactWord(`${constant}`)}`
      : `${level}${up ? `^${up}` : ""}${position ? `@${position}` : ""}`;
  return [`$${start}`, ...keys.map(exactWord)].join(".");
}

export const givenText = (given: Iterable<readonly [string, Reference]>): string =>
  Array.from(given, ([name, value]) => `,${exactWord(name)}=${referenceText(value)}`).join("");

function referenceOf(written: string): Reference | undefined {
  const [found, level, up = 0, position, word, path = ""] = REFERENCE.exec(written) ?? [];
  if (found === undefined) return undefined;
  const keys = path.split(".").slice(1).map(textOf);
  if (word === undefined) return { level: Number(level), up: Number(up), position, keys } as Reference;
  const text = textOf(word);
  const constant = text[0] === "_" ? text.slice(1) : Object.hasOwn(CONSTANTS, text) ? CONSTANTS[text] : Number(text);
  return { level: -1, constant, keys };
}

/** The name that formats and warnings know a value by. */
export const referenceName = ({ position, keys }: Reference): string =>
  position ? `@${position}` : keys.join(".") || ".";

interface Read {
  readonly sign: "" | "#" | "?" | "/" | "@";
  readonly name: string;
  readonly style: string | undefined;
  readonly exact: Exact;
}

function givenOf(pairs: readonly string[]): Exact["given"] {
  const given: [string, Reference][] = [];
  for (const pair of pairs) {
    const at = pair.indexOf("=");
    const reference = referenceOf(pair.slice(at + 1));
    if (at < 0 || !reference) return undefined;
    given.push([textOf(pair.slice(0, at)), reference]);
  }
  return given;
}

/** Reads what is between `%{` and `}`. Undefined if that is not an exact placeholder. */
export function readExact(written: string): Read | undefined {
  const [start = "", ...pairs] = written.split(",");
  const given = givenOf(pairs);
  if (!given) return undefined;
  if (start.startsWith("$@")) return { sign: "@", name: textOf(start.slice(2)), style: undefined, exact: { given } };
  const [, sign = "", path = "", word, mark] = PLACEHOLDER.exec(start) ?? [];
  const reference = referenceOf(path);
  if (!reference) return undefined;
  const name = referenceName(reference);
  if (sign === "") return { sign, name, style: word && textOf(word), exact: { reference, wantsMarkup: mark === "!" } };
  return { sign: sign as Read["sign"], name, style: undefined, exact: { reference, mode: word, given } };
}
