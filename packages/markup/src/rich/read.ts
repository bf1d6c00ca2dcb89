// Groups the runs of `eachInlineRun` into passages. That function decides what is visible; this file adds the structure.
import type { Span } from "@safefmt/base";
import { BLOCK_ELEMENTS, LIST_ELEMENTS, PARAGRAPH_ELEMENTS } from "../elements";
import { decodeEntities } from "../entities";
import { eachInlineRun, type InlineRun } from "../text/inline-text";
import { leadsNowhere } from "../text/layout";
import { collapsed } from "../text/lines";
import { integerOf, nextMarker, type OpenList } from "../text/list-markers";
import type { Token } from "../tokenize";
import type { Visit } from "../tree/walk";
import { Marks } from "./marks";
import { type Container, inside, joinCells, type Passage, type RichSpan, type TableRow } from "./passage";
import { Spans, withoutIndentation } from "./spans";

export interface RichOptions {
  /** Collapse white space as a browser does. By default, line breaks stay as they are written. */
  readonly collapses?: boolean;
  /** Where the named values are in the markup, in order. */
  readonly values?: readonly (Span & { readonly name: string })[];
  /** The URL to keep for a link whose tag starts at the offset `at`. A URL that `leadsNowhere` is dropped. */
  readonly linkOf?: (href: string, at: number) => string;
  /** Whether the quote, list or table that starts at an offset counts as one. By default, all do. */
  readonly isMarked?: (at: number) => boolean;
}

/** What the open block elements say about the text inside them. */
interface Frame {
  readonly kind: Passage["kind"];
  readonly within: readonly Container[];
  readonly list: OpenList | undefined;
  /** Undefined in a table that is only for layout. */
  readonly table: { titles: TableRow["titles"]; rows: number } | undefined;
}

/** Each spanned column adds an empty cell, so a huge `colspan` would turn short markup into a very long text. */
const MAX_COLSPAN = 20;

const TOP: Frame = { kind: "paragraph", within: [], list: undefined, table: undefined };

const typeOf = (tag: Token): string | undefined => /^[1ai]$/i.exec(tag.attribute("type") ?? "")?.[0];

function openListOf(tag: Token): OpenList {
  const start = integerOf(tag.attribute("start"));
  const isReversed = tag.attribute("reversed") !== undefined;
  // The first number of a reversed list is not known until its end. Bullets are better than wrong numbers.
  const isNumbered = tag.name === "ol" && !(isReversed && start === undefined);
  return { next: start ?? 1, step: isReversed ? -1 : 1, type: isNumbered ? (typeOf(tag) ?? "1") : undefined };
}

function frameOf(tag: Token, outer: Frame): Frame {
  const { name } = tag;
  const { within, list } = outer;
  if (name === "pre") return { ...outer, kind: "code" };
  if (/^h\d$/.test(name)) return { ...outer, kind: "heading" };
  if (name === "blockquote") return { ...outer, within: inside(within, { kind: "quote" }) };
  if (LIST_ELEMENTS.has(name)) return { ...outer, list: openListOf(tag) };
  if (name === "li" && list) {
    const marker = nextMarker([list], tag.attribute("value"), typeOf(tag));
    return { ...outer, within: inside(within, { kind: "item", marker, list }) };
  }
  if (name !== "table") return outer;
  return { ...outer, table: tag.attribute("role") === "presentation" ? undefined : { titles: undefined, rows: 0 } };
}

class RichReader {
  readonly #frames: Frame[] = [];
  #frame = TOP;
  readonly #spans = new Spans();
  readonly #marks = new Marks();
  #isUsersLink = false;
  #isolates = 0;
  #isSpaced = false;
  #nextValue = 0;
  #name: string | undefined;
  /** The finished cells of the current row, and whether all of them are `<th>`. */
  #row: { cells: RichSpan[][]; isHeader: boolean } | undefined;
  #isInCell = false;
  /** The open cell's `colspan`. */
  #columns = 1;
  /** For each open `<sup>`, the index of its first span. */
  #raised: number[] = [];
  /** Whether the open link shows nothing but an image with no alt text. */
  #isLinkEmpty = false;
  #firstImage: string | undefined;
  #hasPassage = false;

  constructor(
    readonly markup: string,
    readonly emit: (passage: Passage) => void,
    readonly options: RichOptions,
  ) {}

  read({ text, start, end, tag }: InlineRun, visit: Visit | undefined): void {
    if (!visit) return;
    this.#moveTo(start);
    if (visit.type === "text") this.#readText(text, start, end, visit.keepsSpaces);
    else if (tag && visit.type === "stray") this.#marks.pass(tag);
    else if (tag?.name === "td" || tag?.name === "th") this.#readCell(tag.name, tag.opens, visit.token);
    else if (tag && BLOCK_ELEMENTS.has(tag.name)) this.#readBlock(visit.token, tag.opens);
    else if (tag) this.#readInline(visit.token, tag);
  }

  finish(): void {
    this.#endRow();
    this.#endPassage(this.options.collapses ?? false);
    // A comment that is only a screenshot would otherwise look empty.
    if (this.#hasPassage || !this.#firstImage) return;
    this.#spans.add(this.#span(this.#firstImage));
    this.#endPassage();
  }

  /** Finds the named value at an offset, and returns the offset at which that changes. */
  #moveTo(at: number): number {
    const { values = [] } = this.options;
    while ((values[this.#nextValue]?.end ?? Infinity) <= at) this.#nextValue++;
    const value = values[this.#nextValue];
    this.#name = value && value.start <= at ? value.name : undefined;
    return !value ? Infinity : value.start <= at ? value.end : value.start;
  }

  #span(text: string): RichSpan {
    const { bits: marks, url } = this.#marks;
    return { text, marks, url, isUsersLink: this.#isUsersLink, name: this.#name, isolate: this.#isolates > 0 };
  }

  #readText(whole: string, start: number, end: number, keepsSpaces: boolean): void {
    for (let at = start; at < end; ) {
      const next = Math.min(end, this.#moveTo(at));
      const text = at === start && next === end ? whole : decodeEntities(this.markup.slice(at, next));
      const isCollapsed = this.#isInCell || (this.options.collapses && !keepsSpaces);
      if (isCollapsed) this.#spans.flow(this.#span(collapsed(text)));
      else if (keepsSpaces) this.#spans.add(this.#span(text));
      else this.#spans.flow(this.#span(this.#frames.length > 0 ? withoutIndentation(text) : text));
      if (isCollapsed && /[\t\n\f\r ]/.test(text.slice(-1))) this.#spans.skipsSpace = true;
      at = next;
    }
    this.#isLinkEmpty &&= whole.trim() === "";
  }

  #readInline(token: Token, tag: NonNullable<InlineRun["tag"]>): void {
    const { name, opens } = tag;
    const spans = this.#spans;
    if (name === "a") {
      if (this.#isLinkEmpty && this.#marks.url) spans.add(this.#span(this.#marks.url));
      this.#isLinkEmpty = false;
    }
    this.#marks.pass(tag);
    if (name === "a") {
      const { url } = this.#marks;
      const kept = url === undefined ? undefined : this.options.linkOf?.(url, token.start);
      if (kept !== undefined) this.#marks.url = leadsNowhere(kept) ? undefined : kept;
      this.#isUsersLink = opens && /\bugc\b/i.test(token.attribute("rel") ?? "");
    } else if (name === "bdi") this.#isolates += opens ? 1 : -1;
    else if (name === "sup" && opens) this.#raised.push(spans.all.length);
    else if (name === "sup") {
      const start = this.#raised.pop();
      // Each level reads its spans again, so only the first few levels are marked.
      if (start !== undefined && this.#raised.length < 3) spans.raise(start);
    } else if (opens) this.#readVoid(token);
  }

  #readVoid(token: Token): void {
    const spans = this.#spans;
    if (token.name === "br" && this.#frame.kind === "code") spans.add(this.#span("\n"));
    else if (token.name === "br") {
      // In a browser, a space before a <br> is invisible even where `skipsSpace` says that it was collapsed.
      if (spans.all.at(-1)?.text !== "\n") spans.skipsSpace = false;
      spans.separate(this.#span(this.#isInCell ? " " : "\n"));
    } else if (token.name === "input" && token.attribute("type")?.toLowerCase() === "checkbox") {
      spans.add(this.#span(token.attribute("checked") === undefined ? "[ ] " : "[x] "));
      spans.skipsSpace = true;
    } else if (token.name === "img") {
      const alt = collapsed(token.attribute("alt") ?? "").trim();
      if (alt === "") this.#readWordlessImage(token);
      else {
        spans.add(this.#span(alt));
        this.#isLinkEmpty = false;
      }
    }
  }

  /**
   * `alt=""` usually marks a decoration, such as an avatar or a tracking pixel. But Markdown renderers also write
   * `alt=""` for a screenshot with no description. Those renderers never write a `width`, which tells the two apart.
   */
  #readWordlessImage(token: Token): void {
    const hasEmptyAlt = token.attribute("alt") !== undefined;
    if (!hasEmptyAlt || token.attribute("width") === undefined) {
      this.#firstImage ??= /^https?:\/\/\S+$/.exec(token.attribute("src") ?? "")?.[0];
    }
    const showsUrl = !hasEmptyAlt || this.options.linkOf !== undefined;
    this.#isLinkEmpty = showsUrl && this.#spans.all.at(-1)?.url !== this.#marks.url;
  }

  #readBlock(token: Token, opens: boolean): void {
    const { name } = token;
    const outer = this.#frame;
    const spans = this.#spans;
    const isPlain = name === "p" || name === "div";
    // Editors wrap a cell's text, and the text after a task's checkbox, in a paragraph.
    const continues =
      isPlain && (this.#isInCell || (spans.all.length === 1 && /^\[[ x]\] $/.test(spans.all[0]?.text ?? "")));
    if (continues) {
      if (!spans.skipsSpace) spans.separate(this.#span(" "));
    } else if (outer.kind === "code" && name !== "pre") {
      // Some highlighters put each line of code in a <div>.
      if (spans.all.at(-1)?.text.endsWith("\n") === false) spans.add(this.#span("\n"));
    } else {
      this.#endRow();
      this.#endPassage();
      const isOwnParagraph = PARAGRAPH_ELEMENTS.has(name) || name === "table" || LIST_ELEMENTS.has(name);
      // The items of a list follow each other closely, even if each holds a paragraph.
      if (isOwnParagraph && !outer.within.some(({ kind }) => kind === "item")) this.#isSpaced = true;
    }
    if (!opens) this.#frame = this.#frames.pop() ?? TOP;
    else {
      this.#frames.push(outer);
      if (outer.kind !== "code" && (this.options.isMarked?.(token.start) ?? true)) this.#frame = frameOf(token, outer);
      if (name === "hr") this.#emit("divider", [this.#span("---")]);
    }
  }

  #readCell(name: string, opens: boolean, token?: Token): void {
    const spans = this.#spans;
    if (opens && !this.#row) {
      this.#endPassage();
      this.#row = { cells: [], isHeader: true };
    }
    if (!this.#row) return;
    if (opens) this.#row.isHeader &&= name === "th";
    spans.trimEnd();
    const cell = spans.take();
    if (this.#isInCell || cell.length > 0) this.#row.cells.push(cell);
    // Empty cells after a wide one keep the later cells under their own titles.
    for (let i = 1; this.#isInCell && i < this.#columns; i++) this.#row.cells.push([]);
    this.#columns = Math.min(integerOf(token?.attribute("colspan")) ?? 1, MAX_COLSPAN);
    this.#isInCell = opens;
  }

  /** Ends a row, also in the middle of a cell. A list, a quote or code in a cell needs lines of its own. */
  #endRow(): void {
    if (!this.#row) return;
    const { cells, isHeader } = this.#row;
    this.#readCell("td", false);
    this.#row = undefined;
    const { table } = this.#frame;
    if (table && table.rows++ === 0 && isHeader && cells.length > 0) table.titles = cells;
    const row = { cells, titles: table?.titles };
    this.#emit("paragraph", joinCells(row, this.#name), row);
  }

  #endPassage(trims = true): void {
    const { kind } = this.#frame;
    if (trims) this.#spans.trimEnd();
    const spans = this.#spans.take();
    // A browser skips the first line break of a <pre>.
    if (kind === "code" && spans[0]) spans[0] = { ...spans[0], text: spans[0].text.replace(/^\r?\n/, "") };
    this.#raised = [];
    this.#emit(kind, spans[0]?.text === "" ? spans.slice(1) : spans);
  }

  #emit(kind: Passage["kind"], spans: readonly RichSpan[], row?: TableRow): void {
    if (spans.length === 0) return;
    this.emit({ kind, spans, within: this.#frame.within, isSpaced: this.#isSpaced, row });
    this.#isSpaced = false;
    this.#hasPassage = true;
  }
}

/** Calls `emit` with each passage of some markup. */
export function readRich(markup: string, emit: (passage: Passage) => void, options: RichOptions = {}): void {
  const reader = new RichReader(markup, emit, options);
  eachInlineRun(markup, undefined, [], (run, visit) => reader.read(run, visit));
  reader.finish();
}
