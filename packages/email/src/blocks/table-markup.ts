// On a narrow screen a table "stacks": each row shows its first cell, then one line for each other cell. Each of these
// lines starts with the title of its column.

import type { Align } from "@safefmt/blocks/internal";
import { html, type SafeString, trusted } from "@safefmt/safe-buffer";
import { fixedMarkup } from "@safefmt/safe-buffer/internal";
import { BORDER, type CheckedTheme, MUTED, RULE } from "../theme/theme";
import { type Cell, cellMarkup, GAP, PHONE, stackingRules, stacksUpTo, tableMarkup, yielding } from "./cells";
import { addRules, type Context, sideOf } from "./context";

interface Table {
  readonly titles: readonly Cell[] | undefined;
  readonly body: readonly (readonly Cell[])[];
  readonly totals: readonly (readonly Cell[])[];
  readonly align: readonly Align[];
}

/**
 * How a table is made to stack on a small screen. Inline styles work even if the email client drops the style sheet,
 * and Outlook ignores them. They double the size of a row's markup, so only tables of up to `MAX_INLINE_CELLS` cells
 * use them.
 */
type Stacking = "nothing" | "style sheet" | "inline styles";
const MAX_INLINE_CELLS = 250;

const ROW = /* @__PURE__ */ fixedMarkup(`\n<tr valign="top" style="border-bottom:${BORDER}">`);

const smallScreenRules = (table: string, { start, end }: CheckedTheme): string =>
  `${table} .titles{display:none!important}${table} tr{padding:8px 0;overflow:hidden}` +
  `${table} td{padding:0!important;text-align:${end}!important;clear:both}` +
  `${table} .first{text-align:${start}!important;font-weight:600}` +
  `${table} .sum .first{float:${start};font-weight:inherit}${table} .sum td{clear:none}` +
  `${table} .key{display:block!important;float:${start};padding-${end}:${GAP}px;font-weight:400;color:${MUTED}}`;

/** Undoes the inline styles. */
const wideScreenRules = (table: string, { start, end }: CheckedTheme): string =>
  `${table} .titles{display:table-row!important;max-width:none!important;max-height:none!important;overflow:visible!important}${table} .key{display:none!important}` +
  `${table} td{display:table-cell!important;padding:${GAP / 2}px!important}` +
  `${table} .first{padding-${start}:0!important}${table} .last{padding-${end}:0!important}`;

function rowsOf({ titles, body, totals, align }: Table, stacking: Stacking, theme: CheckedTheme): SafeString[] {
  const isInline = stacking === "inline styles";
  const keyStyle = trusted(
    isInline ? `float:${theme.start};margin-${theme.end}:8px;font-weight:400;mso-hide:all` : "display:none",
  );
  const keys =
    stacking === "nothing"
      ? []
      : titles?.map(({ html: title }) => html`<b class="key" style="${keyStyle}">${title}</b>`);

  function lookOf(name: "td" | "th", i: number, span: number): [attributes: string, styles: string[]] {
    const [isFirst, isLast] = [i === 0, i + span === align.length];
    const edges = [isFirst && `padding-${theme.start}:0`, isLast && `padding-${theme.end}:0`].filter(
      (edge) => edge !== false,
    );
    const padding = `mso-padding-alt:8px ${(theme.isRightToLeft ? isFirst : isLast) ? 0 : 8}px 8px ${(theme.isRightToLeft ? isLast : isFirst) ? 0 : 8}px`;
    let attributes = name === "th" ? ' scope="col"' : "";
    if (stacking !== "nothing" && isFirst) attributes += ' class="first"';
    else if (isInline && isLast) attributes += ' class="last"';
    if (span > 1) attributes += ` colspan="${span}"`;
    if (name === "th" || align[i] !== "start") attributes += ` align="${sideOf(align[i] as Align, theme)}"`;
    return [attributes, isInline && name === "td" ? ["display:block;padding:3px 0", padding] : edges];
  }

  const columnLooks = align.map((_, i) => lookOf("td", i, 1));

  function draw(name: "td" | "th", cell: Cell, i: number, span: number, hasKey: boolean): SafeString {
    const [attributes, styles] = (name === "td" && span === 1 && columnLooks[i]) || lookOf(name, i, span);
    return cellMarkup(
      name,
      align.length === 1 ? yielding(cell, PHONE * 0.8) : cell,
      attributes,
      styles,
      hasKey && cell.shown !== "" ? keys?.[i] : undefined,
    );
  }

  const rows = body.map((row) => html`${ROW}${row.map((cell, i) => draw("td", cell, i, 1, i > 0))}</tr>`);
  const sums = totals.map((row, y) => {
    // The first cell spans the empty cells after it. A row with only one total needs no column title.
    const filled = row.flatMap(({ shown }, i) => (shown === "" ? [] : i));
    const span = align[0] === "start" && filled[0] === 0 ? (filled[1] ?? row.length) : 1;
    const cells = row.map(
      (cell, i) => (i === 0 || i >= span) && draw("td", cell, i, i === 0 ? span : 1, i > 0 && filled.length > 2),
    );
    const style = trusted(y === totals.length - 1 ? `border-top:${BORDER};font-weight:700` : "line-height:18px");
    return html`\n<tr class="${filled.length === 2 && filled[0] === 0 ? "sum" : "sums"}" valign="top" style="${style}">${cells}</tr>`;
  });
  if (!titles) return [...rows, ...sums];
  const hidden = isInline ? ";display:block;max-width:0;max-height:0;overflow:hidden" : "";
  const style = trusted(`border-bottom:${BORDER};font-size:13px;color:${MUTED}${hidden}`);
  const head = titles.map((cell, i) => draw("th", cell, i, 1, false));
  return [html`\n<tr class="titles muted" valign="bottom" style="${style}">${head}</tr>`, ...rows, ...sums];
}

/** Renders a table that is too wide for any screen. It is always stacked, so it needs no style sheet. */
function oneUnderAnother({ titles, body, totals }: Table): SafeString {
  const rows = [...body, ...totals].map((row) => {
    const lines = row.map((cell, i) => {
      const title = i > 0 && titles?.[i]?.shown && html`${titles[i].html}: `;
      return i === 0 ? html`<b>${cell.html}</b>` : cell.shown !== "" && html`<div>${title || ""}${cell.html}</div>`;
    });
    return html`\n<div class="rule" style="padding:8px 0;border-bottom:1px solid ${RULE}">${lines}</div>`;
  });
  return html`<div style="margin:0 0 16px;font-size:15px;line-height:22px">${rows}</div>`;
}

/** Renders a table that needs `width` pixels. The table stacks on screens that are too narrow for it. */
export function fittedTable(table: Table, width: number, context: Context): SafeString {
  const { theme } = context;
  const { body, align } = table;
  const screen = align.length > 1 && body.length > 0 ? stacksUpTo(width) : undefined;
  if (align.length > 1 && body.length > 0 && width > context.width) return oneUnderAnother(table);
  if (!screen) return tableMarkup(rowsOf(table, "nothing", theme), "rows", GAP / 2);
  const name = `rows${screen}`;
  const isInline = width > PHONE && body.length * align.length <= MAX_INLINE_CELLS;
  addRules(context, stackingRules(name, screen, smallScreenRules(`.${name}`, theme)));
  if (isInline) addRules(context, `@media (min-width:${screen + 1}px){${wideScreenRules(`.${name}`, theme)}}`);
  return tableMarkup(rowsOf(table, isInline ? "inline styles" : "style sheet", theme), `rows ${name}`, GAP / 2);
}
