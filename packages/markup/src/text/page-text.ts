// Text layout: what a reader sees of a page, as plain text.
//
// It has two stages, so that a mail's template is read once and laid out for each reader.
//
//   <p>Hi %{name},</p><a href="%{url}">Start</a>
//
// 1. `compileText` (text-steps.ts) reads the markup as a browser nests it, and drops what is hidden. It gives one stretch of
//    steps for the fixed text around each value:
//      paragraph, "Hi", space     |     ",", paragraph     |     link, "Start", end of link
// 2. For each mail, `PageText` collects those stretches and the values between them. `layOut` (layout.ts) then writes them to
//    `Lines` (lines.ts). A space or a line break is only noted as due. It is written when more text comes, and the widest
//    one wins. So no line ends in a space, and there is never more than one blank line:
//      Hi Ann,
//
//      Start (https://a.test/)
//
// Fast path: a value that is a few words on one line cannot change the layout. If all values are such, the text is laid out
// once with a gap for each value, and later mails only fill the gaps.

import { HOLE } from "@safefmt/base";
import { decodeEntities } from "../entities";
import { type Shown, showsText } from "../tree/hiding";
import { type CloseGaps, type LayoutItem, layOut, NEEDS_CARE, urlAfter } from "./layout";
import { SPACING } from "./lines";
import { isPhrase, phraseText } from "./phrase";
import { compileText, type Stretch } from "./text-steps";

/** Laid-out text with gaps: for the value of the entry at an index, and for what follows the label of a link. */
type Gapped = readonly (string | number | { readonly label: Gapped; readonly url: Gapped })[];

/** A mail with sections takes many ways through its template. This many of them are kept, up to this length. */
const [MAX_WAYS, MAX_ENTRIES] = [8, 400];
const laidOut = /* @__PURE__ */ new WeakMap<object, { entries: readonly LayoutItem[]; text: Gapped | undefined }[]>();

/** Lays the entries out with a stand-in for each value. Undefined if the fixed text could be taken for one. */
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

/** The text of the same stretches in the same order, which is worked out once. */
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
  // Without the values, which are some reader's.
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

/** What a reader sees of a page, from compiled stretches and the values between them. */
export class PageText {
  /** Laid out only at the end, since the first number of a reversed list depends on all that follows. */
  readonly #entries: LayoutItem[] = [];
  readonly #links: boolean;
  readonly #closeGaps: CloseGaps;
  /** Whether each value so far is a few words on one line, or a URL, and so has no say in the layout. */
  #isOrdinary = true;
  #within: Shown | undefined = undefined;
  #takesPhrase = true;

  constructor(links: boolean, closeGaps?: CloseGaps) {
    this.#closeGaps = closeGaps;
    this.#links = links;
  }

  /** The stretches between the holes of an outline, and which holes are shown. */
  static compile(text: string, holes: readonly number[]): ReturnType<typeof compileText> {
    return compileText(text, holes);
  }

  run(stretch: Stretch): void {
    this.#entries.push(stretch.steps);
    this.#within = stretch.within;
    this.#takesPhrase = stretch.takesPhrase;
  }

  /** A plain value in shown text. */
  value(text: string): void {
    const within = this.#within;
    if (text === "" || (within && !showsText(within))) return;
    this.#isOrdinary &&= within?.whiteSpace !== "pre" && !NEEDS_CARE.test(text);
    if (within?.whiteSpace !== "pre") this.#entries.push(text);
    else this.#entries.push([{ before: SPACING.none, kind: "verbatim", text, type: undefined }]);
  }

  /** A safe value in shown text. `isKnownPhrase` if the caller has asked `isPhrase` already. */
  markup(markup: string, isKnownPhrase = false): void {
    const within = this.#within;
    const mayBePhrase = this.#links && this.#takesPhrase && (isKnownPhrase || isPhrase(markup));
    const phrase = mayBePhrase ? phraseText(markup) : undefined;
    if (phrase !== undefined) this.#entries.push(phrase);
    else if (!/[<&\n\r]/.test(markup)) this.value(markup);
    else {
      this.#isOrdinary = false;
      this.#entries.push((compileText(markup, [], within).stretches[0] as Stretch).steps);
    }
  }

  /** The markup of the `href`, `alt`, `start` or `value` of the tag that the next stretch ends, if that holds a hole. */
  attribute(name: string, markup: string): void {
    const text = decodeEntities(markup, true);
    this.#isOrdinary &&=
      name === "href" ? !/^(?:#|about:|$)|[\s<>"]/.test(text) : name === "alt" && /^\S(?:.*\S)?$/.test(text);
    this.#entries.push({ name, text });
  }

  toString(): string {
    const entries = this.#entries;
    if (!this.#links) return layOut(entries);
    const known = this.#isOrdinary ? knownText(entries, this.#closeGaps) : undefined;
    return known ? fill(known, entries) : layOut(entries, urlAfter, this.#closeGaps);
  }
}
