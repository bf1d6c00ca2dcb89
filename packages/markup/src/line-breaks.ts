// Where markup can take a line break that a reader does not see.
import { type Token, tokenize } from "./tokenize";

/** A line break that is no white space, for the middle of a word or of a `<pre>`. */
const UNSEEN = "<!--\n-->";
const KEEPS_SPACES = /<(?:pre|listing)\b|white-space[\w-]*\s*:\s*(?:pre|break)/i;
/** Some letters, with no entity, accent, joined emoji or provider's placeholder cut in two. */
const LETTERS = /(?:&#?\w{1,32};?|\{\{[^{}\n]{1,99}\}\}|[^ \n](?:[\p{M}\p{EMod}]|\u200d.){0,9}){1,8}/gu;

/** Where a line may end: `text` takes the place of `length` characters. */
export interface Break {
  readonly at: number;
  readonly length: number;
  readonly text: string;
  readonly isPreferred: boolean;
}

export const breakAt = (at: number, length: number, text: string, isPreferred: boolean): Break => ({
  at,
  length,
  text,
  isPreferred,
});

function* breaksInTag(markup: string, { name, kind, start, end, attributes, selfClosing }: Token): Generator<Break> {
  if (kind === "start" && name === "tr") yield breakAt(start, 0, "\n", true);
  for (const { start: at } of attributes) if (markup[at - 1] === " ") yield breakAt(at - 1, 1, "\n", true);
  yield breakAt(end - (selfClosing ? 2 : 1), 0, "\n", false);
}

export function* breaksInMarkup(markup: string): Generator<Break, void> {
  const keepsSpaces = KEEPS_SPACES.test(markup);
  for (const token of tokenize(markup)) {
    const { kind, start, end, closed } = token;
    const source = markup.slice(start, end);
    if (kind === "text") {
      for (const { index } of source.matchAll(LETTERS)) {
        const at = start + index;
        const isAfterSpace = source[index - 1] === " ";
        // A browser may drop a line break between Chinese or Japanese letters, where it shows a space.
        if (isAfterSpace && !keepsSpaces && markup.charCodeAt(at) < 0x2e80) yield breakAt(at - 1, 1, "\n", true);
        else yield breakAt(at, 0, UNSEEN, isAfterSpace);
      }
    } else if (kind === "comment") {
      yield breakAt(start, 0, UNSEEN, false);
      // Between the attributes of what Outlook reads as markup.
      for (const { index } of source.matchAll(/ (?=[\w-]+=")/g)) yield breakAt(start + index, 1, "\n", false);
    } else if (closed && (kind === "start" || kind === "end")) yield* breaksInTag(markup, token);
  }
}
