// Handles markup that is left open (unfinished).
//
// Escaping is enough for a value between elements. But a safe string may end anywhere, such as inside an attribute, and
// the next value then lands in that attribute:
//
//   htmlSafe('<a href="').concat("javascript:go()")
//
// So each safe string records two things. Its ending is the parser state after it, which is nearly always closed. Its
// value spans say which parts came from plain values. `Output` joins pieces, and parses nothing while every ending is
// closed. In the example:
//
//   1. `safe('<a href="')`         The ending is open, so an `OpenEnd` starts to follow the parser state.
//   2. `text("javascript:go()")`   The state is "in a link's href". `keepHarmless` applies the rule for a URL there.
//   3. The result is `<a href="about:invalid#blocked`, and its own ending is still open.
//
// A safe string that follows an open ending was escaped for a different context. `Output` therefore adds it piece by
// piece: the fixed text unchanged, and each value span through `keepHarmless`. The parser states are computed in
// `@safefmt/markup`, under `open/`. The rules are in `policy/open-ends.ts`.
import {
  afterUnread,
  CLOSED,
  CLOSED_IN_HTML,
  type Ending,
  endingOf,
  escapeText,
  isClosed,
  isInText,
  readOn,
  START,
} from "@safefmt/markup";
import { flatten, isList } from "../lists";
import { ENDING, isTrusted, MARKUP, markupOf, VALUES } from "../marks";
import { htmlOf, plainText } from "../policy/values";
import { ANYWHERE, listSpans, type ValueSpans, withSpan } from "../value-spans";
import type { Shift } from "../written";
import { OpenEnd } from "./open-end";
import type { PlanStep } from "./plan";

/** A safe value. If it has only markup, it counts as written by the programmer, and is parsed to find its ending. */
export interface Safe {
  readonly [MARKUP]: string;
  readonly [VALUES]?: ValueSpans;
  readonly [ENDING]?: Ending;
}

/** The result of rendering: the markup, its value spans and its ending. */
export type Printed = Pick<Output, "markup" | "values" | "ending">;

/**
 * Splits markup into delimiters (group 1) and the text between them. Delimiters are end tags and the characters that an
 * escaped value cannot contain.
 */
const DELIMITERS_OR_VALUE = /(<\/[a-z]+>|[<>"'])|[^<>"']+/g;

/** A safe value with its markup changed. */
export function revised(value: Safe, markup: string): Safe {
  return markup === value[MARKUP] ? value : { [MARKUP]: markup, [VALUES]: value[VALUES] && ANYWHERE };
}

/**
 * Builds markup from start to end. Nothing is parsed until a safe value ends in unfinished markup. From then on,
 * `Output` tracks the parser state, and makes each plain value safe for its actual position.
 */
export class Output {
  markup = "";
  values: ValueSpans = undefined;
  /**
   * Shorter markup that gives the same parser state as the fixed text so far, if known. It saves parsing the whole
   * output.
   */
  within: string | undefined = undefined;
  /** The positions where the last safe value changed length because part of it was neutralised. */
  shifts: Shift[] | undefined = undefined;
  #closed: typeof CLOSED | typeof CLOSED_IN_HTML;
  #open: OpenEnd | undefined;

  /** `ending` is the parser state at the end of the template's fixed text, taken from the plan. */
  constructor(head = "", ending: Ending = CLOSED) {
    this.#closed = typeof ending === "number" ? ending : CLOSED_IN_HTML;
    if (typeof ending !== "number") this.#open = new OpenEnd();
    if (head !== "") this.fixed(head);
  }

  /** An output that will get no fixed text. */
  static ofValues<Kind extends Output>(this: new () => Kind): Kind {
    const output = new this();
    output.within = "";
    return output;
  }

  get ending(): Ending {
    if (this.#open === undefined) return this.#closed;
    return isClosed(this.#open.states) ? CLOSED_IN_HTML : this.#open.states;
  }

  /**
   * Adds markup that the programmer wrote and a compiled template has checked. Pass `isLoose` if the markup may also
   * contain values.
   */
  fixed(markup: string, isLoose = false): void {
    if (isLoose && markup !== "") this.value(markup);
    else this.markup += this.#open === undefined ? markup : this.#open.fixed(markup);
  }

  /** Adds a plain value, escaped already for the place that its template gives it. */
  value(escaped: string): void {
    const start = this.markup.length;
    this.markup += this.#open === undefined ? escaped : this.#readValue(this.#open, escaped);
    this.values = withSpan(this.values, start, this.markup.length - start, ANYWHERE);
  }

  /** Adds an escaped value with the fixed markup around it. */
  between(before: string, escaped: string, after: string): void {
    if (this.#open === undefined) {
      const markup = before.length === 0 ? this.markup : this.markup + before;
      this.values = withSpan(this.values, markup.length, escaped.length, ANYWHERE);
      this.markup = markup + escaped + after;
      return;
    }
    this.fixed(before);
    this.value(escaped);
    this.fixed(after);
  }

  /** Escapes and adds text. Trusted text is escaped too, but gets no other checks. */
  text(text: string, isTrusted = false): void {
    if (isTrusted) this.safe({ [MARKUP]: escapeText(text), [ENDING]: CLOSED });
    else this.value(escapeText(text));
  }

  /** Adds a safe value in element text. */
  safe(value: Safe): void {
    const ending = value[ENDING] ?? endingOf(value[MARKUP]);
    if ((ending === CLOSED && this.#open === undefined) || this.#passes(ending)) {
      this.values = withSpan(this.values, this.markup.length, value[MARKUP].length, value[VALUES]);
      this.markup += value[MARKUP];
    } else this.#readAgain(this.#open as OpenEnd, value);
  }

  /** Adds the values of a step, without its `after`. `revise` may change what was printed for them. */
  step({ slot, write, guard }: PlanStep, values: readonly unknown[], revise?: (markup: string) => string): void {
    if (write !== undefined && guard === undefined) {
      const markup = write(values, this.markup);
      this.value(revise ? revise(markup) : markup);
    } else if (guard === undefined && revise === undefined) this.#content(values[slot]);
    else {
      const alone = Output.ofValues();
      alone.#content(values[slot]);
      const guarded = guard ? guard(alone.markup, this.markup) : alone.markup;
      const markup = revise ? revise(guarded) : guarded;
      if (typeof values[slot] === "string" && !markup.includes("<")) this.value(markup);
      else this.safe(revised({ [MARKUP]: alone.markup, [VALUES]: alone.values, [ENDING]: alone.ending }, markup));
    }
  }

  /** Adds anything as the content of an ordinary element. */
  #content(value: unknown): void {
    if (typeof value === "string") this.value(escapeText(value));
    else if (typeof value === "number") this.value(`${value}`);
    else if (markupOf(value) !== undefined) this.safe(value as Safe);
    else if (isList(value)) {
      for (const item of value) {
        if (markupOf(item) !== undefined) this.safe(item as Safe);
        else for (const inner of isList(item) ? flatten(item) : [item]) this.#content(inner);
      }
    } else {
      const html = htmlOf(value);
      if (html) this.safe(html as Safe);
      else this.text(plainText(value), isTrusted(value));
    }
  }

  /**
   * Whether a safe value parses here as it does on its own. If so, updates the parser state from the value's ending.
   */
  #passes(ending: Ending): boolean {
    if (ending === CLOSED_IN_HTML && this.#open === undefined && this.within === "") {
      this.#closed = ending;
      return true;
    }
    this.#open ??= new OpenEnd(afterUnread(readOn(START, this.within ?? this.markup)));
    const { states } = this.#open;
    if (isClosed(states)) this.#open.states = typeof ending === "number" ? START : ending;
    else if (ending !== CLOSED || !states.every(isInText)) return false;
    else this.#open.states = afterUnread(states);
    return true;
  }

  #readValue(open: OpenEnd, markup: string): string {
    let kept = markup === "" ? open.value("") : "";
    for (const [run, delimiters] of markup.matchAll(DELIMITERS_OR_VALUE)) {
      kept += delimiters ? open.fixed(run) : open.value(run);
    }
    return kept;
  }

  /** Adds a safe value piece by piece, because its plain values were escaped for a different parser state. */
  #readAgain(open: OpenEnd, { [MARKUP]: markup, [VALUES]: values }: Safe): void {
    const { expected } = open;
    let taken = 0;
    const take = (end: number, isValue: boolean): void => {
      const unchanged = this.markup.length + end - taken;
      if (isValue) this.value(markup.slice(taken, end));
      else this.fixed(markup.slice(taken, end));
      if (this.markup.length !== unchanged) {
        this.shifts ??= [];
        this.shifts.push([isValue ? end : taken, this.markup.length - unchanged]);
      }
      taken = end;
    };
    open.expected = START;
    for (const { start, end } of listSpans(values, markup.length)) {
      take(start, false);
      take(end, true);
    }
    take(markup.length, false);
    open.expected = expected;
  }
}
