// Rich text as a flat list of passages. Each passage names the quotes and list items that it is inside.
//
//   <blockquote><p>Steps:</p><ol><li>Open <b>it</b></li></ol></blockquote>
//
//   { kind: "paragraph", within: [quote],           spans: ["Steps:"] }
//   { kind: "paragraph", within: [quote, item 1.],  spans: ["Open ", bold "it"] }
//
// Chat services have the same flat shape, and a message that is too long is cut by dropping its last passages.

/** A piece of text with one set of marks. */
export interface RichSpan {
  readonly text: string;
  readonly marks: number;
  readonly url: string | undefined;
  /** Whether the link has `rel="ugc"`, which means that a user wrote it. */
  readonly isUsersLink: boolean;
  /** The name of the value that the text came from, if that is known. */
  readonly name: string | undefined;
  /** Whether the text is in a `<bdi>`. */
  readonly isolate: boolean;
}

/** A quote or a list item. Two passages are in the same one if they hold the same object. */
export type Container =
  | { readonly kind: "quote" }
  /** `marker` is "- ", "1. " or the like. `list` is shared by the items of one list. */
  | { readonly kind: "item"; readonly marker: string; readonly list: object };

/** Where a passage stands. */
export interface Placing {
  /** Outermost first. */
  readonly within: readonly Container[];
  /** Whether a blank line goes before it, in outputs that have blank lines. */
  readonly isSpaced: boolean;
}

/** The cells of a table's row. */
export interface TableRow {
  readonly cells: readonly (readonly RichSpan[])[];
  /** The table's header cells. In the header row, this is `cells` itself. */
  readonly titles: TableRow["cells"] | undefined;
}

export interface Passage extends Placing {
  readonly kind: "paragraph" | "heading" | "code" | "divider";
  readonly spans: readonly RichSpan[];
  /** Set if the passage is a row of a table. `spans` then holds the cells, joined. */
  readonly row?: TableRow;
}

/** Each container adds a prefix to every line inside it. This limit keeps the text's length linear in the markup's. */
const MAX_DEPTH = 8;

/** The containers inside a new one. Past the limit the nesting stops, but quoted words always stay in a quote. */
export function inside(within: readonly Container[], container: Container): readonly Container[] {
  if (within.length < MAX_DEPTH) return [...within, container];
  const last = within[MAX_DEPTH - 1] as Container;
  const isOnlyQuote = last.kind === "quote" && within.findIndex(({ kind }) => kind === "quote") === MAX_DEPTH - 1;
  return isOnlyQuote ? within : within.with(-1, container);
}

export const plainSpan = (text: string, name?: string): RichSpan => ({
  text,
  marks: 0,
  url: undefined,
  isUsersLink: false,
  name,
  isolate: false,
});

/** Groups of spans, with `separator` between each two. */
export function joinSpans(groups: readonly (readonly RichSpan[])[], separator: RichSpan): RichSpan[] {
  return groups.flatMap((spans, i) => (i === 0 ? spans : [separator, ...spans]));
}

/** A row on one line. Under a header, bars show which column each cell is in. */
export function joinCells({ cells, titles }: TableRow, name?: string): RichSpan[] {
  const filled = titles
    ? cells.slice(0, cells.findLastIndex((cell) => cell.length > 0) + 1)
    : cells.filter((cell) => cell.length > 0);
  return joinSpans(filled, plainSpan(titles ? " | " : " ", name));
}
