import { defineNotifications, groupEvents } from "@safefmt/notifications";
import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";

const HOUR = 3_600_000;
const row = (id, user, at = 0, type = "liked", post = "P") => ({ id, type, objects: { user, post }, at });
const combine = (rows) => ({ ids: rows.map(({ id }) => id) });
const time = ({ at }) => at;
const idsOf = (rows, options) => groupEvents(rows, { merge: "user", combine, ...options }).map(({ ids }) => ids);
const { feed } = defineNotifications({
  events: { liked: "%{user} liked %{post}", safefmt: { missing: { user: "Someone" } } },
});

test("only the listed types are merged, and every result gets what combine returns", () => {
  const rows = [row(1, "Al"), row(2, "Al", 0, "closed"), row(3, "Bo"), row(4, "Bo", 0, "closed"), row(5, "Al")];
  const before = structuredClone(rows);
  expect(groupEvents(rows, { merge: "user", types: ["liked"], combine })).toEqual([
    { ...row(1, ["Al", "Bo"]), ids: [1, 3, 5] },
    { ...rows[1], ids: [2] },
    { ...rows[3], ids: [4] },
  ]);
  expect(rows).toEqual(before);
  expect(idsOf(rows, { types: [] })).toEqual([[1], [2], [3], [4], [5]]);
});

test("combine sees the rows as they were given, and its fields win", () => {
  const rows = [row(1, "Al"), row(2, "Bo")];
  const [group] = groupEvents(rows, { merge: "user", combine: (all) => ({ id: "g", all }) });
  expect(group.id).toBe("g");
  expect(group.all[0]).toBe(rows[0]);
});

test("within counts from the group's first event, in either direction, and includes its end", () => {
  const rows = [0, HOUR, -HOUR, HOUR + 1, 2 * HOUR, -HOUR - 1].map((at, id) => row(id, `U${id}`, at));
  expect(idsOf(rows, { within: HOUR, time })).toEqual([[0, 1, 2], [3, 4], [5]]);
});

test("a time may be a Date, an ISO string or a number", () => {
  const times = [new Date("2026-03-01T09:00:00Z"), "2026-03-01 10:30:00.123456+01", 1772358000000, "2026-03-01T10:01"];
  const rows = times.map((at, id) => row(id, "Al", at));
  expect(idsOf(rows, { within: HOUR, time })).toEqual([[0, 1, 2], [3]]);
});

test("rows in any order join the first group that a search through all of them finds", () => {
  const { below, pick } = seeded();
  for (let i = caseCount(1000); i > 0; i--) {
    const within = pick([0, 0.5, 1, 2.5, 7, 30, Number.POSITIVE_INFINITY]);
    const rows = Array.from({ length: below(30) }, (_, id) => row(id, "Al", below(80) - 40, "liked", pick(["P", "Q"])));
    const groups = [];
    for (const each of rows) {
      const fits = ([first]) => first.objects.post === each.objects.post && Math.abs(first.at - each.at) <= within;
      if (!groups.find(fits)?.push(each)) groups.push([each]);
    }
    expect(idsOf(rows, { within, time })).toEqual(groups.map((group) => combine(group).ids));
  }
});

test("100,000 like rows that are all too far apart stay apart", () => {
  const rows = Array.from({ length: 100_000 }, (_, id) => row(id, "Al", id * 2));
  expect(idsOf(rows, { within: 1, time })).toHaveLength(100_000);
});

test("a deleted user keeps a line of their own, since a list would leave them out", () => {
  const groups = groupEvents([row(1, "Al"), row(2, null), row(3, "Bo")], { merge: "user", combine });
  expect(groups.map(({ ids }) => ids)).toEqual([[1, 3], [2]]);
  expect(feed(groups).text).toBe("Al and Bo liked P\nSomeone liked P");
});

test.each([
  [[{ first: ["Al", "Bo"], total: 500 }], "Al, Bo, and 498 others liked P"],
  [["Cy", { first: ["Al", "Cy"], total: "500" }, "Di"], "Cy, Al, and 499 others liked P"],
  [
    [
      { first: ["Al"], total: 3 },
      { first: [], total: 4 },
    ],
    "Al and 6 others liked P",
  ],
  [[["Al", "Bo"], new Set(["Bo", "Cy"])], "Al, Bo, and Cy liked P"],
])("the members %j are counted as one list", (users, text) => {
  expect(
    feed(
      groupEvents(
        users.map((user, id) => row(id, user)),
        { merge: "user" },
      ),
    ).text,
  ).toBe(text);
});

test("a row that is not merged needs no time, and one that is no object is not combined", () => {
  const rows = [row(1, "Al", null, "closed"), null];
  expect(groupEvents(rows, { merge: "user", types: ["liked"], within: 1, time, combine })).toEqual([
    { ...rows[0], ids: [1] },
    null,
  ]);
});

test.each([
  [{ types: "liked" }, "INVALID_OPTION", "types must be a list"],
  [{ within: "1h", time }, "INVALID_OPTION", "within must be a number"],
  [{ within: -1, time }, "INVALID_OPTION", "within must be a number"],
  [{ within: Number.NaN, time }, "INVALID_OPTION", "within must be a number"],
  [{ within: HOUR }, "INVALID_OPTION", "time, which within needs, must be a function"],
  [{ combine: {} }, "INVALID_OPTION", "combine must be a function"],
  [{ combine: (rows) => rows }, "INVALID_OPTION", "what combine returns must be an object"],
  [{ within: HOUR, time }, "INVALID_EVENT", "the time of the event at index 1 must be a Date"],
])("%j is refused with %s: %s", (options, code, words) => {
  expect(() => idsOf([row(1, "Al"), row(2, "Bo", "last week")], options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});

test("two records that print the same title are not merged", () => {
  class Post {
    constructor(id) {
      this.id = id;
    }
    toString() {
      return "Hello";
    }
  }
  const rows = [1, 2, 1].map((id, i) => ({ type: "liked", objects: { user: `u${i}`, post: new Post(id) } }));
  expect(groupEvents(rows, { merge: "user" }).map(({ objects }) => objects.user)).toEqual([["u0", "u2"], ["u1"]]);
});
