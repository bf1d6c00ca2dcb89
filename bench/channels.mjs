import MarkdownIt from "markdown-it";
import { button, details, quote } from "../dist/blocks.js";
import { toDiscord, toPush, toSlack, toSms, toTeams, toTelegram } from "../dist/channels.js";
import { formatEvent, formatEventToParts, tag } from "../dist/index.js";
import { markdown } from "../dist/markdown.js";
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

const TARGET_RATIO = 3;

const commentOf = (
  i,
) => `Thanks for the report, I can **reproduce** this on build ${1000 + i}. It started when we moved the
session store, see [the change](https://example.com/pull/${i}) and the notes at https://example.com/wiki/sessions.

> The page stays blank after I sign in, and a reload does not help.
> It only happens on the second tab.

The second tab reads the cookie before the first has written it. Then \`loadSession\` returns nothing, and the router
waits for a user who never arrives. We did not see it in testing because our tests open only *one* tab at a time.

## Steps

1. Open the app in two tabs, and sign out in both.
2. Sign in from the first tab.
   - With a password, it fails about half of the time.
   - With a passkey, it always fails.
3. Switch to the second tab at once, and open any project.

\`\`\`js
const session = await loadSession(request);
if (!session) {
  return redirect("/sign-in");
}
\`\`\`

| browser | version | result |
| --- | --- | --- |
| Firefox | 140 | blank page |
| Safari | 18 | works after a reload |

I see two ways to fix it. We could hold a lock while the cookie is written, which is simple but makes every tab wait.
Or the second tab could listen for the storage event and try again, which takes more code but costs nothing in the usual
case. I prefer the second, because slow sign-in was the main complaint in the last survey.

- [x] Write a test that opens two tabs
- [ ] Retry when the storage event arrives
- [ ] Tell support what to answer until the fix is out

Until then, closing the other tabs before signing in avoids the problem. Nobody loses data: the draft is saved before the
redirect, and comes back when the page loads. I have checked that with a long draft and with an attachment.

I had planned the release for ~~Tuesday~~ Thursday, so there is time to get this in. Could someone from the platform team
look at the retry before then? I would like a second opinion on how long we should wait before showing an error.`;

function described(comment) {
  const objects = { user: { name: "Ann", url: "/ann" }, post: { name: "Blank page", url: "/posts/1" } };
  const line = formatEvent({ template: "%{user} commented on %{post}", objects });
  const body = [line, quote(markdown(comment)), details([["Status", "Open"]]), button("Reply", "/posts/1")];
  return { subject: line, body, baseUrl: options.baseUrl };
}

/** From Markdown to a payload, against markdown-it's own HTML. */
async function comments() {
  const parser = new MarkdownIt({ linkify: true, breaks: true });
  // `markdown` also links addresses with no scheme, and that search takes markdown-it a long time.
  const contenders = {
    "markdown-it": (comment) => parser.render(comment),
    "markdown() alone": (comment) => markdown(comment).toString(),
    toSlack: (comment) => toSlack(described(comment)).text,
    toDiscord: (comment) => toDiscord(described(comment)).content,
    toTelegram: (comment) => toTelegram(described(comment)).text,
    toTeams: (comment) => toTeams(described(comment)).attachments[0].content.body[0].inlines[0].text,
    toPush: (comment) => toPush(described(comment)).body,
    toSms: (comment) => toSms(described(comment)).body,
  };
  const times = await race(contenders, JSON.parse(JSON.stringify(Array.from({ length: 64 }, (_, i) => commentOf(i)))));
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    figure(time / 1e3),
    figure(time / times["markdown-it"]),
    name in CHANNELS ? `at most ${TARGET_RATIO}` : "",
  ]);
  printTable(["a comment of 2 kB", "µs", "times markdown-it", "target"], rows);
}

/** No peer does this work, so the target is a time. */
async function lines() {
  const times = await race(CHANNELS, JSON.parse(JSON.stringify(inputs.map(commented))));
  const rows = Object.entries(times).map(([name, time]) => [name, figure(time / 1e3), `under ${TARGET_MICROSECONDS}`]);
  printTable(["payload", "µs", "target"], rows);
}

export async function channels() {
  await lines();
  await comments();
}
