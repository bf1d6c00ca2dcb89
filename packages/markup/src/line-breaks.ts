// Finds the places where a line break can be added to markup without changing what a reader sees.
import { type Token, tokenize } from "./tokenize";

/** A line break inside a comment adds no white space, so it can go in the middle of a word or in a `<pre>`. */
const UNSEEN = "<!--\n-->";
const KEEPS_SPACES = /<(?:pre|listing)\b|white-space[\w-]*\s*:\s*(?:pre|break)/i;
/**
 * Matches up to 8 characters. Never splits an entity, an accented letter, a joined emoji or an email provider's
 * `{{placeholder}}`.
 */
const LETTERS = /(?:&#?\w{1,32};?|\{\{[^{}\n]{1,99}\}\}|[^ \n](?:[\p{M}\p{EMod}]|\u200d.){0,9}){1,8}/gu;

/** A possible line break: `text` replaces `length` characters at offset `at`. */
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
        // Keep a space before a Chinese or Japanese letter: a browser shows the space, but may drop a line break.
        if (isAfterSpace && !keepsSpaces && markup.charCodeAt(at) < 0x2e80) yield breakAt(at - 1, 1, "\n", true);
        else yield breakAt(at, 0, UNSEEN, isAfterSpace);
      }
    } else if (kind === "comment") {
      yield breakAt(start, 0, UNSEEN, false);
      // Outlook parses conditional comments as markup, so break them only between attributes.
      for (const { index } of source.matchAll(/ (?=[\w-]+=")/g)) yield breakAt(start + index, 1, "\n", false);
    } else if (closed && (kind === "start" || kind === "end")) yield* breaksInTag(markup, token);
  }
}
