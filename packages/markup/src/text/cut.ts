import { append } from "@safefmt/base";
import { decodeEntities, ENTITY_OR_TEXT } from "../entities";
import { escapeText } from "../escape";
import { openReference } from "../open/ending";
import { walk } from "../tree/walk";

/** The visible text of markup, for measuring widths and lengths. Tags add no spaces or line breaks. */
export function visibleCharacters(markup: string): string {
  let text = "";
  for (const { type, token, hidden } of walk(markup)) {
    if (type === "text" && !hidden) text = append(text, decodeEntities(markup.slice(token.start, token.end)));
  }
  return text;
}

/** The prefix of a text token that decodes to `length` code units. Entities stay as written. */
function firstOf(raw: string, length: number): string {
  let left = length;
  for (const { 0: piece, index } of raw.matchAll(ENTITY_OR_TEXT)) {
    const text = decodeEntities(piece);
    if (text.length > left) {
      return raw.slice(0, index) + (text === piece ? text.slice(0, left) : escapeText(text.slice(0, left)));
    }
    left -= text.length;
  }
  return raw;
}

/**
 * A cut can leave an unfinished tag or character reference (`<`, `&`) at the end of `kept`. Escapes that ending, unless
 * `next` cannot continue it.
 */
function seal(kept: string, next: string): string {
  const tag = next === "" || /^[a-z!?/\t\n\f\r ]/i.test(next) ? /<\/?[a-z]*$/i.exec(kept)?.[0] : undefined;
  if (tag && !(tag === "<" && /^\s/.test(next))) return kept.slice(0, -tag.length) + escapeText(tag);
  const reference = /^(?:$|[#a-z\d;])/i.test(next) ? openReference(kept) : undefined;
  return reference ? kept.slice(0, -reference.length) + escapeText(decodeEntities(reference)) : kept;
}

/** Cuts markup after `length` visible code units. Returns the kept markup, and the end tags to put after `omission`. */
export function cutMarkup(markup: string, length: number, omission: string): [kept: string, endTags: string] {
  if (length === 0) return ["", ""];
  const open: string[] = [];
  let left = length;
  for (const { type, token, hidden } of walk(markup)) {
    if (type === "open") open.push(`</${token.name}>`);
    else if (type === "close") open.pop();
    else if (type === "text" && !hidden) {
      const raw = markup.slice(token.start, token.end);
      const size = decodeEntities(raw).length;
      if (size >= left) {
        const endTags = open.reverse().join("");
        return [markup.slice(0, token.start) + seal(firstOf(raw, left), omission + endTags), endTags];
      }
      left -= size;
    }
  }
  return [markup, ""];
}
