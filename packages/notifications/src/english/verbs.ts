// Finds the verbs that follow an English subject, and their forms for "you" and for several people.

import type { Edit } from "@safefmt/base";
import { HOLE, lazyPattern } from "@safefmt/base";
import {
  endsInIdleS,
  goesWithBy,
  isAdverb,
  isAuxiliary,
  isIrregularPast,
  isPreposition,
  isTransitivePast,
  isVerb,
  isVerbOrNoun,
} from "./words";

/** A word in a position where a verb is expected. */
export interface Word {
  readonly word: string;
  readonly start: number;
  /** The text after it. */
  readonly rest: string;
}

const IRREGULAR: Readonly<Record<string, string>> = { is: "are", was: "were", has: "have", does: "do" };

/** "is", "was", "has" or "does", with or without the n of "n't". */
const irregularIn = (word: string): string | undefined => /^(is|was|has|does)n?$/i.exec(word)?.[1];

export const isIrregular = ({ word }: Word): boolean => irregularIn(word) !== undefined;

/** Whether a word may be a verb that goes with "he", or else a plural noun. */
export const endsInS = (word: string): boolean => /^[a-z-]*[a-rt-z]s$/i.test(word) && !endsInIdleS(word);

const isPast = (word: string): boolean =>
  /[a-z]['’]?ed$/i.test(word) || isIrregularPast(word) || isIrregularPast(word.replace(/^(?:re|un|co)-?/, ""));

/** Whether a word is a verb that needs no change after "you". */
export const goesWithYou = (word: string): boolean =>
  isPast(word) || isAuxiliary(word) || isVerb(word) || isVerbOrNoun(word);

const NEXT_WORD = /* @__PURE__ */ lazyPattern(String.raw`^\s+(\p{L}[\p{L}-]*)?`);

/**
 * The first word at or after `from` that is not an adverb. `word` is empty if something other than a word comes first.
 */
export function wordAt(text: string, from: number): Word {
  for (let start = from; ; ) {
    const [all = "", word = ""] = NEXT_WORD().exec(text.slice(start)) ?? [];
    start += all.length;
    const isSkipped = isAdverb(word) || (/^[a-z]+ly$/.test(word) && !goesWithYou(word));
    if (!isSkipped) return { word, start: start - word.length, rest: text.slice(start) };
  }
}

/** The word after a subject, skipping any description of the subject: "(away)", ", our guest," or "from Acme". */
export function verbAfter(after: string): Word {
  const aside =
    /^(?:\s*\([^)]*\)|, (?:an?|the|your|our|who) [^,]*,| (?:from|at|of|in|on|via)(?: (?:\x1a|[A-Z]\w*))+)?/.exec(after);
  return wordAt(after, aside?.[0].length ?? 0);
}

/**
 * The base form of a word that is certainly a verb ending in -s, otherwise undefined. `isLikely` means that a plural
 * noun is likely in this position. A word that could be either then counts as a verb only if an object follows.
 */
function baseOf({ word, rest }: Word, isLikely: boolean): string | undefined {
  if (!endsInS(word)) return undefined;
  const base = word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|sh|ch|x|zz|o)es$|s$/, "");
  if (isAuxiliary(wordAt(rest, 0).word) || /^\s+(?:is|was|has)\b/.test(rest)) return undefined;
  if (isVerb(base)) return base;
  if (/^\s+(?:this|that|the|an?) (?:last |past )?(?:morning|day|week|month|year)\b/.test(rest)) return undefined;
  if (/^\s+you['’]/.test(rest) || (/^\s+you\s/.test(rest) && isPast(wordAt(rest, 4).word))) return undefined;
  if (/^\s+(?:your?|an?|the|this|it|them|their|his|her|our|us|me)\b/.test(rest)) return base;
  const hasComplement = /^\s+(?:[\x1a\d"“]|(?:to|on|with|for|in|at|that|access|permission|help)\s)/.test(rest);
  const hasPluralObject = endsInS(wordAt(rest, 0).word);
  if (!(hasComplement || hasPluralObject) || !isVerbOrNoun(base)) return undefined;
  // "Ann and Bo comments on it were hidden" has its verb further on.
  return (isLikely ? /^\s+(?:\x1a|to (?:join|be|see|meet))/.test(rest) : !/\b(?:are|were|have)\b/.test(rest))
    ? base
    : undefined;
}

/** Whether the word after a person is certainly that person's verb, in the third person singular. */
export const isThirdPerson = (verb: Word): boolean => isIrregular(verb) || baseOf(verb, true) !== undefined;

/** A subject's first verb, and each word after "and", "but" or "or", until another subject begins. */
export function verbsAfter(after: string): Word[] {
  const first = verbAfter(after);
  if (/^(?:and|or)$/.test(first.word)) return [];
  const verbs = [first];
  const turns = /\b(?:(and|but|or)|that|who|whose|which|when|because|while|if|said|says)\b|[:;]|\x1a/g;
  for (const { 0: turn, 1: joiner, index } of first.rest.matchAll(turns)) {
    const next = wordAt(after, after.length - first.rest.length + index + turn.length);
    if (joiner) verbs.push(next);
    else if (turn !== HOLE || isThirdPerson(next)) break;
  }
  return verbs;
}

/** The edits that make a subject's verbs plural. `offset` is the position of the text that `verbs` were read from. */
export function pluralOf(verbs: readonly Word[], offset: number): Edit[] {
  return verbs.flatMap((verb, i) => {
    const old = irregularIn(verb.word) ?? verb.word;
    const plural = isIrregular(verb) ? IRREGULAR[old.toLowerCase()] : baseOf(verb, i > 0);
    if (plural === undefined) return [];
    const text = /^[A-Z]/.test(old) ? plural.charAt(0).toUpperCase() + plural.slice(1) : plural;
    const start = offset + verb.start;
    return { start, end: start + old.length, text: old === old.toUpperCase() ? text.toUpperCase() : text };
  });
}

/**
 * Whether a verb is a passive without its "was", as in "Ann muted by Bo". In `rest`, only people are marked as values.
 */
export function isHeadlinePassive(word: string, rest: string): boolean {
  if (/^\s+(?:(?:up|out|off|in)\s+)?by\s+(?:\x1a|an?\s|the\s|admin|mod|staff|system|[A-Z])/.test(rest))
    return !isAuxiliary(word) && !goesWithBy(word);
  if (!isTransitivePast(word)) return false;
  const next = wordAt(rest, 0).word;
  return rest.trim() === "" || isPreposition(next) || /^(?:as|until)$/.test(next);
}
