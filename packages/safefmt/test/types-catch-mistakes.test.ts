import { spawnSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "./checkout";

test.each(["typed-program", "typed-inbox"])("the built types judge %s rightly, by import and by require", (name) => {
  const cwd = scratch({ safefmt: ".", "@types": "node_modules/@types" });
  const files = ["program.mts", "program.cts"];
  for (const file of files) copyFileSync(new URL(`${name}.mts`, import.meta.url), join(cwd, file));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--noUncheckedIndexedAccess", "--module", "nodenext", "--types", "node"];
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...files], { cwd, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each([3, 2000])("with %i messages, an error is short and speaks of its own message", (size) => {
  const others = Array.from({ length: size }, (_, i) => `m${i}: "${i === 7 ? "" : `%{user} %{other${i}}`}"`);
  const program = `import { defineNotifications } from "safefmt";
export const { render, feed } = defineNotifications({ events: { met: "%{user} %{target}", opened: "%{issue.title}", ${others} } });
declare const rows: { id: number; type: string; objects: Record<string, unknown> }[];
render({ id: 1, type: "met", objects: { user: "Al" } });
render({ type: "opened", objects: { issue: { id: 1 } } });
render({ type: "opend", objects: { issue: null } });
feed([{ type: "met", objects: { user: "Al" } }]);
feed(rows);
`;
  const cwd = scratch({ safefmt: "." });
  writeFileSync(join(cwd, "main.mts"), program);
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ..."--noEmit --strict --module nodenext main.mts".split(" "),
  ];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, encoding: "utf8" });
  const errors = stdout.split(/^(?=main)/m).map((error) => error.trim().split("\n"));
  expect(errors.map((lines) => lines.at(-1))).toEqual([
    expect.stringContaining("Property 'target' is missing"),
    expect.stringMatching(/Property '.*title.*' is missing/),
    expect.stringContaining(`Did you mean '"opened"'?`),
    expect.stringContaining("Property 'target' is missing"),
    expect.stringContaining("each type must be one of the catalog's"),
  ]);
  expect(errors.map((lines) => lines.length)).toEqual([3, 3, 1, 3, 3]);
});

const MESSAGE_KINDS = [
  (i) => `%{user} liked %{post${i}}`,
  (i) => `%{user} opened %{issue${i}.title} in %{repo.name}`,
  (i) => ({ one: `%{user} pushed a commit to %{branch${i}}`, other: `%{user} pushed %{count} to %{branch${i}}` }),
  (i) => `%{actor${i}} paid %{order.total:number} to %{shop${i}.owner.name}`,
  (i) => ({ by: `n${i}`, one: "%{user} saw %{page.title}", other: "%{user} and %{count} others saw %{page.title}" }),
];

test.each(["unknown", "Json"])(
  "an inbox of 2,000 messages compiles and catches mistakes, with objects typed %s",
  { timeout: 180_000 },
  (objects) => {
    const events = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`m${i}`, MESSAGE_KINDS[i % 5](i)]));
    const program = `import { defineNotifications, type EventOf, groupEvents } from "safefmt";
const notifications = defineNotifications({ events: ${JSON.stringify(events)} });
type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];
declare const rows: { id: number; type: string; objects: ${objects}; createdAt: Date }[];
notifications.feed(rows.filter(notifications.isEvent));
const groups = groupEvents(rows.filter(notifications.isEvent), {
  merge: "user",
  types: ["m0", "m1"],
  within: 3_600_000,
  time: (row) => row.createdAt,
  combine: (rows) => ({ ids: rows.map((row) => row.id) }),
});
notifications.feed(groups);
for (const group of groups) {
  notifications.render(group);
  notifications.renderToParts(group);
  group.ids satisfies number[];
  // @ts-expect-error no such field
  group.seenAt;
}
const notify = (event: EventOf<typeof notifications>) => notifications.render(event);
notify({ type: "m1", objects: { user: "Al", issue1: { title: "Tea" }, repo: null } });
// @ts-expect-error a missing field
notify({ type: "m1", objects: { user: "Al", issue1: {}, repo: null } });
// @ts-expect-error no such type
notifications.render({ type: "m2000", objects: { user: "Al" } });
// @ts-expect-error neither a count nor a list
notifications.feed([{ type: "m2", objects: { user: "Al", branch2: "main" } }]);
// @ts-expect-error rows are not events until they are filtered
notifications.feed(rows);
`;
    const cwd = scratch({ safefmt: "." });
    writeFileSync(join(cwd, "main.mts"), program);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = "--noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics main.mts".split(" ");
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags], { cwd, encoding: "utf8" });
    expect([stdout.match(/^.*error TS.*$/gm), status]).toEqual([null, 0]);

    // The compiler's counts do not depend on the machine. Comparing each event with every other makes millions of entries.
    const count = (name) => Number(stdout.match(new RegExp(`^${name}: +(\\d+)`, "m"))[1]);
    expect(count("Instantiations")).toBeLessThan(2_000_000);
    expect(count("Assignability cache size")).toBeLessThan(400_000);
    expect(count("Identity cache size")).toBeLessThan(50_000);
  },
);
