import { describe } from "@safefmt/base";
import { FileError, type FilePlace } from "../errors";
import { MAX_TEXT, tooLong } from "../limits";
import { parseJson, parseJsonQuickly } from "../syntax/json";
import { isTree, type Reading, type Tree } from "../syntax/tree";
import { checkDecoded } from "../text/damage";

/** An event with its file and line, or the error for an entry that could not be read. */
export type Found = (FilePlace & { readonly event: Tree }) | FileError;

/** Cuts text into events as it arrives. */
export interface Splitter {
  push(text: string): void;
  end(): void;
}

/**
 * Returns "events" if the object is a wrapper such as an API response, `{ "events": […] }`, and not itself an event.
 */
function listKeyOf(tree: Tree): string | undefined {
  return Array.isArray(tree.events) && !("type" in tree || "template" in tree || "objects" in tree)
    ? "events"
    : undefined;
}

/**
 * Collects the events from the pieces of text that a splitter produces. An invalid piece does not affect the others.
 */
export class Collector {
  #found: Found[] = [];

  constructor(readonly reading: Reading) {}

  take(): Found[] {
    const found = this.#found;
    this.#found = [];
    return found;
  }

  fail(error: FileError): void {
    this.#found.push(error);
  }

  failTooLong(line: number): void {
    const remedy = "Write the events as a plain list, or one to a line, which can be of any length.";
    this.fail(tooLong({ file: this.reading.file, line }, "this entry", MAX_TEXT, remedy));
  }

  /** Calls `read` for a piece that starts on `line`. A FileError is collected instead of thrown. */
  attempt(text: string, line: number, read: () => void): void {
    try {
      checkDecoded(text, { file: this.reading.file, line });
      read();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.fail(error);
    }
  }

  /** Adds a top-level value of a file: an event, or a list of events. */
  addAll(value: unknown, place: FilePlace): void {
    const key = isTree(value) ? listKeyOf(value) : undefined;
    const list = key ? (value as Tree)[key] : value;
    if (!Array.isArray(list)) this.#add(list, place);
    else for (const [i, item] of list.entries()) this.#add(item, this.reading.places.of(list, i) ?? place);
  }

  addJson(text: string, line: number, isItem = false): void {
    this.attempt(text, line, () => {
      const place = { file: this.reading.file, line };
      // Only the full parser knows the line of each event in a list.
      const parse = !isItem && text.includes("\n") ? parseJson : parseJsonQuickly;
      const value = parse(text, line, this.reading);
      if (isItem) this.#add(value, place);
      else this.addAll(value, place);
    });
  }

  #add(value: unknown, place: FilePlace): void {
    if (isTree(value)) this.#found.push({ file: place.file, line: place.line, event: value });
    else {
      const remedy = 'Write it as { "type": "followed", "objects": { "user": "Ann" } }.';
      const cause = `an event must be an object, but this is ${describe(value)}.`;
      this.fail(new FileError("INVALID_EVENT", place, `${cause}\n${remedy}`));
    }
  }
}
