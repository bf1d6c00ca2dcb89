import { withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { fit, isWithinBytes, largest, noRoom } from "./fit";
import { type ChannelOptions, limitOf } from "./options";
import { BOLD, CODE, ITALIC, joinedText, type Run, readRuns, STRIKE, UNDERLINE } from "./runs";

// The limit of the Bot API's sendMessage, according to `@grammyjs/types`.
const MAX_LENGTH = 4096;
// Not documented. python-telegram-bot found by experiment that Telegram ignores entities beyond this number.
const MAX_ENTITIES = 100;
// Telegram refuses entities of more than about 9,500 bytes in all (tdlib/telegram-bot-api#165). It does not say how it
// counts them, so we count their JSON, which is longer than its binary form.
const MAX_ENTITY_BYTES = 9000;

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

// The links that pass tdlib's checks, in `HttpUrl.cpp` and `LinkManager.cpp`. Any other link can get the message refused.
// A web link needs a dot in its host, and a `%` in its user name or password must start an escape.
const WEB_LINK =
  /^https?:\/\/(?:(?:[\w.!$&'()*+,;=:~-]|%[\da-f]{2})*@)?(?:[\w-]+(?:\.[\w-]+)+\.?|\[.+\])(?::[1-9]\d*)?(?:\/|$)/i;
const APP_LINK = /^(?:(?:tg|ton):(?:\/\/)?[\w-]+|tonsite:(?:\/\/)?[\w-][\w.-]*)(?:[/?#]|$)/;

const hasLink = ({ url }: Run): boolean => url !== undefined && (WEB_LINK.test(url) || APP_LINK.test(url));

/** The entities of a message in which only the runs in `linked` keep their links. */
function entitiesOf(runs: readonly Run[], linked: readonly Run[]): Entity[] {
  const entities: Entity[] = [];
  const keepsLink = new Set(linked);
  let offset = 0;
  for (const run of runs) {
    const { text, marks, url } = run;
    const { length } = text;
    const isLink = url !== undefined && keepsLink.has(run);
    if (isLink) entities.push({ type: "text_link", offset, length, url });
    // A code entity cannot contain another entity or be inside one. See "Formatting options" in the Bot API.
    if (marks & CODE && !isLink) entities.push({ type: "code", offset, length });
    else for (const [mark, type] of TYPES) if (marks & mark) entities.push({ type, offset, length });
    offset += length;
  }
  if (entities.length <= MAX_ENTITIES) return entities;
  const rank = ({ type }: Entity) => (type === "text_link" ? 0 : 1);
  const linksFirst = entities.sort((a, b) => rank(a) - rank(b));
  return linksFirst.slice(0, MAX_ENTITIES).sort((a, b) => a.offset - b.offset);
}

/** Drops the longest links until the entities fit in `MAX_ENTITY_BYTES`. Entities without links always fit. */
function fittedEntities(runs: readonly Run[]): Entity[] {
  const linked = runs.filter(hasLink);
  const all = entitiesOf(runs, linked);
  if (isWithinBytes(all, MAX_ENTITY_BYTES)) return all;
  linked.sort((a, b) => (a.url as string).length - (b.url as string).length);
  const withShortest = (count: number): Entity[] => entitiesOf(runs, linked.slice(0, count));
  return withShortest(largest(0, linked.length, (count) => isWithinBytes(withShortest(count), MAX_ENTITY_BYTES)));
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
    const text = joinedText(kept);
    return text.length > maxLength ? undefined : { text, entities: fittedEntities(kept) };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
