// Made-up objects for a variant, chosen by their names and by where the template puts them.
import type { Entity } from "@safefmt/notifications";
import { type Catalog, type Entry, languageOf, pluralExamples } from "@safefmt/notifications/internal";

type Template = ReturnType<Catalog["template"]>;

const NAMES = ["Alice", "Bob", "Carol", "Dan", "Erin"];
const PERSON =
  /^(?:(?:\w+_)?(?:user|actor|author|owner|sender|recipient|inviter|follower|friend|member|person)s?|people|target)$/i;
const NUMBER = /(?:^|_)(?:count|number|num|total|size|length|days|hours|minutes|n)$|[a-z]Count$/;
const PLURAL_KEY = /^(?:zero|one|two|few|many)$/;

/** Values by name. The first that fits is taken. */
const BY_NAME: readonly (readonly [RegExp, unknown])[] = [
  [NUMBER, 3],
  [/(?:^|_)(?:date|time|at|on)$|[a-z](?:At|Date)$/, new Date("2026-03-14T09:30:00Z")],
  [/(?:^|_)(?:price|amount)$/, 12.5],
  [/(?:^|_)email$/, "alice@example.com"],
  [/(?:^|_)(?:url|href)$|[a-z]Url$/, "https://example.com/"],
  [/^(?:comment|message|text|body|content|quote|note)$/, "Love it <3 & thanks!"],
  [/^(?:first_?|user_?)?name$/i, "Alice"],
  [/^(?:post|title|article|photo)$/, { type: "post", id: 1, name: "Tea & toast", url: "https://example.com/posts/1" }],
];

export const isPerson = (name: string): boolean => PERSON.test(name);
const isPeople = (name: string): boolean => isPerson(name) && /(?:s|people)$/.test(name);

export const samplePerson = (id: number): Entity & { id: number } => ({
  type: "sample",
  id,
  name: NAMES[id % NAMES.length] as string,
});

/** The objects for one variant. */
export interface Sample {
  readonly objects: Readonly<Record<string, unknown>>;
  readonly count: number | undefined;
  /** Who has to be reading for the variant to be chosen. */
  readonly reader: ReturnType<typeof samplePerson> | undefined;
  /** Those who would get a `you` variant instead. */
  readonly notReadBy: readonly number[];
}

const examples = new Map<string, Map<string, number>>();

/** A count that picks `key` among `keys` in a language. */
function countFor(key: string, keys: readonly string[], locale: string): number {
  if (key === "zero") return 0;
  const forms = examples.get(locale) ?? pluralExamples(locale);
  examples.set(locale, forms);
  if (key !== "other") return forms.get(key) ?? (key === "many" ? 1_000_000 : NAMES.length);
  const language = languageOf(locale);
  // In Polish or Russian, only fractions are left for `other`.
  const picksOther = (count: number): boolean => !keys.includes(language.pluralForm(count));
  return [5, 2, 11, 100, 1, 1.5].find(picksOther) ?? 5;
}

function valueFor(name: string, { placeholders }: Template): unknown {
  const own = placeholders.filter((each) => each.name === name);
  if (own.some(({ directive }) => /[eEfgGaA]/.test(directive.type))) return 12.5;
  if (own.some(({ directive }) => !/[spc]/.test(directive.type))) return 3;
  const known = BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  const address = own.find(({ use }) => use === "url");
  if (address) return address.isAlone && typeof known !== "object" ? `https://example.com/${name}` : (known ?? name);
  return known ?? `[${name.replaceAll("_", " ")}]`;
}

/** Objects that lead through `entry` to the variant at `path`, and that fill its message. */
export function sampleFor(
  entry: Entry,
  path: readonly string[],
  template: Template,
  people: readonly string[],
  locale: string,
): Sample {
  const objects = new Map<string, unknown>();
  const notReadBy: number[] = [];
  let reader: Sample["reader"];
  let count: number | undefined;
  const idOf = (name: string): number => (people.includes(name) ? people.indexOf(name) : people.length);
  const group = (name: string, size: number): Entity[] =>
    // Only the first is someone whom another object may be too.
    Array.from({ length: Math.min(size, 1000) }, (_, i) => samplePerson(i === 0 ? idOf(name) : people.length + i - 1));

  let node = entry;
  for (const key of path) {
    if (typeof node === "string") break;
    const name = typeof node.by === "string" ? node.by : "count";
    const keys = Object.keys(node).filter((other) => other !== "by" && other !== "other");
    const person = samplePerson(idOf(name));
    if (key !== "you" && keys.includes("you")) notReadBy.push(person.id);
    if (PLURAL_KEY.test(key) || (key === "other" && (name === "count" || keys.some((k) => PLURAL_KEY.test(k))))) {
      count = countFor(key, keys, locale);
      objects.set(
        name,
        isPerson(name) || (/s$/.test(name) && !NUMBER.test(name)) ? group(name, Math.ceil(count)) : count,
      );
    } else if (key === "you") {
      reader = person;
      objects.set(name, person);
    } else if (key !== "other" && !isPerson(name)) objects.set(name, key);
    node = node[key] as Entry;
  }

  for (const { name } of template.placeholders) {
    if (objects.has(name) || (name === "count" && count !== undefined)) continue;
    if (isPeople(name)) objects.set(name, group(name, Math.max(1, Math.ceil(count ?? 2))));
    else objects.set(name, people.includes(name) ? samplePerson(idOf(name)) : valueFor(name, template));
  }
  return { objects: Object.fromEntries(objects), count, reader, notReadBy };
}
