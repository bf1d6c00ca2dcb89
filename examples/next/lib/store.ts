// Stands in for your database. A row holds only data: no template, no markup and no language.
import type { EventOf } from "safefmt";
import type { notifications } from "./notifications";

/** As a database types it: any string for `type`, and anything for a JSON column. */
interface Row {
  id: number;
  type: string;
  objects: unknown;
  issueId: number;
  createdAt: Date;
  readAt: Date | null;
}

const person = (id: number, name: string, gender: string) => ({ type: "user", id, name, gender });
const theo = person(2, "Théo", "male");
const layla = person(3, "ليلى", "female");
const ken = person(4, "Ken", "male");
const ines = person(5, "Inès", "female");

/** A real application takes the reader from its login. */
export const maya = { ...person(1, "Maya", "female"), timeZone: "Europe/Paris" };

const issue = (id: number, name: string) => ({ type: "issue", id, name, url: `/issues/${id}` });
const search = issue(41, "Search & filters");
const dark = issue(38, "Dark mode");
const login = issue(27, "Login loop on Safari");
export const issues = [search, dark, login];

function seed(): Row[] {
  let id = 0;
  const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000);
  // A wrong type or a missing object is a compile error here.
  const row = (minutes: number, issueId: number, event: EventOf<typeof notifications>, isRead = false): Row => ({
    objects: {},
    ...event,
    id: ++id,
    issueId,
    createdAt: ago(minutes),
    readAt: isRead ? ago(minutes - 1) : null,
  });
  const comment = "Try <script>alert(1)</script> as a query";
  return [
    row(5, dark.id, { type: "liked", objects: { user: ken, issue: dark } }, true),
    row(12, dark.id, { type: "liked", objects: { user: ines, issue: dark } }),
    row(25, search.id, { type: "commented", objects: { user: layla, issue: search, comment } }),
    row(31, dark.id, { type: "liked", objects: { user: theo, issue: dark } }),
    row(48, dark.id, { type: "liked", objects: { user: layla, issue: dark } }),
    row(130, search.id, { type: "assigned", objects: { user: theo, issue: search, target: maya } }),
    row(1450, search.id, { type: "pushed", objects: { user: ines, count: 3, branch: "search" } }, true),
    row(1500, login.id, { type: "closed", objects: { user: null, issue: login } }, true),
    row(11_000, dark.id, { type: "liked", objects: { user: theo, issue: dark } }, true),
    // An earlier release stored this, and the catalog has no message for it.
    { id: ++id, type: "poked", objects: { user: ken }, issueId: login.id, createdAt: ago(12_000), readAt: null },
  ];
}

// Next loads a module once for pages and once for route handlers, and both must see the same rows.
declare global {
  var storedRows: Row[] | undefined;
}
globalThis.storedRows ??= seed();

/** Newest first. */
export const rows = globalThis.storedRows;
