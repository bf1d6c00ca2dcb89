// From a new process, through a folder of 80 ICU languages, to one message. The imports are timed too.
import { equal } from "node:assert/strict";
import { join } from "node:path";
import { icuCatalogs, icuEvents, inFolder } from "../icu-catalogs.mjs";
import { takeTurns } from "../measure.mjs";
import { node, root, timeInNewProcess } from "../process.mjs";

const LANGUAGES = `af am ar az be bg bn br bs ca cs cy da de el en eo es et eu fa fi fo fr fy ga gd gl gu he hi hr hu hy
  id ig is it ja ka kk km kn ko ku ky lb lo lt lv mk ml mn mr ms mt my nb ne nl pa pl pt-BR ro ru si sk sl sq sr sv sw ta
  te th tr uk ur vi zh-TW`.split(/\s+/);

/** Each leaves the message in `text`. */
const programs = (folder, { type, objects }) => ({
  safefmt: `const { defineNotifications } = await import("../dist/index.js");
    const { loadCatalog } = await import("../dist/node.js");
    const locales = await loadCatalog(${JSON.stringify(folder)}, { from: "icu", onWarning() {} });
    const { text } = defineNotifications({ locales }).render(${JSON.stringify({ type, objects })}, { locale: "en" })`,
  peer: `const { readdirSync, readFileSync } = await import("node:fs");
    const { IntlMessageFormat } = await import("intl-messageformat");
    const folder = ${JSON.stringify(folder)};
    const locales = {};
    for (const file of readdirSync(folder)) locales[file.slice(0, -5)] = JSON.parse(readFileSync(folder + "/" + file, "utf8"));
    const text = new IntlMessageFormat(locales.en[${JSON.stringify(type)}], "en").format(${JSON.stringify(objects)})`,
});

export const coldStart = {
  peer: "JSON.parse and intl-messageformat",
  target: 0.15,
  async measure() {
    const catalogs = icuCatalogs();
    const others = Object.values(catalogs);
    const all = Object.fromEntries(
      LANGUAGES.map((locale, i) => [locale, catalogs[locale] ?? others[i % others.length]]),
    );
    const events = await icuEvents({ en: catalogs.en });
    const event = events.find(({ source }) => source.includes("plural") && !source.includes("<")) ?? events[0];
    const cwd = join(root, "bench");
    return inFolder(all, (folder) => {
      const { safefmt, peer } = programs(folder, event);
      const printed = (code) => node(["--input-type=module", "-e", `${code}; console.error(text)`], cwd);
      equal(printed(peer), printed(safefmt));
      const timed = (code) => () => 1e6 * timeInNewProcess(code, { cwd });
      return takeTurns({ safefmt: timed(safefmt), peer: timed(peer) });
    });
  },
};
