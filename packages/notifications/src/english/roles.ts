// Decides where "you" can replace a name in an English sentence, and which other words must change. If these rules
// cannot produce a correct sentence, the name stays.

import type { Edit } from "@safefmt/base";
import { HOLE, lazyPattern } from "@safefmt/base";
import { isNameOnly, type Surroundings, speaksOfThem, speaksToReader } from "./names";
import {
  endsInS,
  goesWithYou,
  isHeadlinePassive,
  isIrregular,
  isThirdPerson,
  pluralOf,
  verbAfter,
  verbsAfter,
  wordAt,
} from "./verbs";
import { isConjunction, isPersonNoun, isPreposition, isThingNoun } from "./words";

/** The part that a value plays in its sentence. */
export interface Role {
  /** The viewer's label here, or undefined if their name has to stay. */
  readonly you: string | undefined;
  /** Whether only a name fits here, as in a greeting. The same person may still be "you" elsewhere in the line. */
  readonly isName?: boolean;
  /** Whether the value is the subject of its sentence. */
  readonly isSubject: boolean;
  /** If the value may be the object of an earlier subject's action: the position of that subject. Otherwise -1. */
  readonly objectOf: number;
  /** The position of another value that may be this subject's verb, or -1. */
  readonly verb: number;
  /** Edits to the following words when the value is the viewer. Only a subject's edits may come after another value. */
  readonly edits: readonly Edit[];
  /** Edits to the following words when the value is several people. */
  readonly pluralEdits: readonly Edit[];
}

/** How far around a value the rules look, so that the work is linear in the template. */
const REACH = 300;
const NAME_STAYS: Role = { you: undefined, isSubject: false, objectOf: -1, verb: -1, edits: [], pluralEdits: [] };

const lastWord = (text: string): string | undefined => /\b([a-z]+),?\s+$/i.exec(text.slice(-40))?.[1];

/** Whether words begin with a verb that goes with "he" but not with "you". */
export const startsInThirdPerson = (words: string): boolean => endsInS(wordAt(` ${words.slice(0, REACH)}`, 0).word);

/** Whether a placeholder's name shows that its value is not a person: true for `post_title`, false for `postAuthor`. */
export function namesThing(name: string): boolean {
  const words = name.split(/[^a-zA-Z]+|(?=[A-Z])/);
  return words.some(isThingNoun) && !words.some(isPersonNoun);
}

function surroundingsOf(text: string, people: string, at: number): Surroundings {
  const from = Math.max(0, at - REACH);
  const sentences = text.slice(from, at).split(/(?<!\b(?:mrs?|ms|dr|prof|vs|cf|e\.g|i\.e|feat|incl))[.!?]\s|\n\s*\n/i);
  const before = sentences.at(-1) as string;
  // Mask quoted text, because a quotation has its own subjects and its own "you".
  const ahead = (wording: string): string[] =>
    wording
      .slice(at + 1, at + REACH)
      .replace(/(?<=\s["“])[^"”\n]+(?=[^"”\n]["”])/g, (quoted) => "_".repeat(quoted.length))
      .split(/[.!?](?:\s+|$)|\n\s*\n/, 2);
  const [after = ""] = ahead(text);
  const [peopleAfter = "", nextSentence = ""] = ahead(people);
  return { before, after, peopleBefore: people.slice(at - before.length, at), peopleAfter, nextSentence };
}

/** A label such as "[Shop]" or "Re: [Shop]" is no part of the sentence. */
const LABEL = /* @__PURE__ */ lazyPattern(
  String.raw`(?<=^|\n)(?:(?:re|fwd?): *)*(?:[^\p{L}\p{N}\x1a[(\n]*[[(][^\])\n]*[\])])+ +(?=\W*$)`,
  "iu",
);
const AFTER_SENTENCE = /* @__PURE__ */ lazyPattern(String.raw`(?:^|[.!?…]["'”’)]*\s|\n\s*\n)[^\p{L}\p{N}\x1a]*$`);
const AFTER_LINE = /* @__PURE__ */ lazyPattern(String.raw`\n[^\p{L}\p{N}\x1a]*$`);
const WORD_FOLLOWS = /* @__PURE__ */ lazyPattern(String.raw`^\S* +\p{L}`);

function opensSentence(text: string, at: number): boolean {
  const before = (at > REACH ? "x" : "") + text.slice(Math.max(0, at - REACH), at);
  if (/\b(?:mrs?|ms|dr|prof|vs|cf|e\.g|i\.e|feat|incl)\.\s+$/i.test(before) || isPreposition(lastWord(before)))
    return false;
  const bare = before.replace(LABEL(), "");
  if (AFTER_SENTENCE().test(bare)) return true;
  // After a single line break, a value opens a sentence only if words follow it: else the line was wrapped.
  return AFTER_LINE().test(bare) && WORD_FOLLOWS().test(text.slice(at, at + 9));
}

function possessiveRole(around: Surroundings, at: number, opens: boolean): Role {
  const { after } = around;
  if (/^..\s+(?:been|got|just|now|an?|the|not)\b/.test(after) || speaksOfThem(around, "possessive")) return NAME_STAYS;
  const word = /^..\s*[,;:)]|^..$/.test(after) ? "ours" : "our";
  return { ...NAME_STAYS, you: (opens ? "Y" : "y") + word, edits: [{ start: at + 1, end: at + 3, text: "" }] };
}

/** Whether "you" can be the subject of the words after a value, once "is", "was", "has" and "does" agree. */
function takesYou(around: Surroundings): boolean {
  const { after, peopleAfter } = around;
  const first = verbAfter(after);
  const { word } = first;
  const hasVerb =
    word === "" ||
    /^(?:and|or)$/.test(word) ||
    isIrregular(first) ||
    goesWithYou(word) ||
    /^['’]e?d\b/.test(first.rest);
  return (
    hasVerb &&
    !/^(?:,|\s+(?:from|at|of)\s)/.test(after) &&
    !verbsAfter(after).some((verb) => !isIrregular(verb) && isThirdPerson(verb)) &&
    !isHeadlinePassive(word, peopleAfter.slice(first.start + word.length)) &&
    !speaksOfThem(around, "subject")
  );
}

function subjectRole(around: Surroundings, at: number): Role {
  const { after } = around;
  const edits = pluralOf(verbsAfter(after), at + 1);
  const you = takesYou(around) && !speaksToReader(around, true) ? "You" : undefined;
  const verb = after.startsWith(` ${HOLE}`) ? at + 2 : -1;
  return { ...NAME_STAYS, you, isSubject: true, verb, edits, pluralEdits: edits };
}

/** Whether a later value is the object of the subject's own action, judging by the words between the two. */
function isOwnAct(between: string): boolean {
  if (/\b(?:that|who|whose|which|when|because|while|if|said|says)\b|\b(?:and|but)\s+\x1a/.test(between)) return false;
  // In "asked Bob to add", Bob does the adding. In "decided to add", the subject does.
  if (/\bto\s+[a-z]+\s+$/.test(between))
    return /^\s*(?:[a-z]+\s+){1,2}to\s+[a-z]+\s+$/.test(between) && !/\b(?:asked|told|invited)\s+(?!to)/.test(between);
  return !between.includes(HOLE) || /\x1a['"”’]?\s+(?:to|for|with|on|from|about)\s+$/.test(between);
}

/** The role of a value further on in its sentence: an object, or the subject of a later clause. */
function innerRole(around: Surroundings, at: number): Role {
  const { before, after } = around;
  const previous = lastWord(before);
  const opensClause =
    /(?:[,:;—–(|·»\]]|\s-|, and|(?:looks|seems) like)\s*["“]?$/.test(before) || isConjunction(previous);
  const next = verbAfter(after);
  const hasVerb = opensClause
    ? isIrregular(next) || endsInS(next.word)
    : !isPreposition(previous) && isThirdPerson(next) && !/^,/.test(after);
  if (hasVerb) {
    const isSubject = opensClause || /(?<!\x1a|\byou) and $/.test(before);
    const [own = ""] = after.split(HOLE);
    const verbs = verbsAfter(after).filter(({ start }) => start < own.length);
    return { ...NAME_STAYS, pluralEdits: isSubject ? pluralOf(verbs, at + 1) : [] };
  }
  const goesWrong = opensClause && goesWithYou(next.word) ? !takesYou(around) : speaksOfThem(around, "object");
  if (goesWrong || speaksToReader(around, false)) return NAME_STAYS;
  const first = around.peopleBefore.indexOf(HOLE);
  const isObject = first >= 0 && !opensClause && isOwnAct(before.slice(first + 1));
  return { ...NAME_STAYS, you: "you", objectOf: isObject ? at - before.length + first : -1 };
}

const JOINS_BEFORE = /* @__PURE__ */ lazyPattern(String.raw`[\p{L}\p{N}@#/]$`);
const JOINS_AFTER = /* @__PURE__ */ lazyPattern(String.raw`^[\p{L}\p{N}@]`);
const POSSESSIVE = /* @__PURE__ */ lazyPattern(String.raw`^['’]s(?!\p{L})`);

/**
 * The role of the value at position `at` in a message's text. `people` is the same text with "0" in place of each value
 * for which `namesThing` is true.
 */
export function roleAt(text: string, people: string, at: number): Role {
  const around = surroundingsOf(text, people, at);
  const { before, after } = around;
  if (JOINS_BEFORE().test(before.slice(-2)) || JOINS_AFTER().test(after)) return { ...NAME_STAYS, isName: true };
  const opens = opensSentence(text, at);
  const isPossessive = POSSESSIVE().test(after);
  const role = isPossessive
    ? possessiveRole(around, at, opens)
    : opens
      ? subjectRole(around, at)
      : innerRole(around, at);
  return isNameOnly(around, isPossessive) ? { ...role, you: undefined, isName: true } : role;
}
