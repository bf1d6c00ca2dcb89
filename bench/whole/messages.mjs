// Hundreds of messages with values, in ten languages and in random order, as HTML and text.
import { isDeepStrictEqual } from "node:util";
import e from "escape-html";
import { defineNotifications } from "../../dist/index.js";
import { icuCatalogs, icuEvents, inFolder } from "../icu-catalogs.mjs";
import { pathIn, stored } from "../inputs.mjs";
import { both } from "../measure.mjs";
import { seeded } from "../random.mjs";
import { meaning } from "../same.mjs";

const RIGHT_TO_LEFT = /^(?:ar|fa|he|ur)\b/;

function peerOf(MessageFormat, events) {
  const languages = {};
  for (const { locale, type, source } of events) {
    languages[locale] ??= { compiler: new MessageFormat(locale), isolates: RIGHT_TO_LEFT.test(locale), messages: {} };
    languages[locale].messages[type] = languages[locale].compiler.compile(source);
  }
  return ({ locale, type, objects }) => {
    const { messages, isolates } = languages[locale];
    const [markup, plain] = [{}, {}];
    for (const name in objects) {
      const value = objects[name];
      if (typeof value !== "string" || name === "gender") markup[name] = plain[name] = value;
      else {
        // Every name in the inputs runs left to right.
        markup[name] = isolates ? `<bdi>${e(value)}</bdi>` : e(value);
        plain[name] = isolates ? `\u2068${value}\u2069` : value;
      }
    }
    return [messages[type](markup), messages[type](plain)];
  };
}

export const messages = {
  peer: "@messageformat/core",
  target: 0.75,
  async load() {
    const { loadCatalog } = await import("../../dist/node.js");
    const { default: MessageFormat } = await import("@messageformat/core");
    const catalogs = icuCatalogs();
    const locales = await inFolder(catalogs, (folder) => loadCatalog(folder, { from: "icu", onWarning() {} }));
    const { render } = defineNotifications({ locales });
    const safefmt = ({ locale, type, objects }) => both(render({ type, objects }, { locale }));
    // The peer has no tags.
    const events = (await icuEvents(catalogs)).filter(({ source }) => source.includes("{") && !source.includes("<"));
    let inputs = stored(seeded(3).shuffled(events));
    const peer = peerOf(
      MessageFormat,
      inputs.filter(({ locale, source }) => succeeds(() => new MessageFormat(locale).compile(source))),
    );
    if (pathIn("ICU_CATALOG")) {
      // Real catalogs have mistakes, such as a plural form that the language lacks, and each library has its own answer.
      inputs = inputs.filter((input) =>
        succeeds(() => isDeepStrictEqual(meaning(safefmt(input)), meaning(peer(input)))),
      );
      console.log(
        `messages: ${inputs.length} of ${events.length} print the same on both sides, and only those are timed.`,
      );
    }
    return { safefmt, peer, inputs };
  },
};

function succeeds(action) {
  try {
    return Boolean(action());
  } catch {
    return false;
  }
}
