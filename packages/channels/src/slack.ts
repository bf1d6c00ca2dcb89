import { withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { fit, noRoom } from "./fit";
import { type ChannelOptions, limitOf } from "./options";
import { BOLD, CODE, ITALIC, joinedText, type Run, readRuns, STRIKE, UNDERLINE } from "./runs";

// Slack's reference for chat.postMessage, "Truncating content".
const ADVISED_LENGTH = 4000;
const MAX_LENGTH = 40_000;

// Slack's guide to message formatting says to escape these three characters, and no others.
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

const STYLES = [
  [BOLD, "bold"],
  [ITALIC, "italic"],
  [UNDERLINE, "underline"],
  [STRIKE, "strike"],
  [CODE, "code"],
] as const;

type Style = { [Name in (typeof STYLES)[number][1]]?: boolean };
type Element = ({ type: "text" } | { type: "link"; url: string }) & { text: string; style?: Style };

/** The body for `chat.postMessage` or an incoming webhook. `text` is what notifications show. */
export interface SlackMessage {
  text: string;
  /** Always set, so that `*`, `_` and `~` in `text` are not read as formatting. */
  mrkdwn?: false;
  blocks: [{ type: "rich_text"; elements: [{ type: "rich_text_section"; elements: Element[] }] }];
}

function elementOf({ text, marks, url }: Run): Element {
  const element: Element = url === undefined ? { type: "text", text } : { type: "link", url, text };
  if (marks === 0) return element;
  element.style = {};
  for (const [mark, name] of STYLES) if (marks & mark) element.style[name] = true;
  return element;
}

/**
 * A message for Slack, as rich text, in which nothing is read as markup.
 * @example toSlack("<!channel>").text // "&lt;!channel&gt;"
 */
export function toSlack(message: readonly Part[] | string, options?: ChannelOptions): SlackMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options);
  const maxLength = limitOf("maxLength", options.maxLength, ADVISED_LENGTH, MAX_LENGTH);
  const print = (kept: readonly Run[]): SlackMessage | undefined => {
    const text = joinedText(kept).replace(/[&<>]/g, (character) => ENTITIES[character] as string);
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
