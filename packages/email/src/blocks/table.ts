import type { BlockData } from "@safefmt/blocks/internal";
import type { Rendered } from "@safefmt/notifications";
import { oneLine } from "../email";
import { holdsAmounts } from "../text/amounts";
import { lineUp } from "../text/line-up";
import { type Cell, cellOf, widthOf } from "./cells";
import type { Context } from "./context";
import { fittedTable } from "./table-markup";

export function drawTable(table: BlockData<"table">, context: Context): Rendered {
  const { header: head, rows: items, footer, columns: count, align: given } = table;
  const titles = head?.map((cell) => cellOf(cell, context));
  const body = items.map((row) => row.map((cell) => cellOf(cell, context)));
  const totals = footer.map((row) => row.map((cell) => cellOf(cell, context, true)));
  const columns = Array.from({ length: count }, (): Cell[] => []);
  for (const row of body.length > 0 ? body : totals) for (const [i, cell] of row.entries()) columns[i]?.push(cell);
  const align = columns.map((column, i) => given[i] ?? (holdsAmounts(column) ? "end" : "start"));

  const cells = [...(titles ? [titles] : []), ...body, ...totals];
  const rules = [titles ? [1] : [], totals.length > 0 && body.length > 0 ? [cells.length - totals.length] : []].flat();
  return {
    html: fittedTable({ titles, body, totals, align }, widthOf(cells), context),
    text: lineUp(
      cells.map((row) => row.map(({ text }) => oneLine(text))),
      align,
      rules,
    ),
  };
}
