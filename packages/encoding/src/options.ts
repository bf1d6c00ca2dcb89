import { types } from "node:util";
import { describe } from "@safefmt/base";
import { replacementOf, wrongArgument } from "./arguments";
import { EncodingArgumentError } from "./errors";

/**
 * The options of Ruby's `String#encode`. With none, anything that does not convert is an error.
 * @example encode("5 €\n", "US-ASCII", { fallback: { "€": "EUR" }, newline: "crlf" })
 */
export interface EncodingOptions {
  /** Replace bytes that spell no character. */
  invalid?: "replace";
  /** Replace characters that have no counterpart. */
  undef?: "replace";
  /** The replacement: by default U+FFFD in a UTF, and "?" elsewhere. Without `invalid`, it implies `undef`. */
  replace?: string;
  /** What to write for a character that has no counterpart. `undef` and `xml` come before it. */
  fallback?:
    | Readonly<Record<string, string>>
    | ReadonlyMap<string, string>
    | ((character: string) => string | null | undefined);
  /** Escape for XML, and write what the destination lacks as `&#x20AC;`. "attr" also adds the quotes. */
  xml?: "text" | "attr";
  /** "universal" and "lf" turn CRLF and CR into LF. "crlf" and "cr" are written for each LF. */
  newline?: "universal" | "crlf" | "cr" | "lf";
}

/** Checked options, with Ruby's rules of precedence applied. */
export interface Settings extends Pick<EncodingOptions, "replace" | "xml" | "newline"> {
  replaceInvalid: boolean;
  replaceUndefined: boolean;
  fallback(character: string): string | undefined;
}

const NAMES = ["invalid", "undef", "replace", "fallback", "xml", "newline"];
const CHOICES = {
  invalid: ["replace"],
  undef: ["replace"],
  xml: ["text", "attr"],
  newline: ["universal", "crlf", "cr", "lf"],
};

function choice<Name extends keyof typeof CHOICES>(options: EncodingOptions, name: Name): EncodingOptions[Name] {
  const value = options[name] ?? undefined;
  if (value === undefined || CHOICES[name].includes(value)) return value;
  throw wrongArgument(`The option ${name}`, CHOICES[name].map(describe).join(" or "), value);
}

function lookupIn(fallback: unknown): (character: string) => unknown {
  if (typeof fallback === "function") return (character) => fallback(character);
  if (types.isMap(fallback)) return (character) => fallback.get(character);
  if (typeof fallback === "object" && !Array.isArray(fallback)) {
    return (character) => (fallback as Record<string, unknown>)[character];
  }
  throw wrongArgument("The option fallback", "an object, a Map or a function", fallback);
}

export function settingsOf(given: EncodingOptions | undefined): Settings {
  const options = given ?? {};
  if (typeof options !== "object" || Array.isArray(options)) throw wrongArgument("The options", "an object", options);
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    throw new EncodingArgumentError(`There is no option ${describe(unknown)}. The options are ${NAMES.join(", ")}.`);
  }
  const replace = options.replace == null ? undefined : replacementOf(options.replace, "The option replace");
  const replaceInvalid = choice(options, "invalid") !== undefined;
  const lookup = lookupIn(options.fallback ?? {});
  return {
    replace,
    replaceInvalid,
    replaceUndefined: choice(options, "undef") !== undefined || (replace !== undefined && !replaceInvalid),
    xml: choice(options, "xml"),
    newline: choice(options, "newline"),
    fallback(character) {
      const text = lookup(character);
      return text == null ? undefined : replacementOf(text, "The result of fallback");
    },
  };
}
