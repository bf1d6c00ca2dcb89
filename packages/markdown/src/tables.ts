import type { StateBlock, Token } from "markdown-it";
import { lineAt, tokensLeft } from "./limits";

export type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean;

/** A row's cells, split as markdown-it splits them. */
function cellsOf(row: string): string[] {
  const cells = row.split(/(?<!\\)\|/);
  return cells.slice(cells[0] === "" ? 1 : 0, cells.at(-1) === "" ? -1 : undefined);
}

/** markdown-it drops the cells that a row has beyond its header's. This puts them into the row's last cell. */
function keepExtraCells(state: StateBlock, firstToken: number, columns: number): void {
  for (let i = firstToken; i < state.tokens.length; i++) {
    const { type, map } = state.tokens[i] as Token;
    if (type !== "tr_open" || !map) continue;
    const cells = cellsOf(lineAt(state, map[0]));
    if (cells.length <= columns) continue;
    // Each cell is three tokens, and its text is the second.
    const last = state.tokens[i + columns * 3 - 1] as Token;
    last.content = cells
      .slice(columns - 1)
      .join("|")
      .replaceAll("\\|", "|")
      .trim();
  }
}

/** markdown-it's table rule, changed so that it loses no words and stays within the limit on tokens. */
export const wholeTables =
  (table: BlockRule): BlockRule =>
  (state, line, endLine, silent) => {
    const isTable = table(state, line, endLine, true);
    if (!isTable || silent) return isTable;
    const columns = cellsOf(lineAt(state, line + 1)).length;
    const rows = Math.ceil(tokensLeft(state) / (columns * 3 + 2));
    const firstToken = state.tokens.length;
    table(state, line, Math.min(endLine, line + 2 + rows), false);
    keepExtraCells(state, firstToken, columns);
    return true;
  };
