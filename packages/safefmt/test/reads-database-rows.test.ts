import { Temporal as Proposal } from "@js-temporal/polyfill";
import { details, emailTemplate, renderEmail } from "@safefmt/email";
import { currency, dateTime, defineNotifications, formatEvent, groupEvents, number } from "@safefmt/notifications";
import { html } from "@safefmt/safe-buffer";
import { sprintf } from "@safefmt/sprintf";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import mongoose from "mongoose";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";

const say = (template, objects, options = {}) =>
  formatEvent({ template, objects }, options).text.replace(/[\u202f\u00a0]/g, " ");

const Account = mongoose.model(
  "Account",
  new mongoose.Schema({ email: String, passwordHash: String, bio: String, address: { city: String, code: String } }),
);
const Person = mongoose.model("Person", new mongoose.Schema({ name: String, tags: [String] }));
const account = () => new Account({ email: "a@b.test", passwordHash: "s3cret", address: { code: "s3cret" } });

describe("objects", () => {
  test.each([
    ["a message", (value) => say("%{value}", { value })],
    ["a list in a message", (value) => say("%{value}", { value: [value, value] })],
    ["an attribute", (value) => say('<a title="%{value}">x</a>', { value })],
    ["a URL", (value) => say('<a href="/u/%{value}">x</a>', { value })],
    ["html", (value) => html`<p>${value}</p>`],
    ["sprintf", (value) => sprintf("%s", value)],
    ["a subject", (value) => emailTemplate({ subject: "%{value}", html: "x" })({ value })],
  ])("%s refuses a record with no name, and shows none of its secrets", (_, print) => {
    const tagged = { [Symbol.toStringTag]: "Row", secret: "s3cret" };
    for (const value of [account(), account().address, tagged, { toString: () => "[object Row]" }]) {
      const error = thrownBy(() => print(value));
      expect(error.code).toBe("INVALID_ARGUMENT");
      expect(error.message).toContain("no string form");
      expect(error.message).not.toContain("s3cret");
    }
  });

  test("a record is no URL", () => {
    for (const field of [{ unsubscribeUrl: account() }, { theme: { logo: account() } }, { baseUrl: account() }]) {
      const error = thrownBy(() => renderEmail({ subject: "", body: "x", ...field }));
      expect([error.code, error.message.includes("passwordHash")]).toEqual(["INVALID_EMAIL", false]);
    }
  });

  test("in a list, two things with no type need equal names to be one", () => {
    expect(say("%{all}", { all: ["A", "B", "A"].map((name) => ({ id: 7, name })) })).toBe("A and B");
  });

  test("an ObjectId, a named document and its array print", () => {
    const id = new mongoose.Types.ObjectId("65f1a2b3c4d5e6f708192a3b");
    const ann = new Person({ _id: id, name: "Ann", tags: ["a", "b"] });
    expect(say("%{id} %{ann} %{ann.tags}", { id, ann })).toBe("65f1a2b3c4d5e6f708192a3b Ann a and b");
    expect(say("%{user} left", { user: ann }, { viewer: ann })).toBe("You left");
  });

  test.each([
    ["%{user} closed %{issue}", "issue", { id: 7 }, "Bo closed Dark mode"],
    ["%{user} closed %{ownerTeam}", "ownerTeam", { id: 7 }, "Bo closed Dark mode"],
    ["%{user} asked %{assignee}", "assignee", { id: 7 }, "Bo asked you"],
    ["%{user} asked %{invitedUser}", "invitedUser", { id: "7" }, "Bo asked you"],
    ["%{user} asked %{target}", "target", { id: 7, name: "Ann" }, "Bo asked Dark mode"],
    ["%{user} asked %{x}", "x", { id: 7, name: "Dark mode" }, "Bo asked you"],
    [{ by: "x", you: "Yours", other: "Theirs" }, "x", { id: 7 }, "Yours"],
  ])("with no type, %j under %s for the viewer %j reads %j", (template, name, viewer, expected) => {
    expect(say(template, { user: "Bo", [name]: { id: 7, name: "Dark mode" } }, { viewer })).toBe(expected);
  });

  test.each(["", " ", "\u200b", undefined])("the name %j is no name", (name) => {
    const { render } = defineNotifications({
      events: { one: "%{user} followed", all: "%{users} followed", safefmt: { missing: { user: "Someone" } } },
    });
    const user = { id: 1, name };
    expect(render({ type: "one", objects: { user } }).text).toBe("Someone followed");
    expect(render({ type: "all", objects: { users: [user, "Bo", "Cy"] } }).text).toBe("Bo, Cy, and 1 other followed");
  });

  test("an error prints its message", () => {
    expect(say("%{a}; %{b}", { a: new Error("disk full"), b: new RangeError("x") })).toBe(
      "Error: disk full; RangeError: x",
    );
  });

  test("an error about a row says what to do", () => {
    expect(thrownBy(() => say("%{user}", { user: { id: 1, username: "ann" } })).message).toContain(
      'Give it a "name", give "user" a format, or print one of its fields. Its fields: id, username.',
    );
    const unset = thrownBy(() => say("%{user.bio}", { user: account() })).message;
    expect(unset).toContain("pass null");
    expect(unset).not.toContain("_doc");
    for (const date of [new Date(0), dayjs(0), DateTime.fromMillis(0)]) {
      expect(thrownBy(() => renderEmail({ subject: "", body: details([["When", date]]) })).message).toContain(
        "Format the date",
      );
    }
  });

  test("an id with no string form tells nobody apart", () => {
    const user = { id: { toString: 1 }, name: "Ann" };
    expect(say("%{users} left", { users: [user, { ...user, name: "Bo" }] }, { viewer: { id: 1 } })).toBe(
      "Ann and Bo left",
    );
    expect(groupEvents([{ type: "a", objects: { user } }], { merge: "user" })[0].objects.user).toEqual([user]);
  });
});

describe("numbers", () => {
  test.each([
    ["decimal.js", (text) => new Decimal(text)],
    ["Decimal128", (text) => mongoose.Types.Decimal128.fromString(text)],
    ["its JSON", (text) => ({ $numberDecimal: text })],
  ])("a decimal of %s is a number, with every digit", (_, decimal) => {
    expect(say("%{n:currency-USD}", { n: decimal("12345678901234567890.12") })).toBe("$12,345,678,901,234,567,890.12");
    const replies = { one: "%{count:number} reply", other: "%{count:number} replies" };
    expect(["1", "1200"].map((count) => say(replies, { count: decimal(count) }))).toEqual(["1 reply", "1,200 replies"]);
  });

  test("scale turns cents into money", () => {
    expect(say("%{n:currency-USD_scale-1e-2}", { n: 1990 })).toBe("$19.90");
    expect(say("%{n}", { n: 1990n }, { formats: { n: currency("USD", { scale: 0.01 }) } })).toBe("$19.90");
    expect(say("%{n:currency_scale-1e-2}", { n: { amount: 5, currency: "eur" } })).toBe("€0.05");
  });

  test("check reports an option that nothing reads", () => {
    const findings = defineNotifications({ events: { a: "%{n:currency-USD_scael-1e-2} %{n:number_scale-2}" } }).check();
    expect(findings.map(({ code }) => code)).toEqual(["UNKNOWN_OPTION"]);
    expect(findings[0].message).toContain('Did you mean "scale"?');
  });

  test("an amount may bring its own currency", () => {
    expect(say("%{total:currency}", { total: { amount: new Decimal("1200"), currency: "JPY" } })).toBe("¥1,200");
    expect(thrownBy(() => say("%{total:currency}", { total: 5 })).message).toContain("{ amount, currency }");
  });

  test("zero has no sign, and NaN is no number", () => {
    expect(say("%{a:currency-USD} %{b:number}", { a: 0.3 - 0.1 - 0.2, b: -0 })).toBe("$0.00 0");
    expect(say("%{n:currency-USD_signDisplay-always}", { n: -0.001 })).toBe("+$0.00");
    for (const n of [Number.NaN, Infinity, new Decimal(Number.NaN)]) {
      expect(thrownBy(() => say("%{n:currency-USD}", { n })).code).toBe("INVALID_ARGUMENT");
    }
    expect(thrownBy(() => say("%{n:number}", { n: Number.NaN })).code).toBe("INVALID_ARGUMENT");
  });

  test("options are copied", () => {
    const money = { style: "currency", currency: "CHF" };
    const day = { month: "long" };
    const formats = { n: number(money), d: dateTime(day) };
    money.currency = "USD";
    day.month = "narrow";
    expect(say("%{n} %{d}", { n: 1, d: 0 }, { formats })).toBe("CHF 1.00 January");
    expect(say("%{n}", { n: 1 }, { formats: { n: currency("CHF") } })).toBe("CHF 1.00");
  });
});

describe("dates", () => {
  const ISO = "2026-03-10T17:30:00Z";

  test.each([
    ["Luxon's", DateTime.fromISO(ISO, { zone: "Asia/Tokyo" })],
    ["that of dayjs", dayjs(ISO)],
    ["an Instant", Temporal.Instant.from(ISO)],
    ["the proposal's Instant", Proposal.Instant.from(ISO)],
    ["a ZonedDateTime", Temporal.Instant.from(ISO).toZonedDateTimeISO("Asia/Tokyo")],
    ["a PlainDateTime", Temporal.PlainDateTime.from("2026-03-10T17:30")],
    ["Firestore's", { seconds: 1773163800, nanoseconds: 0, toDate: () => new Date(ISO) }],
    ["Firestore's after JSON", { _seconds: 1773163800, _nanoseconds: 0 }],
    ["a bigint", 1773163800000n],
    ["seconds", 1773163800],
    ["seconds as text", "1773163800"],
  ])("%s is a date", (_, when) => {
    expect(say("%{when:datetime-short}", { when }, { timeZone: "Europe/Berlin" })).toBe("3/10/26, 6:30 PM");
  });

  test("a library's date is ISO 8601 in an attribute", () => {
    const { html: markup } = formatEvent({ template: '<time datetime="%{at}"></time>', objects: { at: dayjs(ISO) } });
    expect(String(markup)).toBe('<time datetime="2026-03-10T17:30:00.000Z"></time>');
  });

  test("a PlainDate is the same day in every zone", () => {
    for (const when of [Temporal.PlainDate.from("2026-03-10"), Proposal.PlainDate.from("2026-03-10")]) {
      expect(say("%{when:datetime}", { when }, { timeZone: "America/Los_Angeles" })).toBe("Mar 10, 2026");
    }
  });

  test("ten digits that are whole days are milliseconds", () => {
    expect(say("%{when:date}", { when: 20 * 86_400_000 })).toBe("Jan 21, 1970");
  });

  test.each([
    [7_200_000, "in 2 hours"],
    [3_600_000, "in 1 hour"],
    [900_000, "in 15 minutes"],
    [86_400_000, "tomorrow"],
  ])("what expires in %i ms still does 3 ms later", (span, expected) => {
    expect(say("%{when:relative}", { when: Date.parse(ISO) + span }, { now: Date.parse(ISO) + 3 })).toBe(expected);
  });

  test.each(["+02:00", "GMT+2", "UTC+02:00", "+0200"])("%s is a time zone", (timeZone) => {
    expect(say("%{when:time-short}, %{when:time-long}", { when: ISO }, { timeZone })).toBe("7:30 PM, 7:30:00 PM GMT+2");
  });

  test("an unknown zone is the option's fault, and with onError loses no event", () => {
    const { feed } = defineNotifications({ events: { at: "At %{when:time-short}" } });
    const events = [1, 2].map(() => ({ type: "at", objects: { when: ISO } }));
    const error = thrownBy(() => feed(events, { timeZone: "Mars" }));
    expect([error.code, error.message.split(" ")[0]]).toEqual(["INVALID_OPTION", "timeZone"]);
    const reported = [];
    const { items } = feed(events, { timeZone: "Mars", onError: ({ code }) => reported.push(code) });
    expect(items.map(({ text }) => text.replace(/\s/g, " "))).toEqual(["At 5:30 PM", "At 5:30 PM"]);
    expect(reported).toEqual(["INVALID_OPTION"]);
  });
});
