// What "you" does to an English sentence. Where the rules here cannot make it right, the name stays.
import { type Edit, HOLE } from "@safefmt/safe-buffer/internal";

/** The part that a value plays in its sentence. */
export interface Role {
  /** The viewer's label here, or undefined if their name has to stay. */
  readonly you: string | undefined;
  readonly isPossessive: boolean;
  /** Whether it is its sentence's subject. */
  readonly isSubject: boolean;
  /** The position of the subject whose act it may be the object of, or -1. */
  readonly objectOf: number;
  /** Changes to the other words when it is the viewer or, for a subject, several people. */
  readonly edits: readonly Edit[];
}

/** How far around a value the rules look, so that the work is linear in the template. */
const REACH = 300;
const AGREED: Readonly<Record<string, string>> = { is: "are", was: "were", has: "have", does: "do" };

const oneOf = (words: string): string => `(?:${words.replaceAll(" ", "|")})`;
const lastWord = (words: string): RegExp => new RegExp(`\\b${oneOf(words)},?\\s+$`, "i");

const ADVERBS = `(?:(?:[a-z]+ly|${oneOf("also just already now still never once again always often then too soon first sometimes no longer")})\\s+)*`;
const IRREGULAR = "(is|was|has|does)(?:n['’]t)?(?![\\p{L}-])";
/** Verbs that notifications use and that are seldom plural nouns. */
const VERBS = oneOf(
  "wants needs follows loves says thinks knows seems owes owns invites agrees asks sends gives gets goes becomes joins recommends suggests approves accepts",
);
const ASIDE = "(?:\\s*\\([^)]*\\))?";

const NEXT_IRREGULAR = new RegExp(`^(${ASIDE}\\s+${ADVERBS})${IRREGULAR}`, "u");
const JOINED_IRREGULAR = new RegExp(`(\\b(?:and|but|or)\\s+${ADVERBS})${IRREGULAR}`, "gu");
const NEXT_ENDS_IN_S = new RegExp(
  `^${ASIDE}\\s+${ADVERBS}(?!${oneOf("as this his its always sometimes perhaps towards besides")}\\b)[a-z-]*[a-rtv-z]s(?![\\p{L}-])`,
  "u",
);
const NEXT_VERB = new RegExp(`^\\s+${ADVERBS}(?:${VERBS}|likes)\\b`);
const JOINED_VERB = new RegExp(
  `\\b(?:and|but|or)\\s+${ADVERBS}(?:${VERBS}\\b|[a-z]+s\\s+(?:it|you|your|to|an?|the|this)\\b)`,
);
const THIRD_PERSON = /\b(?:his|her|their|himself|herself|themself|themselves)\b/;

const SENTENCE_START = /(?:^|[.!?…]["'”’)]*\s|\n\s*\n)[^\p{L}\p{N}\x1a]*$/u;
const ABBREVIATION = /\b(?:mrs?|ms|dr|prof|vs|cf|e\.g|i\.e|feat|incl)\.\s+$/i;
const PREPOSITION = lastWord("by to from with for of about on at in against without like than");
const CLAUSE_START = new RegExp(
  `[,:;—–(]\\s*["“]?$|${lastWord("that when if because while since after before until as once where whether but so now today yesterday says said thinks thought").source}`,
  "i",
);
const ADDRESS = lastWord("hi hello hey dear welcome thanks congratulations goodbye mrs?\\. ms\\. dr\\. prof\\.");

const NAME_STAYS: Role = { you: undefined, isPossessive: false, isSubject: false, objectOf: -1, edits: [] };

function opensSentence(text: string, at: number): boolean {
  const before = (at > REACH ? "x" : "") + text.slice(Math.max(0, at - REACH), at);
  if (ABBREVIATION.test(before) || PREPOSITION.test(before)) return false;
  // After a single line break, a value opens a sentence only if words follow it: else the line was wrapped.
  return (
    SENTENCE_START.test(before) ||
    (/\n[^\p{L}\p{N}\x1a]*$/u.test(before) && /^\S* +\p{L}/u.test(text.slice(at, at + 9)))
  );
}

function subjectRole(after: string, offset: number): Role {
  // Past another value, a verb or pronoun may belong to that one.
  const [own = ""] = after.replace(/\([^)]*\)/, (aside) => aside.replaceAll(HOLE, " ")).split(HOLE);
  const next = NEXT_IRREGULAR.exec(after);
  const isCompound = /^\s+(?:and|or)\s/.test(after);
  const verbs = [...(next ? [next] : []), ...(isCompound ? [] : after.matchAll(JOINED_IRREGULAR))];
  const edits = verbs.map(({ 1: lead = "", 2: verb = "", index }): Edit => {
    const start = offset + index + lead.length;
    return { start, end: start + verb.length, text: AGREED[verb] as string };
  });
  const goesWrong = (!next && NEXT_ENDS_IN_S.test(after)) || JOINED_VERB.test(after) || THIRD_PERSON.test(own);
  return { ...NAME_STAYS, you: goesWrong || after.startsWith(",") ? undefined : "You", isSubject: true, edits };
}

/** The role of the value at `at` in a message's wording. */
export function roleAt(text: string, at: number): Role {
  const before = text.slice(Math.max(0, at - REACH), at);
  const [after = ""] = text.slice(at + 1, at + REACH).split(/[.!?](?:\s|$)|\n\s*\n/);
  if (/[\p{L}\p{N}@#/]$/u.test(before) || /^[\p{L}\p{N}@]/u.test(after) || ADDRESS.test(before)) return NAME_STAYS;
  const opens = opensSentence(text, at);

  if (/^['’]s(?!\p{L})/u.test(after)) {
    const word = /^..\s*[,;:)]|^..$/.test(after) ? "ours" : "our";
    const edits = [{ start: at + 1, end: at + 3, text: "" }];
    return { ...NAME_STAYS, you: (opens ? "Y" : "y") + word, isPossessive: true, edits };
  }
  if (opens) return subjectRole(after, at + 1);

  const opensClause = CLAUSE_START.test(before);
  const verbFollows = NEXT_IRREGULAR.test(after) || (opensClause ? NEXT_ENDS_IN_S : NEXT_VERB).test(after);
  if (verbFollows && !PREPOSITION.test(before)) return NAME_STAYS;
  const sentence = before.split(/[.!?]\s|\n\s*\n/).at(-1) as string;
  const first = sentence.indexOf(HOLE);
  const isObject = first >= 0 && !opensClause && !/\b(?:that|who|which|when|because|if|said|says)\b/.test(sentence);
  return { ...NAME_STAYS, you: "you", objectOf: isObject ? at - sentence.length + first : -1 };
}
