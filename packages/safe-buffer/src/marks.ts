// Registered symbols: a second copy of this package sees them, and JSON cannot spell them.

/** Holds the markup of a safe string. */
export const MARKUP: unique symbol = Symbol.for("safefmt.markup");
/** Holds the text given to `trusted`. */
export const TRUSTED: unique symbol = Symbol.for("safefmt.trusted");
/** Holds the entries given to `attributes`. */
export const ATTRIBUTES: unique symbol = Symbol.for("safefmt.attributes");
/** Says what a safe string ends in. */
export const ENDING: unique symbol = Symbol.for("safefmt.ending");
/** Says where the plain values in a safe string are. */
export const VALUES: unique symbol = Symbol.for("safefmt.values");

/** A URL, script or style that the programmer vouches for. Made by `trusted`. */
export interface Trusted {
  readonly [TRUSTED]: string;
  toString(): string;
}

/** Attributes as data, escaped when it is known what element they land in. Made by `attributes`. */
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
