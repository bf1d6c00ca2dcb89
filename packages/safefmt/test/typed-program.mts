// Compiled and never run. Each expected error is a mistake that the types must catch.
import { createServer } from "node:http";
import {
  compile,
  defineNotifications,
  excerpt,
  formatEvent,
  groupEvents,
  html,
  htmlSafe,
  type Label,
  type NotificationEvent,
  type Notifications,
  SafeBuffer,
  type SafeString,
  safeFormat,
  sprintf,
  tag,
} from "safefmt";
import { emailTemplate, paragraph, renderEmail } from "safefmt/email";
import { loadEmailTemplate } from "safefmt/node";
import { pickLocale, send, toResponse } from "safefmt/web";

declare const text: string;
declare const user: { name: string; id: number };
interface Values {
  a: string;
  unused: number;
}
declare const values: Values;

sprintf("%-6s|%05.1f|%#x 100%% %*d", "ab", 3.1, 255n, 4, "1");
sprintf("%2$s %1$s", 1, 2);
sprintf("%{a} %<n>05.1f %-5{b}", { a: null, n: 1, b: 2, more: 3 });
sprintf("%{a}", values);
sprintf("%{a}", new Map([["a", 1]]));
sprintf(text, 1, 2);
sprintf("none");
// @ts-expect-error too few arguments
sprintf("%s %d", "a");
// @ts-expect-error too few numbered arguments
sprintf("%2$s", "a");
// @ts-expect-error undefined is missing
sprintf("%s", undefined);
// @ts-expect-error a boolean is no number
sprintf("%d", true);
// @ts-expect-error a missing name
compile("%{a} %<b>d")({ a: 1 });

const safe: SafeString[] = [
  htmlSafe("%s"),
  new SafeBuffer(),
  html`${user.name}`,
  ...["a"].map(tag.b),
  tag.br({ id: 1 }),
];
htmlSafe('<td width="100%">%{x} 100%<br>done <a href="/a%20b">').format({ x: safe });
htmlSafe("%s: %d")["%"](["a", 1]);
htmlSafe("%s")["%"]("a");
htmlSafe("%{a}")["%"]({ a: 1 });
htmlSafe(text)["%"](1);
safeFormat("%{a}", { a: 1 });
// @ts-expect-error a missing name
htmlSafe("%{a} %{b}").format({ a: 1 });
// @ts-expect-error too few arguments
htmlSafe("%s %s")["%"](["a"]);
// @ts-expect-error a string is not safe
safe.push("<b>");

const notifications = defineNotifications({
  events: {
    followed: "%{user} followed %{target}",
    liked: { by: "n", one: "%{user} and one other", other: { by: "kind", photo: "%{photo}", other: "%{user}" } },
    mail: { welcome: "50% off", unread: { one: "one", other: "%{count}" } },
  },
  decorate: { user: tag.b, target: (target) => html`<i title="${target.text}">${target}</i>` },
  formats: { comment: excerpt(80), user: (person: typeof user) => person.name },
});
notifications.render({ type: "followed", objects: { user, target: [user] } }, { viewer: { type: "user", id: 7 } });
notifications.render({ type: "mail.welcome" });
notifications.feed(groupEvents([{ type: "followed", objects: { user, target: "a" } }], { merge: "user" }));
notifications.feed([{ type: "liked", objects: { n: 1, kind: "a", user, photo: null } }]);
// @ts-expect-error a misspelt type
notifications.render({ type: "folowed", objects: { user, target: user } });
// @ts-expect-error a missing object
notifications.render({ type: "followed", objects: { user } });
// @ts-expect-error the object that chooses is missing
notifications.render({ type: "liked", objects: { kind: "a", user, photo: null } });
// @ts-expect-error a missing object in a namespace
notifications.render({ type: "mail.unread", objects: {} });

const t = notifications.for({ viewer: user, locale: "de", timeZone: "UTC" });
t("followed", { user, target: [user] }).html satisfies SafeString;
t("mail.welcome").text satisfies string;
[t.style("relative", new Date()), t.locale] satisfies string[];
// @ts-expect-error a misspelt type
t("folowed", { user, target: user });
// @ts-expect-error a missing object
t("followed", { user });
// @ts-expect-error no objects, for a message that needs some
t("followed");
// @ts-expect-error a reader is an object
notifications.for("de");
declare const anyCatalog: Notifications;
anyCatalog.for()(text);
anyCatalog.for()(text, { anything: 1 });
defineNotifications({ events: {} as Record<string, string> }).for()(text, { anything: 1 });

const translated = defineNotifications({ locales: { de: { a: "%{b}" }, fr: {} }, defaultLocale: "de" });
translated.render({ type: "a", objects: { b: 1 } });
// @ts-expect-error a missing object
translated.render({ type: "a", objects: {} });
const worded = defineNotifications({ events: { a: "A", safefmt: { others: "more" } }, fallbacks: { ca: ["es"] } });
// @ts-expect-error the catalog's own words are no type
worded.render({ type: "safefmt.others" });
// @ts-expect-error fallbacks are lists
defineNotifications({ locales: { en: {} }, fallbacks: { ca: "es" } });

declare const stored: NotificationEvent[];
declare const loaded: Record<string, Record<string, unknown>>;
defineNotifications({ locales: loaded }).feed(groupEvents(stored, { merge: "user" }));
defineNotifications({ locales: JSON.parse(text) }).render({ type: text, objects: values });
defineNotifications({ events: { a: text } }).render({ type: "a", objects: values });

// Events may have fields of their own, and come from anywhere.
type Known = Parameters<typeof notifications.render>[0];
declare const known: Known;
declare function pass<Value>(value: Value): Value;
notifications.render({ id: 1, type: "mail.welcome" });
notifications.render(pass({ type: "mail.welcome" }));
notifications.render(text ? known : { type: "mail.welcome" });
notifications.feed([{ id: 1, type: "mail.welcome" }, known]);
notifications.feed(text ? new Set([known]) : [known]);
notifications.feed([1].map(() => ({ type: "mail.welcome" })));
notifications.feed([]);
known.objects satisfies object | undefined;
known.type satisfies "followed" | "liked" | "mail.welcome" | "mail.unread";
notifications satisfies Notifications;
notifications satisfies Notifications<Known>;
notifications.render satisfies (event: Known) => unknown;
notifications.feed satisfies (events: Iterable<Known>) => unknown;
const both = <Event,>(catalog: Notifications<Event>, event: Event) => [catalog.render(event), catalog.feed([event])];
both(notifications, known);
const logged: typeof notifications = {
  ...notifications,
  render: (event, options) => notifications.render(event.objects ? event : known, options),
  feed: (events) => notifications.feed([...events].filter((event) => event.objects)),
};
logged.render(known);
// @ts-expect-error rows of any type
notifications.feed(stored);

interface Issue {
  title: string;
  author: { name: string } | null;
  note?: string;
}
class Order {
  get total() {
    return 1;
  }
}
declare const issue: Issue;
declare const deleted: Issue | null;
const tracker = defineNotifications({
  events: {
    opened: "%{issue.title} by %{issue.author.name}",
    noted: "%{issue.note}",
    paid: "%{order.total:price} %<order.total>.2f on %{at:date-long}",
    wide: "%{a.a} %{a.b} %{a.c} %{a.d} %{a.e} %{b.a} %{c.a} %{d.a}",
    moved: { by: "issue.title", other: "moved" },
    liked: { by: "n", offset: 1, 1: "%{user}", other: "%{user} and %{rest} of %{count}" },
    rested: "%{rest}",
    placed: { by: "n", ordinal: true, one: "%{n}st", other: "%{n}th" },
    joined: { one: "%{users}", other: "%{users}, %{count} in all" },
    spin: "@keyframes a { 50%{color:red} }",
    safefmt: { others: "%{count} more", missing: { user: "Someone" }, values: { status: { other: "else" } } },
  },
  styles: { price: (total: number) => `${total}` },
  decorate: { user: (label: Label<typeof user>) => tag.a(label, { href: `/${label.value.id}` }) },
});
tracker.render({ type: "opened", objects: { issue } });
tracker.render({ type: "opened", objects: { issue: deleted } });
tracker.render({ type: "opened", objects: { issue: { title: "a", author: null, id: 1 } } });
tracker.render({ type: "opened", objects: { "issue.title": "a", "issue.author.name": "b" } });
tracker.render({ type: "opened", objects: { issue: { title: "a" }, "issue.author.name": "b" } });
tracker.render({ type: "paid", objects: { order: new Order(), at: new Date() } });
tracker.render({ type: "wide", objects: { a: { a: 1, b: 1, c: 1, d: 1, e: 1 }, b: null, c: null, d: null } });
tracker.render({ type: "wide", objects: { "a.a": 1, a: { b: 1, c: 1, d: 1, e: 1 }, b: null, c: null, "d.a": 1 } });
tracker.render({ type: "moved", objects: { issue } });
tracker.render({ type: "liked", objects: { n: 2, user } });
tracker.render({ type: "placed", objects: { n: 2 } });
tracker.render({ type: "joined", objects: { users: { first: [user], total: 500 } } });
tracker.render({ type: "spin" });
// @ts-expect-error a missing field
tracker.render({ type: "opened", objects: { issue: { title: "a" } } });
// @ts-expect-error a field that may be undefined
tracker.render({ type: "noted", objects: { issue } });
// @ts-expect-error a string has no fields
tracker.render({ type: "moved", objects: { issue: "a" } });
// @ts-expect-error one of many fields is missing
tracker.render({ type: "wide", objects: { a: { a: 1, b: 1, c: 1, d: 1 }, b: null, c: null, d: null } });
// @ts-expect-error a styled object is missing
tracker.render({ type: "paid", objects: { order: new Order() } });
// @ts-expect-error with no offset, rest is an object
tracker.render({ type: "rested", objects: {} });
// @ts-expect-error the catalog's own words
tracker.render({ type: "safefmt.missing.user" });
// @ts-expect-error the catalog's own words
tracker.render({ type: "safefmt.others", objects: { count: 1 } });
// @ts-expect-error a decorator that names no type knows none
defineNotifications({ events: {}, decorate: { user: (label) => label.value.id } });
tracker.check({ all: true });
formatEvent({ id: 1, template: "%{issue.title:shout}", objects: { issue } });
// @ts-expect-error a missing field
formatEvent({ template: "%{issue.titel}", objects: { issue } });
// @ts-expect-error Ruby's grammar has no fields
sprintf("%{a} %{b}", { a: { b: 1 } });

const note = formatEvent({ template: text, objects: values });
formatEvent(JSON.parse(text));
formatEvent({ template: { one: "a", other: "%{count}" }, objects: { count: 1 } });
formatEvent({ template: { one: "%{a}", other: "%{a}: %{count}" }, objects: { a: [1] } });
// @ts-expect-error neither a count nor a list
formatEvent({ template: { one: "%{a}", other: "%{a}: %{count}" }, objects: { a: 1 } });
// @ts-expect-error a missing object
formatEvent({ template: "%{a} %{b}", objects: { a: 1 } });

renderEmail({ subject: note.text, body: [paragraph(note), text !== "" && paragraph(note.html)] }).html.startsWith("<");
emailTemplate({ subject: text, html: text })(values);
emailTemplate({ subject: "%{issue.title}", html: "%{total:number}" })({ issue, total: 1 });
// @ts-expect-error a missing field
emailTemplate({ subject: "%{issue.titel}", html: "" })({ issue });
emailTemplate({ subject: "%{@mail.welcome}", html: "", messages: notifications })({});
// @ts-expect-error a missing value
emailTemplate({ subject: "%{a}", html: "%{b}" })({ a: 1 });
const receipt = emailTemplate({
  subject: "%{@mail.welcome}%{^items}%{none}%{/items}",
  html: "<!--%{#items}--><p>%{name} %{#tags}%{.}%{/tags} %{price:number}</p><!--%{/items}-->100%%{#no} %{total:number}",
  text: "%{#order.notes}%{.}%{/order.notes}",
  layout: '<html lang="%{locale}" dir="%{dir}">%{brand} %{content}</html>',
  messages: notifications,
});
const bought = { items: [], total: 1, order: { notes: null }, brand: "Acme" };
receipt(bought, { locale: "he", viewer: user, unsubscribeUrl: [text, new URL(text)], oneClickUnsubscribe: true });
receipt({ ...bought, locale: "de", name: "outer" });
// @ts-expect-error a section's name
receipt({ total: 1, order: { notes: null }, brand: "Acme" });
// @ts-expect-error a name after a section
receipt({ items: [], order: { notes: null }, brand: "Acme" });
// @ts-expect-error a section's field
receipt({ ...bought, order: { id: 1 } });
// @ts-expect-error a layout's name
receipt({ items: [], total: 1, order: { notes: null } });
// @ts-expect-error with no layout, content is a value like any other
emailTemplate({ subject: "", html: "%{content}" })({});
// @ts-expect-error an option of the template, not of the call
receipt(bought, { layout: text });
emailTemplate({ subject: "", html: "%{a}", layout: text })({ a: 1 });
loadEmailTemplate(text, { subject: text, layout: new URL(text), messages: notifications, styles: { loud: String } });
// @ts-expect-error messages are what defineNotifications gave
loadEmailTemplate(text, { subject: text, messages: { hi: "Hi" } });

createServer((request, response) => send(response, note, { status: request.url ? 200 : 404 }));
toResponse(note, { request: new Request(text), status: 200 });
pickLocale(null, ["en", "de"]) satisfies "en" | "de";
