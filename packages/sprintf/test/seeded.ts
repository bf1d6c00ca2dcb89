/** How many cases a property test runs: its own quick number, or `CASES=1000000` for a long run. */
export const caseCount = (quick) => Number(process.env.CASES ?? quick);

/** A small seeded generator (xorshift32). `SEED=7` gives other cases. */
export function seeded(seed = Number(process.env.SEED ?? 1)) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  const pick = (items) => items[below(items.length)];
  const join = (items, most) => Array.from({ length: below(most + 1) }, () => pick(items)).join("");
  return { next, below, pick, join, chance: (probability) => next() < probability };
}
