import { withoutNulls } from "@safefmt/base";
import { type Draw, fitDescription } from "../description/fit";
import { type ChannelMessage, isParts } from "../description/message";
import { readDescription } from "../description/read";
import { fit, noRoom } from "../fit";
import { type ChannelOptions, limitOf } from "../options";
import { type Run, readRuns } from "../runs";
import { passageWriter } from "./discord-blocks";
import { hasTooManyBrackets } from "./discord-links";
import { type DiscordMarkup, inlineMarkup } from "./discord-markup";

// The limit of Discord's "Create Message" endpoint, according to `discord-api-types`.
const MAX_LENGTH = 2000;

/** The body for "Create Message" or a webhook. */
export interface DiscordMessage {
  content: string;
  allowed_mentions: { parse: [] };
}

/** The payload for some Markdown, if it fits. `write` is asked again if Discord would show its masked links raw. */
function payloadOf(write: (mayMask: boolean) => DiscordMarkup, maxLength: number): DiscordMessage | undefined {
  let { content, firstLink } = write(true);
  if (firstLink !== undefined && hasTooManyBrackets(content.slice(firstLink))) content = write(false).content;
  return content.length > maxLength ? undefined : { content, allowed_mentions: { parse: [] } };
}

/**
 * A message for Discord, as escaped Markdown that mentions nobody.
 * @example toDiscord("@everyone *hi*").content // "\\@everyone \\*hi\\*"
 */
export function toDiscord(message: ChannelMessage, options?: ChannelOptions): DiscordMessage {
  options = withoutNulls(options);
  const maxLength = limitOf("maxLength", options.maxLength, MAX_LENGTH, MAX_LENGTH);
  if (!isParts(message)) {
    const write = passageWriter();
    const draw: Draw<DiscordMessage> = (passages) => payloadOf((mayMask) => write(passages, mayMask), maxLength);
    return fitDescription(readDescription(message, options, "chat"), maxLength, draw) ?? noRoom();
  }
  const runs = readRuns(message, options);
  const print = (kept: readonly Run[]): DiscordMessage | undefined =>
    payloadOf((mayMask) => inlineMarkup(kept, mayMask), maxLength);
  return fit(runs, maxLength, print) ?? noRoom();
}
