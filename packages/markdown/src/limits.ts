// Keeps markdown-it's time and memory linear in the length of the source, without losing words.
import type { StateBlock } from "markdown-it";

/** Each quote is one level, and each list two. markdown-it drops whatever is deeper than its own limit. */
export const MAX_LEVEL = 40;

/** What one parse has used so far. */
export type Usage = { quotedLines: number };

/** How many more tokens may be made. A table fills short rows with empty cells, so a short text could make very many. */
export const tokensLeft = ({ src, tokens }: StateBlock): number => 10_000 + src.length * 4 - tokens.length;

/**
 * Whether a quote may start at `line`. markdown-it reads ahead to the next blank line for each quote, even if the quote
 * ends much earlier. So the time for many quotes with no blank line between them is quadratic.
 */
function mayStartQuote(state: StateBlock, line: number, endLine: number): boolean {
  const usage = state.env as Usage;
  const limit = 50_000 + state.src.length * 4;
  for (let next = line; next < endLine && usage.quotedLines < limit && !state.isEmpty(next); next++)
    usage.quotedLines++;
  return usage.quotedLines < limit;
}

/** A line without its indentation, and without the markers of the quotes and lists around it. */
export const lineAt = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] as number) + (tShift[line] as number), eMarks[line]).trim();

/** A block rule that takes a line as a paragraph once a limit is passed, so that its words and markers are kept. */
export function pastLimit(state: StateBlock, line: number, endLine: number): boolean {
  const text = lineAt(state, line);
  const isWithinLimits =
    state.level < MAX_LEVEL && tokensLeft(state) > 0 && (!text.startsWith(">") || mayStartQuote(state, line, endLine));
  if (isWithinLimits) return false;
  state.push("paragraph_open", "p", 1);
  const inline = state.push("inline", "", 0);
  inline.content = text;
  inline.children = [];
  state.push("paragraph_close", "p", -1);
  state.line = line + 1;
  return true;
}
