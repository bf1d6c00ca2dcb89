import { graphemeEnds } from "@safefmt/base";

const WIDE =
  /^[\p{Script=Han}\u1100-\u115f\u3000-\u33ff\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6\p{Emoji_Presentation}]|\ufe0f/u;
/** A longer cell sticks out, so that one of them cannot make every row as long. */
const MAX_COLUMN = 60;

/** How many cells of a fixed-width font the text fills. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let start = 0;
  let width = 0;
  for (const end of graphemeEnds(text, MAX_COLUMN)) {
    const grapheme = text.slice(start, end);
    width += /^\p{Cf}+$/u.test(grapheme) ? 0 : WIDE.test(grapheme) ? 2 : 1;
    start = end;
  }
  return width;
}

/** The share of a cell's spare room that goes before its text. */
const BEFORE = { start: 0, center: 0.5, end: 1 };

/** Rows of text with their columns lined up. A rule stands before each row whose index is in `rules`. */
export function lineUp(
  rows: readonly string[][],
  align: readonly (keyof typeof BEFORE)[],
  rules: readonly number[],
): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [i, cell] of row.entries()) widths[i] = Math.min(MAX_COLUMN, Math.max(widths[i] ?? 0, widthOf(cell)));
  }
  const padded = (cell: string, i: number): string => {
    const spare = Math.max(0, (widths[i] as number) - widthOf(cell));
    const before = Math.floor(spare * BEFORE[align[i] ?? "start"]);
    return " ".repeat(before) + cell + " ".repeat(spare - before);
  };
  const lines = rows.map((row) => row.map(padded).join("  ").trimEnd());
  const rule = widths.map((width) => "-".repeat(width)).join("  ");
  for (const index of [...new Set(rules)].reverse()) lines.splice(index, 0, rule);
  return lines.join("\n");
}
