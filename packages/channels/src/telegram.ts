import { schemeOf, withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { fit, noRoom } from "./fit";
import { type ChannelOptions, limitOf } from "./options";
import { BOLD, CODE, ITALIC, type Run, readRuns, STRIKE, textOf, UNDERLINE } from "./runs";

// The Bot API's sendMessage, as `@grammyjs/types` has it.
const MAX_LENGTH = 4096;
// Not documented. python-telegram-bot found by experiment that any more are ignored.
const MAX_ENTITIES = 100;

const TYPES = [
  [BOLD, "bold"],
  [ITALIC, "italic"],
  [UNDERLINE, "underline"],
  [STRIKE, "strikethrough"],
] as const;

type Kind = { type: (typeof TYPES)[number][1] | "code" } | { type: "text_link"; url: string };
type Entity = Kind & { offset: number; length: number };

/** The body for `sendMessage`, less `chat_id`. Send it with no `parse_mode`. */
export interface TelegramMessage {
  text: string;
  entities: Entity[];
}

/** Users report that a link without a public host, such as `mailto:` or `localhost`, is ignored or gets a 400. */
function isLinkable(url: string): boolean {
  if (/^https?:/.test(url))
    return /^https?:\/\/(?:[^/@]*@)?(?:[\w-]+(?:\.[\w-]+)+\.?|\[.+\])(?::[1-9]\d*)?(?:\/|$)/.test(url);
  return !["mailto", "tel", "sms"].includes(schemeOf(url) ?? "");
}

function entitiesOf(runs: readonly Run[]): Entity[] {
  const entities: Entity[] = [];
  let offset = 0;
  for (const { text, marks, url } of runs) {
    const { length } = text;
    const isLink = url !== undefined && isLinkable(url);
    if (isLink) entities.push({ type: "text_link", offset, length, url });
    // The Bot API's "Formatting options": code can neither hold another entity nor stand in one.
    if (marks & CODE && !isLink) entities.push({ type: "code", offset, length });
    else for (const [mark, type] of TYPES) if (marks & mark) entities.push({ type, offset, length });
    offset += length;
  }
  if (entities.length <= MAX_ENTITIES) return entities;
  const rank = ({ type }: Entity) => (type === "text_link" ? 0 : 1);
  const linksFirst = entities.sort((a, b) => rank(a) - rank(b));
  return linksFirst.slice(0, MAX_ENTITIES).sort((a, b) => a.offset - b.offset);
}

/**
 * A message for Telegram, as text and entities, so that nothing is escaped or parsed.
 * @example toTelegram([{ text: "bob_smith", bold: true }]).entities // [{ type: "bold", offset: 0, length: 9 }]
 */
export function toTelegram(message: readonly Part[] | string, options?: ChannelOptions): TelegramMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, MAX_LENGTH);
  const print = (kept: readonly Run[]): TelegramMessage | undefined => {
    const text = textOf(kept);
    return text.length > maxLength ? undefined : { text, entities: entitiesOf(kept) };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
