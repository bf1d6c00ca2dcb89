import { withoutNulls } from "@safefmt/base";
import { type Draw, fitDescription } from "../description/fit";
import { plainLines } from "../description/layout";
import { type ChannelMessage, isParts, type PayloadFor } from "../description/message";
import { readDescription } from "../description/read";
import { fit, isWithinBytes, lengthOf, noRoom } from "../fit";
import { type ChannelOptions, limitOf } from "../options";
import { type Run, readRuns } from "../runs";
import { type CardElement, cardElements, type OpenUrl, type TextRun, textRuns } from "./teams-card";

// Teams allows 28,672 bytes, but Workflows counted a request of 24,453 bytes as 28,897
// (MicrosoftDocs/msteams-docs#11274). Escaping the card's JSON as a string would explain that. So we measure that
// string, and leave a margin for the rest.
const MAX_BYTES = 24_000;

interface Card<Body> {
  type: "AdaptiveCard";
  $schema: string;
  version: string;
  body: Body;
  actions?: OpenUrl[];
}

/** The body for a Teams webhook. */
export interface TeamsMessage<Body = [{ type: "RichTextBlock"; inlines: TextRun[] }]> {
  type: "message";
  attachments: [{ contentType: "application/vnd.microsoft.card.adaptive"; content: Card<Body> }];
}

/** The same for a description, which may need more kinds of element. */
export type TeamsBlocksMessage = TeamsMessage<CardElement[]>;

function payloadOf(body: CardElement[]): TeamsBlocksMessage | undefined {
  const last = body.at(-1);
  // Buttons at the end are the card's own actions.
  const parts =
    last?.type === "ActionSet" && body.length > 1 ? { body: body.slice(0, -1), actions: last.actions } : { body };
  const $schema = "http://adaptivecards.io/schemas/adaptive-card.json";
  // 1.3 is the first version with `underline`.
  const content = { type: "AdaptiveCard" as const, $schema, version: "1.3", ...parts };
  if (!isWithinBytes(JSON.stringify(content), MAX_BYTES)) return undefined;
  return { type: "message", attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content }] };
}

/**
 * A message for Microsoft Teams, as an Adaptive Card of text runs.
 * @example toTeams("**Hi**").attachments[0].content.body[0].inlines // [{ type: "TextRun", text: "**Hi**" }]
 */
export function toTeams<Message extends ChannelMessage>(
  message: Message,
  options?: ChannelOptions,
): PayloadFor<Message, TeamsMessage, TeamsBlocksMessage>;
export function toTeams(message: ChannelMessage, options?: ChannelOptions): TeamsBlocksMessage {
  options = withoutNulls(options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_BYTES, MAX_BYTES);
  if (!isParts(message)) {
    const draw: Draw<TeamsBlocksMessage> = (passages) =>
      maxLength < MAX_BYTES && plainLines(passages).length > maxLength ? undefined : payloadOf(cardElements(passages));
    return fitDescription(readDescription(message, options, "chat"), maxLength, draw) ?? noRoom();
  }
  const runs = readRuns(message, options);
  // `fit` measures the text before isolates are added, so it is measured again here.
  const print = (kept: readonly Run[]): TeamsBlocksMessage | undefined =>
    lengthOf(kept) > maxLength ? undefined : payloadOf([{ type: "RichTextBlock", inlines: textRuns(kept) }]);
  return fit(runs, maxLength, print) ?? noRoom();
}
