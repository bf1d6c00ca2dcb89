// A made-up value for a name, chosen by how the template prints it and by what it is called.

import type { Entity } from "@safefmt/notifications";
import type { PlacedPlaceholder } from "@safefmt/notifications/internal";

type Template = { readonly placeholders: readonly PlacedPlaceholder[] };

/** The time at which samples are read. */
export const NOW = new Date("2026-03-14T09:35:00Z");
const EARLIER = new Date("2026-03-14T09:30:00Z");

const NAMES = ["Alice", "Bob", "Carol", "Dan", "Erin"];
const PERSON =
  /^(?:(?:\w+[_.])?(?:user|actor|author|owner|sender|recipient|inviter|follower|friend|member|person)s?|people|target)$/i;
const NUMBER = /(?:^|[_.])(?:count|counter|number|num|total|size|length|days|hours|minutes|seconds|n)$|[a-z]Count$/;

type Table = readonly (readonly [RegExp, unknown])[];

/** Values by style, where the name's own would not do. The last row guesses at a program's own styles. */
const BY_STYLE: Table = [
  [/^number(?:_|$)/, 1234.5],
  [/^integer$/, 1234],
  [/^percent$/, 0.42],
  [/^relative-/, -3],
  [/^list(?:_|$)/, ["tea", "toast", "jam"]],
  [/^(?:relative|day|date|time|datetime)(?:[-_]|$)/, EARLIER],
  [/price|money|currency/i, 12.5],
];

/** Values by name, or by the last word of a field's. The first that fits is taken. */
const BY_NAME: Table = [
  [NUMBER, 3],
  [/(?:^|_)id$|[a-z]Id$/, 42],
  [/(?:^|_)(?:date|time|at|on)$|[a-z](?:At|Date)$/, EARLIER],
  [/(?:^|_)(?:price|amount)$/, 12.5],
  [/(?:^|_)email$/, "alice@example.com"],
  [/(?:^|_)(?:url|href)$|[a-z]Url$/, "https://example.com/"],
  [/^(?:comment|message|text|body|content|quote|note)$/, "Love it <3 & thanks!"],
  [/^(?:first_?|user_?)?name$/i, "Alice"],
  [/^(?:post|title|article|photo)$/, { type: "post", id: 1, name: "Tea & toast", url: "https://example.com/posts/1" }],
];

const lookUp = (table: Table, word: string): unknown => table.find(([pattern]) => pattern.test(word))?.[1];

export const isPerson = (name: string): boolean => PERSON.test(name);
export const isNumber = (name: string): boolean => NUMBER.test(name);

export const samplePerson = (id: number): Entity & { id: number } => ({
  type: "sample",
  id,
  name: NAMES[id % NAMES.length] as string,
});

/** What a placeholder's directive or style needs, if it needs anything. */
export function neededFor(name: string, { placeholders }: Template): unknown {
  const own = placeholders.filter((each) => each.name === name);
  if (own.some(({ directive }) => /[eEfgGaA]/.test(directive.type))) return 12.5;
  if (own.some(({ directive }) => !/[spc]/.test(directive.type))) return 3;
  const styled = own.map(({ style = "" }) => lookUp(BY_STYLE, style)).find((value) => value !== undefined);
  // Nobody has half a follower.
  return styled === 1234.5 && !/price|amount|total|rating/i.test(name) ? 1234 : styled;
}

export function valueFor(name: string, { placeholders }: Template): unknown {
  const field = name.slice(name.lastIndexOf(".") + 1);
  // The name or title of a thing is neither a person nor a link.
  const known = field !== name && /^(?:name|title)$/.test(field) ? "Tea & toast" : lookUp(BY_NAME, field);
  const address = placeholders.find((each) => each.name === name && each.use === "url");
  if (address) return address.isAlone && typeof known !== "object" ? `https://example.com/${field}` : (known ?? field);
  return known ?? `[${name.replaceAll(/[_.]/g, " ")}]`;
}
