// Stands in for your database. An event holds only data: no template, no markup and no language.
export const MAX_COMMENT_LENGTH = 280;
const MAX_COMMENTS = 20;

const person = (id, name, gender) => ({ type: "user", id, name, gender });
const ann = person("ann", "Ann", "female");
const bob = person("bob", "Bob", "male");
const noa = person("noa", "נועה", "female");
const zoe = person("zoe", "Zoë", "female");
const kenji = person("kenji", "Kenji", "male");

export const readers = [ann, bob, noa];
export const post = { type: "post", id: 1, name: "Tea & toast" };

const ago = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString();
const history = [
  { type: "commented", at: ago(4), objects: { user: bob, owner: ann, comment: "Needs more <b>butter</b>" } },
  ...[zoe, kenji, bob, noa].map((user) => ({ type: "liked", at: ago(35), objects: { user, post } })),
  { type: "followed", at: ago(180), objects: { user: noa, target: ann } },
  { type: "followed", at: ago(1500), objects: { user: ann, target: bob } },
];
let comments = [];

/** Newest first. */
export const events = () => [...comments, ...history];

export function addComment(user, comment) {
  const event = { type: "commented", at: new Date().toISOString(), objects: { user, owner: ann, comment } };
  comments = [event, ...comments].slice(0, MAX_COMMENTS);
}
