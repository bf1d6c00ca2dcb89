import { BLOCK_ELEMENTS } from "./elements";
import { decodeEntities } from "./entities";
import type { Token } from "./tokenize";
import { walk } from "./walk";

/** The text around a template's holes. `shown[i]` is the hole that stands after `literals[i]`. */
export interface TextForm {
  readonly literals: string[];
  readonly shown: number[];
}

/** A `<br>` with a line break written beside it is one break, not two. */
const isBesideNewline = (source: string, { start, end }: Token): boolean =>
  /^\r?\n/.test(source.slice(end, end + 2)) ||
  (source[start - 1] === "\n" && !/<br ?\/?>\r?\n$/i.test(source.slice(Math.max(0, start - 8), start)));

/**
 * The text of a message, with its spaces and line breaks as written. `holes` are the positions of
 * one-character stand-ins for values; those in tags, comments and hidden elements are left out.
 */
export function textForm(source: string, holes: readonly number[]): TextForm {
  const form: TextForm = { literals: [], shown: [] };
  let literal = "";
  let last = "\n";
  let separator = "";
  let next = 0;
  const separate = (first: string): void => {
    const spaces = separator === " " ? " \n" : "\n";
    if (!spaces.includes(last) && !spaces.includes(first)) literal += separator;
    separator = "";
  };
  const add = (text: string): void => {
    if (text === "") return;
    separate(text.charAt(0));
    literal += text;
    last = text.charAt(text.length - 1);
  };

  for (const { type, token, hidden } of walk(source)) {
    if (hidden || type === "stray") continue;
    if (type !== "text") {
      if (token.name === "br" && type === "open") add(isBesideNewline(source, token) ? "" : "\n");
      else if (BLOCK_ELEMENTS.has(token.name)) separator = "\n";
      else if (token.name === "td" || token.name === "th") separator ||= " ";
      continue;
    }
    let at = token.start;
    for (let hole = holes[next]; hole !== undefined && hole < token.end; hole = holes[++next]) {
      if (hole < at) continue;
      add(decodeEntities(source.slice(at, hole)));
      separate("x");
      form.literals.push(literal);
      form.shown.push(next);
      [literal, last, at] = ["", "x", hole + 1];
    }
    add(decodeEntities(source.slice(at, token.end)));
  }
  form.literals.push(literal);
  return form;
}

/** The text of a safe value, with its spaces and line breaks as written. */
export function inlineText(markup: string): string {
  return markup.includes("<") ? (textForm(markup, []).literals[0] as string) : decodeEntities(markup);
}
