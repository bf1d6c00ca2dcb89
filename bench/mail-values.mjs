// Values for any email template, and the same template for Handlebars.
import { both } from "./measure.mjs";

export const baseUrl = "https://example.com";

/** What a placeholder is filled with: the first of these that its name matches. */
const VALUES = [
  [/url$|link$/i, ({ url }) => url],
  [/email$/i, ({ id }) => `help${id}@example.com`],
  [/date$/i, ({ count }) => `${1 + (count % 28)} March 2026`],
  [/id$|length$|count$|days$/i, ({ count }) => count],
  [/amount$|total$|price$/i, ({ amount }) => `$${amount.toFixed(2)}`],
  [/description$/i, ({ comment }) => comment.split(" ").slice(0, 4).join(" ")],
  [/body$|comment$/i, ({ comment }) => comment],
  [/./, ({ user }) => user],
];

export const namesIn = (source) => [...new Set(source.match(/(?<=%\{)\w+(?=\})/g))];

export const valuesFor = (names, input) =>
  Object.fromEntries(names.map((name) => [name, VALUES.find(([pattern]) => pattern.test(name))[1](input)]));

/** `once` with its row inside a Handlebars loop. The row is what `twice` has more. */
function withLoop(once, twice, section) {
  let end = 0;
  while (end < once.length && once[end] === twice[end]) end++;
  const start = end - (twice.length - once.length);
  return `${once.slice(0, start)}{{#each ${section}}}${once.slice(start, end)}{{/each}}${once.slice(end)}`;
}

/**
 * The two parts of `mail` as Handlebars templates, already inlined and with the fixed URLs absolute. `section` names
 * the mail's list of rows, if it has one.
 */
export function handlebarsSources(mail, names, section) {
  const standIn = (name, i) => `${VALUES[0][0].test(name) ? "https://stand.in/" : ""}standin${i}x`;
  const values = Object.fromEntries(names.map((name, i) => [name, standIn(name, i)]));
  const sources = (rows) =>
    both(mail({ ...values, ...rows }, { baseUrl })).map((output) =>
      output.replaceAll("{{", "\\{{").replace(/(?:https:\/\/stand\.in\/)?standin(\d+)x/g, (_, i) => `{{${names[i]}}}`),
    );
  if (!section) return sources();
  const twice = sources({ [section]: [values, values] });
  return sources({ [section]: [values] }).map((once, part) => withLoop(once, twice[part], section));
}
