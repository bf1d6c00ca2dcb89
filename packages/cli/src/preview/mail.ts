import { type Email, paragraph, renderEmail } from "@safefmt/email";
import type { Rendered } from "@safefmt/notifications";
import { rowsOf } from "./rows";
import { select } from "./selection";
import type { Snapshot } from "./snapshot";

/** A notification as the subject and the body of a mail. */
export const mailOf = (note: Rendered, locale: string): Email =>
  renderEmail({ subject: note, locale, baseUrl: "https://example.com", body: [paragraph(note)] });

/** The mail for the row that an address names, if it still has one. */
export function mailAt(snapshot: Snapshot, query: URLSearchParams): Email | undefined {
  const selection = select(snapshot, query);
  const card = selection.all.find(({ type }) => type === query.get("type"));
  if (!card || !snapshot.report) return undefined;
  const row = rowsOf(card, snapshot.report.catalog, snapshot.events, selection)[Number(query.get("row"))];
  return row && !(row.outcome instanceof Error) ? mailOf(row.outcome, row.locale) : undefined;
}
