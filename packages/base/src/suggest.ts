const MAX_NAME = 120;

/**
 * The edit distance between two names. Swapping adjacent characters is one edit. Stops early once `limit` is exceeded.
 */
function distance(first: string, second: string, limit: number): number {
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  const [a, b] = [first.slice(shared), second.slice(shared)];
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2] : undefined;
      const replaced = (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(replaced, Math.min(above[j] as number, row[j - 1] as number, swapped ?? Infinity) + 1);
    }
    if (Math.min(...row) > limit) return limit + 1;
    [before, above] = [above, row];
  }
  return above[b.length] as number;
}

/** `Did you mean "user"? ` if one of `candidates` is near `name`, else nothing. */
export function suggest(name: string, candidates: Iterable<string>): string {
  if (name.length > MAX_NAME) return "";
  const fold = (text: string): string => text.toLowerCase().replaceAll("_", "");
  const wanted = fold(name);
  let best = "";
  let limit = Math.min(3, Math.ceil((wanted.length + 1) / 3), wanted.length - 1);
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (candidate === name || Math.abs(folded.length - wanted.length) > limit) continue;
    const edits = distance(wanted, folded, limit);
    if (edits <= limit) [best, limit] = [`Did you mean ${JSON.stringify(candidate)}? `, edits - 1];
  }
  return best;
}
