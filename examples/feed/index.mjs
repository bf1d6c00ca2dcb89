import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { defineNotifications, formatEvent, groupEvents, tag } from "safefmt";

const decorate = { user: tag.b, target: tag.b };
const read = async (file) => JSON.parse((await readFile(file, "utf8")).replace(/^\ufeff/, ""));
const here = (file) => new URL(file, import.meta.url);

function show(title, items) {
  console.log(`\n${title}`);
  for (const form of ["html", "text"]) {
    for (const item of items) console.log(`  ${form}  ${item[form]}`);
  }
}

const notifications = defineNotifications({ locales: await read(here("catalog.json")), decorate });
const [ownFile] = process.argv.slice(2);

if (ownFile) {
  const events = await read(resolve(process.env.INIT_CWD ?? ".", ownFile));
  show(
    ownFile,
    events.map((event) => formatEvent(event, { decorate })),
  );
} else {
  const events = await read(here("events.json"));
  show(
    "events.json, as Jill reads it",
    events.map((event) => formatEvent(event, { decorate, viewer: "Jill" })),
  );

  const digest = groupEvents(await read(here("activity.json")), { merge: "user" });
  for (const [name, id] of [
    ["Ann", 1],
    ["Bob", 2],
  ]) {
    for (const locale of ["en", "de", "he"]) {
      const { items } = notifications.feed(digest, { viewer: { type: "user", id }, locale });
      show(`A digest of activity.json for ${name}, in ${locale}`, items);
    }
  }
}
