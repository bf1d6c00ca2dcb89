import { resolve } from "node:path";
import { defineNotifications, formatEvent, groupEvents, tag } from "safefmt";
import { button } from "safefmt/blocks";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "safefmt/channels";
import { renderEmail } from "safefmt/email";
import { markdown } from "safefmt/markdown";
import { loadCatalog, readEvents } from "safefmt/node";

const decorate = { user: tag.b, target: tag.b };
const here = (file) => new URL(file, import.meta.url);
const notifications = defineNotifications({ locales: await loadCatalog(here("catalog.json")), decorate });

/** Control characters in a value would be commands to the terminal. */
const printable = (text) => `${text}`.replace(/[^\P{Cc}\n\t]/gu, (control) => encodeURIComponent(control));

function show(title, items) {
  console.log(`\n${title}`);
  for (const form of ["html", "text"]) {
    for (const item of items) console.log(`  ${form}  ${printable(item[form])}`);
  }
}

function fail(error) {
  console.error(`error: ${printable(error.message)}`);
  process.exitCode = 1;
}

/** Renders the events of a file. One that fails is reported and left out. */
async function renderFile(file, options) {
  const items = [];
  let number = 0;
  const onError = (error) => {
    number++;
    fail(error);
  };
  const onWarning = (warning) => console.error(`warning: ${printable(warning.message)}`);
  for await (const event of readEvents(file, { onError, onWarning })) {
    number++;
    try {
      // A template is trusted markup. Read one from an event only in a file of your own.
      const hasTemplate = event.template !== undefined && event.template !== null;
      items.push(hasTemplate ? formatEvent(event, { decorate, ...options }) : notifications.render(event, options));
    } catch (error) {
      fail(new Error(`${file === process.stdin ? "<stdin>" : file}: event ${number}: ${error.message}`));
    }
  }
  return items;
}

async function showSamples() {
  show("events.json, as Jill reads it", await renderFile(here("events.json"), { viewer: "Jill" }));

  const activity = [];
  for await (const event of readEvents(here("activity.json"))) activity.push(event);
  const digest = groupEvents(activity, { merge: "user" });
  for (const [name, id, locale] of [
    ["Ann", 1, "en"],
    ["Ann", 1, "de"],
    ["Bob", 2, "he"],
  ]) {
    const { items } = notifications.feed(digest, { viewer: { type: "user", id }, locale });
    show(`A digest of activity.json for ${name}, in ${locale}`, items);
  }
}

/** One description with an awkward comment. A real program would send each payload with `fetch`. */
function showEverywhere() {
  const t = notifications.for({ locale: "en" });
  const line = t("liked", { user: { name: "bob_smith", url: "/bob" }, post: "Tea & toast" });
  const comment = markdown("> At ~~3pm~~ 4pm?\n\nYes, <!channel> @everyone");
  const message = { subject: line, body: [line, comment, button("Reply", "/posts/1")], baseUrl: "https://example.com" };
  const telegram = toTelegram(message);
  const everywhere = {
    email: renderEmail(message).text,
    slack: toSlack(message).text,
    discord: toDiscord(message).content,
    telegram: `${telegram.text} (${telegram.entities.map(({ type }) => type).join(", ")})`,
    teams: `a card of ${toTeams(message)
      .attachments[0].content.body.map(({ type }) => type)
      .join(", ")}`,
    push: Object.values(toPush(message)).join("\n"),
    sms: toSms(message).body,
  };
  console.log("\nOne description, everywhere (the text of each payload, with ⏎ for a line break)");
  for (const [place, shown] of Object.entries(everywhere)) {
    console.log(`  ${place.padEnd(8)}  ${shown.replace(/\n+/g, " ⏎ ")}`);
  }
}

const ownFiles = process.argv.slice(2);
if (ownFiles.length === 0) await showSamples().then(showEverywhere);
for (const file of ownFiles) {
  // npm runs a script in the project's folder, and says in INIT_CWD where it was called.
  const source = file === "-" ? process.stdin : resolve(process.env.INIT_CWD ?? ".", file);
  await renderFile(source).then((items) => show(items.length > 0 ? file : `${file}: no events to show`, items), fail);
}
