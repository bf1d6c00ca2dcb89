import { escapeText } from "../escape";
import { decodeEntities } from "../read/entities";
import { tokenize } from "../read/tokenize";
import { escapeHtml, escapeValue, SafeString } from "../safe-string";
import { tag } from "../tag";
import { outlineAround } from "../template/outline";
import { compilePlan, renderPlan } from "../template/plan";

type Phrase = string | RegExp | null | undefined;

/** How `highlight` marks a match. */
export interface HighlightOptions {
  /** A function such as `tag.em`, or markup that you wrote with `\1` for the match. Default `tag.mark`. */
  readonly highlighter?: string | SafeString | ((match: SafeString) => unknown);
}

function patternOf(phrase: string | RegExp): RegExp {
  if (phrase instanceof RegExp) return new RegExp(phrase.source, `${phrase.flags.replace(/[gy]/g, "")}g`);
  return new RegExp(String(phrase).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "giu");
}

function markerOf(highlighter: NonNullable<HighlightOptions["highlighter"]>): (match: string) => string {
  if (typeof highlighter === "function") return (match) => escapeValue(highlighter(escapeHtml(match)));
  const plan = compilePlan(outlineAround(String(highlighter).split("\\1"), "\\1"));
  return (match) => renderPlan(plan, Array(plan.places.length).fill(match));
}

function highlightText(raw: string, patterns: readonly RegExp[], mark: (match: string) => string): string {
  const text = decodeEntities(raw);
  const matches = patterns.flatMap((pattern) => [...text.matchAll(pattern)]).sort((a, b) => a.index - b.index);
  let markup = "";
  let taken = 0;
  for (const { 0: match, index } of matches) {
    if (index < taken || match === "") continue;
    markup += escapeText(text.slice(taken, index)) + mark(match);
    taken = index + match.length;
  }
  return taken === 0 ? raw : markup + escapeText(text.slice(taken));
}

/**
 * Marks each phrase, in any letter case. It looks only at text, never inside a tag or an entity.
 * @example highlight("You searched for: rails", "Rails") // You searched for: <mark>rails</mark>
 */
export function highlight(
  text: unknown,
  phrases: Phrase | readonly Phrase[],
  options: HighlightOptions = {},
): SafeString {
  const source = escapeValue(text);
  const patterns = [phrases].flat().flatMap((phrase) => (phrase && String(phrase).trim() ? patternOf(phrase) : []));
  const mark = markerOf(options.highlighter ?? tag.mark);
  let markup = "";
  for (const { kind, start, end } of tokenize(source)) {
    const raw = source.slice(start, end);
    markup += kind === "text" ? highlightText(raw, patterns, mark) : raw;
  }
  return new SafeString(markup);
}
