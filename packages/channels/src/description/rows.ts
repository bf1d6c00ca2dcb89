// Tables and details as lines that a phone can show.
import { BOLD, joinSpans, type Passage, plainSpan, type RichSpan, type TableRow } from "@safefmt/markup";
import { joinedText } from "../runs";

/** A title is repeated in every row, so a long one would crowd out the values. */
const MAX_TITLE = 40;

type Cells = TableRow["cells"];

export const inBold = <Piece extends { readonly marks: number }>(spans: readonly Piece[]): Piece[] =>
  spans.map((span) => ({ ...span, marks: span.marks | BOLD }));

/** `label: value`, with the label in bold. */
export function labelled(label: readonly RichSpan[], value: readonly RichSpan[], name?: string): readonly RichSpan[] {
  if (label.length === 0) return value;
  const colon = /[:：]$/.test(joinedText(label)) ? [] : [plainSpan(":", name)];
  return [...inBold([...label, ...colon]), ...(value.length > 0 ? [plainSpan(" ", name), ...value] : [])];
}

/** Whether each cell can stand beside its column's title. */
const hasShortTitles = (titles: Cells | undefined): titles is Cells =>
  titles !== undefined && titles.length > 1 && titles.every((title) => joinedText(title).length <= MAX_TITLE);

function withTitles({ cells, titles = [] }: TableRow, name: string | undefined): RichSpan[] {
  const pairs = cells.flatMap((cell, i) => (cell.length > 0 ? [labelled(titles[i] ?? [], cell, name)] : []));
  return joinSpans(pairs, plainSpan(" · ", name));
}

/** Passages in which a table's header row has moved to the cells below it: `Item: Tea · Price: €3`. */
export function withLabelledRows(passages: readonly Passage[]): Passage[] {
  const result: Passage[] = [];
  /** The titles that are being repeated, whether a blank line goes before their table, and their value's name. */
  let moved: { titles: Cells; isSpaced: boolean; name: string | undefined } | undefined;
  for (const [i, passage] of passages.entries()) {
    const { row } = passage;
    const titles = row?.titles;
    if (row && row.cells === titles) {
      const isMoved = passages[i + 1]?.row?.titles === titles && hasShortTitles(titles);
      if (isMoved) moved = { titles, isSpaced: passage.isSpaced, name: passage.spans[0]?.name };
      else result.push({ ...passage, spans: inBold(passage.spans) });
    } else if (row && moved && moved.titles === titles) {
      // A user's table is one value, separators included. Between separate values, a separator must outlast a cut.
      const name = passage.spans[0]?.name === moved.name ? moved.name : undefined;
      result.push({ ...passage, isSpaced: moved.isSpaced, spans: withTitles(row, name) });
      moved.isSpaced = false;
    } else result.push(passage);
  }
  return result;
}
