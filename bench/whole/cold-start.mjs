// From a new process, through a folder of 80 ICU languages, to one message. The imports are timed too.
import { equal } from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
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

async function languagesAndEvent() {
  const catalogs = icuCatalogs();
  const others = Object.values(catalogs);
  const all = Object.fromEntries(LANGUAGES.map((locale, i) => [locale, catalogs[locale] ?? others[i % others.length]]));
  const events = await icuEvents({ en: catalogs.en });
  const event = events.find(({ source }) => source.includes("plural") && !source.includes("<")) ?? events[0];
  return { all, event };
}

export const coldStart = {
  peer: "JSON.parse and intl-messageformat",
  target: 0.15,
  async measure() {
    const { all, event } = await languagesAndEvent();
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

/** The same from one bundle. The peer holds each language as a JSON string, and parses only the reader's. */
export const builtStart = {
  peer: "intl-messageformat",
  target: 0.8,
  async measure() {
    const { all, event } = await languagesAndEvent();
    const { type, objects } = event;
    const cwd = join(root, "bench");
    const { buildSync } = await import("esbuild");
    return inFolder(all, (folder) => {
      const [built, ...bundles] = [".messages.mjs", ".safefmt.mjs", ".peer.mjs"].map((name) => join(folder, name));
      node([join(root, "dist/cli.js"), "build", folder, "--from", "icu", "--out", built]);
      const languages = Object.entries(all).map(
        ([locale, tree]) => `"${locale}": () => JSON.parse(${JSON.stringify(JSON.stringify(tree))})`,
      );
      const sources = [
        `import { defineNotifications } from "../dist/index.js";
        import { locales } from ${JSON.stringify(built)};
        export const text = defineNotifications({ locales }).render(${JSON.stringify({ type, objects })}, { locale: process.env.READER ?? "de" }).text;`,
        `import { IntlMessageFormat } from "intl-messageformat";
        const locales = { ${languages.join(",\n")} };
        const locale = process.env.READER ?? "de";
        export const text = new IntlMessageFormat(locales[locale]()[${JSON.stringify(type)}], locale).format(${JSON.stringify(objects)});`,
      ];
      const [safefmt, peer] = sources.map((contents, i) => {
        buildSync({
          stdin: { contents, resolveDir: cwd },
          bundle: true,
          platform: "node",
          format: "esm",
          outfile: bundles[i],
        });
        return `const { text } = await import(${JSON.stringify(pathToFileURL(bundles[i]))})`;
      });
      const printed = (code) => node(["--input-type=module", "-e", `${code}; console.error(text)`], cwd);
      equal(printed(peer), printed(safefmt));
      const timed = (code) => () => 1e6 * timeInNewProcess(code, { cwd });
      return takeTurns({ safefmt: timed(safefmt), peer: timed(peer) });
    });
  },
};
