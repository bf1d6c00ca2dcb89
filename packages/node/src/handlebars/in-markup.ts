// Finds where each piece of a converted template is in the HTML. The branches of a section are read one after the other.
import { outlookDepth, type Token, tokenize } from "@safefmt/markup";
import type { Piece } from "./output";

/** A tag, a comment, or a whole element such as `<title>` whose content is not markup. A section cannot start in one. */
export interface Unit {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** The number of elements that it opens, less those that it closes. A comment can hold Outlook's elements. */
  readonly depth: number;
  /** The CSS inliner needs one head, and style sheets that hold for every mail. */
  readonly isNeverCopied: boolean;
}

export interface MarkupPiece extends Piece {
  /** The unit that begins with this piece. */
  readonly begins?: Unit | undefined;
  /** The unit that began before this piece, and goes on after it. */
  readonly within?: Unit | undefined;
}

export const isMarkerPiece = ({ kind }: Piece): boolean => kind !== "text" && kind !== "value";

const standIn = (piece: Piece): string => (piece.kind === "text" ? piece.text : piece.kind === "value" ? "x" : "");

function depthOf({ kind, isVoid, selfClosing, source, start, end }: Token): number {
  if (kind === "comment") return outlookDepth(source.slice(start, end));
  return isVoid || selfClosing ? 0 : kind === "start" ? 1 : kind === "end" ? -1 : 0;
}

const isNeverCopied = (tag: Token): boolean =>
  tag.name === "head" || (tag.name === "style" && tag.attribute("data-embed") === undefined);

function unitsOf(markup: string): Unit[] {
  const units: Unit[] = [];
  let isAfterRaw = false;
  for (const token of tokenize(markup)) {
    const { kind, name, start, end } = token;
    if (kind === "raw" || isAfterRaw) units.push({ ...(units.pop() as Unit), end, depth: 0 });
    else if (kind !== "text")
      units.push({ name, start, end, depth: depthOf(token), isNeverCopied: isNeverCopied(token) });
    isAfterRaw = kind === "raw";
  }
  return units;
}

/** The pieces, with fixed text split at the start and the end of each unit. */
export function inMarkup(pieces: readonly Piece[]): MarkupPiece[] {
  const units = unitsOf(pieces.map(standIn).join("")).reverse();
  const result: MarkupPiece[] = [];
  let at = 0;
  for (const piece of pieces) {
    const [start, end] = [at, at + standIn(piece).length];
    do {
      if ((units.at(-1)?.end ?? Infinity) <= at) units.pop();
      const unit = units.at(-1);
      const next = Math.min(end, unit ? (unit.start > at ? unit.start : unit.end) : end);
      result.push({
        ...piece,
        text: piece.kind === "text" ? piece.text.slice(at - start, next - start) : piece.text,
        begins: unit?.start === at && next > at ? unit : undefined,
        within: unit && unit.start < at ? unit : undefined,
      });
      at = next;
    } while (at < end);
  }
  return result;
}
