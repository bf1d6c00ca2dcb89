// Compiled, never run. Rows as databases type them go all the way to React with no cast.
import { createElement, forwardRef, type ReactNode } from "react";
import { defineNotifications, type EventOf, groupEvents, type Notifications } from "safefmt";
import { Message } from "safefmt/react";

const notifications = defineNotifications({
  events: {
    liked: "%{user} liked %{issue.title}",
    closed: "%{user} closed %{issue}",
    pushed: { one: "%{user} pushed a commit", other: "%{user} pushed %{count} commits" },
    welcome: "Welcome",
  },
});
const { isEvent, render, renderToParts, feed } = notifications;

type Event = EventOf<typeof notifications>;
"closed" satisfies Event["type"];
({ type: "closed", objects: { user: "Al", issue: null } }) satisfies Event;
// @ts-expect-error no such type
"opened" satisfies Event["type"];
// @ts-expect-error a missing object
({ type: "closed", objects: { user: "Al" } }) satisfies Event;

type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];
interface Row<Objects> {
  id: number;
  type: string;
  objects: Objects;
  createdAt: Date;
  readAt: Date | null;
}

declare const unknownRows: Row<unknown>[];
declare const jsonRows: Row<Json>[];
declare const recordRows: Row<Record<string, unknown> | null>[];
declare const anyRows: Row<ReturnType<typeof JSON.parse>>[];
// @ts-expect-error rows are not events until they are filtered
feed(unknownRows);

const inboxes = [
  groupEvents(unknownRows.filter(notifications.isEvent), {
    merge: "user",
    types: ["liked"],
    within: 3_600_000,
    time: (row) => row.createdAt,
    combine: (rows) => ({ ids: rows.map((row) => row.id), unread: rows.some((row) => !row.readAt) }),
  }),
  groupEvents(jsonRows.filter(notifications.isEvent), {
    merge: "user",
    types: ["liked"],
    within: 3_600_000,
    time: (row) => row.createdAt,
    combine: (rows) => ({ ids: rows.map((row) => row.id), unread: rows.some((row) => !row.readAt) }),
  }),
  groupEvents(recordRows.filter(notifications.isEvent), {
    merge: "user",
    types: ["liked"],
    within: 3_600_000,
    time: (row) => row.createdAt,
    combine: (rows) => ({ ids: rows.map((row) => row.id), unread: rows.some((row) => !row.readAt) }),
  }),
];
for (const groups of inboxes) {
  feed(groups);
  for (const group of groups) {
    render(group);
    renderToParts(group);
    group satisfies { id: number; createdAt: Date; ids: number[]; unread: boolean };
    // @ts-expect-error no such field
    group.seenAt;
  }
}

for (const rows of [unknownRows.filter(isEvent), jsonRows.filter(isEvent), recordRows.filter(isEvent)]) {
  feed(rows);
  rows.map((row) => [render(row), renderToParts(row), row.id satisfies number, row.type satisfies Event["type"]]);
}
feed(groupEvents(unknownRows.filter(isEvent), { merge: "user" }));
feed(groupEvents(jsonRows.filter(isEvent), { merge: "user" }));
feed(groupEvents(recordRows.filter(isEvent), { merge: "user" }));
feed(groupEvents(anyRows.filter(isEvent), { merge: "user", combine: ([{ id }]) => ({ id: `${id}` }) }));
feed(groupEvents(jsonRows.filter(isEvent), { merge: "issue", within: 1, time: (row) => row.createdAt }));
feed(groupEvents(JSON.parse("").filter(isEvent), { merge: "user", types: ["liked"] }));

declare const body: unknown;
if (isEvent(body)) render(body);
for (const row of unknownRows) if (!isEvent(row)) row.id satisfies number;

declare const typed: ({ id: number } & { type: "liked" | "closed"; objects: { user: string | null } })[];
declare const types: string[];
declare const closed: { type: "closed"; objects: { user: string } }[];
groupEvents(closed, { merge: "user", types: ["liked"] }).map(({ objects }) => objects.user satisfies string);
groupEvents(closed, { merge: "user", types: ["closed"] }).map(({ objects }) => objects.user satisfies string[]);
// @ts-expect-error it may have passed through
groupEvents(closed, { merge: "user", types }).map(({ objects }) => objects.user satisfies string[]);
// @ts-expect-error a null user passes through
groupEvents(typed, { merge: "user", types: ["liked", "closed"] }).map(({ objects }) => objects.user.length);
groupEvents(typed, { merge: "user", combine: () => ({ id: "a" }) }).map(({ id }) => id satisfies string);
// @ts-expect-error a time that is none
groupEvents(unknownRows, { merge: "user", within: 1, time: (row) => row.readAt });

// A catalog that is loaded takes any event, and may stand for one that is known.
const loaded = defineNotifications({ locales: JSON.parse("") });
loaded.feed(groupEvents(jsonRows.filter(loaded.isEvent), { merge: "user", types: ["liked"] }));
unknownRows.filter(loaded.isEvent).map((row) => loaded.render(row));
loaded satisfies Notifications<Event>;
notifications satisfies Notifications;

const Link = forwardRef<HTMLAnchorElement, { href: string | URL; children?: ReactNode; prefetch?: boolean }>(
  () => null,
);
const parts = renderToParts({ type: "welcome" });
Message({ parts, link: Link, components: { user: ({ part, children }) => [part.entity?.id, children] } });
createElement(Message, { parts, schemes: ["myapp"] });
// @ts-expect-error a link that needs more than it gets
Message({ parts, link: (props: { to: string }) => props.to });
// @ts-expect-error HTML is not parts
Message({ parts: render({ type: "welcome" }).html });
