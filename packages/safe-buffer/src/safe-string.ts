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

/** The markup of a safe string that the programmer wrote all of, which may therefore serve as a template. */
export const sourceOf = (value: unknown): string | undefined =>
  value instanceof SafeString && value[WRITTEN] === value.length ? value[MARKUP] : undefined;

function format(template: SafeString, args: readonly unknown[]): SafeString {
  const written = template[WRITTEN];
  if (written === undefined) {
    const cause = "this string holds only values and finished markup, which are never read for directives.";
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
  // These are private, so that strings with the same markup are equal to a test however they were made.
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

  /** @internal Behind a proxy, as Vue makes, private fields are out of reach. */
  get [VALUES](): ValueSpans {
    if (#values in this) return this.#values;
    return sourceOf(this) === undefined ? ANYWHERE : undefined;
  }

  /** @internal Markup that the programmer vouched for is read when it is first joined to more. */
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
  if (typeof value === "string") return new SafeString(escapeText(value), undefined, ANYWHERE, CLOSED);
  return value instanceof SafeString && value.constructor === SafeString ? value : joinValues(value, []);
}

/** What an output holds, as a safe string. */
export const safeOf = (output: Printed, written?: Written): SafeString =>
  new SafeString(output.markup, written, output.values, output.ending);

/**
 * Marks markup safe in which plain values are already escaped. `values` says where they are, so that they are checked again
 * if this comes to follow markup that is left open.
 */
export const markupWithValues = (markup: string, values: ValueSpans, ending?: Ending): SafeString =>
  new SafeString(markup, undefined, values, ending);

/** Marks markup safe that holds no value, and that is never a template. */
export const fixedMarkup = (markup: string): SafeString => new SafeString(markup);

/** An output for the packages above, which make nothing else of one. */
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

/** Values one after another, keeping track of what the programmer wrote. */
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
