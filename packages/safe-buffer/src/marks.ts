// These use `Symbol.for`, so a second copy of this package recognises them. JSON cannot contain symbols, so data cannot
// forge them.

/** Holds the markup of a safe string. */
export const MARKUP: unique symbol = Symbol.for("safefmt.markup");
/** Holds the text given to `trusted`. */
export const TRUSTED: unique symbol = Symbol.for("safefmt.trusted");
/** Holds the entries given to `attributes`. */
export const ATTRIBUTES: unique symbol = Symbol.for("safefmt.attributes");
/** Holds the parser state at the end of a safe string. */
export const ENDING: unique symbol = Symbol.for("safefmt.ending");
/** Holds the spans of the plain values in a safe string. */
export const VALUES: unique symbol = Symbol.for("safefmt.values");

/** A URL, script or style that the programmer vouches for. Made by `trusted`. */
export interface Trusted {
  readonly [TRUSTED]: string;
  toString(): string;
}

/** Attribute names and values. They are checked and escaped later, once the element is known. Made by `attributes`. */
export interface Attributes {
  readonly [ATTRIBUTES]: readonly (readonly [name: string, value: string | Trusted])[];
}

/** The markup of a safe value, and `undefined` for any other. */
export function markupOf(value: unknown): string | undefined {
  return typeof value === "object" && value !== null ? (value as { [MARKUP]?: string })[MARKUP] : undefined;
}

export const isTrusted = (value: unknown): value is Trusted =>
  typeof value === "object" && value !== null && TRUSTED in value;

export const isAttributes = (value: unknown): value is Attributes =>
  typeof value === "object" && value !== null && ATTRIBUTES in value;
