import { type Align, type Block, block, type Row } from "./block";
import { checkAlign, checkList } from "./checks";
import type { Content } from "./content";
import { EmailError } from "./errors";

/**
 * A list of label and value pairs. Entries that are `false`, `null` or `undefined` are skipped.
 * @example details([["Order", "#1042"], ["Paid with", "Visa 4242"]])
 */
export function details(facts: readonly (readonly (Content | null)[] | false | null | undefined)[]): Block {
  checkList("the details", facts);
  const given = facts.filter((fact) => fact !== false && fact !== null && fact !== undefined);
  for (const fact of given) {
    if (!Array.isArray(fact) || fact.length !== 2) throw new EmailError("each of the details", "[label, value]", fact);
  }
  return block("details", { facts: given as [Content | null, Content | null][] });
}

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
    ...Array(Math.max(0, count - Math.max(1, row.length))).fill(null),
    ...row.slice(1),
  ];

  return block("table", { header: head, rows: items, footer: sums.map(spread), columns: count, align: given ?? [] });
}
