import { escapeText } from "../escape";
import { decodeEntities, ENTITY_OR_TEXT } from "./entities";
import { walk } from "./walk";

/** The characters that widths and lengths count: those a reader sees, with nothing added for tags. */
export function visibleCharacters(markup: string): string {
  let text = "";
  for (const { type, token, hidden } of walk(markup)) {
    if (type === "text" && !hidden) text += decodeEntities(markup.slice(token.start, token.end));
  }
  return text;
}

/** The start of a text token that decodes to `length` code units, with its entities as written. */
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

/** The markup of the first `length` code units of `visibleCharacters`, then `ending`, then the missing end tags. */
export function cutMarkup(markup: string, length: number, ending: string): string {
  if (length === 0) return ending;
  const open: string[] = [];
  let left = length;
  for (const { type, token, hidden } of walk(markup)) {
    if (type === "open") open.push(`</${token.name}>`);
    else if (type === "close") open.pop();
    else if (type === "text" && !hidden) {
      const raw = markup.slice(token.start, token.end);
      const size = decodeEntities(raw).length;
      if (size >= left) return markup.slice(0, token.start) + firstOf(raw, left) + ending + open.reverse().join("");
      left -= size;
    }
  }
  return markup + ending;
}
