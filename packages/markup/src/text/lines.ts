import { append, replaceEach } from "@safefmt/base";

/** The white space that can be pending before the next text, from smallest to largest. */
const GAPS = ["", " ", "\n", "\n\n"] as const;
const [NONE, SPACE, LINE, BLANK] = [0, 1, 2, 3] as const;
type Gap = 0 | 1 | 2 | 3;

/**
 * How white space or a tag changes the pending gap. `gaps` is a lookup table from the old gap to the new one, so any
 * sequence of spacings can be combined into one.
 */
export interface Spacing {
  readonly gaps: readonly [Gap, Gap, Gap, Gap];
  readonly hasTag: boolean;
}

export const SPACING = {
  none: { gaps: [NONE, SPACE, LINE, BLANK], hasTag: false },
  space: { gaps: [SPACE, SPACE, LINE, BLANK], hasTag: false },
  tag: { gaps: [NONE, SPACE, LINE, BLANK], hasTag: true },
  cell: { gaps: [SPACE, SPACE, LINE, BLANK], hasTag: true },
  block: { gaps: [LINE, LINE, LINE, BLANK], hasTag: true },
  br: { gaps: [LINE, LINE, BLANK, BLANK], hasTag: true },
  paragraph: { gaps: [BLANK, BLANK, BLANK, BLANK], hasTag: true },
} as const satisfies Record<string, Spacing>;

export function joinSpacing(first: Spacing, second: Spacing): Spacing {
  if (first === SPACING.none || (first === SPACING.tag && second.hasTag)) return second;
  const { gaps } = second;
  return {
    gaps: [gaps[first.gaps[0]], gaps[first.gaps[1]], gaps[first.gaps[2]], gaps[first.gaps[3]]],
    hasTag: first.hasTag || second.hasTag,
  };
}

/** The white space that a spacing produces directly after text. */
export const gapOf = (spacing: Spacing): string => GAPS[spacing.gaps[NONE]];

/**
 * Whether text has only white space and invisible characters. Table layouts use no-break spaces and joiners, alone
 * between two tags, as spacers.
 */
export const isBlank = (text: string): boolean => !/(?!\u034f)[^\s\u00ad\u200b\u200c]/.test(text);

/** Text as a browser shows it: each run of white space is one space. */
export const collapsed = (text: string): string =>
  /[\t\n\f\r]| {2}/.test(text) ? replaceEach(text, /[\t\n\f\r ]+/g, " ") : text;

/**
 * Collapses white space as HTML does outside `<pre>`. Sends the words to `to.write`, and a leading or trailing space to
 * `to.space`.
 */
export function collapse(text: string, to: Pick<Lines, "space" | "write">): void {
  const shown = collapsed(text);
  const words = shown.replace(/^ | $/g, "");
  if (shown.startsWith(" ")) to.space(SPACING.space);
  if (words !== "") to.write(words, false);
  if (shown.endsWith(" ")) to.space(SPACING.space);
}

/** Builds the text of a page or of one table cell. Spaces and line breaks are written only when more text follows. */
export class Lines {
  text = "";
  /** The text since a link began, or undefined outside one. */
  label: string | undefined = undefined;
  /** A list item's number or bullet, held until the item's text is written. */
  marker = "";
  #before: Gap = NONE;
  #gap: Gap = NONE;
  #hasBreak = false;
  /** Blank text since the last tag. It is written only if words follow before the next tag. */
  #blank = "";
  #isAfterWords = false;
  /** The pending row of single-line cells. The next single-line cell joins it. */
  #row: Lines | undefined = undefined;
  #isJoined = false;
  /**
   * The gap pending after a row of joined cells. It is dropped if another such row follows, so that rows of paragraphs
   * have no blank lines between them.
   */
  #afterRow: Gap | undefined = undefined;
  readonly outer: Lines | undefined;

  constructor(outer?: Lines) {
    this.outer = outer;
  }

  space({ gaps, hasTag }: Spacing): void {
    if (this.#blank !== "") {
      if (!hasTag) {
        this.#blank = append(this.#blank, GAPS[gaps[NONE]]);
        return;
      }
      if (/\s/.test(this.#blank)) this.#gap ||= SPACE;
      this.#blank = "";
    }
    if (hasTag) this.#isAfterWords = false;
    if (gaps[NONE] >= LINE) this.endRow();
    if (this.marker === "") this.#gap = gaps[this.#gap];
  }

  write(text: string, hasBreak: boolean): void {
    if (this.#blank !== "") {
      const blank = this.#blank;
      this.#blank = "";
      collapse(blank, this);
    }
    this.endRow();
    if (this.label !== undefined) this.label = this.label === "" ? text : append(this.label, GAPS[this.#gap] + text);
    this.#append(this.marker + text, hasBreak);
    this.marker = "";
    this.#isAfterWords = true;
  }

  flow(text: string): void {
    if (this.#isAfterWords || !isBlank(text)) collapse(text, this);
    else this.#blank = append(this.#blank, text);
  }

  /** Appends directly to the last text, before any pending gap. */
  attach(text: string): void {
    const last = this.#row ?? this;
    last.text = append(last.text, text);
  }

  startItem(marker: string): void {
    this.marker = marker;
    this.#hasBreak = true;
  }

  startCell(): Lines {
    const cell = new Lines(this);
    cell.#gap = this.#row ? SPACE : this.#gap || SPACE;
    cell.label = this.label;
    cell.marker = this.marker;
    return cell;
  }

  /** Ends a cell. Single-line cells share a line, even if each is a paragraph. Other cells keep their line breaks. */
  endCell(): Lines {
    const outer = this.outer;
    if (!outer) return this;
    this.endRow();
    this.#widen(this.#afterRow);
    outer.label = this.label;
    outer.marker = this.marker;
    const row = outer.#row;
    if (this.text === "") {
      if (!row) outer.#gap = this.#gap;
    } else if (row && !this.#hasBreak) {
      row.text += ` ${this.text}`;
      row.#isJoined = true;
    } else {
      outer.endRow();
      outer.#row = this;
      if (this.#hasBreak) outer.endRow();
    }
    return outer;
  }

  endRow(): void {
    const row = this.#row;
    if (!row) return;
    this.#row = undefined;
    if (row.#isJoined && this.#afterRow !== undefined) this.#afterRow = undefined;
    else this.#widen(row.#before);
    this.#append(row.text, row.#hasBreak);
    if (row.#isJoined) this.#afterRow = row.#gap;
    else this.#gap = row.#gap;
    this.#widen(SPACE);
  }

  #widen(gap: Gap = NONE): void {
    if (gap > this.#gap) this.#gap = gap;
  }

  #append(text: string, hasBreak: boolean): void {
    this.#widen(this.#afterRow);
    this.#afterRow = undefined;
    if (this.text === "") {
      this.#before = this.#gap;
      this.text = text;
    } else {
      this.text = append(this.text, GAPS[this.#gap] + text);
      if (this.#gap >= LINE) this.#hasBreak = true;
    }
    if (hasBreak) this.#hasBreak = true;
    this.#gap = NONE;
  }
}
