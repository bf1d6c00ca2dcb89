// Uses everything that 0.2 added, with its types. It changes only where a result of 0.2 was wrong.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { createElement, type ReactElement } from "react";
import * as root from "safefmt";
import * as channels from "safefmt/channels";
import * as mail from "safefmt/email";
import * as files from "safefmt/node";
import * as events from "safefmt/notifications";
import { Message, type MessageProps } from "safefmt/react";
import * as safe from "safefmt/safe-buffer";
import * as web from "safefmt/web";
import type { Catalog } from "./catalog.js";

const require = createRequire(import.meta.url);
const show = (name: string, ...values: unknown[]): void => console.log(name, JSON.stringify(values));

function showError(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    show((error as Error).name, (error as { code: string }).code);
  }
}

const { html, htmlSafe, tag } = safe;
const baseUrl = "https://example.com";
const ann = { type: "user", id: 7, name: "Ann" };
const bob = { type: "user", id: 8, name: "Bob", url: "/bob" };

show("root", root.toParts === events.toParts, root.formatEventToParts === events.formatEventToParts);
show("require", typeof require("safefmt/channels").toSlack, typeof require("safefmt/react").Message);

// Safe strings

show("values", html`<a href="/s?${new URLSearchParams({ q: "a b", p: "2" })}">${new Set(["<", "b"])}</a>`);
show("date", html`<time datetime="${new Date("2026-03-01T08:00Z")}"></time>`);
show("attributes", tag.input({ pattern: /\d+/, popover: false, hx: { get: "/more" } }));
show("script", html`<script src="/js/${"3f9a"}.js"></script><p style="background:url(${"/a b.png"})"></p>`);
show("jsonScript", safe.jsonScript({}, { type: "application/ld+json", nonce: "r4" }));

// Fields, styles and variants

const reader: events.RenderOptions = { locale: "en-GB", timeZone: "Asia/Tokyo", now: "2026-03-09T12:00:00Z" };
const styles: Record<string, events.Format> = { money: events.currency("EUR"), loud: (value) => `${value}!` };
const inStyle = (value: string | number | string[], name: string, locale = "en-GB"): string =>
  events.formatEvent({ template: `%{value:${name}}`, objects: { value } }, { ...reader, locale, styles }).text;
const styled = (value: string | number | string[], ...names: string[]) => names.map((name) => inStyle(value, name));
show("numbers", ...styled(1234.56, "number", "integer", "money", "loud"), ...styled(0.25, "percent"));
show("days", ...styled("2026-03-08T03:00:00Z", "day", "relative", "date", "time", "datetime"));
for (const kind of ["date", "time", "datetime"]) {
  const names = ["short", "medium", "long", "full"].map((size) => `${kind}-${size}`);
  show(kind, ...names.map((name) => inStyle("2026-01-20T03:04:05Z", name, "de")));
}
show(
  "spelled",
  ...styled(1250, "number_minimumFractionDigits-2", "number_scale-1e-2", "currency-GBP_maximumFractionDigits-0"),
  ...styled("2026-01-05", "datetime_month-long_day-2-digit"),
  ...styled(1, "relative-day", "relative-day_numeric-auto"),
  ...styled(["S", "M", "L", "XL"], "list", "list_type-disjunction"),
);
showError(() => styled(1, "mony"));

const template = { by: "state", null: "None", undefined: "Unknown", true: "On", other: "Other" } as const;
show(
  "variants",
  ...[null, undefined, true, "x"].map((state) => events.formatEvent({ template, objects: { state } }).text),
);
const title = (label: events.Label<string>) => tag.cite(label, { title: label.value.toUpperCase() });
show(
  "fields",
  events.formatEvent(
    {
      template: "%{post.author} wrote %{post.title} for %{post.fee}",
      objects: { post: { author: "Al", title: "Tea", fee: 3 } },
    },
    { decorate: { "post.title": title }, formats: { "post.fee": styles.money }, people: ["post.author"], viewer: "Al" },
  ),
);
const many = { first: ["Al", "Bo"], total: 500 };
show("first and total", events.formatEvent({ template: "%{users} left", objects: { users: many } }).text);

// Stored catalogs and events

const onWarning = (warning: files.FileWarning): void => show("warning", warning.code);
const notifications = events.defineNotifications({
  locales: await files.loadCatalog<Catalog>("locales", { onWarning }),
  fallbacks: { lb: ["de"] },
  decorate: { user: tag.b },
  styles,
});
type Stored = events.EventOf<typeof notifications>;
// @ts-expect-error: the message needs the field `place`.
const incomplete: Stored = { type: "ranked", objects: { result: {} } };
const rows: { type: string; objects: unknown }[] = [incomplete, { type: "removed", objects: {} }];
for await (const row of files.readEvents<(typeof rows)[number]>("events.jsonl")) rows.push(row);
show("isEvent", ...rows.map(notifications.isEvent), notifications.isEvent(null));
const stored: Stored[] = rows.filter(notifications.isEvent);
for (const event of stored) {
  show(event.type, notifications.render(event), notifications.render(event, { locale: "de" }).text);
  const parts: events.Part[] = notifications.renderToParts(event, { viewer: ann });
  show("parts", ...parts);
}
const liked = (count: number) => notifications.render({ type: "liked", objects: { user: "Al", count } }).text;
const ranked = (place: number) => notifications.render({ type: "ranked", objects: { result: { place } } }).text;
show("offset and ordinal", ...[1, 2, 3].map(liked), ...[1, 3, 11].map(ranked));
show("fallbacks", ...["lb", "fr"].map((locale) => notifications.render(stored[1], { locale }).text));
const regions = events.defineNotifications({
  locales: { en: { hi: "en" }, "es-ES": { hi: "ES" }, "es-419": { hi: "419" } },
});
show("nearest", regions.render({ type: "hi" }, { locale: "es-MX" }).text, web.pickLocale("es-MX", ["es-ES", "es-419"]));

const drafts = events.defineNotifications({ locales: await files.loadCatalog("drafts") });
const codes = (findings: events.Finding[]) =>
  findings.map(({ type, severity, code }) => `${type} ${severity} ${code}`).sort();
show("check", codes(notifications.check({ all: true })), codes(drafts.check()), codes(drafts.check({ all: true })));

const inbox = [
  { id: 5, type: "liked", objects: { user: "Al" }, at: "2026-03-09T11:55Z" },
  { id: 4, type: "liked", objects: { user: "Bo" }, at: "2026-03-09T11:20Z" },
  { id: 3, type: "left", objects: { user: "Cy" }, at: "2026-03-09T11:10Z" },
  { id: 2, type: "left", objects: { user: "Di" }, at: "2026-03-09T11:05Z" },
  { id: 1, type: "liked", objects: { user: "Ed" }, at: "2026-03-02T09:00Z" },
];
const groups = events.groupEvents(inbox, {
  merge: "user",
  types: ["liked"],
  within: 3_600_000,
  time: (row) => row.at,
  combine: (members) => ({ ids: members.map((row) => row.id) }),
});
show("groupEvents", ...groups.map(({ id, ids, objects }): [number, number[], unknown] => [id, ids, objects.user]));

// Other libraries' catalogs

async function showCatalog(
  path: string,
  options: Parameters<typeof files.loadCatalog>[1],
  list: events.NotificationEvent[],
) {
  const { render } = events.defineNotifications({ locales: await files.loadCatalog(path, { ...options, onWarning }) });
  show(path, ...list.map((event) => render(event).html));
}
const tags = { link: '<a href="%{url}">', note: "" };
const icu = [
  ...[0, 1, 1200].map((n) => ({ type: "shared", objects: { user: "Al <3", n, url: "/files" } })),
  ...[1, 2, 3].map((n) => ({ type: "joined", objects: { user: "Al", n } })),
  { type: "replied", objects: { gender: "female", n: 2 } },
  { type: "billed", objects: { total: 9.5, due: "2026-03-20" } },
  { type: "help.braces" },
];
await showCatalog("icu", { from: "icu", tags }, icu);
await showCatalog("icu", { from: "icu" }, icu.slice(0, 1));
// What `safefmt convert` of 0.2 wrote.
await showCatalog("converted.json", {}, icu);
await showCatalog("extracted.json", { from: "icu" }, [{ type: "welcome", objects: { user: "Al" } }]);
await showCatalog("i18next/en/feed.json", {}, []);
await showCatalog("i18next", { from: "i18next", tags }, [
  { type: "feed:guest" },
  { type: "guest", objects: { context: "female" } },
  { type: "files", objects: { count: 2 } },
  { type: "place", objects: { count: 23, ordinal: true } },
  { type: "paid", objects: { user: { name: "Al" }, sum: 9.5, url: "/pay" } },
]);
await showCatalog("rails", { from: "rails" }, [
  { type: "help" },
  { type: "greeting_html", objects: { user: "Al <3" } },
  { type: "files", objects: { count: 0 } },
]);

// Parts, channels and React

show("toParts", ...events.toParts(html`<b>a</b><em>b</em><u>c</u><del>d</del><kbd>e</kbd><a href="/f">&lt;</a>`));
const said = events.formatEventToParts(
  {
    template: "%{user} said %{comment} to %{target}",
    objects: { user: bob, comment: "word ".repeat(60).trim(), target: "Ann" },
  },
  { viewer: "Ann" },
);
show(
  "formatEventToParts",
  ...events.formatEventToParts({ template: "%{user} left", objects: { user: bob } }, { viewer: bob }),
);

const parts: events.Part[] = JSON.parse(readFileSync("parts.json", "utf8"));
const options: channels.ChannelOptions = { baseUrl };
const slack: channels.SlackMessage = channels.toSlack(parts, options);
const discord: channels.DiscordMessage = channels.toDiscord(parts, options);
const telegram: channels.TelegramMessage = channels.toTelegram(parts, options);
const teams: channels.TeamsMessage = channels.toTeams(parts, options);
const pushOptions: channels.PushOptions = { baseUrl: new URL(baseUrl), link: "user" };
const push: channels.PushMessage = channels.toPush(parts, pushOptions);
const smsOptions: channels.SmsOptions = { baseUrl, link: "user" };
const sms: channels.SmsMessage = channels.toSms(parts, smsOptions);
show("toSlack", slack.text, slack.blocks);
show("toDiscord", discord);
show("toTelegram", telegram);
show("toTeams", teams);
show("toPush", push);
show("toSms", sms);
show("text", channels.toSlack("<!channel>").text, channels.toDiscord("*a*").content, channels.toSms("It’s done"));
show("maxLength", channels.toTelegram(said, { baseUrl, maxLength: 40 }).text);
show("maxBytes", channels.toPush(said, { maxBytes: 60 }));
show("maxSegments", channels.toSms(said, { ...smsOptions, maxSegments: 1 }));
const app: events.Part[] = [{ text: "Open", url: "myapp://inbox", name: "app" }];
show("schemes", channels.toPush(app, { link: "app" }), channels.toPush(app, { link: "app", schemes: ["myapp"] }));
showError(() => channels.toSlack(parts));
showError(() => channels.toSlack(parts, { baseUrl: "example.com" }));
// @ts-expect-error: a channel takes parts or text.
showError(() => channels.toSlack(7));

const { renderToStaticMarkup }: { renderToStaticMarkup(element: ReactElement): string } = require("react-dom/server");
const markup = (props: MessageProps): string => renderToStaticMarkup(createElement(Message, props));
show("Message", markup({ parts }), markup({ parts: app }), markup({ parts: app, schemes: ["myapp"] }));
show(
  "components",
  markup({
    parts: parts.slice(0, 3),
    link: ({ href, children }) => createElement("a", { href, className: "route" }, children),
    components: { user: ({ part, children }) => createElement("span", { id: `user-${part.entity?.id}` }, children) },
  }),
);

// Email

// The design's markup may improve, so only a few facts of the HTML are shown.
function showMail(name: string, { html: page, warnings, ...sent }: mail.Email, ...facts: string[]): void {
  show(
    name,
    sent,
    warnings.map(({ code }) => code),
    Object.fromEntries(facts.map((fact) => [fact, page.includes(fact)])),
  );
}
const blocks: mail.Block[] = [
  mail.avatar("/bob.png", [mail.paragraph("Bob sent a receipt")]),
  mail.paragraph("Keep it safe", { muted: true, align: "center" }),
  mail.code("482 913"),
  mail.columns([mail.details([["Order", "#1042"], false, null, ["Paid", "Yes"]]), [mail.paragraph("Tea & toast")]]),
  mail.table(
    [
      ["Item", "Qty", "Price"],
      ["Tea", 2, "€15.50"],
    ],
    { header: true, footer: ["Total", "€15.50"] },
  ),
  mail.table(
    [
      ["Tea", "Hot"],
      ["Lemonade", "Cold"],
    ],
    {
      align: ["end", "start"],
      footer: [
        ["Cups", "2"],
        ["Trays", "1"],
      ],
    },
  ),
  mail.button("Pay", "/pay"),
  mail.button("Later", "/later", { secondary: true }),
];
const unsubscribeUrl = ["/off", "mailto:off@example.com"];
showMail(
  "blocks",
  mail.renderEmail({ subject: "Receipt", body: blocks, baseUrl, unsubscribeUrl, oneClickUnsubscribe: true }),
  'src="https://example.com/bob.png"',
  'href="https://example.com/later"',
  'href="https://example.com/off"',
  "482 913",
  "Tea &amp; toast",
);
const drawn = (body: mail.Block): string => mail.renderEmail({ subject: "", body, baseUrl }).html;
show(
  "options change the HTML",
  drawn(mail.paragraph("a", { muted: true })) !== drawn(mail.paragraph("a")),
  drawn(mail.paragraph("a", { align: "end" })) !== drawn(mail.paragraph("a")),
  drawn(mail.button("a", "/a", { secondary: true })) !== drawn(mail.button("a", "/a")),
);
showMail("own text", mail.renderEmail({ subject: "Hi", body: "Hello", text: "Plain hello" }), "Hello");
showMail("right to left", mail.renderEmail({ subject: "קוד", body: "הקוד: 123 456", locale: "he" }), 'dir="rtl"');
const faulty = mail.emailTemplate({ subject: "", html: '<a href="%{url}">Go</a><img src="%{logo}" alt="Teapot">' });
const { warnings } = faulty({ url: "", logo: "https://example.com/logo.svg" });
show("warnings", ...warnings.map(({ code }) => code).sort());

const digest = mail.emailTemplate({
  subject: "%{@receipt}%{#late} (late)%{/late}",
  html: "<p>%{user} paid %{at:date}</p><ul>%{#items}<li>%{name}: %{price:money}</li>%{/items}</ul>",
  text: "%{#items}\n* %{name}\n%{/items}\n%{^items}\nNothing\n%{/items}\nSee https://example.com/r?t=%{token}",
  layout: '<main lang="%{locale}" dir="%{dir}">%{content}</main>',
  messages: notifications,
  styles,
});
const items = [
  { name: "Tea & toast", price: 3, tags: ["hot", "new"] },
  { name: "Jam", price: 1.5, tags: [] },
];
const values = { user: ann, at: "2026-03-08T20:00Z", token: "a+b&c" };
const call = { ...reader, viewer: ann, baseUrl, unsubscribeUrl, oneClickUnsubscribe: true, onError: console.log };
show("emailTemplate", digest({ ...values, count: 2, items, late: true }, call));
show("empty section", digest({ ...values, count: 0, items: [], late: false }));
showError(() => mail.emailTemplate({ subject: "", html: htmlSafe("%{#a}<tr>%{/a}") }));

const receipt = await files.loadEmailTemplate("mails/receipt.html", {
  subject: "%{@receipt}",
  layout: "layout.html",
  messages: notifications,
  styles,
});
const order = { order: { id: 12 }, off: "/off" };
show("loadEmailTemplate", receipt({ ...order, count: 2, items }, { locale: "de", baseUrl, unsubscribeUrl: "/off" }));
show("no items", receipt({ ...order, count: 0, items: [] }, { baseUrl }).text);

// Web

async function showResponse(name: string, response: Response): Promise<void> {
  show(name, response.status, response.headers.get("content-type"), await response.text());
}
const bold = tag.b("Hi");
const server = createServer((_, response) => web.send(response.setHeader("ETag", '"v1"'), bold));
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
for (const init of [{ method: "HEAD" }, { headers: { "If-None-Match": '"v1"' }, cache: "force-cache" as const }]) {
  await showResponse("send", await fetch(url, init));
  await showResponse(
    "toResponse",
    web.toResponse(bold, { request: new Request(url, init), headers: { ETag: '"v1"' } }),
  );
}
server.close();
const date = "Mon, 09 Mar 2026 12:00:00 GMT";
const request = new Request(url, { headers: { "If-Modified-Since": date } });
await showResponse("Last-Modified", web.toResponse(bold, { request, headers: { "Last-Modified": date } }));
await showResponse("own type", web.toResponse(bold, { headers: { "Content-Type": "text/vnd.turbo-stream.html" } }));
for (const status of [204, 205]) await showResponse("no body", web.toResponse(bold, { status }));
