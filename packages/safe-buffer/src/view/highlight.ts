import { FormatError } from "@safefmt/base";
import { decodeEntities, isInSvg, type Parents, parentsAfter, setOf, tokenize } from "@safefmt/markup";
import { ENDING, VALUES } from "../marks";
import { escapeHtml, type SafeString, safeOf } from "../safe-string";
import { tag } from "../tag";
import { outlineAround } from "../template/outline";
import { Output, revised, type Safe } from "../template/output";
import { compilePlan } from "../template/plan";
import { printPlan } from "../template/print";
import { compact } from "./compact";
import { type Finder, finderOf, matchesIn } from "./matches";

type Phrase = string | RegExp | null | undefined;

/** How `highlight` marks a match. */
export interface HighlightOptions {
  /** A function such as `tag.em`, or markup that you wrote with `\1` for the match. Default `tag.mark`. */
  readonly highlighter?: string | SafeString | ((match: SafeString) => unknown) | null;
}

/** The output for more matches would not fit in a heap of 256 MB. */
const MAX_MATCHES = 2_000_000;

const PHRASING = setOf("mark b strong i em u s span code small big font ins del kbd q bdi");

type Marker = (match: string) => SafeString;

function markerOf(highlighter: NonNullable<HighlightOptions["highlighter"]>): Marker {
  if (typeof highlighter === "function") return (match) => escapeHtml(highlighter(escapeHtml(match)));
  const plan = compilePlan(outlineAround(String(highlighter).split("\\1"), "\\1"));
  return (match) => safeOf(printPlan(plan, Array(plan.places.length).fill(match)));
}

/** In SVG, an HTML element would hide its text or end the `<svg>`, so each inline element becomes a `<tspan>`. */
function forSvg(marked: SafeString): Safe {
  const rename = (tag: string, opening: string, name: string): string =>
    PHRASING.has(name.toLowerCase()) ? `${opening}tspan` : tag;
  return revised(marked, `${marked}`.replace(/(<\/?)([a-z][a-z\d-]*)/gi, rename));
}

/**
 * Adds text with its matches marked, and returns their number. Throws above `room` matches. Adds nothing if there are
 * none.
 */
function addMarked(
  output: Output,
  raw: string,
  finders: readonly Finder[],
  mark: (match: string) => Safe,
  room: number,
): number {
  const text = decodeEntities(raw);
  let count = 0;
  let taken = 0;
  for (const { 0: match, index } of matchesIn(text, finders)) {
    if (++count > room) {
      throw new FormatError(
        "INVALID_ARGUMENT",
        "highlight found more than the limit of 2,000,000 matches.\nTruncate the text first.",
      );
    }
    const before = output.markup.length;
    output.text(text.slice(taken, index));
    output.safe(mark(match));
    compact(output, before);
    taken = index + match.length;
  }
  if (count > 0) output.text(text.slice(taken));
  return count;
}

/**
 * Marks each phrase, in any letter case. It looks only at text, never inside a tag or an entity.
 * @example highlight("You searched for: rails", "Rails") // You searched for: <mark>rails</mark>
 */
export function highlight(
  text: unknown,
  phrases: Phrase | readonly Phrase[],
  options?: HighlightOptions | null,
): SafeString {
  const whole = escapeHtml(text);
  const source = `${whole}`;
  const finders = [phrases].flat().flatMap((phrase) => (phrase && String(phrase).trim() ? finderOf(phrase) : []));
  const mark = markerOf(options?.highlighter ?? tag.mark);
  const markInSvg = (match: string): Safe => forSvg(mark(match));
  const output = new Output("", whole[ENDING]);
  let room = MAX_MATCHES;
  let parents: Parents | undefined;
  for (const token of tokenize(source)) {
    const raw = source.slice(token.start, token.end);
    if (token.kind === "start" || token.kind === "end") parents = parentsAfter(parents, token);
    const marker = isInSvg(parents) ? markInSvg : mark;
    const count = token.kind === "text" ? addMarked(output, raw, finders, marker, room) : 0;
    room -= count;
    if (count > 0) continue;
    const before = output.markup.length;
    output.fixed(raw, whole[VALUES] !== undefined);
    compact(output, before);
  }
  return safeOf(output);
}
