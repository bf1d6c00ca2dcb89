import { resolve } from "node:path";
import { seeded } from "./random.mjs";

const NAMES = [
  "Alice",
  "Bob",
  "Carol Diaz",
  "Dmitri",
  "Erin O'Neil",
  "Femi",
  "Grace Hopper",
  "Hassan",
  "Ines",
  "Jo",
  "Zoë",
  "健二",
];
const WORDS =
  "the a this we you really love new photo looks great thanks for sharing see at lunch tomorrow agree not sure about that one maybe next week".split(
    " ",
  );
const SPECIAL = ["<b>bold</b>", "R&D", "it's", '"quoted"', "<3"];
const FOREIGN = ["café", "naïve", "ありがとう", "спасибо", "🎉"];

const { below, pick } = seeded(1);

/** One comment in five has something to escape, and one in five is not ASCII. */
function comment() {
  const words = Array.from({ length: 3 + below(22) }, () => pick(WORDS));
  if (below(5) === 0) words.splice(below(words.length), 0, pick(SPECIAL));
  if (below(5) === 0) words.splice(below(words.length), 0, pick(FOREIGN));
  return words.join(" ");
}

const PEOPLE = NAMES.map((name, id) => ({ type: "user", id, name, url: `/people/${1000 + id}` }));

/** Nobody is there twice, so that a peer need not look for that. */
function people(count) {
  const left = [...PEOPLE];
  return Array.from({ length: count }, () => left.splice(below(left.length), 1)[0]);
}

const input = (_, id) => ({
  id,
  user: pick(NAMES),
  target: pick(NAMES),
  comment: comment(),
  amount: below(100_000) / 100,
  count: 1 + below(40),
  url: `https://example.com/posts/${below(100_000)}?ref=feed`,
  people: people(1 + below(6)),
  pair: people(2),
});

/** Through JSON, so that the strings are as flat as those from a database or a request. */
export const stored = (value) => JSON.parse(JSON.stringify(value));

export const inputs = stored(Array.from({ length: 400 }, input));

/** The path in an environment variable, if it is set. npm's INIT_CWD is where the command was typed. */
export const pathIn = (variable) => process.env[variable] && resolve(process.env.INIT_CWD ?? "", process.env[variable]);

/** The reader: one of the twelve people, so in about a sixth of the pairs and three lists in ten. */
export const viewer = { type: "user", id: 7 };
