// Stands in for your database: readers and their activity are made up from the reader's number.
const READERS = [
  { name: "Ann", locale: "en" },
  { name: "Jürgen", locale: "de" },
  { name: "さくら", locale: "ja" },
  { name: "נועה", locale: "he" },
];

const FRIENDS = [
  { name: "Zoë", gender: "female" },
  { name: "Bob", gender: "male" },
  { name: "שרה", gender: "female" },
  { name: "Kenji", gender: "male" },
  { name: "Inès", gender: "female" },
].map((friend, i) => ({ ...friend, type: "user", id: `friend-${i}` }));

export const findReader = (id) => ({ id, email: `reader${id}@example.com`, ...READERS[(id - 1) % READERS.length] });

export function activityOf({ id }) {
  const post = { type: "post", id, name: "Tea & toast", url: `/posts/${id}` };
  const friend = (offset) => FRIENDS[(id + offset) % FRIENDS.length];
  const likes = FRIENDS.slice(0, 1 + (id % 5)).map((user) => ({ type: "liked", objects: { user, post } }));
  const follow = { type: "followed", objects: { user: friend(0) } };
  const comment = { type: "commented", objects: { user: friend(1), post, comment: "Needs more <b>butter</b> & jam" } };
  return [...likes, follow, comment];
}
