// Stands in for your database. An event holds only data: no template, no markup and no language.
import type { Activity } from "./notifications";

const person = (id: string, name: string, gender: string) => ({ type: "user", id, name, gender });
const maya = person("maya", "Maya", "female");
const theo = person("theo", "Théo", "male");
const layla = person("layla", "ليلى", "female");
const group = [person("ken", "Ken", "male"), person("ines", "Inès", "female"), theo, layla];
const task = { type: "task", id: 1, name: "Search & filters" };

export const readers = [maya, theo, layla];

/** A real application takes the reader from its login. */
export const findReader = (id: unknown) => (id ? readers.find((reader) => reader.id === id) : maya);

const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();

export const events = (): (Activity & { id: number; at: string })[] => [
  { id: 5, at: ago(3), type: "approved", objects: { user: group, task } },
  { id: 4, at: ago(25), type: "pushed", objects: { user: maya, count: 3, branch: "search" } },
  {
    id: 3,
    at: ago(70),
    type: "commented",
    objects: { user: layla, comment: "Try <script>alert(1)</script> as a query" },
  },
  { id: 2, at: ago(300), type: "pushed", objects: { user: theo, count: 1, branch: "main" } },
  { id: 1, at: ago(1500), type: "assigned", objects: { user: theo, task, target: maya } },
];
