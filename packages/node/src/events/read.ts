import { withoutNulls } from "@safefmt/base";
import type { NotificationEvent } from "@safefmt/notifications";
import { FileError, type ReadOptions } from "../errors";
import { extensionOf, firstLines, syntaxOf } from "../syntax/format";
import { Places } from "../syntax/tree";
import { nameOf, type Source } from "../text/bytes";
import { Collector, type Found, type Splitter } from "./found";
import { JsonSplitter } from "./json";
import { splitJsonLines } from "./lines";

/** Options for `readEvents`. */
export interface EventOptions extends ReadOptions {
  /**
   * Called for each event that cannot be read. The event is then skipped. Without `onError`, the first error is thrown.
   */
  readonly onError?: (error: FileError) => void;
}

/** How much text to buffer while the format is still unknown. */
const LOOKAHEAD = 64 * 1024;
const TABLE_EXTENSIONS = [".csv", ".tsv"];

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The splitter for a file that starts with `head`, or undefined if more text is needed to detect the format. */
async function splitterFor(head: string, isAll: boolean, collector: Collector): Promise<Splitter | undefined> {
  const { file } = collector.reading;
  const whole = isAll ? head : head.slice(0, head.lastIndexOf("\n") + 1);
  const [first, second] = firstLines(whole, 2);
  if (!isAll && (first === undefined || (second === undefined && !isJson(first)))) return undefined;
  // The program that exported the lines may have printed a notice above them.
  const hasBanner = second?.startsWith("{") && isJson(second) && !/^\s*(?:---|\{|\[\s*(?:\{|$))/.test(first ?? "");
  if (hasBanner) return splitJsonLines(collector);
  if (syntaxOf(file, whole) === "yaml") return (await import("./yaml")).splitYaml(collector);
  if (first === undefined || /^\s*\[/.test(first)) return new JsonSplitter(collector);
  if (isJson(first))
    return /^\{\s*$/m.test(whole) && extensionOf(file) === ".json"
      ? new JsonSplitter(collector)
      : splitJsonLines(collector);
  // Either a value goes on over several lines, or the first of many lines is broken.
  const namedAsLines = /^\.(?:jsonl|ndjson)$/.test(extensionOf(file)) && first.trim() !== "{";
  const looksLikeLines = second?.startsWith("{") && !/\[\s*$/.test(first);
  return namedAsLines || looksLikeLines ? splitJsonLines(collector) : new JsonSplitter(collector);
}

/** Yields one batch of events, with their locations, per chunk. An `await` per event would cost more than parsing. */
export async function* readEventBatches(source: Source, options: ReadOptions): AsyncGenerator<Found[]> {
  const file = nameOf(source);
  if (TABLE_EXTENSIONS.includes(extensionOf(file))) {
    throw new FileError("UNREADABLE_FILE", { file }, "events are not read from tables.\nUse JSON, JSON Lines or YAML.");
  }
  const collector = new Collector({ file, options, places: new Places() });
  let splitter: Splitter | undefined;
  let head = "";
  const { streamText } = await import("../text/source");
  for await (const text of streamText(source, options)) {
    if (splitter) splitter.push(text);
    else {
      head += text;
      if (!text.includes("\n") && head.length <= LOOKAHEAD) continue;
      splitter = await splitterFor(head, head.length > LOOKAHEAD, collector);
      splitter?.push(head);
    }
    yield collector.take();
  }
  if (!splitter) {
    splitter = (await splitterFor(head, true, collector)) as Splitter;
    splitter.push(head);
  }
  splitter.end();
  yield collector.take();
}

/**
 * The events of a JSON, JSON Lines or YAML file or stream, one at a time and in constant memory.
 * @example for await (const event of readEvents("events.jsonl")) console.log(notifications.render(event).text);
 */
export async function* readEvents<Event = NotificationEvent>(
  fileOrStream: Source,
  given?: EventOptions,
): AsyncGenerator<Event, void, undefined> {
  const options = withoutNulls(given);
  for await (const batch of readEventBatches(fileOrStream, options)) {
    for (const found of batch) {
      if (!(found instanceof FileError)) yield found.event as Event;
      else if (options.onError) options.onError(found);
      else throw found;
    }
  }
}
