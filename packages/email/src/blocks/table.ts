import { oneLine } from "../email";
import { holdsAmounts } from "../text/amounts";
import { lineUp } from "../text/line-up";
import { type Align, type Block, block, checkAlign, checkList } from "./block";
import { type Cell, cellOf, widthOf } from "./cells";
import type { Content } from "./content";
import { drawTable } from "./table-markup";

type Row = readonly (Content | null)[];

/** What a table has besides its rows. */
export interface TableOptions {
  /** A row of column titles, or `true` to use the first row as the titles. */
  readonly header?: boolean | Row;
  /**
   * One or more rows of totals. In a row with too few cells, the first cell goes in the first column, and the other
   * cells go in the last columns.
   */
  readonly footer?: Row | readonly Row[];
  /** The alignment of each column. By default, amounts align at the end and other columns at the start. */
  readonly align?: readonly (Align | null | undefined)[];
}

/**
 * A table. Words and amounts are not split across lines. On a screen that is too narrow, the cells stack vertically.
 * @example table([["Tea", "€3.00"]], { header: ["Item", "Price"], footer: ["Total", "€3.00"] })
 */
export function table(rows: readonly Row[], { header, footer, align: given }: TableOptions = {}): Block {
  checkList("a table's rows", rows);
  checkList("a table's footer", footer || []);
  checkList("a table's align", given ?? []);
  for (const each of given ?? []) checkAlign("each of a table's align", each);
  const head = header === true ? rows[0] : header || undefined;
  const items = header === true ? rows.slice(1) : rows;
  const sums = (!footer || footer.length === 0 ? [] : Array.isArray(footer[0]) ? footer : [footer]) as readonly Row[];
  const all = [head ?? [], ...items, ...sums];
  for (const row of all) checkList("a table's row", row);
  const count = all.reduce((most, row) => Math.max(most, row.length), 0);
  const spread = (row: Row): Row => [
    row[0] ?? null,
    ...Array(count - Math.max(1, row.length)).fill(null),
    ...row.slice(1),
  ];

  return block("table", (context) => {
    const titles = head?.map((cell) => cellOf(cell, context));
    const body = items.map((row) => row.map((cell) => cellOf(cell, context)));
    const totals = sums.map((row) => spread(row).map((cell) => cellOf(cell, context, true)));
    const columns = Array.from({ length: count }, (): Cell[] => []);
    for (const row of body.length > 0 ? body : totals) for (const [i, cell] of row.entries()) columns[i]?.push(cell);
    const align = columns.map((column, i) => given?.[i] ?? (holdsAmounts(column) ? "end" : "start"));

    const cells = [...(titles ? [titles] : []), ...body, ...totals];
    const rules = [
      titles ? [1] : [],
      totals.length > 0 && body.length > 0 ? [cells.length - totals.length] : [],
    ].flat();
    return {
      html: drawTable({ titles, body, totals, align }, widthOf(cells), context),
      text: lineUp(
        cells.map((row) => row.map(({ text }) => oneLine(text))),
        align,
        rules,
      ),
    };
  });
}
