import { FormatError } from "@safefmt/sprintf";
import { type FormatArguments, invalidArgument, locate, stringOf } from "@safefmt/sprintf/internal";
import { escapeText } from "./escape";
import { MARKUP, markupOf } from "./marks";
import type { ElementName } from "./read/elements";
import { formatMarkup } from "./template/format";
import type { Output } from "./template/output";
import { joinWritten, spansOf, type Written } from "./written";

export const WRITTEN: unique symbol = Symbol("written");

type Arguments<Source extends string> = FormatArguments<Source, ElementName>;
/** What `%` takes: all the arguments in an array, or the only one. */
type Operand<Args extends unknown[]> =
  Readonly<Args> | (Args extends [infer Only] ? Only : unknown[] extends Args ? unknown : never);

/** A value as markup, by Rails' rule: escaped unless it is safe. */
export function escapeValue(value: unknown): string {
  if (typeof value === "string") return escapeText(value);
  try {
    return markupOf(value) ?? escapeText(stringOf(value ?? null));
  } catch (error) {
    throw locate(error);
  }
}

export const writtenOf = (value: unknown): Written => (value instanceof SafeString ? value[WRITTEN] : undefined);

/** The markup of a safe string that the programmer wrote all of, which may therefore serve as a template. */
export const sourceOf = (value: unknown): string | undefined =>
  value instanceof SafeString && value[WRITTEN] === value.length ? value[MARKUP] : undefined;

/**
 * Markup that is safe to put in a page. It never changes. Make one with `html`, `tag` or `htmlSafe`.
 * @example htmlSafe("<p>%s</p>").format("a & b").toString() // "<p>a &amp; b</p>"
 */
export class SafeString<Source extends string = string> {
  declare readonly [MARKUP]: string;
  /** @internal */
  declare readonly [WRITTEN]: Written;

  /** @internal Every place that can mark text safe calls this. */
  constructor(markup = "", written?: Written) {
    this[MARKUP] = markup;
    // Vitest's toEqual finds two objects unequal if they have undefined under a symbol.
    if (written !== undefined) this[WRITTEN] = written;
  }

  /** The length of the markup. */
  get length(): number {
    return this[MARKUP].length;
  }

  /** Fills the directives that the programmer wrote, escaping each value for where it lands. */
  format(...args: Arguments<Source>): SafeString {
    const written = this[WRITTEN];
    if (written === undefined) {
      const cause = "this string holds only values and finished markup, which are never read for directives.";
      const remedy =
        "Use safeFormat(template, …) for a plain template, or htmlSafe(template) for markup that you wrote.";
      throw new FormatError("NOTHING_TO_FORMAT", `${cause}\n${remedy}`);
    }
    return new SafeString(formatMarkup(this[MARKUP], written === this.length ? undefined : spansOf(written), args));
  }

  /** Ruby's spelling of `format`: one value, an array, or an object. */
  "%"(operand: Operand<Arguments<Source>>): SafeString {
    return (this as SafeString).format(...(Array.isArray(operand) ? operand : [operand]));
  }

  /** A new string with the values added, each escaped unless it is safe. As in Rails, context is not looked at. */
  concat(...values: unknown[]): SafeString {
    let markup = this[MARKUP];
    let written = this[WRITTEN];
    for (const value of values) {
      written = joinWritten(written, writtenOf(value), markup.length);
      markup += escapeValue(value);
    }
    return new SafeString(markup, written);
  }

  /** The string `count` times. */
  repeat(count: number): SafeString {
    if (!Number.isSafeInteger(count) || count < 0) throw invalidArgument("a count", "a whole number from 0", count);
    const markup = this[MARKUP].repeat(count);
    const once = this[WRITTEN];
    if (once === undefined || once === this.length) return new SafeString(markup, once && markup.length);
    let written: Written;
    for (let offset = 0; offset < markup.length; offset += this.length) written = joinWritten(written, once, offset);
    return new SafeString(markup, written);
  }

  /** The markup. */
  toString(): string {
    return this[MARKUP];
  }

  /** The markup. Parsed again it is a plain string, and so is escaped. */
  toJSON(): string {
    return this[MARKUP];
  }

  /** The markup, under the name that Handlebars looks for. */
  toHTML(): string {
    return this[MARKUP];
  }

  /** @internal How `console.log` shows it in Node. */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect?: (text: string, options: object) => string,
  ): string {
    return `SafeString ${inspect?.(this[MARKUP], options) ?? this[MARKUP]}`;
  }
}

/**
 * Whether a value is markup that will not be escaped.
 * @example isHtmlSafe(html`<br>`) // true
 */
export function isHtmlSafe(value: unknown): value is SafeString {
  return markupOf(value) !== undefined;
}

/**
 * Escapes a value as Rails' `h` does. A safe value is left alone.
 * @example escapeHtml("a < b").toString() // "a &lt; b"
 */
export function escapeHtml(value: unknown): SafeString {
  if (typeof value === "string") return new SafeString(escapeText(value));
  return value instanceof SafeString && value.constructor === SafeString
    ? value
    : new SafeString(escapeValue(value), writtenOf(value));
}

/** What an output holds, as a safe string. */
export const safeOf = (output: Output): SafeString => new SafeString(output.markup);
