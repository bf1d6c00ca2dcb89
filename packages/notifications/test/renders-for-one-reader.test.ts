import { expect, test } from "vitest";
import { html, tag } from "../../safe-buffer/src";
import { thrownBy } from "../../sprintf/test/thrown";
import { defineNotifications } from "../src";

const notifications = defineNotifications({
  locales: {
    en: { met: "%{user} met %{target}", reply: "Reply", due: "Due at %{at:time}" },
    de: { met: "%{user} traf %{target}", reply: "Antworten" },
  },
  decorate: { user: tag.b },
  styles: { loud: (value) => html`<b>${value}</b> &amp; more` },
});
const at = new Date("2026-03-01T12:00:00Z");

test("t gives the HTML and text of a message for its reader", () => {
  const { html, text } = notifications.for({ viewer: "Ann" })("met", { user: "<Bob>", target: "Ann" });
  expect([`${html}`, text]).toEqual(["<b>&lt;Bob&gt;</b> met you", "<Bob> met you"]);
});

test("a message with no objects needs none", () => {
  expect([notifications.for({ locale: "de" })("reply").text, notifications.for()("reply").text]).toEqual([
    "Antworten",
    "Reply",
  ]);
});

test("t.locale is the reader's locale, or the default locale", () => {
  const readers = [{ locale: "de-AT" }, { locale: "de_at" }, { locale: null }, {}, null];
  expect(readers.map((reader) => notifications.for(reader).locale)).toEqual(["de-AT", "de-AT", "en", "en", "en"]);
});

test("t.style gives a built-in style or one of the catalog's as text", () => {
  const t = notifications.for({ locale: "de", timeZone: "Asia/Tokyo", now: new Date("2026-03-01T12:05:00Z") });
  expect([t.style("relative", at), t.style("time", at), t.style("number", 1234.5)]).toEqual([
    "vor 5 Minuten",
    "21:00:00",
    "1.234,5",
  ]);
  expect([t.style("loud", "<a>"), t.style("relative", null)]).toEqual(["<a> & more", ""]);
});

test("a later change to the reader object does not change t", () => {
  const reader = { locale: "de" };
  const t = notifications.for(reader);
  reader.locale = "en";
  expect(t("reply").text).toBe("Antworten");
});

test("t fails as render does", () => {
  for (const type of ["met", "unknown"]) {
    const { code, message } = thrownBy(() => notifications.render({ type, objects: {} }));
    expect(thrownBy(() => notifications.for()(type, {}))).toMatchObject({ code, message });
  }
});

test("a wrong reader, style or value is an error that says so", () => {
  const t = notifications.for();
  expect(thrownBy(() => notifications.for("de")).code).toBe("INVALID_OPTION");
  expect(thrownBy(() => t.style("lowd", 1)).message).toContain("lowd");
  expect(thrownBy(() => t.style("number", undefined)).code).toBe("INVALID_ARGUMENT");
});

test("an unknown time zone is reported once, and not for each message", () => {
  const errors = [];
  const t = notifications.for({ timeZone: "Mars/Base", onError: (error) => void errors.push(error) });
  t("due", { at });
  t("due", { at });
  expect(errors.length).toBe(1);
});
