import { withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { fit, isWithinBytes, noRoom } from "./fit";
import { type ChannelOptions, limitOf } from "./options";
import { BOLD, CODE, ITALIC, joinedText, type Run, readRuns, STRIKE, UNDERLINE } from "./runs";

// Teams allows 28,672 bytes, but Workflows counted a request of 24,453 bytes as 28,897
// (MicrosoftDocs/msteams-docs#11274). Escaping the card's JSON as a string would explain that. So we measure that
// string, and leave a margin for the rest.
const MAX_BYTES = 24_000;

/**
 * Where to split a text run. A run is not Markdown, but `adaptivecards` expands `{{DATE(…)}}` and `{{TIME(…)}}` within one,
 * and `<at>…</at>` is how Teams marks a mention.
 */
const INSIDE_MARKUP = /(?<=\{)(?=\{(?:DATE|TIME)\()|(?<=<)(?=\/?at\b)/i;

interface TextRun {
  type: "TextRun";
  text: string;
  weight?: "Bolder";
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  fontType?: "Monospace";
  selectAction?: { type: "Action.OpenUrl"; url: string };
}

interface Card {
  type: "AdaptiveCard";
  $schema: string;
  version: string;
  body: [{ type: "RichTextBlock"; inlines: TextRun[] }];
}

/** The body for a Teams webhook. */
export interface TeamsMessage {
  type: "message";
  attachments: [{ contentType: "application/vnd.microsoft.card.adaptive"; content: Card }];
}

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

function cardOf(runs: readonly Run[]): Card {
  const inlines: TextRun[] = [];
  for (const run of runs) {
    const texts = /[{<]/.test(run.text) ? run.text.split(INSIDE_MARKUP) : [run.text];
    for (const text of texts) inlines.push(textRunOf(text, run));
  }
  const $schema = "http://adaptivecards.io/schemas/adaptive-card.json";
  // 1.3 is the first version with `underline`.
  return { type: "AdaptiveCard", $schema, version: "1.3", body: [{ type: "RichTextBlock", inlines }] };
}

/**
 * A message for Microsoft Teams, as an Adaptive Card of text runs.
 * @example toTeams("**Hi**").attachments[0].content.body[0].inlines // [{ type: "TextRun", text: "**Hi**" }]
 */
export function toTeams(message: readonly Part[] | string, options?: ChannelOptions): TeamsMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_BYTES, MAX_BYTES);
  const print = (kept: readonly Run[]): TeamsMessage | undefined => {
    const content = cardOf(kept);
    if (joinedText(kept).length > maxLength || !isWithinBytes(JSON.stringify(content), MAX_BYTES)) return undefined;
    return { type: "message", attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content }] };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
