import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { folderOf } from "../../node/test/files";
import { CATALOG, safefmt, startPreview } from "./command";

const textsAt = async (url) =>
  [...(await (await fetch(url)).text()).matchAll(/class="as-text"[^>]*>([^<]*)/g)].map((match) => match[1]);

test("the preview is on loopback, answers only to its own name, and serves no files", async () => {
  const cwd = folderOf(CATALOG);
  const url = await startPreview(cwd, "locales");
  const { hostname, port } = new URL(url);
  const statusFor = async (host) => (await once(get(url, { headers: { host } }), "response"))[0].resume().statusCode;
  expect(hostname).toBe("127.0.0.1");
  expect([await statusFor(`localhost:${port}`), await statusFor(`localhost.example.com:${port}`)]).toEqual([200, 403]);
  expect((await fetch(`${url}locales/en.yml`)).status).toBe(404);
  expect((await fetch(`${url}email?type=left&row=9`)).status).toBe(404);
  expect((await fetch(`${url}?locale=x&page=-1&reader=y&show=z`)).status).toBe(200);
  const second = safefmt(cwd, `preview locales --port ${port}`);
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining("it is in use") });
});

test("each variant gets sample values that would choose it", async () => {
  const catalog = `ru:
  files: { zero: "%{count}", one: "%{count}", few: "%{count}", many: "%{count}", other: "%{count}" }
  state: { by: status, open: "%{status} %<price>.2f", other: "<a href='%{path}'>%{user}</a>" }
`;
  const url = await startPreview(folderOf({ "ru.yml": catalog }), "ru.yml");
  expect(await textsAt(url)).toEqual(["0", "1", "2", "5", "1.5", "open 12.50", "Alice"]);
});

test("a path that does not exist ends the preview, but a broken file does not", async () => {
  const cwd = folderOf({ "en.yml": "en:\n\ta: x" });
  expect(safefmt(cwd, "preview none")).toMatchObject({ status: 1, stdout: "" });
  expect(await (await fetch(await startPreview(cwd, "en.yml"))).text()).toContain("en.yml:2");
});

test("fields, styles, exact numbers, offsets, ordinals and a catalog's own words get sample values", async () => {
  const catalog = `en:
  fields: "%{user.name} told %{target} of #%{issue.id}, %{issue.title}"
  styles: "%{a:number} %{b:percent} %{c:relative} %{d:date} %{e:price} %{f:shout}"
  liked: { by: n, offset: 1, 1: "%{n}", 2: "%{n} pair", other: "%{n} %{rest}" }
  place: { by: n, ordinal: true, one: "%{n}st", two: "%{n}nd", few: "%{n}rd", other: "%{n}th" }
  moved: "%{user} set %{status}"
  safefmt: { missing: { user: Someone }, values: { status: { todo: to do, done: all done } } }
`;
  expect(await textsAt(await startPreview(folderOf({ "en.yml": catalog }), "en.yml"))).toEqual([
    "Alice told Bob of #42, Tea &amp; toast",
    "1,234 42% 5 minutes ago Mar 14, 2026 12.5 [f]",
    ...["1", "2 pair", "6 5"],
    ...["1st", "2nd", "3rd", "5th"],
    "Alice set to do",
    ...["Someone", "Someone set to do", "to do", "Alice set to do", "all done", "Alice set all done"],
  ]);
});

test("each message shows the SMS segments of its whole text", async () => {
  const catalog = { short: "It’s here", russian: "ж".repeat(71), long: "a".repeat(1000) };
  const url = await startPreview(folderOf({ "en.json": JSON.stringify(catalog) }), "en.json");
  const page = await (await fetch(url)).text();
  expect([...page.matchAll(/class="as-sms[^>]*>([^<]*)/g)].map((match) => match[1])).toEqual([
    "1 segment in GSM-7",
    "2 segments in UCS-2",
    "7 segments in GSM-7",
  ]);
});

test.each([
  [
    "",
    "a.html",
    '<title>For %{name}</title>%{@hi} %{#items}<p>%{title} %{price:money}</p>%{/items}%{?offer}<a href="%{url}">%{offer.code}</a>%{/offer}',
  ],
  [
    "--mails-from handlebars",
    "a.hbs",
    '<title>For {{name}}</title>{{t "hi"}} {{#each items}}<p>{{title}} {{money price}}</p>{{/each}}{{#if offer}}<a href="{{url}}">{{offer.code}}</a>{{/if}}',
  ],
])("a mail's file is filled with sample values, with the flags %j", async (flags, file, source) => {
  const cwd = folderOf({ "en.yml": 'en:\n  hi: "Hi %{user}"', [`mails/${file}`]: source });
  const url = await startPreview(cwd, ...`en.yml --mails mails ${flags}`.trim().split(" "));
  const page = await (await fetch(`${url}?sample=a`)).text();
  expect(page).toContain('<p class="subject">For Alice</p>');
  expect(/class="plain shown"[^>]*>([^<]*)/.exec(page)[1]).toMatch(
    /^Hi Alice\n\n(Tea &amp; toast.* 12.5\n\n){2}\[offer code\] \(https:\/\/example.com\/url\)$/,
  );
  expect(page).not.toContain('class="finding');
});

test("mails need no catalog, and a message can be seen in every channel", async () => {
  const cwd = folderOf({ ...CATALOG, "mails/a.html": "<p>%{name}</p>" });
  expect(await (await fetch(await startPreview(cwd, "--mails", "mails"))).text()).toContain(
    '<p class="preheader">Alice</p>',
  );
  const page = await (await fetch(`${await startPreview(cwd, "locales")}?sample=left`)).text();
  expect(page).toContain("&quot;content&quot;: &quot;**Alice** left&quot;");
});
