import { FileError } from "../errors";
import { MAX_TEXT } from "../limits";
import type { Collector, Splitter } from "./found";

/** What the top-level list expects next. */
type Next = "first" | "item" | "comma";

/**
 * Splits streamed JSON into pieces: the items of a top-level list, or consecutive top-level values. It never holds the
 * whole file in memory. It tracks only quotes and brackets, and each piece is then parsed in full.
 */
export class JsonSplitter implements Splitter {
  #line = 1;
  /** Undefined outside the list. */
  #next: Next | undefined;
  /** The line that the unfinished piece starts on, or 0 between pieces. */
  #start = 0;
  /** The unfinished piece's text from earlier chunks, or undefined once the piece exceeds the size limit. */
  #held: string | undefined = "";
  #isBare = false;
  #depth = 0;
  #lists = 0;
  /** The last character that was not a space. */
  #last = "";
  #lastLine = 1;
  #isObject = false;
  #inString = false;
  #escaped = false;

  constructor(readonly collector: Collector) {}

  push(text: string): void {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text[at] as string;
      if (this.#start > 0 && this.#endsBefore(character)) this.#finish(text.slice(from, at));
      if (this.#start === 0 && this.#opens(character)) from = at;
      if (this.#start > 0 && this.#closes(character)) this.#finish(text.slice(from, at + 1));
      if (character === "\n") this.#line++;
      else if (character > " ") {
        this.#last = character;
        this.#lastLine = this.#line;
      }
    }
    if (this.#start > 0) this.#hold(text.slice(from));
  }

  end(): void {
    const start = this.#start;
    const hidesMore = this.#next && /\}\s*,\s*\{/.test(this.#held ?? "");
    if (start > 0) this.#finish("");
    else if (this.#next) this.#fail("the list is never closed.\nAdd the ]. The file may have been cut short.");
    if (hidesMore) this.#fail(`no event after the broken one on line ${start} could be read.\nFix that event first.`);
  }

  #fail(message: string): void {
    const place = { file: this.collector.reading.file, line: this.#line };
    this.collector.fail(new FileError("INVALID_JSON", place, message));
  }

  /** Reads a character between pieces, and tells whether it starts one. */
  #opens(character: string): boolean {
    const next = this.#next;
    if (character === " " || character === "\n" || character === "\t") return false;
    if (character === "[" && !next) this.#next = "first";
    else if (character === "]" && next) {
      if (next === "item") this.#fail("JSON allows no comma before ].\nRemove the comma after the last event.");
      this.#next = undefined;
    } else if (character === ",") {
      if (!next) this.#fail("a comma stands outside any list.\nPut the events between [ and ].");
      else if (next !== "comma") this.#fail("this comma follows no event.\nRemove it.");
      this.#next &&= "item";
    } else {
      this.#isObject = character === "{";
      this.#isBare = character !== "{" && character !== "[";
      if (next === "comma" && !this.#isBare) this.#fail("there is no comma before this event.\nAdd one.");
      // A comment is reported as an error, but it is not an item, so no comma is expected after it.
      if (character !== "/" && character !== "#") this.#next &&= "comma";
      this.#start = this.#line;
      return true;
    }
    return false;
  }

  /** Whether the current piece ends before this character, without a closing bracket. */
  #endsBefore(character: string): boolean {
    if (!this.#isBare) {
      // A `{` where a key is expected means that the current event was cut short and the next event starts here.
      const isMisplaced = this.#last === "," || (this.#lastLine < this.#line && this.#last !== ":");
      const ends = character === "{" && isMisplaced && this.#lists <= 0 && !this.#inString;
      if (ends) this.#next &&= "item";
      return ends;
    }
    // A piece without brackets, such as a comment or a number, ends at the end of its line or list item.
    if (character === "\n") return true;
    const ends = this.#next !== undefined && !this.#inString && (character === "," || character === "]");
    if (ends) this.#next = "comma";
    return ends;
  }

  /** Reads a character of a piece, and tells whether it is the last. */
  #closes(character: string): boolean {
    if (this.#inString) {
      // JSON strings cannot span lines. End the string at a line break, so that a missing quote affects only one line.
      if (character === "\n" || (character === '"' && !this.#escaped)) this.#inString = false;
      this.#escaped = this.#inString && character === "\\" && !this.#escaped;
    } else if (character === '"') this.#inString = true;
    else if (character === "{" || character === "[") {
      this.#depth++;
      if (character === "[") this.#lists++;
    } else if (character === "}" || character === "]") {
      if (character === "]") this.#lists--;
      this.#depth--;
      // An event ends at its closing brace, even if it contains an unbalanced `[` or `]`.
      return this.#isObject ? this.#depth === this.#lists : this.#depth === 0 && !this.#isBare;
    }
    return false;
  }

  #hold(text: string): void {
    if (this.#held === undefined) return;
    this.#held = this.#held.length + text.length > MAX_TEXT ? undefined : this.#held + text;
    if (this.#held === undefined) this.collector.failTooLong(this.#start);
  }

  #finish(text: string): void {
    this.#hold(text);
    if (this.#held !== undefined) this.collector.addJson(this.#held, this.#start, this.#next !== undefined);
    this.#held = "";
    this.#start = this.#depth = this.#lists = 0;
    this.#inString = this.#escaped = false;
  }
}
