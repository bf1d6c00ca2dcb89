import { groupEvents, type RenderOptions } from "safefmt";
import { notifications } from "./notifications";
import { rows } from "./store";

/** The rows that can be told, with an hour's likes as one. */
export const groups = () =>
  groupEvents(rows.filter(notifications.isEvent), {
    merge: "user",
    types: ["liked"],
    within: 3_600_000,
    time: (row) => row.createdAt,
    combine: (rows) => ({ ids: rows.map((row) => row.id), unread: rows.some((row) => !row.readAt) }),
  });

/** Plain JSON, for a client component or a phone. */
export function inboxFor(reader: RenderOptions) {
  const t = notifications.for(reader);
  return groups().map((group) => ({
    ids: group.ids,
    type: group.type,
    issueId: group.issueId,
    unread: group.unread,
    createdAt: group.createdAt.toISOString(),
    day: t.style("day", group.createdAt),
    ago: t.style("relative", group.createdAt),
    parts: notifications.renderToParts(group, reader),
  }));
}

export type Item = ReturnType<typeof inboxFor>[number];
