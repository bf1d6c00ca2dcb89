// 50 stored rows, filtered, grouped and rendered to parts with a day and a relative time, as in docs/guides/inbox.md.
import { defineNotifications, formatEvent, groupEvents, tag } from "../../dist/index.js";
import { seeded } from "../random.mjs";
import { ago, dayHeading, dayNumber, isViewer, lists, nameFor } from "./glue.mjs";
import { locales, peerCatalog, readers, rowsOf } from "./readers.mjs";

const HOUR = 3_600_000;

function safefmtInbox() {
  const notifications = defineNotifications({ locales, decorate: { user: tag.b } });
  return ({ rows, reader }) => {
    const groups = groupEvents(rows.filter(notifications.isEvent), {
      merge: "user",
      types: ["liked"],
      within: HOUR,
      time: (row) => row.createdAt,
      combine: (rows) => ({ ids: rows.map((row) => row.id), unread: rows.some((row) => !row.readAt) }),
    });
    const say = (template, at) => formatEvent({ template, objects: { at } }, reader).text;
    return groups.map((group) => ({
      ids: group.ids,
      unread: group.unread,
      day: say("%{at:day}", group.createdAt),
      ago: say("%{at:relative}", group.createdAt),
      parts: notifications.renderToParts(group, reader),
    }));
  };
}

function grouped(rows, messages) {
  const groups = [];
  const latest = new Map();
  for (const { id, type, objects, createdAt, readAt } of rows) {
    if (!Object.hasOwn(messages, type) || objects?.user === undefined || objects.issue === undefined) continue;
    const { user, issue } = objects;
    const time = Date.parse(createdAt);
    let group = type === "liked" ? latest.get(issue.id) : undefined;
    if (!group || group.time - time > HOUR) {
      group = { type, issue, time, users: [], ids: [], unread: false };
      groups.push(group);
      if (type === "liked") latest.set(issue.id, group);
    }
    if (!group.users.some((other) => other.id === user.id)) group.users.push(user);
    group.ids.push(id);
    group.unread ||= !readAt;
  }
  return groups;
}

function personPart(person, reader) {
  const { type, id, url } = person;
  const part = { text: nameFor(person, reader), bold: true, url, name: "user", entity: { type, id } };
  if (isViewer(person, reader)) part.isViewer = true;
  return part;
}

/** Parts for the people, and strings for what stands between them. */
function peopleParts(users, reader, messages) {
  if (users.length === 1) return personPart(users[0], reader);
  const you = users.find((user) => isViewer(user, reader));
  const ordered = you ? [you, ...users.filter((user) => user !== you)] : users;
  const items = (users.length > 3 ? ordered.slice(0, 2) : ordered).map((user) => personPart(user, reader));
  if (users.length > 3) items.push(messages.others({ count: users.length - 2 }).join(""));
  let next = 0;
  return lists(reader.locale)
    .formatToParts(items.map((item) => item.text ?? item))
    .map(({ type, value }) => (type === "element" ? items[next++] : value));
}

function partsOf({ type, users, issue }, reader, messages) {
  const values = messages[type]({
    user: peopleParts(users, reader, messages),
    issue: { text: issue.name, url: issue.url, name: "issue", entity: { type: issue.type, id: issue.id } },
  });
  const parts = [];
  for (const value of values.flat()) {
    if (typeof value !== "string") parts.push(value);
    else if (parts.length > 0 && !parts.at(-1).name) parts.at(-1).text += value;
    else parts.push({ text: value });
  }
  return parts;
}

const peerInbox =
  (catalog) =>
  ({ rows, reader }) => {
    const messages = catalog[reader.locale];
    const today = dayNumber(reader.now, reader.timeZone);
    return grouped(rows, messages).map((group) => {
      const { ids, unread, time } = group;
      const days = dayNumber(time, reader.timeZone) - today;
      const parts = partsOf(group, reader, messages);
      return { ids, unread, day: dayHeading(time, reader, days), ago: ago(time, reader, days), parts };
    });
  };

export const inbox = {
  peer: "@messageformat/core",
  target: 0.7,
  async load() {
    const random = seeded(17);
    const inboxes = Array.from({ length: 40 }, () => rowsOf(50, random));
    return {
      inputs: readers().map((reader) => ({ reader, rows: random.pick(inboxes) })),
      safefmt: safefmtInbox(),
      peer: peerInbox(await peerCatalog({ returnType: "values" })),
    };
  },
};
