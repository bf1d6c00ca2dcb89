/** Random choices that are the same in every run. */
export function seeded(seed) {
  let state = seed;
  function below(limit) {
    state = (state * 48271) % 2147483647;
    return state % limit;
  }
  const pick = (items) => items[below(items.length)];
  function shuffled(items) {
    const left = [...items];
    return items.map(() => left.splice(below(left.length), 1)[0]);
  }
  return { below, pick, shuffled };
}
