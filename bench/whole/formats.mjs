// One message with money, a date, a relative time and an excerpt, as HTML and text, for each reader in turn.
import e from "escape-html";
import { currency, dateTime, defineNotifications, excerpt, relativeTime, tag } from "../../dist/index.js";
import { inputs, stored } from "../inputs.mjs";
import { both } from "../measure.mjs";
import { seeded } from "../random.mjs";
import { ago, datesWith, euros, shortened } from "./glue.mjs";
import { locales, peerCatalog, readers, recentTime } from "./readers.mjs";

export const formats = {
  peer: "@messageformat/core",
  target: 0.8,
  async load() {
    const { render } = defineNotifications({
      locales,
      decorate: { user: tag.b },
      formats: { amount: currency("EUR"), due: dateTime(), at: relativeTime(), comment: excerpt(60) },
    });
    const catalog = await peerCatalog();
    const dates = datesWith({ dateStyle: "medium", timeStyle: "short" });
    const random = seeded(13);
    const inputOf = (reader) => {
      const { user, amount, comment } = random.pick(inputs);
      const due = new Date(reader.now + 60_000 * random.below(100_000));
      return { reader, event: { type: "paid", objects: { user, amount, due, at: recentTime(random), comment } } };
    };
    return {
      inputs: stored(readers().map(inputOf)),
      safefmt: ({ event, reader }) => both(render(event, reader)),
      peer({ event: { type, objects }, reader }) {
        const { locale, timeZone } = reader;
        const { user } = objects;
        const amount = euros(locale).format(objects.amount);
        const due = dates(locale, timeZone).format(Date.parse(objects.due));
        const at = ago(Date.parse(objects.at), reader);
        const comment = shortened(objects.comment, 60);
        const message = catalog[locale][type];
        return [
          message({ user: `<b>${e(user)}</b>`, amount: e(amount), due: e(due), at: e(at), comment: e(comment) }),
          message({ user, amount, due, at, comment }),
        ];
      },
    };
  },
};
