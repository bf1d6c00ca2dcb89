// A channel turns a description into passages, fits them, and draws them:
//
//   read.ts      blocks and rich text become runs. Each run knows its passage, its value and its block.
//   fit.ts       cuts runs until the service's `draw` accepts the passages that they make.
//   layout.ts    gives each passage the prefixes for the quotes and lists that the service has no form for.

import type { Body } from "@safefmt/blocks/internal";
import { isBlock } from "@safefmt/blocks/internal";
import type { EmailDescription } from "@safefmt/email";
import type { Passage, Placing } from "@safefmt/markup";
import type { Part } from "@safefmt/notifications";
import { isRendered } from "@safefmt/notifications/internal";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import type { Run } from "../runs";

/** What a channel takes: a description, blocks, a safe string, a rendered notification, parts or text. */
export type ChannelMessage = EmailDescription | Exclude<Body, false | null | undefined | number> | readonly Part[];

/**
 * Parts and text give the narrower payload type. So does `any`, and so does `ReturnType`, which passes the whole union.
 * Overloads would say this more plainly, but TypeScript cannot call a union of overloaded functions, as in `send[name](parts)`.
 */
export type PayloadFor<Message, OfParts, OfBlocks> = [ChannelMessage] extends [Message]
  ? OfParts
  : [Message] extends [readonly Part[] | string]
    ? OfParts
    : OfBlocks;

const isContent = (item: unknown): boolean =>
  ["string", "number", "boolean"].includes(typeof item) ||
  Array.isArray(item) ||
  isBlock(item) ||
  isHtmlSafe(item) ||
  isRendered(item);

/** Whether a message is parts or plain text, which become one paragraph. */
export const isParts = (message: ChannelMessage): message is readonly Part[] | string =>
  typeof message === "string" || (Array.isArray(message) && !message.some(isContent));

/** A passage without its words. */
export interface Slot extends Placing {
  readonly kind: Passage["kind"] | "subject" | "button" | "image";
  /** Its position in the message. */
  readonly index: number;
  /** Set for a `heading` block. A heading in a user's text has none, and is only bold. */
  readonly level?: 1 | 2;
  readonly isSecondary?: boolean;
  /** An image's URL. */
  readonly src?: string;
}

export interface PlacedRun extends Run {
  readonly slot: Slot;
  /** The number of the block that it came from. */
  readonly block: number;
  /** A line break that ends each passage, so that no word seems to go on into the next. It is never sent. */
  readonly isEnd: boolean;
}

/** A passage that is ready to draw. */
export interface ChatPassage extends Slot {
  readonly spans: readonly Run[];
}

/** A description that has been read and checked. */
export interface Described {
  /** The subject and the buttons, which are cut last. */
  readonly frame: readonly PlacedRun[];
  readonly body: readonly PlacedRun[];
}
