import { defineNotifications } from "@safefmt/notifications";
import { expect, test, vi } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";

const en = {
  welcome: "Welcome",
  liked: '<a href="%{url}">%{user}</a> liked %{issue.title}',
  pushed: { one: "%{user} pushed a commit", other: "%{user} pushed %{count} commits" },
  joined: { by: "user", offset: 1, 1: "%{user} joined", other: "%{rest} more joined, %{count} in all" },
  moved: { by: "status", closed: "Closed as %{reason}", undefined: "Moved", other: "Now %{status}" },
  won: { by: "user", you: "You won %{reason}", other: "%{user} won" },
  team: { left: "%{user} left" },
  safefmt: { missing: { user: "Someone" } },
};
const de = { welcome: "Willkommen, %{user}", pushed: { other: "%{reason}" }, extra: "Nur hier" };
const { isEvent, render } = defineNotifications({ locales: { en, de } });

test.each([
  ["welcome", undefined, true],
  ["welcome", null, true],
  ["welcome", "{}", false],
  ["welcome", [], false],
  ["liked", { url: "/", user: "Al", issue: { title: "A" } }, true],
  ["liked", { url: "/", user: null, issue: null }, true],
  ["liked", { url: "/", user: "Al", "issue.title": "A" }, true],
  ["liked", new Map(Object.entries({ url: "/", user: "Al", issue: { title: "A" } })), true],
  ["liked", { url: "/", user: "Al", issue: {} }, false],
  ["liked", { url: "/", user: undefined, issue: null }, false],
  ["liked", { user: "Al", issue: null }, false],
  ["pushed", { user: "Al", count: 2 }, true],
  ["pushed", { user: "Al", commits: ["a", "b"] }, true],
  ["pushed", { user: "Al" }, false],
  ["joined", { user: { first: ["Al"], total: 9 } }, true],
  ["moved", {}, true],
  ["moved", { status: "open" }, true],
  ["moved", { status: "closed" }, false],
  ["won", { user: { id: 1, name: "Al" }, reason: "a hat" }, true],
  ["won", { user: { id: 1, name: "Al" } }, false],
  ["won", { user: ["Al", "Bo"] }, true],
  ["team.left", { user: "Al" }, true],
  ["team", { user: "Al" }, false],
  ["extra", {}, false],
  ["constructor", {}, false],
  ["safefmt.missing.user", {}, false],
])("a row of the type %s with %j is an event: %s", (type, objects, expected) => {
  expect(isEvent({ id: 1, type, objects })).toBe(expected);
});

test("junk is no event, and does not throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const junk = [undefined, null, 7, "welcome", [], {}, { type: ["welcome"] }, { type: Symbol() }, proxy];
  expect(junk.filter(isEvent).length).toBe(0);
});

test("no format or decorator is called", () => {
  const call = vi.fn();
  const own = defineNotifications({ events: en, formats: { user: call }, decorate: { user: call } });
  expect([own.isEvent({ type: "team.left", objects: { user: "Al" } }), call.mock.calls]).toEqual([true, []]);
});

test.each(["%{user:nostyle}", "<a title=%{user}>"])("the broken message %s is not hidden by the filter", (broken) => {
  const own = defineNotifications({ events: { broken } });
  const row = { type: "broken", objects: { user: "Al" } };
  expect(own.isEvent(row)).toBe(true);
  expect(() => own.render(row)).toThrow();
});

test("a row is an event just if no reader's render misses a name", () => {
  const { pick, chance } = seeded();
  const al = { type: "user", id: 1, name: "Al" };
  const values = [null, "Al", "closed", 1, 2, al, [al], ["Al", "Bo"], [], { first: [al], total: 5 }, { title: "A" }];
  const readers = ["en", "de"].flatMap((locale) =>
    [undefined, "Al", "closed", al].map((viewer) => ({ locale, viewer })),
  );
  const answers = new Set();
  for (let i = caseCount(1000); i > 0; i--) {
    const names = ["url", "user", "issue", "count", "status", "reason"].filter(() => chance(0.7));
    const objects = Object.fromEntries(names.map((name) => [name, pick(values)]));
    const row = { type: pick(["welcome", "liked", "pushed", "joined", "moved", "won"]), objects };
    const codes = readers.map((reader) => {
      try {
        return render(row, reader) && "";
      } catch (error) {
        return error.code;
      }
    });
    // A value that cannot be printed stops a render before it comes to the names after it.
    if (codes.includes("INVALID_ARGUMENT")) continue;
    expect(isEvent(row), JSON.stringify(row)).toBe(!codes.includes("MISSING_NAME"));
    answers.add(isEvent(row));
  }
  expect(answers.size).toBe(2);
});
