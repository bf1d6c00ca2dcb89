// Parses messages. The syntax is Ruby's I18n plus fields and styles. Emails also have sections and included messages.
import { Cache, lazyPattern } from "@safefmt/base";
import { isElementName } from "@safefmt/markup";
import { type Directive, parseMessage } from "@safefmt/sprintf/internal";
import { type Exact, readExact } from "./exact";

/** One `%{…}` or `%<…>s` of a template. */
export interface Placeholder {
  /** In a mail: `#`, `^` and `?` open a section, a bare `^` is its "else", `/` closes it, and `@` names a message. */
  readonly sign: "" | "#" | "^" | "?" | "/" | "@";
  readonly name: string;
  readonly style: string | undefined;
  readonly directive: Directive;
  /** If this placeholder opens a section: the index of the section's "else", or else of its closing placeholder. */
  readonly end: number;
  /** Set if the placeholder is inside a URL that is written out in an email's text. */
  readonly address?: AddressText | undefined;
  /** Set if the placeholder was converted from Handlebars. */
  readonly exact?: Exact | undefined;
}

/** The fixed text of a URL before and after one placeholder. This text is removed from the template's literals. */
export interface AddressText {
  /** Empty, except for the first placeholder of the address. */
  readonly before: string;
  readonly after: string;
  /** Whether the next placeholder is in the same address. */
  readonly goesOn: boolean;
}

export const isMarker = ({ sign }: Placeholder): boolean => sign !== "" && sign !== "@";

/** `literals[0]`, `placeholders[0]`, `literals[1]` and so on. */
export interface Parsed {
  readonly literals: readonly string[];
  readonly placeholders: readonly Placeholder[];
}

const WORD = "[\\p{L}\\p{M}\\p{N}_|]";
const PATH = `(?!.*\\.\\.)${WORD}(?:[\\p{L}\\p{M}\\p{N}_|.]*${WORD})?`;
const STYLE = "(?::\\p{L}[\\p{L}\\p{N}_-]*)?";
const IN_DIRECTIVE = /* @__PURE__ */ lazyPattern(`^${PATH}$`);
const IN_MESSAGE = /* @__PURE__ */ lazyPattern(`^${PATH}${STYLE}$`);
const IN_MAIL = /* @__PURE__ */ lazyPattern(`^(?:(?:${PATH}|\\.)${STYLE}|[#^?/](?:${PATH}|\\.)|\\^|@\\S+)$`);

/** A message key written as a JSON string. The key may contain characters that would end any other placeholder. */
const QUOTED_KEY = /%%|%\{@"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){0,2000}"\}/g;

const withKeysMasked = (source: string): string =>
  source.replace(QUOTED_KEY, (found) => (found === "%%" ? found : `%{@${'"'.repeat(found.length - 4)}}`));

function quotedKey({ start, end }: Directive, source: string): string {
  const quoted = source.slice(start + "%{@".length, end - 1);
  // A run of three or more quotes is not valid JSON, so `withKeysMasked` did not mask it.
  return /^"{3,}$/.test(quoted) ? quoted : JSON.parse(quoted);
}

function placeholderOf(directive: Directive, source: string): Placeholder {
  const written = directive.name as string;
  const exact = written.includes("$") ? readExact(written) : undefined;
  if (exact) return { ...exact, directive, end: -1 };
  if (/^[#^?/@]/.test(written)) {
    const name = /^@""+$/.test(written) ? quotedKey(directive, source) : written.slice(1);
    return { sign: written[0] as Placeholder["sign"], name, style: undefined, directive, end: -1 };
  }
  const [name = "", style] = written.split(":");
  return { sign: "", name: name, style, directive, end: -1 };
}

export function parseTemplate(source: string, isMail = false): Parsed {
  if (!source.includes("%")) return { literals: [source], placeholders: [] };
  const keyframes = source.search(/@(?:-[a-z]+-)?keyframes|$/i);
  const { literals, directives } = parseMessage(
    isMail ? withKeysMasked(source) : source,
    isElementName,
    (name, isBraced, _, at) => {
      if (!isBraced) return IN_DIRECTIVE().test(name);
      if (isMail && name.includes("$") && readExact(name)) return true;
      // CSS's `50%{color:red}` looks like a name with a style.
      const isKeyframe = at > keyframes && /\d/.test(source.charAt(at - 1)) && name.includes(":");
      return !isKeyframe && (isMail ? IN_MAIL : IN_MESSAGE)().test(name);
    },
  );
  return { literals, placeholders: directives.map((each) => placeholderOf(each, source)) };
}

const known = /* @__PURE__ */ new Cache<readonly Placeholder[]>();

/** The placeholders of a message, even of one that cannot be compiled. */
export function placeholdersOf(source: string): readonly Placeholder[] {
  try {
    return known.get(source) ?? known.set(source, parseTemplate(source).placeholders, source.length / 10);
  } catch {
    return [];
  }
}
