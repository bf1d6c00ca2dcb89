import { type Email, renderEmail } from "@safefmt/email";
import type { RowData } from "@safefmt/preview/internal";
import { rowsOf } from "./rows";
import { select } from "./selection";
import type { Snapshot } from "./snapshot";

export const SAMPLE_BASE_URL = "https://example.com";

/** The row that a query names, if it still has one. */
export function rowAt(snapshot: Snapshot, query: URLSearchParams): RowData | undefined {
  const selection = select(snapshot, query);
  const card = selection.all.find(({ type }) => type === query.get("type"));
  if (!card || !snapshot.report) return undefined;
  return rowsOf(card, snapshot.report.catalog, snapshot.events, selection)[Number(query.get("row"))];
}

/** That row as the subject and the body of a mail. */
export function mailAt(snapshot: Snapshot, query: URLSearchParams): Email | undefined {
  const { outcome, locale } = rowAt(snapshot, query) ?? {};
  if (!outcome || outcome instanceof Error) return undefined;
  return renderEmail({ subject: outcome, locale, baseUrl: SAMPLE_BASE_URL, body: outcome });
}
