import type { Setting, Step } from "../compile/message";
import type { Reader } from "../events/reader";
import { isNameless } from "../values/entities";
import type { List } from "../values/lists";
import type { Words } from "../values/words";
import { labelText } from "../values/words";

/**
 * Removes people without a name from the items, unless the catalog has a word for them. They still count in the total.
 */
export function withoutNameless(list: List, { missing }: Step): List {
  if (missing !== undefined || list.total < 2 || !list.items.some(isNameless)) return list;
  return { items: list.items.filter((item) => !isNameless(item)), total: list.total };
}

/** How many items to show by name. A list longer than `maxNames` shows one fewer, to leave room for "2 others". */
export function namedOf({ items, total }: List, { presentation: { maxNames } }: Setting): number {
  return total > maxNames ? Math.min(items.length, Math.max(1, maxNames - 1)) : items.length;
}

/**
 * The text before each label, then the text after the last label. For example, the commas and the final words of
 * "Alice, Bob, and Carol" or "Alice, Bob, and 2 others".
 */
export function separatorsOf(
  labels: readonly Words[],
  rest: number,
  { language, vocabulary }: Setting,
  reader: Reader,
): readonly string[] {
  const { length } = labels;
  if (rest === 0) return language.listSeparators(length, labelText(labels[length - 1] ?? ""));
  const others = vocabulary.others(rest, reader);
  if (others === undefined) return [...labels.map((_, i) => (i > 0 ? ", " : "")), `${length > 0 ? " " : ""}+${rest}`];
  const all = language.listSeparators(length + 1, others);
  const separators = new Array<string>(length + 3);
  for (let i = 0; i <= length; i++) separators[i] = all[i] as string;
  separators[length + 1] = others;
  separators[length + 2] = all[length + 1] as string;
  return separators;
}
