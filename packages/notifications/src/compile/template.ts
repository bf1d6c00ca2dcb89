// What a template settles by itself, in any language and presentation.
import { type FormatError, HOLE, interned, type Span } from "@safefmt/base";
import { escapeOnce } from "@safefmt/safe-buffer";
import { messagePlanOf, type PageText, readInline } from "@safefmt/safe-buffer/internal";
import type { Run } from "./marks";
import { type AddressText, type Parsed, type Placeholder, parse } from "./parse";
import { typoIn } from "./typos";

type Plan = ReturnType<typeof messagePlanOf>;
type Place = Plan["places"][number];

/**
 * Who a value is for. `sentence`: a reader, with markup. `caption`: a reader, without markup, as in a `title`.
 * `data`: some other attribute. `url`: the browser. `code`: whatever only `trusted` or `attributes` may fill.
 */
type Use = "sentence" | "caption" | "data" | "url" | "code";

/** A placeholder, with what follows from where it stands. */
export interface PlacedPlaceholder extends Placeholder {
  readonly place: Place;
  readonly use: Use;
  /** Whether it is in the text that a reader sees. */
  readonly isShown: boolean;
  /** Whether it is the whole of an attribute. */
  readonly isAlone: boolean;
  /** Whether it goes on from a web address that the text spells out. */
  readonly inAddress: boolean;
  /** Whether it is the value of a parameter in such an address, after `name=`. */
  readonly isParameter: boolean;
  /** What prints it. A URL with several values is printed whole, by the last of them. */
  readonly writer: Plan["steps"][number] | undefined;
}

/** The fixed text between two placeholders, for each output. */
export interface Fixed {
  readonly html: string;
  readonly text: string;
  readonly runs: readonly Run[];
  /** Whether a link's start tag begins in it. */
  readonly hasLink: boolean;
  /** The placeholders on each side of it, if they stand in a web address that a mail spells out. */
  readonly addressBefore: AddressText | undefined;
  readonly addressAfter: AddressText | undefined;
  /** For the text part of a mail. */
  readonly page: ReturnType<typeof PageText.compile>["stretches"][number] | undefined;
}

/** What to put in place of a stretch of text. */
export interface Edit extends Span {
  readonly text: string;
}

export const HAS_LINK = /<a[\s>/]/i;

/** Whether a word ends in a query's `name=` and some of its value. Each earlier value in the word is a `HOLE`. */
function isParameterAfter(word: string, inAddress: boolean): boolean {
  const start = word.search(/[?&#][\w.%[\]\x1a-]+=[^&#]*$/);
  // With no scheme, the address may start with a path or with a value, as in `%{site}?t=`.
  return start >= 0 && (inAddress || (word.endsWith("=") && /[?\x1a]/.test(word.slice(0, start + 1))));
}

/** The end of a word is enough to tell a parameter, and keeps the work for a long word linear. */
const WORD_END = 200;

function useOf({ kind, attribute, attributeKind }: Place): Use {
  if (kind === "text") return "sentence";
  if (kind === "code" || kind === "attributes" || attributeKind === "code") return "code";
  if (kind === "plain" || attribute?.isReadable) return "caption";
  return attribute && (attributeKind !== "text" || attribute.name === "datetime") ? "url" : "data";
}

/** Plain text as markup: `<` is a character, and only entities are read. */
export const asMarkup = ({ literals, placeholders }: Parsed): Parsed => ({
  literals: literals.map((text) => escapeOnce(text).toString()),
  placeholders,
});

/** A template, analysed. Throws an UnsafeTemplateError if it cannot be made safe. */
export class Template {
  readonly plan: Plan;
  readonly placeholders: readonly PlacedPlaceholder[];
  /** One before each placeholder, and one after the last. */
  readonly fixed: readonly Fixed[];
  /** The error for a near miss at a placeholder, if there is one. */
  readonly typo: FormatError | undefined;

  /** `compilePage` is given if its text is to be laid out as a page's is. */
  constructor(
    readonly source: string,
    { literals, placeholders }: Parsed = parse(source),
    readonly compilePage?: typeof PageText.compile,
  ) {
    const directives = placeholders.map(({ directive }) => directive);
    const plan = messagePlanOf({ source, literals, directives });
    const { text, holes } = plan.outline;
    const inline = readInline(text, holes);
    const page = compilePage?.(text, holes);
    const writers = new Map(plan.steps.map((step, i) => [(plan.steps[i + 1]?.slot ?? holes.length) - 1, step]));
    this.plan = plan;
    this.typo = typoIn(source, directives);
    this.fixed = inline.runs.map((runs, i) => {
      const html = i === 0 ? plan.head : (writers.get(i - 1)?.after ?? "");
      return {
        html,
        text: interned(runs.map((run) => run.text).join("")),
        runs,
        hasLink: HAS_LINK.test(html),
        addressBefore: placeholders[i - 1]?.address,
        addressAfter: placeholders[i]?.address,
        page: page?.stretches[i],
      };
    });
    let inAddress = false;
    let word = "";
    this.placeholders = placeholders.map(({ sign, name, style, directive, end, address }, i) => {
      const place = plan.places[i] as Place;
      const words = (this.fixed[i] as Fixed).text.split(/\s/);
      inAddress = (words.at(-1) as string).includes("://") || (inAddress && words.length === 1);
      word = ((words.length === 1 && i > 0 ? word + HOLE : "") + words.at(-1)).slice(-WORD_END);
      const isAlone = place.attribute !== undefined && place.attribute.end - place.attribute.start === 1;
      const isShown = (page ?? inline).shown[i] as boolean;
      const use = address === undefined ? useOf(place) : "url";
      const isParameter = use === "sentence" && isShown && word.includes("=") && isParameterAfter(word, inAddress);
      const writer = writers.get(i);
      return {
        sign,
        name,
        style,
        directive,
        end,
        address,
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

  /** The same template with other markup for some stretches of its outline, which hold no value. */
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
