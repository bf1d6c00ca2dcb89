import { canonicalLocale } from "@safefmt/base";
import type { Body } from "@safefmt/blocks/internal";
import { type BlockData, blocksOf, EmailError, isBlock, type Url } from "@safefmt/blocks/internal";
import type { EmailDescription } from "@safefmt/email";
import { isRendered, languageOf } from "@safefmt/notifications/internal";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { ChannelError, invalid } from "../errors";
import { linkOf, resolveBlockUrl } from "../links";
import { type ChannelOptions, checkOptions } from "../options";
import { checkedRuns, ELLIPSIS, fixedRun, isBlank, type Run } from "../runs";
import { BlockReader } from "./blocks";
import { ContentReader, onOneLine } from "./content";
import type { Described, PlacedRun, Slot } from "./message";
import { afterSubject, endOfSubject } from "./subject";

/** A push has its subject in a field of its own. In chat and SMS, the subject is the first line. */
type Medium = "chat" | "push" | "sms";

interface ReadDescription extends Described {
  /** The URL that a push or an SMS opens: that of the object named by `link`, or else the first button's. */
  urlFor(link: unknown): string | undefined;
}

function descriptionOf(message: unknown): Partial<EmailDescription> & { readonly body: Body } {
  if (Array.isArray(message) || isBlock(message) || isHtmlSafe(message)) return { body: message };
  if (typeof message === "object" && message !== null && "body" in message && message.body !== undefined) {
    return message as EmailDescription;
  }
  // A finished mail has `html` and `text` too, but its links and lists are already laid out for a mail.
  if (isRendered(message) && !("headers" in message)) return { body: message };
  const expected = "a description with a body, blocks, a safe string, a rendered notification, parts or text";
  throw invalid("INVALID_PARTS", "a message", expected, message);
}

/** The blocks of a body, with each avatar and each set of columns replaced by its content. */
function* flatBlocks(body: Body, depth: number): Generator<Exclude<BlockData, { kind: "avatar" | "columns" }>> {
  for (const block of blocksOf(body, depth)) {
    if (block.kind === "avatar") yield* flatBlocks(block.body, depth + 1);
    else if (block.kind === "columns") yield* flatBlocks(block.bodies, depth + 1);
    else yield block;
  }
}

/** Adds a passage's runs, and the line break that ends them. A passage with nothing to see is left out. */
function place(runs: readonly Run[], slot: Slot, block: number, into: PlacedRun[]): void {
  if (runs.every(({ text }) => isBlank(text))) return;
  for (const { text, marks, url, name, isolate, endsUrl } of runs) {
    into.push({ text, marks, url, name, isolate, endsUrl, slot, block, isEnd: false });
  }
  const name = runs.at(-1)?.name;
  into.push({ text: "\n", marks: 0, url: undefined, name, isolate: false, endsUrl: false, slot, block, isEnd: true });
}

const SUBJECT: Slot = { kind: "subject", index: -1, within: [], isSpaced: false };

function read(message: unknown, given: ChannelOptions, medium: Medium): ReadDescription {
  const { subject = null, body: blocks, locale, baseUrl, basePath } = descriptionOf(message);
  checkOptions(given);
  const options = {
    ...given,
    baseUrl: given.baseUrl ?? baseUrl ?? undefined,
    basePath: given.basePath ?? basePath ?? undefined,
  };
  checkOptions(options);
  const isChat = medium === "chat";
  const content = new ContentReader(languageOf(canonicalLocale(locale) ?? "en").isRightToLeft);
  const reader = new BlockReader(content, options, isChat);
  const frame: PlacedRun[] = [];
  const all: PlacedRun[] = [];
  let firstButton: Url | undefined;
  let [index, count] = [0, 0];
  for (const block of flatBlocks(blocks, 0)) {
    count++;
    if (block.kind === "button") firstButton ??= block.url;
    for (const [i, passage] of reader.read(block).entries()) {
      const { spans, kind, within, level, isSecondary, src } = passage;
      const slot = { kind, within, level, isSecondary, src, index: index++, isSpaced: i === 0 || passage.isSpaced };
      const isResolved = slot.kind === "button" || slot.kind === "image";
      const runs = checkedRuns(spans, options, isChat && !isResolved);
      const linked = isResolved ? runs.map((run) => ({ ...run, url: spans[0]?.url })) : runs;
      place(linked, slot, count, slot.kind === "button" ? frame : all);
    }
  }

  const passages = content.read(subject);
  const end = passages.length > 0 ? endOfSubject(passages, all) : undefined;
  const title: PlacedRun[] = [];
  if (end === undefined || medium === "push")
    place(checkedRuns(onOneLine(passages), options, false), SUBJECT, 0, title);
  const body = end !== undefined && title.length > 0 ? [...afterSubject(all, end)] : all;
  // The services refuse a message with nothing to see.
  if (title.length + frame.length + body.length === 0)
    place([fixedRun(ELLIPSIS)], { ...SUBJECT, kind: "paragraph" }, 0, body);

  const urlFor = (link: unknown): string | undefined =>
    linkOf(
      content.objects.map(({ name, url, isUsersLink: ugc }) => ({ name, url, ugc })),
      options,
      link,
    ) ??
    (firstButton && resolveBlockUrl(firstButton, options));
  return { frame: title.concat(frame), body, urlFor };
}

/** Reads any message but parts and plain text. */
export function readDescription(message: unknown, options: ChannelOptions, medium: Medium): ReadDescription {
  try {
    return read(message, options, medium);
  } catch (error) {
    throw error instanceof EmailError ? new ChannelError("INVALID_PARTS", error.message) : error;
  }
}
