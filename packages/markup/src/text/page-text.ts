// Text layout: what a reader sees of a page, as plain text.
//
// There are two stages, so that an email template is parsed once and then laid out for each recipient.
//
//   <p>Hi %{name},</p><a href="%{url}">Start</a>
//
// 1. `compileText` (text-steps.ts) parses the markup as a browser nests it, and drops hidden content. For each piece
//    of fixed text around the values, it returns a list of layout steps, called a stretch:
//      paragraph, "Hi", space     |     ",", paragraph     |     link, "Start", end of link
// 2. For each email, `PageText` collects the stretches and the values between them. `layOut` (layout.ts) then writes
//    them to `Lines` (lines.ts). A space or line break stays pending until more text follows, and only the largest
//    pending gap is written. So no line ends in a space, and there is never more than one blank line:
//      Hi Ann,
//
//      Start (https://a.test/)
//
// Fast path: a value that is a few words on one line cannot change the layout. If every value is like that, the layout
// is cached with a placeholder for each value, and later emails only fill in the placeholders.

import { HOLE } from "@safefmt/base";
import { decodeEntities } from "../entities";
import { type Shown, showsText } from "../tree/hiding";
import { type CloseGaps, type LayoutItem, layOut, NEEDS_CARE, urlAfter } from "./layout";
import { SPACING } from "./lines";
import { isPhrase, phraseText } from "./phrase";
import { compileText, type Stretch } from "./text-steps";

/**
 * Laid-out text with placeholders. A number is the index of the entry whose value goes there. An object stands for the
 * URL after a link's label.
 */
type Gapped = readonly (string | number | { readonly label: Gapped; readonly url: Gapped })[];

/** Cache limits: layouts per template (one for each combination of sections), and entries per layout. */
const [MAX_WAYS, MAX_ENTRIES] = [8, 400];
const laidOut = /* @__PURE__ */ new WeakMap<object, { entries: readonly LayoutItem[]; text: Gapped | undefined }[]>();

/**
 * Lays out the entries with a placeholder for each value. Undefined if the fixed text contains the placeholder
 * character.
 */
function gapped(entries: readonly LayoutItem[], closeGaps: CloseGaps): Gapped | undefined {
  if (entries.some((entry) => Array.isArray(entry) && entry.some(({ text }) => text?.includes(HOLE)))) return undefined;
  const gaps: Gapped[number][] = [];
  const standIn = (gap: Gapped[number]): string => `\x1a${gaps.push(gap) - 1}\x1a`;
  const read = (text: string): Gapped =>
    text.split(HOLE).map((piece, i) => (i % 2 === 0 ? piece : (gaps[Number(piece)] as Gapped[number])));
  const blank = entries.map((entry, i) =>
    typeof entry === "string" ? standIn(i) : "name" in entry ? { name: entry.name, text: standIn(i) } : entry,
  );
  const after: typeof urlAfter = (label, url) =>
    (label + url).includes(HOLE) ? standIn({ label: read(label), url: read(url) }) : urlAfter(label, url);
  return read(layOut(blank, after, closeGaps));
}

const isLike = (entry: LayoutItem, other: LayoutItem): boolean =>
  entry === other || (typeof entry === typeof other && !Array.isArray(entry) && !Array.isArray(other));

/** The cached layout for this sequence of stretches, computed on first use. Undefined if it cannot be cached. */
function knownText(entries: readonly LayoutItem[], closeGaps: CloseGaps): Gapped | undefined {
  const [first] = entries;
  if (typeof first !== "object" || entries.length > MAX_ENTRIES) return undefined;
  const ways = laidOut.get(first) ?? [];
  for (const way of ways) {
    if (
      way.entries.length === entries.length &&
      way.entries.every((entry, i) => isLike(entry, entries[i] as LayoutItem))
    ) {
      return way.text;
    }
  }
  if (ways.length === MAX_WAYS) return undefined;
  const text = gapped(entries, closeGaps);
  // The values are one recipient's data, so keep them out of the cache.
  const kept = entries.map((entry) =>
    typeof entry === "string" ? "" : "name" in entry ? { ...entry, text: "" } : entry,
  );
  laidOut.set(first, [...ways, { entries: kept, text }]);
  return text;
}

function fill(text: Gapped, entries: readonly LayoutItem[]): string {
  let filled = "";
  for (let i = 0; i < text.length; i++) {
    const piece = text[i] as Gapped[number];
    if (typeof piece === "string") filled += piece;
    else if (typeof piece === "object") filled += urlAfter(fill(piece.label, entries), fill(piece.url, entries));
    else {
      const entry = entries[piece] as string | { text: string };
      filled += typeof entry === "string" ? entry : entry.text;
    }
  }
  return filled;
}

/** Builds the visible text of a page from compiled stretches and the values between them. */
export class PageText {
  /** Laid out only at the end, since the first number of a reversed list depends on all that follows. */
  readonly #entries: LayoutItem[] = [];
  readonly #links: boolean;
  readonly #closeGaps: CloseGaps;
  /** Whether each value so far is a URL or a few words on one line, and so cannot change the layout. */
  #isOrdinary = true;
  #within: Shown | undefined = undefined;
  #takesPhrase = true;
  /** The entries that took the fast path for a phrase. They lack their tags, which a spacer beside them would need. */
  readonly #phrases: { index: number; markup: string; within: Shown | undefined }[] = [];
  #mayHaveSpacer = false;

  constructor(links: boolean, closeGaps?: CloseGaps) {
    this.#closeGaps = closeGaps;
    this.#links = links;
  }

  /** Compiles the fixed text between a template's placeholders, and says which placeholders are visible. */
  static compile(text: string, holes: readonly number[]): ReturnType<typeof compileText> {
    return compileText(text, holes);
  }

  run(stretch: Stretch): void {
    this.#entries.push(stretch.steps);
    this.#within = stretch.within;
    this.#takesPhrase = stretch.takesPhrase;
    this.#mayHaveSpacer ||= stretch.hasSpacer;
  }

  /** Adds a plain value in visible text. */
  value(text: string): void {
    const within = this.#within;
    if (text === "" || (within && !showsText(within))) return;
    this.#isOrdinary &&= within?.whiteSpace !== "pre" && !NEEDS_CARE.test(text);
    if (within?.whiteSpace !== "pre") this.#entries.push(text);
    else this.#entries.push([{ before: SPACING.none, kind: "verbatim", text, type: undefined }]);
  }

  /** Adds a safe value in visible text. Pass `isKnownPhrase` if `isPhrase(markup)` is already known to be true. */
  markup(markup: string, isKnownPhrase = false): void {
    const within = this.#within;
    const mayBePhrase = this.#links && this.#takesPhrase && (isKnownPhrase || isPhrase(markup));
    const phrase = mayBePhrase ? phraseText(markup) : undefined;
    if (phrase !== undefined) this.#phrases.push({ index: this.#entries.push(phrase) - 1, markup, within });
    else if (!/[<&\n\r]/.test(markup)) this.value(markup);
    else {
      this.#isOrdinary = false;
      this.#entries.push((compileText(markup, [], within).stretches[0] as Stretch).steps);
    }
  }

  /**
   * Sets an `href`, `alt`, `start` or `value` attribute that contains a placeholder. `markup` is the rendered attribute
   * value. Call this before adding the stretch in which the tag ends.
   */
  attribute(name: string, markup: string): void {
    const text = decodeEntities(markup, true);
    this.#isOrdinary &&=
      name === "href" ? !/^(?:#|about:|$)|[\s<>"]/.test(text) : name === "alt" && /^\S(?:.*\S)?$/.test(text);
    this.#entries.push({ name, text });
  }

  /** Whether white space collapses here. */
  get collapses(): boolean {
    return (this.#within?.whiteSpace ?? "normal") === "normal";
  }

  get isInListItem(): boolean {
    return this.#within?.name === "li";
  }

  /** Adds text that is laid out already, with a blank line on each side. */
  block(text: string): void {
    if (text === "" || (this.#within && !showsText(this.#within))) return;
    this.#isOrdinary = false;
    const step = { before: SPACING.paragraph, type: undefined };
    this.#entries.push([
      { ...step, kind: "lines", text },
      { ...step, kind: "space", text: undefined },
    ]);
  }

  toString(): string {
    const entries = this.#entries;
    if (!this.#links) return layOut(entries);
    for (const { index, markup, within } of this.#mayHaveSpacer || !this.#isOrdinary ? this.#phrases : []) {
      entries[index] = (compileText(markup, [], within).stretches[0] as Stretch).steps;
      this.#isOrdinary = false;
    }
    const known = this.#isOrdinary ? knownText(entries, this.#closeGaps) : undefined;
    return known ? fill(known, entries) : layOut(entries, urlAfter, this.#closeGaps);
  }
}
