import { emailTemplate } from "../dist/email.js";
import {
  defineNotifications,
  formatEvent,
  groupEvents,
  htmlSafe,
  SafeBuffer,
  safeFormat,
  sprintf,
  tag,
  toText,
  truncate,
} from "../dist/index.js";
import { CHANNELS, commented } from "./channels.mjs";
import { inputs } from "./inputs.mjs";
import { figure, median, printTable } from "./measure.mjs";

const SIZES = [10_000, 100_000, 1_000_000];
/** These stop at the second size. A mail of a million rows is over the size limit, and the others take too long. */
const SMALLER = new Set(["compiling", "emailTemplate", "fitting parts"]);
const { feed } = defineNotifications({ events: { said: "%{user} said %{comment}" }, decorate: { user: tag.b } });
const eventsOf = (size) =>
  Array.from({ length: size }, (_, i) => ({
    type: "said",
    objects: { user: inputs[i % 400].user, comment: `${i >> 2}` },
  }));
const pageOf = (size) => htmlSafe('<div><a href="/a">café &amp; b</a>'.repeat(size));
const receipt = emailTemplate({
  subject: "Receipt",
  html: '<table>%{#items}<tr><td><a href="/%{id}">%{name}</a></td><td>%{id}</td></tr>%{/items}</table>',
});
const itemsOf = (size) => Array.from({ length: size }, (_, id) => ({ id, name: inputs[id % 400].user }));
const everywhere = (parts) => Object.values(CHANNELS).map((channel) => channel(parts));
const wordsOf = (size) =>
  Array.from({ length: size }, (_, i) => `${inputs[i % 400].user} ${i % 9 ? "" : "http://a.test "}`);
let serial = 0;

/** Each makes its input, and returns the work to time. */
const WORK = {
  append: (size) => () => {
    const buffer = new SafeBuffer();
    for (let i = 0; i < size; i++) buffer.safeAppend("<br>").append(inputs[i % 400].comment);
    return Buffer.byteLength(buffer.toString());
  },
  compiling: (size) => () => htmlSafe(`${serial++}${'<a href="/%{a}">%{a}</a>'.repeat(size)}`).format({ a: 1 }),
  toText: (size) => toText.bind(null, pageOf(size), { links: true }),
  truncate: (size) => truncate.bind(null, pageOf(size), { length: size * 4 }),
  feed: (size) => feed.bind(null, eventsOf(size), {}),
  groupEvents: (size) => groupEvents.bind(null, eventsOf(size), { merge: "user" }),
  emailTemplate: (size) => receipt.bind(null, { items: itemsOf(size) }, { baseUrl: "https://example.com" }),
  "fitting words": (size) => everywhere.bind(null, commented({ ...inputs[0], comment: wordsOf(size).join("") })),
  "fitting parts": (size) =>
    CHANNELS.toDiscord.bind(
      null,
      wordsOf(size).map((text, i) => ({ text, name: `v${i % 2}` })),
    ),
};

function milliseconds(action) {
  const samples = Array.from({ length: 5 }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
  return median(samples);
}

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The most that the heap holds, over what it did before, while 200,000 templates go through each cache. */
function cacheMegabytes() {
  const before = heap();
  let most = 0;
  for (let i = 0; i < 200_000; i++) {
    const template = `<a href="/%{id}">%{user}</a> has left ${i}`;
    const objects = { id: i, user: "Ann" };
    sprintf(template, objects);
    htmlSafe(template).format(objects);
    htmlSafe(template).concat("!").format(objects);
    safeFormat(template, objects);
    formatEvent({ template, objects }, { viewer: "Ann" });
    if (i % 1999 === 0) most = Math.max(most, heap() - before);
  }
  return most / 1e6;
}

export function growth() {
  const rows = Object.entries(WORK).map(([name, prepare]) => {
    const sizes = SMALLER.has(name) ? SIZES.slice(0, 2) : SIZES;
    const times = sizes.map((size) => milliseconds(prepare(size)));
    const steps = times.slice(1).map((time, i) => `${figure(time / times[i])}×`);
    return [name, ...SIZES.map((_, i) => (times[i] ? figure(times[i]) : "")), steps.join(", ")];
  });
  printTable(["work", ...SIZES.map((size) => `${figure(size)} items, ms`), "growth"], rows);
  console.log(`\nThe caches held at most ${figure(cacheMegabytes())} MB during 200,000 distinct templates.`);
}
