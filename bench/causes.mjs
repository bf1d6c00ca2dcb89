// Small reports on single causes of a slow job. Each row is compared with the first of its table.
import { fileURLToPath } from "node:url";
import { defineNotifications, formatEvent, html, tag } from "../dist/index.js";
import { icuCatalogs, inFolder } from "./icu-catalogs.mjs";
import { inputs, stored } from "./inputs.mjs";
import { both, duration, figure, median, printTable, race, takeTurns } from "./measure.mjs";
import { node } from "./process.mjs";
import { checkSameWork } from "./same.mjs";

function printTimes(title, times) {
  const [first] = Object.values(times);
  const rows = Object.entries(times).map(([name, time]) => [name, duration(time), `${figure(time / first)}×`]);
  printTable([title, "time", "of the first row's time"], rows);
}

async function table() {
  const { renderEmail, table } = await import("../dist/email.js");
  const row = ({ user, count, amount }) => [user, count, `€${amount.toFixed(2)}`];
  const tables = stored(inputs.slice(0, 100).map(({ id }) => inputs.slice(id, id + 30).map(row)));
  const mail = (rows) =>
    both(renderEmail({ subject: "Receipt", body: table(rows, { header: ["Item", "Qty", "Price"] }) }));
  const times = await race({ mail }, tables);
  printTable(["table", "time", "target"], [["a mail with `table()` of 30 by 3", duration(times.mail), "under 200 µs"]]);
}

async function manyTemplates() {
  const times = {};
  // One after another, since contenders that took turns would share the cache.
  for (const count of [200, 400, 4000]) {
    const event = (_, i) => {
      const { user, target, comment } = inputs[i % inputs.length];
      return {
        template: `%{user} mentioned <b>%{target}</b> in thread ${i}: %{comment}`,
        objects: { user, target, comment },
      };
    };
    const events = stored(Array.from({ length: count }, event));
    Object.assign(times, await race({ [`${figure(count)} templates`]: (each) => both(formatEvent(each)) }, events));
  }
  printTimes("`formatEvent` over", times);
}

async function brokenTranslation() {
  const { render } = defineNotifications({
    locales: {
      en: { met: "%{user} met %{target}" },
      de: { met: "%{user} traf %{target}" },
      fr: { met: "%{utilisateur} a vu %{target}" },
      es: { met: "<a title=%{user}>vio</a> a %{target}" },
    },
  });
  const reading = (locale) => (objects) => both(render({ type: "met", objects }, { locale }));
  const contenders = { "is good": reading("de"), "has a wrong name": reading("fr"), "does not compile": reading("es") };
  printTimes("a translation that", await race(contenders, inputs));
}

async function changingOptions() {
  const LOCALES = ["en", "de", "fr", "es", "it", "nl", "pl", "sv"];
  const say = (objects, options) => both(formatEvent({ template: "%{user} met %{target}", objects }, options));
  const italic = (user) => html`<i>${user}</i>`;
  const locales = {
    "one locale": (input) => say(input, { locale: "de", decorate: { user: tag.b } }),
    "a changing locale": (input) => say(input, { locale: LOCALES[input.id % 8], decorate: { user: tag.b } }),
  };
  const decorators = {
    "one decorator": (input) => say(input, { decorate: { user: italic } }),
    "an inline decorator": (input) => say(input, { decorate: { user: (user) => html`<i>${user}</i>` } }),
  };
  checkSameWork({ safefmt: decorators["one decorator"], ...decorators }, inputs);
  printTimes("`formatEvent` with", await race(locales, inputs));
  printTimes("`formatEvent` with", await race(decorators, inputs));
}

async function firstRender() {
  const script = fileURLToPath(new URL("first-render.mjs", import.meta.url));
  const runs = { safefmt: [], "intl-messageformat": [] };
  const times = await inFolder(icuCatalogs(), (folder) => {
    const sampler = (name) => () => {
      runs[name].push(JSON.parse(node(["--expose-gc", script, name, folder])));
      return runs[name].at(-1).nanoseconds;
    };
    return takeTurns(Object.fromEntries(Object.keys(runs).map((name) => [name, sampler(name)])));
  });
  const [ours, theirs] = Object.values(runs).map((samples) => median(samples.map(({ bytes }) => bytes)) / 1e6);
  const [ourTime, theirTime] = Object.values(times);
  printTable(
    [
      `first renders of ${figure(runs.safefmt[0].count)} messages`,
      ...Object.keys(runs),
      "ours over the peer's",
      "at most",
    ],
    [
      ["time for each", duration(ourTime), duration(theirTime), `${figure(ourTime / theirTime)}×`, "1.25×"],
      ["memory retained", `${figure(ours)} MB`, `${figure(theirs)} MB`, `${figure(ours / theirs)}×`, "1.25×"],
    ],
  );
}

export const causeReports = { table, manyTemplates, brokenTranslation, changingOptions, firstRender };
