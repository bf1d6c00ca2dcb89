import { withoutNulls } from "@safefmt/base";
import { withTildes } from "@safefmt/markup";
import { fitDescription } from "../description/fit";
import { plainLines } from "../description/layout";
import { type ChannelMessage, isParts } from "../description/message";
import { readDescription } from "../description/read";
import { fit, isWithinBytes, noRoom } from "../fit";
import { linkOf } from "../links";
import { type ChannelOptions, limitOf } from "../options";
import { joinedText, readRuns } from "../runs";

// Apple's "Generating a remote notification" allows 4,096 bytes in all. The rest is for a title and your own data.
const USUAL_BYTES = 3000;

/**
 * What `toPush` takes.
 * @example toPush(parts, { baseUrl, link: "post", maxBytes: 2000 })
 */
export interface PushOptions extends ChannelOptions {
  /** The name of the object whose link becomes the result's `url`. */
  readonly link?: string | undefined;
  /** The maximum size of the result as JSON, in bytes. Default 3,000. */
  readonly maxBytes?: number | undefined;
}

/** The text of a push notification, and what a tap opens. */
export interface PushMessage {
  /** A description's subject. */
  title?: string;
  body: string;
  url?: string;
}

/**
 * A message for a push notification, short enough to be delivered.
 * @example toPush(parts, { baseUrl, link: "post" }) // { body: "Bob liked Hello", url: "https://example.com/posts/1" }
 */
export function toPush(message: ChannelMessage, options?: PushOptions): PushMessage {
  options = withoutNulls(options);
  const maxBytes = limitOf("maxBytes", options.maxBytes, USUAL_BYTES);
  const maxLength = limitOf("maxLength", options.maxLength, maxBytes, maxBytes);
  function payloadOf(title: string, body: string, url: string | undefined): PushMessage | undefined {
    const payload = { ...(title !== "" && { title }), body, ...(url !== undefined && { url }) };
    return title.length + body.length <= maxLength && isWithinBytes(payload, maxBytes) ? payload : undefined;
  }
  if (isParts(message)) {
    const runs = readRuns(message, options, false);
    const withUrl = (url?: string) => fit(runs, maxLength, (kept) => payloadOf("", joinedText(withTildes(kept)), url));
    return withUrl(linkOf(message, options, options.link)) ?? withUrl() ?? noRoom();
  }
  const described = readDescription(message, options, "push");
  const withUrl = (url?: string) =>
    fitDescription(described, maxLength, (passages) => {
      const titles = passages[0]?.kind === "subject" ? 1 : 0;
      return payloadOf(plainLines(passages.slice(0, titles)), plainLines(passages.slice(titles)), url);
    });
  return withUrl(described.urlFor(options.link)) ?? withUrl() ?? noRoom();
}
