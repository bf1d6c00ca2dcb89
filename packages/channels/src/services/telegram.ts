import { withoutNulls } from "@safefmt/base";
import { BOLD, CODE, type Container, ITALIC, STRIKE, UNDERLINE } from "@safefmt/markup";
import { fitDescription } from "../description/fit";
import { buttonLabel, chatLines, prefixedRuns } from "../description/layout";
import { type ChannelMessage, type ChatPassage, isParts, type PayloadFor } from "../description/message";
import { readDescription } from "../description/read";
import { fit, isWithinBytes, largest, lengthOf, noRoom } from "../fit";
import { type ChannelOptions, limitOf } from "../options";
import { ELLIPSIS, fixedRun, joinedText, type Run, readRuns } from "../runs";

// The limit of the Bot API's sendMessage, according to `@grammyjs/types`.
const MAX_LENGTH = 4096;
// Not documented. python-telegram-bot found by experiment that Telegram ignores entities beyond this number.
const MAX_ENTITIES = 100;
// Telegram refuses entities of more than about 9,500 bytes in all (tdlib/telegram-bot-api#165). It does not say how it
// counts them, so we count their JSON, which is longer than its binary form.
const MAX_ENTITY_BYTES = 9000;
// The Bot API gives no limits for an inline keyboard. These are ours, and well under what users report.
const MAX_BUTTONS = 20;
const MAX_LABEL = 64;
const MAX_KEYBOARD_BYTES = 4000;

const TYPES = [
  [BOLD, "bold"],
  [ITALIC, "italic"],
  [UNDERLINE, "underline"],
  [STRIKE, "strikethrough"],
] as const;

type Kind = { type: (typeof TYPES)[number][1] | "code" } | { type: "text_link"; url: string };
type Entity = Kind & { offset: number; length: number };
/** An entity around whole lines. */
type BlockEntity = { type: "blockquote" | "pre"; offset: number; length: number };

/** The body for `sendMessage`, less `chat_id`. Send it with no `parse_mode`. */
export interface TelegramMessage {
  text: string;
  entities: Entity[];
}

/** The same for a description, which may have quotes, blocks of code and buttons. */
export interface TelegramBlocksMessage {
  text: string;
  entities: (Entity | BlockEntity)[];
  reply_markup?: { inline_keyboard: { text: string; url: string }[][] };
}

// The links that pass tdlib's checks, in `HttpUrl.cpp` and `LinkManager.cpp`. Any other link can get the message refused.
// A web link needs a dot in its host, and a `%` in its user name or password must start an escape.
const WEB_LINK =
  /^https?:\/\/(?:(?:[\w.!$&'()*+,;=:~-]|%[\da-f]{2})*@)?(?:[\w-]+(?:\.[\w-]+)+\.?|\[.+\])(?::[1-9]\d*)?(?:\/|$)/i;
const APP_LINK = /^(?:(?:tg|ton):(?:\/\/)?[\w-]+|tonsite:(?:\/\/)?[\w-][\w.-]*)(?:[/?#]|$)/;

const hasLink = ({ url }: Run): boolean => url !== undefined && (WEB_LINK.test(url) || APP_LINK.test(url));

/** The entities of a message in which only the runs in `linked` keep their links. */
function entitiesOf(runs: readonly Run[], linked: readonly Run[], most: number): Entity[] {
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
  if (entities.length <= most) return entities;
  // Struck text that lost its strike would say the opposite of what was meant.
  const rank = ({ type }: Entity) => (type === "strikethrough" ? 0 : type === "text_link" ? 1 : 2);
  const ranked = entities.sort((a, b) => rank(a) - rank(b));
  return ranked.slice(0, most).sort((a, b) => a.offset - b.offset);
}

/** Drops the longest links until the entities fit in `MAX_ENTITY_BYTES`. Entities without links always fit. */
function fittedEntities(runs: readonly Run[], blocks: readonly BlockEntity[] = []): Entity[] {
  const most = MAX_ENTITIES - blocks.length;
  const fits = (entities: Entity[]): boolean => isWithinBytes([...blocks, ...entities], MAX_ENTITY_BYTES);
  const linked = runs.filter(hasLink);
  const all = entitiesOf(runs, linked, most);
  if (fits(all)) return all;
  linked.sort((a, b) => (a.url as string).length - (b.url as string).length);
  const withShortest = (count: number): Entity[] => entitiesOf(runs, linked.slice(0, count), most);
  return withShortest(largest(0, linked.length, (count) => fits(withShortest(count))));
}

/** A button that Telegram would refuse shows its URL as text. */
const withUrlAsText = (passage: ChatPassage): ChatPassage => {
  const url = passage.kind === "button" ? passage.spans[0]?.url : undefined;
  const label = joinedText(passage.spans);
  return url === undefined || label === url ? passage : { ...passage, spans: [fixedRun(`${label}: ${url}`)] };
};

/** Telegram cannot show text as both code and struck. The strike changes the meaning, so the code font is dropped. */
const struckOverCode = (run: Run): Run => (run.marks & STRIKE ? { ...run, marks: run.marks & ~CODE } : run);

function drawDescription(passages: readonly ChatPassage[], maxLength: number): TelegramBlocksMessage | undefined {
  const isKey = ({ kind, spans }: ChatPassage): boolean => kind === "button" && WEB_LINK.test(spans[0]?.url ?? "");
  const keys = passages
    .filter(isKey)
    .map((each) => [{ text: buttonLabel(each, MAX_LABEL), url: each.spans[0]?.url as string }]);
  const shown = passages.filter((passage) => !isKey(passage)).map(withUrlAsText);
  // A message needs text, even if it has buttons.
  const runs = shown.length === 0 ? [fixedRun(keys[0]?.[0]?.text ?? ELLIPSIS)] : [];
  const blocks: BlockEntity[] = [];
  let quoted: { container: Container; entity: BlockEntity } | undefined;
  let end = 0;
  for (const line of chatLines(shown)) {
    const own = prefixedRuns(line).map(struckOverCode);
    const offset = end + line.gap.length;
    end = offset + lengthOf(own);
    if (line.quote && line.quote !== quoted?.container) {
      quoted = { container: line.quote, entity: { type: "blockquote", offset, length: 0 } };
      blocks.push(quoted.entity);
    }
    if (line.quote && quoted) quoted.entity.length = end - quoted.entity.offset;
    if (line.passage.kind === "code") blocks.push({ type: "pre", offset, length: end - offset });
    runs.push(fixedRun(line.gap), ...(line.passage.kind === "code" ? [fixedRun(joinedText(own))] : own));
  }
  const text = joinedText(runs);
  const needed = blocks.length + runs.filter(({ marks }) => marks & STRIKE).length;
  const hasTooMany = needed > MAX_ENTITIES || keys.length > MAX_BUTTONS || !isWithinBytes(keys, MAX_KEYBOARD_BYTES);
  if (text.length > maxLength || hasTooMany) return undefined;
  const entities = [...blocks, ...fittedEntities(runs, blocks)].sort((a, b) => a.offset - b.offset);
  return { text, entities, ...(keys.length > 0 && { reply_markup: { inline_keyboard: keys } }) };
}

/**
 * A message for Telegram, as text and entities, so that nothing is escaped or parsed.
 * @example toTelegram([{ text: "bob_smith", bold: true }]).entities // [{ type: "bold", offset: 0, length: 9 }]
 */
export function toTelegram<Message extends ChannelMessage>(
  message: Message,
  options?: ChannelOptions,
): PayloadFor<Message, TelegramMessage, TelegramBlocksMessage>;
export function toTelegram(message: ChannelMessage, options?: ChannelOptions): TelegramBlocksMessage {
  options = withoutNulls(options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, MAX_LENGTH);
  if (!isParts(message)) {
    const described = readDescription(message, options, "chat");
    return fitDescription(described, maxLength, (passages) => drawDescription(passages, maxLength)) ?? noRoom();
  }
  const runs = readRuns(message, options);
  const print = (kept: readonly Run[]): TelegramMessage | undefined => {
    const text = joinedText(kept);
    return text.length > maxLength ? undefined : { text, entities: fittedEntities(kept) };
  };
  return fit(runs, maxLength, print) ?? noRoom();
}
