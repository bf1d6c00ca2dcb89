import { invalidArgument } from "@safefmt/sprintf/internal";
import { escapeValue, SafeString } from "../safe-string";

function listOf(items: Iterable<unknown>): unknown[] {
  if (typeof items !== "object" || !items?.[Symbol.iterator]) throw invalidArgument("the items", "a list", items);
  return [...items];
}

/**
 * Joins values, escaping those that are not safe, the separator too. Nested arrays flatten.
 * @example safeJoin(["a & b", tag.b("c")], tag.br()) // a &amp; b<br><b>c</b>
 */
export function safeJoin(items: Iterable<unknown>, separator?: string | SafeString): SafeString {
  return new SafeString(listOf(items).flat(Infinity).map(escapeValue).join(escapeValue(separator)));
}

/** The words between the items of `toSentence`. */
export interface SentenceOptions {
  readonly wordsConnector?: string | SafeString;
  readonly twoWordsConnector?: string | SafeString;
  readonly lastWordConnector?: string | SafeString;
}

/**
 * Joins values as an English list.
 * @example toSentence(["a", "b", tag.b("c")]) // a, b, and <b>c</b>
 */
export function toSentence(items: Iterable<unknown>, options: SentenceOptions = {}): SafeString {
  const { wordsConnector = ", ", twoWordsConnector = " and ", lastWordConnector = ", and " } = options;
  const list = listOf(items);
  if (list.length <= 2) return safeJoin(list, twoWordsConnector);
  return safeJoin([safeJoin(list.slice(0, -1), wordsConnector), list.at(-1)], lastWordConnector);
}
