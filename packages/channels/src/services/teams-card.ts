// The elements of an Adaptive Card. Text goes only in text runs, because Teams reads Markdown in `TextBlock` and `FactSet`.

import { BOLD, CODE, type Container, ITALIC, STRIKE, UNDERLINE } from "@safefmt/markup";
import { buttonLabel, type ChatLine, chatLines, prefixedRuns } from "../description/layout";
import type { ChatPassage } from "../description/message";
import { fixedRun, joinedText, merge, type Run } from "../runs";

/**
 * Where to split a text run. A run is not Markdown, but `adaptivecards` expands `{{DATE(…)}}` and `{{TIME(…)}}` within one,
 * and `<at>…</at>` is how Teams marks a mention.
 */
const INSIDE_MARKUP = /(?<=\{)(?=\{(?:DATE|TIME)\()|(?<=<)(?=\/?at\b)/i;

/** A title or an alt text cannot be split into runs, so an invisible word joiner breaks up its markup instead. */
const withoutMarkup = (text: string): string => text.split(INSIDE_MARKUP).join("\u2060");

export interface TextRun {
  type: "TextRun";
  text: string;
  weight?: "Bolder";
  size?: "Large" | "Medium";
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  fontType?: "Monospace";
  selectAction?: { type: "Action.OpenUrl"; url: string };
}

type Spacing = { separator?: boolean; spacing?: "Small" };
type RichText = { type: "RichTextBlock"; inlines: TextRun[] } & Spacing;
export type OpenUrl = { type: "Action.OpenUrl"; title: string; url: string };

export type CardElement =
  | RichText
  | ({ type: "Container"; style: "emphasis"; items: RichText[] } & Spacing)
  | ({ type: "ActionSet"; actions: OpenUrl[] } & Spacing)
  | ({ type: "Image"; url: string; altText: string; selectAction?: TextRun["selectAction"] } & Spacing);

// The `adaptivecards` renderer shows five actions in a set by default, and Teams six.
const MAX_ACTIONS = 5;
/** The schema has no limit for a title. This one is ours. */
const MAX_TITLE = 75;

function textRunOf(text: string, { marks, url }: Run): TextRun {
  const run: TextRun = { type: "TextRun", text };
  if (marks & BOLD) run.weight = "Bolder";
  if (marks & ITALIC) run.italic = true;
  if (marks & UNDERLINE) run.underline = true;
  if (marks & STRIKE) run.strikethrough = true;
  if (marks & CODE) run.fontType = "Monospace";
  if (url !== undefined) run.selectAction = { type: "Action.OpenUrl", url };
  return run;
}

export function textRuns(runs: readonly Run[]): TextRun[] {
  const inlines: TextRun[] = [];
  for (const run of runs) {
    const texts = /[{<]/.test(run.text) ? run.text.split(INSIDE_MARKUP) : [run.text];
    for (const text of texts) inlines.push(textRunOf(text, run));
  }
  return inlines;
}

function richTextOf(line: ChatLine): RichText {
  const { kind, level } = line.passage;
  const runs = prefixedRuns(line);
  const inlines = textRuns(kind === "code" ? [{ ...fixedRun(joinedText(runs)), marks: CODE }] : merge(runs));
  if (level !== undefined) for (const inline of inlines) inline.size = level === 1 ? "Large" : "Medium";
  return { type: "RichTextBlock", inlines, ...(line.gap === "\n" && { spacing: "Small" }) };
}

/** A quote is a shaded container, and a divider is the `separator` of the element after it. */
export function cardElements(passages: readonly ChatPassage[]): CardElement[] {
  const elements: CardElement[] = [];
  let lastQuote: Container | undefined;
  let separator = false;
  const add = (element: CardElement): void => {
    elements.push(separator ? { ...element, separator } : element);
    separator = false;
  };
  for (const line of chatLines(passages)) {
    const { passage, quote } = line;
    const { kind, spans, src } = passage;
    const last = separator ? undefined : elements.at(-1);
    const url = spans[0]?.url;
    if (kind === "button" && url !== undefined) {
      const title = withoutMarkup(buttonLabel(passage, MAX_TITLE));
      const action: OpenUrl = { type: "Action.OpenUrl", title, url };
      if (last?.type === "ActionSet" && last.actions.length < MAX_ACTIONS) last.actions.push(action);
      else add({ type: "ActionSet", actions: [action] });
    } else if (kind === "image" && src?.startsWith("https:") && url !== undefined) {
      const altText = withoutMarkup(joinedText(spans));
      add({ type: "Image", url: src, altText, ...(url !== src && { selectAction: { type: "Action.OpenUrl", url } }) });
    } else if (kind === "divider" && passage.within.length === 0 && last && passage !== passages.at(-1))
      separator = true;
    else if (!quote) add(richTextOf(line));
    else if (last?.type === "Container" && quote === lastQuote) last.items.push(richTextOf(line));
    else add({ type: "Container", style: "emphasis", items: [richTextOf(line)] });
    lastQuote = quote;
  }
  return elements;
}
