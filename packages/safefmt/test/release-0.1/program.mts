// Uses every export of 0.1, with its types. It changes only where a result of 0.1 was wrong.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import * as root from "safefmt";
import * as mail from "safefmt/email";
import * as bytes from "safefmt/encoding";
import * as files from "safefmt/node";
import * as events from "safefmt/notifications";
import * as safe from "safefmt/safe-buffer";
import * as ruby from "safefmt/sprintf";
import * as web from "safefmt/web";

const show = (name: string, ...values: unknown[]): void => console.log(name, JSON.stringify(values));

async function showError(kind: abstract new (...args: never[]) => Error, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    show((error as Error).name, error instanceof kind, (error as { code: string }).code);
  }
}

show("root", ...[ruby, safe, events].map((part) => Object.keys(part).every((name) => name in root)));
show("sprintf", ruby.sprintf("%-4s|%05.1f|%#x", "ab", 2.25, 255), ruby.format("%{a}", { a: 1 }));
show("compile", ruby.compile("%2$s %1$p")("a", "b"));
await showError(ruby.FormatError, () => ruby.sprintf("%d", "many"));

const { html, htmlSafe, tag } = safe;
const map: safe.AttributeMap = { disabled: true, class: ["a", { b: true }], data: { userId: 7 }, style: { top: 0 } };
const attributes: safe.Attributes = safe.attributes(map);
const script: safe.Trusted = safe.trusted("/app.js");
const bold: safe.SafeString = tag.b("a & b");
show(
  "html",
  html`<a href="/u/${"a b"}?q=${"&"}" ${attributes}>${[bold, null, 1]}</a><script src="${script}"></script>`,
);
show("blocked", html`<a href="${"javascript:go()"}" style="color:${"red;top:0"}"></a>`);
show("format", htmlSafe("<p>%s %.1s</p>").format("<", bold), htmlSafe("%{a}")["%"]({ a: "<" }));
show("safeFormat", safe.safeFormat("< %s", bold));
show("SafeString", bold instanceof safe.SafeString, safe.isHtmlSafe(bold), bold.length, bold.toHTML(), `${bold}`);
show("concat", safe.h("<").concat("&", tag.br()).repeat(2), safe.escapeHtml("'"), safe.escapeOnce("&amp; &"));
const buffer = new safe.SafeBuffer("<p>").append("<").safeAppend("</p>").prepend("&");
show("SafeBuffer", buffer.toSafeString(), buffer.clear());
show("join", safe.safeJoin(["<", bold], tag.br()), safe.toSentence(["a", "b", "c"], { lastWordConnector: " & " }));
show("linkTo", safe.linkTo("Ann", "/ann", { class: "user" }), tag.my_card(null, { aria: { hidden: true } }));
show("truncate", safe.truncate(tag.i("Once upon a time"), { length: 12, omission: "…", separator: " " }));
show("highlight", safe.highlight("Tea & toast", ["tea", /oa/], { highlighter: tag.em }));
show("simpleFormat", safe.simpleFormat("a\nb\n\nc", { class: "n" }, { wrapperTag: "div" }));
show("jsonScript", safe.jsonScript({ a: "</script>" }, { id: "data" }));
show("toText", safe.toText(html`<h1>A</h1><ol><li><a href="/b">b</a></li></ol>`, { links: true }));
await showError(safe.UnsafeTemplateError, () => html`<a title=${"a"}>`);

const viewer: events.Viewer = { type: "user", id: 7 };
const ann: events.Entity = { type: "user", id: 7, name: "Ann", url: "/ann", gender: "female" };
const handle: events.Decorator = (label: events.Label) => html`<i title="${label.text}">${label.isViewer}${label}</i>`;
const shout: events.Format = (value, { locale, timeZone }) => `${value} ${locale} ${timeZone}`;
const options: events.RenderOptions = { viewer, locale: "en-GB", timeZone: "Asia/Tokyo", now: "2026-03-01T12:00:00Z" };
const note: events.Rendered = events.formatEvent(
  {
    template: "%{user} has paid %{sum} (%{share}) %{ago}, on %{day}: %{words}, %{loud}",
    objects: {
      user: ann,
      sum: 9.5,
      share: 0.25,
      ago: "2026-03-01T11:55Z",
      day: "2026-03-01",
      words: "abcdef",
      loud: 1,
    },
  },
  {
    ...options,
    decorate: { user: handle },
    formats: {
      sum: events.currency("EUR"),
      share: events.number({ style: "percent" }),
      ago: events.relativeTime(),
      day: events.dateTime({ dateStyle: "long" }),
      words: events.excerpt(4),
      loud: shout,
    },
  },
);
show("formatEvent", note);

const onWarning = (warning: files.FileWarning): void => show("warning", warning.code);
const notifications: events.Notifications = events.defineNotifications({
  locales: await files.loadCatalog("locales", { scope: "feed", encoding: "UTF-8", onWarning }),
  defaultLocale: "en",
  decorate: { user: tag.b, users: tag.b },
  people: ["user", "users"],
  maxNames: 3,
});
const stored: events.NotificationEvent[] = [];
for await (const event of files.readEvents<events.NotificationEvent>("events.jsonl")) stored.push(event);
for (const event of stored) {
  const onError: events.RenderOptions["onError"] = (_, { locale }) => show("passed over", locale);
  show(event.type, notifications.render(event, { viewer }), notifications.render(event, { locale: "de_AT", onError }));
}
const mentions = ["Al", "Bo"].map((user) => ({ type: "mentioned", objects: { user, target: ann, comment: "Hi" } }));
const feed: events.Feed = notifications.feed(events.groupEvents(mentions, { merge: "user" }), { viewer: "Bo" });
show("feed", feed);
show("check", ...notifications.check().map(({ locale, type, code }: events.Finding) => `${locale} ${type} ${code}`));
await showError(events.NotificationError, () => notifications.render({ type: "none" }));
await showError(files.FileError, () => files.loadCatalog("none.yml"));

const theme: mail.Theme = { brand: "Teapot", color: "#0b7a53", font: "serif", logo: "/logo.png" };
const blocks: mail.Block[] = [
  mail.heading("Hello", { level: 2 }),
  mail.paragraph(note),
  mail.quote("a < b"),
  mail.list(feed.items, { ordered: true }),
  mail.table([["Tea", "€3.00"]], { header: ["Item", "Price"] }),
  mail.divider(),
  mail.image("/a.png", { width: 200, href: "/a" }),
  mail.button("Go", "/go"),
];
const description: mail.EmailDescription = {
  subject: "Two\nlines",
  body: blocks,
  preheader: "Peek",
  locale: "de",
  baseUrl: "https://example.com",
  unsubscribeUrl: "/off",
  unsubscribeLabel: "Off",
  oneClickUnsubscribe: true,
  footer: "Teapot Ltd",
  theme,
};
// The design's markup may improve. What a reader sees of it may not change.
const { html: page, warnings, ...sent }: mail.Email = mail.renderEmail(description);
show("renderEmail", sent, safe.toText(htmlSafe(page)), ...warnings.map(({ code }: mail.EmailWarning) => code));
const short: mail.EmailTemplate<"a"> = mail.emailTemplate({ subject: "%{a}", html: "<p>%{a}</p>", text: "<%{a}>" });
show("emailTemplate", short({ a: ["<", "b"] }, { locale: "de" }));
const formats = { total: events.currency("EUR") };
const welcome = await files.loadEmailTemplate("welcome.html", { subject: "Hi %{name}", formats });
show("loadEmailTemplate", welcome({ name: "<Ann>", total: 5, code: "a&b" }, { baseUrl: "https://example.com" }));
await showError(mail.EmailError, () => mail.renderEmail({ subject: "", body: [], baseUrl: "example.com" }));

const server = createServer((_, response) => web.send(response, feed, { status: 201 }));
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const request = new Request(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
  headers: { accept: "text/plain" },
});
for (const response of [await fetch(request), web.toResponse(bold, { request, status: 202 })]) {
  show("response", response.status, response.headers.get("content-type"), await response.text());
}
server.close();
show("web", web.innerHtml(bold), web.pickLocale("de-AT,en;q=0.8", ["en", "de"]));

const hex = (data: Uint8Array): string => Buffer.from(data).toString("hex");
const latin: bytes.Encoding = bytes.findEncoding("cp1252");
const replacing: bytes.EncodingOptions = { undef: "replace" };
const input: bytes.Bytes = Uint8Array.of(0x63, 0xe9);
show("encode", hex(bytes.encode("é日", latin, replacing)), hex(bytes.transcode(input, latin, "UTF-8")));
show("decode", bytes.decode(input, latin), bytes.scrub(input), bytes.isAsciiOnly(input));
const converter = new bytes.Converter(latin, "UTF-16BE");
show("Converter", hex(converter.convert(input)), hex(converter.finish()), bytes.isValidEncoding(input, "UTF-8"));
await showError(bytes.ConverterNotFoundError, () => bytes.findEncoding("none"));
await showError(bytes.InvalidByteSequenceError, () => bytes.decode(input, "UTF-8"));
await showError(bytes.UndefinedConversionError, () => bytes.encode("€", "US-ASCII"));
