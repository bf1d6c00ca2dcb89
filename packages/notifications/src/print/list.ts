import { escapeText } from "@safefmt/safe-buffer/internal";
import type { Reader, Voice } from "../context";
import type { Piece } from "./label";

/** "Alice, Bob, and Carol", or past `maxNames`, "Alice, Bob, and 2 others". Only those shown are printed. */
export function joinList(
  items: readonly unknown[],
  print: (item: unknown, index: number) => Piece,
  maxNames: number,
  voice: Voice,
  reader: Reader,
): Piece {
  const pieces = items.slice(0, items.length > maxNames ? Math.max(1, maxNames - 1) : maxNames).map(print);
  const rest = items.length - pieces.length;
  if (rest > 0) {
    const others = voice.others(rest, reader);
    if (others === undefined) {
      const join = (form: keyof Piece): string => `${pieces.map((piece) => piece[form]).join(", ")} +${rest}`;
      return { markup: join("markup"), text: join("text") };
    }
    pieces.push({ markup: escapeText(others), text: others });
  }
  let markup = "";
  let text = "";
  let next = 0;
  // The real labels go in, since a language may choose its "and" by the next word. An empty one would be skipped.
  for (const { type, value } of voice.language.listParts(pieces.map((piece) => piece.text || " "))) {
    const piece = type === "element" ? (pieces[next++] as Piece) : { markup: escapeText(value), text: value };
    markup += piece.markup;
    text += piece.text;
  }
  return { markup, text };
}
