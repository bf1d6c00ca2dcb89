// Passages as Block Kit. Text goes only in rich text and `plain_text`, because Slack reads markup in `mrkdwn`.
// An image is a link: Slack refuses the whole message if it cannot download an image block (slackapi/python-slack-sdk#1782).

import { STRIKE } from "@safefmt/markup";
import { buttonLabel, type ChatLine, chatLines, prefixedRuns } from "../description/layout";
import type { ChatPassage } from "../description/message";
import { lengthOf } from "../fit";
import { fixedRun, joinedText, merge, type Run } from "../runs";
import type { Element } from "./slack-text";
import { elementOf } from "./slack-text";

// Slack's references for the header block, the actions block and the button element.
const MAX_HEADER = 150;
const MAX_BUTTONS = 25;
const MAX_LABEL = 75;

type PlainText = { type: "plain_text"; text: string; emoji: false };
type Section = { type: "rich_text_section"; elements: Element[] };
type List = {
  type: "rich_text_list";
  style: "bullet" | "ordered";
  indent: number;
  offset?: number;
  border?: 1;
  elements: Section[];
};
type RichElement =
  | Section
  | List
  | { type: "rich_text_quote"; elements: Element[] }
  | { type: "rich_text_preformatted"; border?: 1; elements: Element[] };
type Button = { type: "button"; text: PlainText; url: string; style?: "primary" };

export type SlackBlock =
  | { type: "rich_text"; elements: RichElement[] }
  | { type: "header"; text: PlainText }
  | { type: "divider" }
  | { type: "actions"; elements: Button[] };

const plainText = (text: string): PlainText => ({ type: "plain_text", text, emoji: false });

const isHeader = ({ level, spans }: ChatPassage): boolean =>
  level === 1 &&
  lengthOf(spans) <= MAX_HEADER &&
  spans.every(({ url, marks }) => url === undefined && !(marks & STRIKE));

function addText({ elements }: { elements: Element[] }, runs: readonly Run[]): void {
  for (const run of merge(runs)) {
    const last = elements.at(-1);
    const joins = last?.type === "text" && !last.style && run.marks === 0 && run.url === undefined && !run.endsUrl;
    if (joins) last.text += run.text;
    else elements.push(elementOf(run));
  }
}

/** The prefix of a passage that starts a list item with a bullet or a number, inside other items only. */
const OPENS_ITEM = /^ *(?:-|([1-9]\d*)\.) $/;

/** Adds a line to a rich text block. `previous` is the line before it. */
function addLine(elements: RichElement[], line: ChatLine, previous: ChatLine | undefined): void {
  const { passage, quote, first, gap } = line;
  const last = previous?.quote === quote ? elements.at(-1) : undefined;
  const border = quote && { border: 1 as const };
  const [item, previousItem] = [passage.within.at(-1), previous?.passage.within.at(-1)];
  const opening = passage.spans.length > 0 && OPENS_ITEM.exec(first);
  const unprefixed = (): Run[] => prefixedRuns({ ...line, first: "", others: "" });
  if (passage.kind === "code") {
    elements.push({
      type: "rich_text_preformatted",
      ...border,
      elements: [{ type: "text", text: joinedText(prefixedRuns(line)) }],
    });
  } else if (opening && item?.kind === "item") {
    const style = opening[1] === undefined ? "bullet" : "ordered";
    const offset = Number(opening[1] ?? 1) - 1;
    const section: Section = { type: "rich_text_section", elements: [] };
    addText(section, unprefixed());
    const isSameList =
      last?.type === "rich_text_list" && previousItem?.kind === "item" && previousItem.list === item.list;
    if (
      isSameList &&
      last.style === style &&
      (style === "bullet" || offset === (last.offset ?? 0) + last.elements.length)
    ) {
      last.elements.push(section);
    } else {
      const indent = passage.within.length - (quote ? 2 : 1);
      elements.push({
        type: "rich_text_list",
        style,
        indent,
        ...(offset > 0 && { offset }),
        ...border,
        elements: [section],
      });
    }
  } else if (last?.type === "rich_text_list" && item === previousItem) {
    addText(last.elements.at(-1) as Section, [fixedRun("\n"), ...unprefixed()]);
  } else {
    const type = quote ? "rich_text_quote" : "rich_text_section";
    if (last?.type === type) addText(last, [fixedRun(gap), ...prefixedRuns(line)]);
    else addText(elements[elements.push({ type, elements: [] }) - 1] as Section, prefixedRuns(line));
  }
}

export function slackBlocks(passages: readonly ChatPassage[]): SlackBlock[] {
  const blocks: SlackBlock[] = [];
  let previous: ChatLine | undefined;
  for (const line of chatLines(passages)) {
    const { passage } = line;
    const last = blocks.at(-1);
    const url = passage.spans[0]?.url ?? "";
    if (passage.kind === "button" && /^https?:/.test(url)) {
      const button: Button = { type: "button", text: plainText(buttonLabel(passage, MAX_LABEL)), url };
      // Slack asks for at most one primary button in a set.
      if (last?.type === "actions" && last.elements.length < MAX_BUTTONS) last.elements.push(button);
      else blocks.push({ type: "actions", elements: [passage.isSecondary ? button : { ...button, style: "primary" }] });
    } else if (isHeader(passage)) blocks.push({ type: "header", text: plainText(joinedText(passage.spans)) });
    else if (passage.kind === "divider" && passage.within.length === 0) blocks.push({ type: "divider" });
    else {
      const elements = last?.type === "rich_text" ? last.elements : [];
      if (elements.length === 0) blocks.push({ type: "rich_text", elements });
      addLine(elements, line, previous);
    }
    previous = line;
  }
  return blocks;
}
