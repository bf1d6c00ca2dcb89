import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../dist/channels.js";
import { formatEventToParts, tag } from "../dist/index.js";
import { inputs } from "./inputs.mjs";
import { figure, printTable, race } from "./measure.mjs";

const TARGET_MICROSECONDS = 10;
const options = { baseUrl: "https://example.com", link: "post" };

/** Each gives a text of its payload, for the benchmark to read. */
export const CHANNELS = {
  toSlack: (parts) => toSlack(parts, options).text,
  toDiscord: (parts) => toDiscord(parts, options).content,
  toTelegram: (parts) => toTelegram(parts, options).text,
  toTeams: (parts) => toTeams(parts, options).attachments[0].content.body[0].inlines.at(-1).text,
  toPush: (parts) => toPush(parts, options).body,
  toSms: (parts) => toSms(parts, options).body,
};

export const commented = ({ people: [user], url, comment }) =>
  formatEventToParts(
    {
      template: "%{user} commented on %{post}: %{comment}",
      objects: { user, post: { name: "Tea & toast", url }, comment },
    },
    { decorate: { user: tag.b } },
  );

/** No peer does this work, so the target is a time. */
export async function channels() {
  const times = await race(CHANNELS, JSON.parse(JSON.stringify(inputs.map(commented))));
  const rows = Object.entries(times).map(([name, time]) => [name, figure(time / 1e3), `under ${TARGET_MICROSECONDS}`]);
  printTable(["payload", "µs", "target"], rows);
}
