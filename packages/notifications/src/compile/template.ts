// The analysis of a template that does not depend on the language or the presentation.

import { type Edit, type FormatError, HOLE } from "@safefmt/base";
import type { InlineRun } from "@safefmt/markup";
import { CLOSED, type Ending, type PageText, readInline, type Stretch } from "@safefmt/markup";
import { escapeOnce } from "@safefmt/safe-buffer";
import { type MessagePlan, messagePlanOf, type PlanStep, type ValuePlace } from "@safefmt/safe-buffer/internal";
import { type AddressText, type Parsed, type Placeholder, parseTemplate } from "./parse";
import { typoIn } from "./typos";

/**
 * How a value is used. `sentence`: text for the reader, with markup. `caption`: text for the reader without markup, as
 * in a `title`. `data`: any other attribute. `url`: a URL for the browser. `code`: a position that only `trusted` or
 * `attributes` may fill.
 */
type Use = "sentence" | "caption" | "data" | "url" | "code";

/** A placeholder, with the facts that depend on its position in the markup. */
export interface PlacedPlaceholder extends Placeholder {
  readonly place: ValuePlace;
  readonly use: Use;
  /** Whether the placeholder is in visible text. */
  readonly isShown: boolean;
  /** Whether the placeholder is the entire value of an attribute. */
  readonly isAlone: boolean;
  /** Whether the placeholder continues a URL that is written out in the text. */
  readonly inAddress: boolean;
  /** Whether the placeholder is a parameter's value in such a URL, after `name=`. */
  readonly isParameter: boolean;
  /** The plan step that prints the value. If a URL has several values, the last value's step prints the whole URL. */
  readonly writer: PlanStep | undefined;
}

/** The fixed text between two placeholders, for each output. */
export interface Fixed {
  readonly html: string;
  readonly text: string;
  /** Undefined in a template with no markup, where there is only `text`. */
  readonly runs: readonly InlineRun[] | undefined;
  /** Whether an `<a>` start tag begins in this text. */
  readonly hasLink: boolean;
  /** The `address` of the placeholders before and after this text, if they are in a URL written out in an email. */
  readonly addressBefore: AddressText | undefined;
  readonly addressAfter: AddressText | undefined;
  /** For the text part of a mail. */
  readonly page: Stretch | undefined;
}

export const HAS_LINK = /<a[\s>/]/i;

/** Whether a word ends in a query's `name=` and some of its value. Each earlier value in the word is a `HOLE`. */
function isParameterAfter(word: string, inAddress: boolean): boolean {
  const start = word.search(/[?&#][\w.%[\]\x1a-]+=[^&#]*$/);
  // With no scheme, the address may start with a path or with a value, as in `%{site}?t=`.
  return start >= 0 && (inAddress || (word.endsWith("=") && /[?\x1a]/.test(word.slice(0, start + 1))));
}

/** Only this many characters at the end of a word are searched for a parameter, so a long word takes linear time. */
const WORD_END = 200;

function useOf({ kind, attribute, attributeKind }: ValuePlace): Use {
  if (kind === "text") return "sentence";
  if (kind === "code" || kind === "attributes" || attributeKind === "code") return "code";
  if (kind === "style") return "url";
  if (kind === "plain" || attribute?.isReadable) return "caption";
  return attribute && (attributeKind !== "text" || attribute.name === "datetime") ? "url" : "data";
}

/** Converts plain text to markup: `<` is escaped, and existing HTML entities are kept. */
export const asMarkup = ({ literals, placeholders }: Parsed): Parsed => ({
  literals: literals.map((text) => escapeOnce(text).toString()),
  placeholders,
});

const IN_TEXT: ValuePlace = {
  kind: "text",
  element: "",
  inComment: false,
  inLink: false,
  inSvg: false,
  parents: undefined,
  dropsNewline: false,
};

/** The result of parsing a template's markup: the fixed text, and the context of each placeholder. */
interface Reading {
  readonly fixed: Fixed[];
  readonly places: readonly ValuePlace[];
  readonly shown: readonly boolean[];
  readonly writers: readonly (PlanStep | undefined)[];
}

function readMarkup(plan: MessagePlan, { placeholders }: Parsed, compilePage?: typeof PageText.compile): Reading {
  const { text, holes } = plan.outline;
  const inline = readInline(text, holes);
  const page = compilePage?.(text, holes);
  const writers: PlanStep[] = [];
  for (const [i, step] of plan.steps.entries()) writers[(plan.steps[i + 1]?.slot ?? holes.length) - 1] = step;
  const fixed = inline.runs.map((runs, i): Fixed => {
    const html = i === 0 ? plan.head : (writers[i - 1]?.after ?? "");
    return {
      html,
      text: runs.map((run) => run.text).join(""),
      runs,
      hasLink: HAS_LINK.test(html),
      addressBefore: placeholders[i - 1]?.address,
      addressAfter: placeholders[i]?.address,
      page: page?.stretches[i],
    };
  });
  return { fixed, places: plan.places, shown: (page ?? inline).shown, writers };
}

/**
 * Fast path: most messages have no tags or HTML entities. Their fixed text is the same in every output, and needs no
 * HTML parsing.
 */
function readPlain({ literals, placeholders }: Parsed): Reading | undefined {
  if (literals.some((text) => text.includes("<") || text.includes("&")) || placeholders.some(({ address }) => address))
    return undefined;
  const fixed = literals.map(
    (text): Fixed => ({
      html: text,
      text,
      runs: undefined,
      hasLink: false,
      addressBefore: undefined,
      addressAfter: undefined,
      page: undefined,
    }),
  );
  return { fixed, places: placeholders.map(() => IN_TEXT), shown: placeholders.map(() => true), writers: [] };
}

function placed(placeholders: readonly Placeholder[], { fixed, places, shown, writers }: Reading): PlacedPlaceholder[] {
  let inAddress = false;
  let word = "";
  return placeholders.map(({ sign, name, style, directive, end, address, exact }, i) => {
    const place = places[i] as ValuePlace;
    const words = (fixed[i] as Fixed).text.split(/\s/);
    inAddress = (words.at(-1) as string).includes("://") || (inAddress && words.length === 1);
    // Chinese and Japanese put no space after a URL, so a parameter also ends at any character outside ASCII.
    const pieces = (fixed[i] as Fixed).text.split(/[^!-~]/);
    word = ((pieces.length === 1 && i > 0 ? word + HOLE : "") + pieces.at(-1)).slice(-WORD_END);
    const isAlone = place.attribute !== undefined && place.attribute.end - place.attribute.start === 1;
    const isShown = shown[i] as boolean;
    const use = address === undefined ? useOf(place) : "url";
    const isParameter = use === "sentence" && isShown && word.includes("=") && isParameterAfter(word, inAddress);
    const writer = writers[i];
    return {
      sign,
      name,
      style,
      directive,
      end,
      address,
      exact,
      place,
      use,
      isShown,
      isAlone,
      inAddress,
      isParameter,
      writer,
    };
  });
}

const planFor = (source: string, { literals, placeholders }: Parsed): MessagePlan =>
  messagePlanOf({ source, literals, directives: placeholders.map(({ directive }) => directive) });

/** A template, analysed. Throws an UnsafeTemplateError if it cannot be made safe. */
export class Template {
  readonly placeholders: readonly PlacedPlaceholder[];
  /** One before each placeholder, and one after the last. */
  readonly fixed: readonly Fixed[];
  /** The HTML parser state at the end of the template's fixed text. */
  readonly ending: Ending;
  /** Whether the template leaves nothing open and contains no link, so that rendering only has to join its pieces. */
  readonly isSimple: boolean;
  #plan: MessagePlan | undefined;

  /** Pass `compilePage` to lay out the plain text as a whole page, as for the text part of an email. */
  constructor(
    readonly source: string,
    parsed: Parsed = parseTemplate(source),
    readonly compilePage?: typeof PageText.compile,
  ) {
    let reading = compilePage ? undefined : readPlain(parsed);
    if (!reading) {
      this.#plan = planFor(source, parsed);
      reading = readMarkup(this.#plan, parsed, compilePage);
    }
    this.fixed = reading.fixed;
    this.placeholders = placed(parsed.placeholders, reading);
    this.ending = this.#plan?.ending ?? CLOSED;
    this.isSimple = typeof this.ending === "number" && !this.fixed.some(({ hasLink }) => hasLink);
  }

  get plan(): MessagePlan {
    this.#plan ??= planFor(this.source, {
      literals: this.fixed.map(({ html }) => html),
      placeholders: this.placeholders,
    });
    return this.#plan;
  }

  /** The error for text that looks like a mistyped placeholder, if there is any. */
  get typo(): FormatError | undefined {
    return typoIn(
      this.source,
      this.placeholders.map(({ directive }) => directive),
    );
  }

  /** A copy of this template with some spans of its outline replaced. The spans must not contain a placeholder. */
  edited(edits: readonly Edit[], placeholders: readonly Placeholder[] = this.placeholders): Template {
    const { text, holes } = this.plan.outline;
    const literals: string[] = [];
    let literal = "";
    let taken = 0;
    const ends = [...holes, text.length].map((start) => ({ start, end: start + 1, text: undefined }));
    for (const edit of [...edits, ...ends].sort((a, b) => a.start - b.start)) {
      literal += text.slice(taken, edit.start) + (edit.text ?? "");
      taken = Math.max(taken, edit.end);
      if (edit.text !== undefined) continue;
      literals.push(literal);
      literal = "";
    }
    return new Template(this.source, { literals, placeholders }, this.compilePage);
  }
}
