import { withoutNulls } from "@safefmt/base";
import { fitDescription } from "../description/fit";
import { plainLines } from "../description/layout";
import { type ChannelMessage, type ChatPassage, isParts, type PayloadFor } from "../description/message";
import { readDescription } from "../description/read";
import { fit, noRoom } from "../fit";
import { type ChannelOptions, limitOf } from "../options";
import { joinedText, type Run, readRuns } from "../runs";
import { type SlackBlock, slackBlocks } from "./slack-blocks";
import { type Element, elementOf } from "./slack-text";

// Slack's reference for chat.postMessage, "Truncating content".
const ADVISED_LENGTH = 4000;
const MAX_LENGTH = 40_000;
// Slack's reference for blocks.
const MAX_BLOCKS = 50;
// Users report that Slack refuses blocks past about 13,000 characters. This leaves room for the text beside the URLs.
const MAX_URL_LENGTH = 8000;

// Slack's guide to message formatting says to escape these three characters, and no others.
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** The body for `chat.postMessage` or an incoming webhook. `text` is what notifications show. */
export interface SlackMessage {
  text: string;
  /** Always set, so that `*`, `_` and `~` in `text` are not read as formatting. */
  mrkdwn?: false;
  blocks: [{ type: "rich_text"; elements: [{ type: "rich_text_section"; elements: Element[] }] }];
}

/** The same for a description, which may need more kinds of block. */
export interface SlackBlocksMessage extends Omit<SlackMessage, "blocks"> {
  blocks: SlackBlock[];
}

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => ENTITIES[character] as string);

function drawDescription(passages: readonly ChatPassage[], maxLength: number): SlackBlocksMessage | undefined {
  const words = passages.filter(({ kind }) => kind !== "button");
  const text = escaped(plainLines(words.length > 0 ? words : passages));
  const urlLength = passages.flatMap(({ spans }) => spans).reduce((sum, { url }) => sum + (url?.length ?? 0), 0);
  if (text.length > maxLength || urlLength > MAX_URL_LENGTH) return undefined;
  const blocks = slackBlocks(passages);
  return blocks.length > MAX_BLOCKS ? undefined : { text, mrkdwn: false, blocks };
}

/**
 * A message for Slack, as rich text, in which nothing is read as markup.
 * @example toSlack("<!channel>").text // "&lt;!channel&gt;"
 */
export function toSlack<Message extends ChannelMessage>(
  message: Message,
  options?: ChannelOptions,
): PayloadFor<Message, SlackMessage, SlackBlocksMessage>;
export function toSlack(message: ChannelMessage, options?: ChannelOptions): SlackBlocksMessage {
  options = withoutNulls(options);
  const maxLength = limitOf("maxLength", options.maxLength, ADVISED_LENGTH, MAX_LENGTH);
  if (!isParts(message)) {
    const described = readDescription(message, options, "chat");
    return fitDescription(described, maxLength, (passages) => drawDescription(passages, maxLength)) ?? noRoom();
  }
  const runs = readRuns(message, options);
  const print = (kept: readonly Run[]): SlackMessage | undefined => {
    const text = escaped(joinedText(kept));
    if (text.length > maxLength) return undefined;
    const elements = kept.map(elementOf);
    return {
      text,
      mrkdwn: false,
      blocks: [{ type: "rich_text", elements: [{ type: "rich_text_section", elements }] }],
    };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
