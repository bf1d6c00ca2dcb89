// Phrase search for `highlight`.

/**
 * Longer phrases are searched without a regex. The regex engine cannot compile a pattern of several thousand letters,
 * and can take quadratic time on shorter ones.
 */
const LONGEST_PATTERN = 1000;

export interface Match {
  readonly 0: string;
  readonly index: number;
}

/** Gives the matches of one phrase, in order. */
export type Finder = (text: string) => Iterator<Match, undefined>;

const patternOf = (phrase: string): RegExp => new RegExp(phrase.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), "giu");

/**
 * Maps all letter cases of a character to one form. The regex engine confirms the result, because it does not treat `ı`
 * as `i`, for example.
 */
function foldCase(character: string): string {
  const isSame = (other: string): boolean =>
    other === character || (other.length === character.length && patternOf(character).test(other));
  return [character.toUpperCase().toLowerCase(), character.toLowerCase()].find(isSame) ?? character;
}

/** Finds what `patternOf` would, by the Knuth-Morris-Pratt algorithm. */
function longPhraseFinder(phrase: string): Finder {
  const folded = new Map<string, string>();
  const fold = (character: string): string =>
    folded.get(character) ?? (folded.set(character, foldCase(character)).get(character) as string);
  const wanted = Array.from(phrase, fold);
  /** For each number of matched characters, how many of them still match after a mismatch. */
  const fallback = [0, 0];
  const advance = (from: number, character: string): number => {
    let matched = from;
    while (matched > 0 && wanted[matched] !== character) matched = fallback[matched] as number;
    return wanted[matched] === character ? matched + 1 : 0;
  };
  for (let i = 1; i < wanted.length; i++) fallback.push(advance(fallback[i] as number, wanted[i] as string));

  return function* (text) {
    let [matched, end] = [0, 0];
    for (const character of text) {
      end += character.length;
      matched = advance(matched, fold(character));
      if (matched < wanted.length) continue;
      matched = 0;
      yield { 0: text.slice(end - phrase.length, end), index: end - phrase.length };
    }
    return undefined;
  };
}

export function finderOf(phrase: string | RegExp): Finder {
  if (!(phrase instanceof RegExp) && String(phrase).length > LONGEST_PATTERN) return longPhraseFinder(String(phrase));
  const pattern =
    phrase instanceof RegExp
      ? new RegExp(phrase.source, `${phrase.flags.replace(/[gy]/g, "")}g`)
      : patternOf(String(phrase));
  return (text) => text.matchAll(pattern);
}

/** The matches of all the phrases in order, with none that is empty or overlaps an earlier one. */
export function* matchesIn(text: string, finders: readonly Finder[]): Generator<Match> {
  const searches = finders.map((find) => {
    const rest = find(text);
    return { rest, next: rest.next().value };
  });
  for (let taken = 0; ; ) {
    let first: Match | undefined;
    for (const search of searches) {
      while (search.next && (search.next.index < taken || search.next[0] === ""))
        search.next = search.rest.next().value;
      if (search.next && (!first || search.next.index < first.index)) first = search.next;
    }
    if (!first) return;
    yield first;
    taken = first.index + first[0].length;
  }
}
