import { FormatError, invalidArgument, locate } from "@safefmt/base";
import type { ElementName } from "@safefmt/markup";
import { CLOSED, type Ending, endingOf, escapeText } from "@safefmt/markup";
import { type FormatArguments, stringOf } from "@safefmt/sprintf/internal";
import { ENDING, isTrusted, MARKUP, markupOf, VALUES } from "./marks";
import { htmlOf } from "./policy/values";
import { formatMarkup } from "./template/format";
import { Output, type Printed, type Safe } from "./template/output";
import { ANYWHERE, type ValueSpans } from "./value-spans";
import { joinWritten, shiftWritten, spansOf, type Written } from "./written";

export const WRITTEN: unique symbol = Symbol("written");

type Arguments<Source extends string> = FormatArguments<Source, ElementName>;
/** What `%` takes: all the arguments in an array, or the only one. */
type Operand<Args extends unknown[]> =
  Readonly<Args> | (Args extends [infer Only] ? Only : unknown[] extends Args ? unknown : never);

const writtenOf = (value: unknown): Written => (value instanceof SafeString ? value[WRITTEN] : undefined);

/**
 * The markup of a safe string if the programmer wrote all of it, and otherwise undefined. Such markup can be used as a
 * template.
 */
export const sourceOf = (value: unknown): string | undefined =>
  value instanceof SafeString && value[WRITTEN] === value.length ? value[MARKUP] : undefined;

function format(template: SafeString, args: readonly unknown[]): SafeString {
  const written = template[WRITTEN];
  if (written === undefined) {
    const cause = "this string is not a template: format() ignores directives in escaped values and rendered markup.";
    const remedy = "Use safeFormat(template, …) for a plain template, or htmlSafe(template) for markup that you wrote.";
    throw new FormatError("NOTHING_TO_FORMAT", `${cause}\n${remedy}`);
  }
  const spans = written === template.length ? undefined : spansOf(written);
  return safeOf(formatMarkup(template[MARKUP], spans, args, spans !== undefined && template[VALUES] !== undefined));
}

/**
 * Markup that is safe to put in a page. It never changes. Make one with `html`, `tag` or `htmlSafe`.
 * @example htmlSafe("<p>%s</p>").format("a & b").toString() // "<p>a &amp; b</p>"
 */
export class SafeString<Source extends string = string> {
  declare readonly [MARKUP]: string;
  /** @internal */
  declare readonly [WRITTEN]: Written;
  // These fields are private, so that test assertions find two strings with the same markup equal, however they were
  // made.
  readonly #values: ValueSpans;
  #ending: Ending | undefined;

  /** @internal Every place that can mark text safe calls this. */
  constructor(markup = "", written?: Written, values?: ValueSpans, ending?: Ending) {
    this[MARKUP] = markup;
    this.#values = values;
    this.#ending = ending;
    // Vitest's toEqual finds two objects unequal if they have undefined under a symbol.
    if (written !== undefined) this[WRITTEN] = written;
  }

  /** @internal Private fields cannot be read through a proxy, such as Vue's reactive proxy, so there is a fallback. */
  get [VALUES](): ValueSpans {
    if (#values in this) return this.#values;
    return sourceOf(this) === undefined ? ANYWHERE : undefined;
  }

  /** @internal Computed lazily: `htmlSafe` markup is parsed only when it is first joined to something else. */
  get [ENDING](): Ending {
    if (!(#ending in this)) return endingOf(String(this));
    this.#ending ??= endingOf(this[MARKUP]);
    return this.#ending;
  }

  /** The length of the markup. */
  get length(): number {
    return this[MARKUP].length;
  }

  /** Fills the directives that the programmer wrote, escaping each value for where it lands. */
  format(...args: Arguments<Source>): SafeString {
    return format(this, args);
  }

  /** Ruby's spelling of `format`: one value, an array, or an object. */
  "%"(operand: Operand<Arguments<Source>>): SafeString {
    return format(this, Array.isArray(operand) ? operand : [operand]);
  }

  /** A new string with the values added, each escaped unless it is safe. */
  concat(...values: unknown[]): SafeString {
    return joinValues(this, values);
  }

  /** The string `count` times. */
  repeat(count: number): SafeString {
    if (!Number.isSafeInteger(count) || count < 0) throw invalidArgument("a count", "a whole number from 0", count);
    if (count === 0 || this.length === 0) return new SafeString("", this[WRITTEN] === this.length ? 0 : undefined);
    if (count === 1) return this.concat();
    const half = this.repeat(Math.floor(count / 2));
    return count % 2 === 0 ? half.concat(half) : half.concat(half, this);
  }

  /** The markup. */
  toString(): string {
    return this[MARKUP];
  }

  /** The markup. After `JSON.parse` it is a plain string, so it will be escaped. */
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
  if (typeof value === "string") return new SafeString(escapeText(value), undefined, ANYWHERE, CLOSED);
  return value instanceof SafeString && value.constructor === SafeString ? value : joinValues(value, []);
}

/** Converts an output to a safe string. */
export const safeOf = (output: Printed, written?: Written): SafeString =>
  new SafeString(output.markup, written, output.values, output.ending);

/**
 * Marks markup as safe when its plain values are already escaped. `values` gives their spans, so that they can be
 * checked again if this string is appended to unfinished markup.
 */
export const markupWithValues = (markup: string, values: ValueSpans, ending?: Ending): SafeString =>
  new SafeString(markup, undefined, values, ending);

/** Marks markup as safe when it contains no values. The result cannot be used as a template. */
export const fixedMarkup = (markup: string): SafeString => new SafeString(markup);

/** An `Output` for the packages that depend on this one. They only ever turn an output into a safe string. */
export class SafeOutput extends Output {
  toSafe(): SafeString {
    return safeOf(this);
  }
}

/** Adds a value to an output by Rails' rule: escaped unless it is safe. */
export function addValue(output: Output, value: unknown): void {
  const safe = isHtmlSafe(value) ? value : htmlOf(value);
  try {
    if (safe) output.safe(safe as Safe);
    else output.text(stringOf(value ?? null), isTrusted(value));
  } catch (error) {
    throw locate(error);
  }
}

/** Concatenates values, and tracks which parts the programmer wrote. */
export function joinValues(first: unknown, others: readonly unknown[]): SafeString {
  const output = Output.ofValues();
  addValue(output, first);
  let written = writtenOf(first);
  for (const value of others) {
    const offset = output.markup.length;
    output.shifts = undefined;
    addValue(output, value);
    written = joinWritten(written, shiftWritten(writtenOf(value), output.shifts), offset);
  }
  return safeOf(output, written);
}
