// The process that the report `firstRender` starts. It renders each message once, and prints the time and the memory kept.
import { IntlMessageFormat } from "intl-messageformat";
import { defineNotifications } from "../dist/index.js";
import { loadCatalog } from "../dist/node.js";
import { icuCatalogs, icuEvents } from "./icu-catalogs.mjs";

const [library, folder] = process.argv.slice(2);

const RENDERERS = {
  async safefmt() {
    const { render } = defineNotifications({ locales: await loadCatalog(folder, { from: "icu", onWarning() {} }) });
    return ({ locale, type, objects }) => render({ type, objects }, { locale }).text;
  },
  "intl-messageformat"() {
    const compiled = {};
    // By default each message makes Intl objects of its own. An app shares them, as FormatJS's own `createIntl` does.
    const shared = (Class) => {
      const made = new Map();
      return (...args) => {
        const key = JSON.stringify(args);
        return made.get(key) ?? made.set(key, new Class(...args)).get(key);
      };
    };
    const formatters = {
      getNumberFormat: shared(Intl.NumberFormat),
      getDateTimeFormat: shared(Intl.DateTimeFormat),
      getPluralRules: shared(Intl.PluralRules),
    };
    return ({ locale, type, source, objects }) => {
      compiled[locale] ??= {};
      compiled[locale][type] ??= new IntlMessageFormat(source, locale, {}, { ignoreTag: true, formatters });
      return compiled[locale][type].format(objects);
    };
  },
};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// `<name/>` is a value to safefmt and text to the peer.
const events = (await icuEvents(icuCatalogs())).filter(({ source }) => !source.includes("/>"));
const render = await RENDERERS[library]();
const before = heap();
const start = performance.now();
for (const event of events) render(event);
const nanoseconds = ((performance.now() - start) * 1e6) / events.length;
const bytes = heap() - before;
// A later use keeps the compiled messages alive through the collection above.
render(events[0]);
console.error(JSON.stringify({ count: events.length, nanoseconds, bytes }));
