import { withoutNulls } from "@safefmt/base";
import type { Part } from "@safefmt/notifications";
import { fit, isWithinBytes, noRoom, type Print } from "./fit";
import { linkOf } from "./links";
import { type ChannelOptions, limitOf } from "./options";
import { joinedText, readRuns } from "./runs";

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
  body: string;
  url?: string;
}

/**
 * A message for a push notification, short enough to be delivered.
 * @example toPush(parts, { baseUrl, link: "post" }) // { body: "Bob liked Hello", url: "https://example.com/posts/1" }
 */
export function toPush(message: readonly Part[] | string, options?: PushOptions): PushMessage {
  options = withoutNulls(options);
  const runs = readRuns(message, options, false);
  const maxBytes = limitOf("maxBytes", options.maxBytes, USUAL_BYTES);
  const maxLength = limitOf("maxLength", options.maxLength, maxBytes, maxBytes);
  const printWith =
    (url?: string): Print<PushMessage> =>
    (kept) => {
      const body = joinedText(kept);
      const payload = url === undefined ? { body } : { body, url };
      return body.length <= maxLength && isWithinBytes(payload, maxBytes) ? payload : undefined;
    };
  const url = linkOf(message, options, options.link);
  return fit(runs, maxLength, printWith(url)) ?? fit(runs, maxLength, printWith()) ?? noRoom();
}
