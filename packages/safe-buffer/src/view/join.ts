import { invalidArgument, locate } from "@safefmt/base";
import { flatten, isIterable } from "../lists";
import { addValue, type SafeString, safeOf } from "../safe-string";
import { Output } from "../template/output";

function listOf(items: Iterable<unknown>): unknown[] {
  if (!isIterable(items)) throw invalidArgument("the items", "a list", items);
  return [...items];
}

/**
 * Joins values, escaping those that are not safe, the separator too. Nested lists flatten.
 * @example safeJoin(["a & b", tag.b("c")], tag.br()) // a &amp; b<br><b>c</b>
 */
export function safeJoin(items: Iterable<unknown>, separator?: string | SafeString | null): SafeString {
  const output = Output.ofValues();
  try {
    for (const [i, item] of flatten(listOf(items)).entries()) {
      if (i > 0 && separator !== undefined && separator !== null) addValue(output, separator);
      addValue(output, item);
    }
  } catch (error) {
    throw locate(error);
  }
  return safeOf(output);
}

/** The words between the items of `toSentence`. */
export interface SentenceOptions {
  readonly wordsConnector?: string | SafeString | null;
  readonly twoWordsConnector?: string | SafeString | null;
  readonly lastWordConnector?: string | SafeString | null;
}

/**
 * Joins values as an English list.
 * @example toSentence(["a", "b", tag.b("c")]) // a, b, and <b>c</b>
 */
export function toSentence(items: Iterable<unknown>, options?: SentenceOptions | null): SafeString {
  const { wordsConnector = ", ", twoWordsConnector = " and ", lastWordConnector = ", and " } = options ?? {};
  const list = listOf(items);
  if (list.length <= 2) return safeJoin(list, twoWordsConnector);
  return safeJoin([safeJoin(list.slice(0, -1), wordsConnector), list.at(-1)], lastWordConnector);
}
