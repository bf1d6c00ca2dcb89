// What "you" does to an English sentence. Where the rules here cannot make it right, the name stays.
import type { Edit } from "../compile/template";

/** Stands for a value in the wording that the rules read. The patterns below spell it `\x1a`. */
export const HOLE = "\x1a";

/** The part that a value plays in its sentence. */
export interface Role {
  /** The viewer's label here, or undefined if their name has to stay. */
  readonly you: string | undefined;
  /** Whether it is its sentence's subject. */
  readonly isSubject: boolean;
  /** The position of the subject whose act it may be the object of, or -1. */
  readonly objectOf: number;
  /** The position of a value that may be its verb, or -1. */
  readonly verb: number;
  /** Changes to the words after it when it is the viewer. Only a subject's may reach past another value. */
  readonly edits: readonly Edit[];
  /** The same when it is several people. */
  readonly pluralEdits: readonly Edit[];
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
  "wants needs follows loves says thinks knows seems owes owns invites agrees asks sends gives gets goes becomes joins recommends suggests approves accepts requests",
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
  `\\b(?:and|but|or)\\s+${ADVERBS}(?:${VERBS}\\b|[a-z]+s\\s+(?:it|you|your|an?|the|this)\\b)`,
);
const THIRD_PERSON = /\b(?:his|her|their|himself|herself|themself|themselves)\b/;

const SENTENCE_START = /(?:^|[.!?…]["'”’)]*\s|\n\s*\n)[^\p{L}\p{N}\x1a]*$/u;
const ABBREVIATION = /\b(?:mrs?|ms|dr|prof|vs|cf|e\.g|i\.e|feat|incl)\.\s+$/i;
const PREPOSITION = lastWord("by to from with for of about on at in against without like than");
const CLAUSE_START = new RegExp(
  `[,:;—–(]\\s*["“]?$|${lastWord("that when if because while since after before until as once where whether but so now today yesterday says said thinks thought").source}`,
  "i",
);
/** Words after which only a name will do: a greeting, a title, a noun that the name explains, a question's verb. */
const NEEDS_NAME = new RegExp(
  `(?<!\\bto |\\x1a )(?:\\b${oneOf("hi hello hey dear welcome thanks congratulations goodbye birthday morning evening")},?|\\b${oneOf("mrs? ms dr prof")}\\.|` +
    `\\b${oneOf("friend colleague teammate contact user member admin moderator")}|(?:^|[.!?]\\s+)${oneOf("is was has does isn't hasn't")}) +$`,
  "i",
);
const SUBORDINATE = /\b(?:that|who|whose|which|when|because|while|if|said|says)\b/;
const QUALIFIED = /^(?:,|\s+(?:from|at|of|in|on|with|via)\s)/;

const NAME_STAYS: Role = { you: undefined, isSubject: false, objectOf: -1, verb: -1, edits: [], pluralEdits: [] };

function opensSentence(text: string, at: number): boolean {
  const before = (at > REACH ? "x" : "") + text.slice(Math.max(0, at - REACH), at);
  if (ABBREVIATION.test(before) || PREPOSITION.test(before)) return false;
  // After a single line break, a value opens a sentence only if words follow it: else the line was wrapped.
  return (
    SENTENCE_START.test(before) ||
    (/\n[^\p{L}\p{N}\x1a]*$/u.test(before) && /^\S* +\p{L}/u.test(text.slice(at, at + 9)))
  );
}

/** Whether words begin with a verb that goes with "he" but not with "you". */
export const startsInThirdPerson = (words: string): boolean => NEXT_ENDS_IN_S.test(` ${words}`);

function subjectRole(after: string, offset: number): Role {
  const [clause = ""] = after.split(SUBORDINATE);
  const next = NEXT_IRREGULAR.exec(after);
  const isCompound = /^\s+(?:and|or)\s/.test(after);
  const verbs = [...(next ? [next] : []), ...(isCompound ? [] : clause.matchAll(JOINED_IRREGULAR))];
  const edits = verbs.map(({ 1: lead = "", 2: verb = "", index }): Edit => {
    const start = offset + index + lead.length;
    return { start, end: start + verb.length, text: AGREED[verb] as string };
  });
  // Past a value that is the verb's object, "their" may be that one's.
  const [own = ""] = after.replace(/\([^)]*\)|\x1a['’]s|^\s+(?:and|or)\s+\x1a/g, "").split(HOLE);
  const goesWrong =
    (!next && NEXT_ENDS_IN_S.test(after)) ||
    JOINED_VERB.test(clause) ||
    THIRD_PERSON.test(own) ||
    QUALIFIED.test(after);
  const verb = after.startsWith(` ${HOLE}`) ? offset + 1 : -1;
  return { ...NAME_STAYS, you: goesWrong ? undefined : "You", isSubject: true, verb, edits, pluralEdits: edits };
}

/** Whether the words between a subject and a later value leave that value the object of the subject's own act. */
function isOwnAct(between: string): boolean {
  if (SUBORDINATE.test(between) || /\b(?:and|but)\s+\x1a/.test(between)) return false;
  // In "asked Bob to add", the adding is Bob's. In "decided to add" it is the subject's.
  if (/\bto\s+[a-z]+\s+$/.test(between))
    return /^\s*(?:[a-z]+\s+){1,2}to\s+[a-z]+\s+$/.test(between) && !/\b(?:asked|told|invited)\s+(?!to)/.test(between);
  return !between.includes(HOLE) || /\x1a['"”’]?\s+(?:to|for|with|on|from|about)\s+$/.test(between);
}

/** The role of the value at `at` in a message's wording. */
export function roleAt(text: string, at: number): Role {
  const before = text.slice(Math.max(0, at - REACH), at);
  const [after = ""] = text.slice(at + 1, at + REACH).split(/[.!?](?:\s|$)|\n\s*\n/);
  if (/[\p{L}\p{N}@#/]$/u.test(before) || /^[\p{L}\p{N}@]/u.test(after) || NEEDS_NAME.test(before)) return NAME_STAYS;
  const opens = opensSentence(text, at);

  if (/^['’]s(?!\p{L})/u.test(after)) {
    if (/^..\s+(?:been|got|just|now)\b/.test(after)) return NAME_STAYS;
    const word = /^..\s*[,;:)]|^..$/.test(after) ? "ours" : "our";
    const edits = [{ start: at + 1, end: at + 3, text: "" }];
    return { ...NAME_STAYS, you: (opens ? "Y" : "y") + word, edits };
  }
  if (opens) return subjectRole(after, at + 1);

  const opensClause = CLAUSE_START.test(before);
  const verbFollows = NEXT_IRREGULAR.test(after) || (opensClause ? NEXT_ENDS_IN_S : NEXT_VERB).test(after);
  if (verbFollows && !PREPOSITION.test(before)) return NAME_STAYS;
  const sentence = before.split(/[.!?]\s|\n\s*\n/).at(-1) as string;
  const first = sentence.indexOf(HOLE);
  // "Welcome back, Ann!" speaks to the reader.
  if (first < 0 && /, +$/.test(before) && /^(?:,|$)/.test(after)) return NAME_STAYS;
  const isObject = first >= 0 && !opensClause && isOwnAct(sentence.slice(first + 1));
  return { ...NAME_STAYS, you: "you", objectOf: isObject ? at - sentence.length + first : -1 };
}
