import { graphemeEnds } from "@safefmt/base";

const WIDE =
  /^[\p{Script=Han}\u1100-\u115f\u3000-\u33ff\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6\p{Emoji_Presentation}]|\ufe0f/u;
/** Latin, Greek, Cyrillic and currency signs, each of which fills one cell. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u20a0-\u20c0]*$/;
/** The maximum column width. A longer cell overflows its column, so that one long cell cannot widen every row. */
const MAX_COLUMN = 60;

/** How many cells of a fixed-width font the text fills. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  if (NARROW.test(text)) return Math.min(text.length, MAX_COLUMN);
  let start = 0;
  let width = 0;
  for (const end of graphemeEnds(text, MAX_COLUMN)) {
    const grapheme = text.slice(start, end);
    width += /^\p{Cf}+$/u.test(grapheme) ? 0 : WIDE.test(grapheme) ? 2 : 1;
    start = end;
  }
  return width;
}

/** For each alignment, the fraction of a cell's padding that goes before the text. */
const BEFORE = { start: 0, center: 0.5, end: 1 };

/** Rows of text with aligned columns. A line of dashes goes before each row whose index is in `rules`. */
export function lineUp(
  rows: readonly string[][],
  align: readonly (keyof typeof BEFORE)[],
  rules: readonly number[],
): string {
  const widths: number[] = [];
  const measured = rows.map((row) => row.map(widthOf));
  for (const row of measured) {
    for (let i = 0; i < row.length; i++) widths[i] = Math.min(MAX_COLUMN, Math.max(widths[i] ?? 0, row[i] as number));
  }
  const padded = (cell: string, width: number, i: number): string => {
    const spare = Math.max(0, (widths[i] as number) - width);
    const before = Math.floor(spare * BEFORE[align[i] ?? "start"]);
    return " ".repeat(before) + cell + " ".repeat(spare - before);
  };
  const lines = rows.map((row, y) =>
    row
      .map((cell, i) => padded(cell, measured[y]?.[i] as number, i))
      .join("  ")
      .trimEnd(),
  );
  const rule = widths.map((width) => "-".repeat(width)).join("  ");
  for (const index of [...new Set(rules)].reverse()) lines.splice(index, 0, rule);
  return lines.join("\n");
}
