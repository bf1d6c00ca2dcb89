// Finds the cases where an English sentence must keep a person's name, even though its verbs would work with "you".
import { HOLE } from "@safefmt/base";
import { endsInS, goesWithYou, isIrregular, wordAt } from "./verbs";
import {
  goesWithOfYou,
  isAuxiliary,
  isCommand,
  isDeterminer,
  isGreeting,
  isPersonNoun,
  isPreposition,
  takesTwo,
} from "./words";

/** The words around a value. */
export interface Surroundings {
  /** The value's sentence: the text before the value, and the text after it. */
  readonly before: string;
  readonly after: string;
  /** Like `before` and `after`, but with "0" for each value that is not a person. `nextSentence` has the same form. */
  readonly peopleBefore: string;
  readonly peopleAfter: string;
  readonly nextSentence: string;
}

/** Whether a value is what someone is called: "renamed it to Ann", "known as Ann", "Nickname: Ann". */
const isCalled = (before: string, after: string): boolean =>
  /\b(?:renam\w+|(?:nick|user)?name|nick|handle|alias)\b(?:.*\b(?:to|from|is|was|now))?:? +\(?$/i.test(before) ||
  (/(?<!such|well|same|soon|long) as +$/.test(before) && !goesWithYou(wordAt(after, 0).word)) ||
  /\b(?:is|are|was|now|be|someone|an? \w+) called +$/i.test(before);

/** Whether the sentence greets the value: "Welcome back, Ann!" */
const isGreeted = (before: string, after: string): boolean =>
  (/(?<!\x1a), +$/.test(before) && /^(?:,|\s*$)/.test(after)) ||
  (/, +$/.test(before) && after === "") ||
  /\b(?:thank you|welcome (?:back|aboard)|well done|(?:good|great|nice) (?:job|work|luck)) +$/i.test(before);

/**
 * Whether only a name fits here: in a greeting, in quotes, after a title or a noun, or where the sentence is about the
 * name itself.
 */
export function isNameOnly({ before, after }: Surroundings, isPossessive: boolean): boolean {
  const [, earlier, previous] = /(?:([a-z]+|\x1a) +)?\b([a-z]+) +$/i.exec(before.slice(-60)) ?? [];
  const mayBeVerb = earlier === "to" || earlier === HOLE;
  if (isDeterminer(previous) && !(previous === "named" && mayBeVerb)) return true;
  if (isPersonNoun(previous) && !(mayBeVerb && previous === "contact")) return true;
  if (/\b(?:mrs?|ms|dr|prof)\. +$/i.test(before)) return true;
  if (isPossessive) return false;
  return (
    (isGreeting(previous) && !mayBeVerb) ||
    (previous === "of" && !goesWithOfYou(earlier)) ||
    (/["“'‘«]$/.test(before) && /^["”'’»]/.test(after)) ||
    /^\W*(?:is|was|has|does)(?:n['’]t)? +$/i.test(before) ||
    isCalled(before, after) ||
    /^ (?:is|was) (?:\S+ ){1,3}(?:(?:nick|user)?name|handle|alias)\b/.test(after) ||
    isGreeted(before, after)
  );
}

/** Whether a sentence is a command ("Unblock Ann"), or a heading for an action in progress ("Reporting Ann"). */
function isOrder(before: string): boolean {
  const [, first, second] = /^\W*(?:[^:\]\x1a]*[:\]] +)?([a-z]+)\s+([a-z]*)/i.exec(before) ?? [];
  if (/^\W*[a-z]+ing +$/i.test(before)) return true;
  // "Message from Ann" and "Report sent to Ann" begin with a noun.
  const isNoun = /^(?:from|by|for|of|is|was|has|sent|[a-z]+ed)$/.test(second ?? "");
  return (isCommand(first) && !isNoun) || /\bplease\b/i.test(before);
}

/**
 * Whether a sentence already refers to the reader in another role, so that a second "you" would clash: "You tagged
 * you".
 */
export function speaksToReader({ before, after }: Surroundings, isSubject: boolean): boolean {
  if (!isSubject && isOrder(before)) return true;
  const sentence = `${isSubject ? "" : before}\x1a${after}`;
  if (
    /\b(?:requested|asked for) your\b|\byour (?:\w+ ){1,2}(?:from|to|with) \x1a$/i.test(
      isSubject ? after : `${before}\x1a`,
    )
  )
    return true;
  for (const [, first, second] of sentence.matchAll(/\byour (\w+)(?: (\w+))?/gi)) {
    if (takesTwo(first) || (takesTwo(second) && !/^(?:merge|pull)$/.test(first as string))) return true;
  }
  for (const { index } of sentence.matchAll(/(?<!thank )\byou\b/gi)) {
    const lead = sentence.slice(Math.max(0, index - 40), index);
    const previous = /([a-z]+)\s+$/i.exec(lead)?.[1];
    const next = wordAt(sentence, index + 3);
    const hasVerb = /^['’]/.test(next.rest) || goesWithYou(next.word);
    // In "a topic you follow", the "you" only describes a thing, so it does not clash.
    const describes = /\b(?:an?|the|\d+|\x1a) (?:[a-z]+ ){1,3}$/i.test(lead) && !/(?:if|when|so|because) $/.test(lead);
    const isOwnClause = next.word === "" || isAuxiliary(next.word) || /\b(?:that|which|where) $/.test(lead);
    const isApart = describes || (isSubject && isOwnClause);
    if (!hasVerb || !isApart || isPreposition(previous) || /\x1a (?:and|or) $/.test(lead)) return true;
  }
  return false;
}

const hasPlural = (words: string): boolean =>
  words.split(/[^a-z]+/i).some((word) => endsInS(word) && !isIrregular({ word, start: 0, rest: "" }));

/** Whether a later "they", "her" or the like may mean this person. */
export function speaksOfThem(around: Surroundings, part: "subject" | "object" | "possessive"): boolean {
  const { peopleBefore, peopleAfter, nextSentence } = around;
  const own = peopleAfter.replace(/\([^)]*\)|\x1a['’]s|^\s+(?:and|or)\s+\x1a/g, "");
  const pronoun = /\b(?:they|them|theirs?|he|him|his|she|hers?|(?:him|her|them)sel(?:f|ves))\b/i;
  const found = pronoun.exec(`${own}. ${nextSentence}`);
  if (!found) return false;
  const between = found.input.slice(0, found.index);
  const word = found[0].toLowerCase();
  const isNear = found.index < own.length;
  // A pronoun after another person may refer to that person. The exception is when that person is only the object of
  // the action: "added Bo to their list".
  if (between.includes(HOLE))
    return (
      part === "subject" &&
      isNear &&
      /sel|^(?:his|her|their)$/.test(word) &&
      !/\x1a (?:for|of|about|that|to \w+) $/.test(between)
    );
  if ((word === "them" || (!isNear && word.startsWith("the"))) && hasPlural(between)) return false;
  if (part === "subject") return true;
  const hasDoer = peopleBefore.includes(HOLE) || /^\W*(?:someone|somebody)\b/i.test(peopleBefore);
  if (!hasDoer) return part === "object" || !hasPlural(between);
  // "Bo mentioned Ann in their post" is Bo's post, but "Bo thanked Ann for their help" is Ann's help.
  return (
    isNear && /\b(?:for|because|as|since|that|until|and|to (?:update|change|reset|verify|confirm)) $/.test(between)
  );
}
