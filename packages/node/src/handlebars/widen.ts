// A section of ours goes around whole elements, but in Handlebars a condition may be anywhere. So each condition is
// widened until it holds whole elements, and those are written once for each outcome.
//
//   <p class="a{{#if late}} red{{/if}}">Due</p>       {{#if late}}<p class="a red">Due</p>{{else}}<p class="a">Due</p>{{/if}}
//   {{#if url}}<a>{{/if}}Go{{#if url}}</a>{{/if}}     {{#if url}}<a>Go</a>{{else}}Go{{/if}}
//
// For any values, the widened template prints what the original prints. Each copy is then checked for safety, and
// gets the CSS of its own classes.
import { FileError } from "../errors";
import { MAX_EMAIL, MAX_TAGS } from "../limits";
import { withBareMarkers } from "./bare-markers";
import { inMarkup, isMarkerPiece, type MarkupPiece } from "./in-markup";
import type { Piece } from "./output";
import { refusal } from "./syntax";

/** Conditions that overlap double the work each time. This is far more than a mail within the other limits needs. */
const MAX_STEPS = 25 * MAX_TAGS;

interface OpenSection {
  /** Whether it tests the condition that is being widened. A placeholder names its level, so equal text is one value. */
  readonly isSame: boolean;
  /** Whether the first branch is empty, as that of `{{#unless}}` often is. */
  readonly hasOnlyElse: boolean;
  inElse: boolean;
}

/** A condition's pieces for each outcome, and the index after the last of them. */
interface Outcomes {
  readonly ifTrue: MarkupPiece[];
  readonly ifFalse: MarkupPiece[];
  readonly closing: MarkupPiece;
  readonly end: number;
}

function tooLarge({ place }: Piece): FileError {
  const cause = "the mail is too large, because an element with a condition in its tag is copied for each outcome.";
  return new FileError("LIMIT_EXCEEDED", place, `${cause}\nPass some attributes as values: class="{{rowClass}}".`);
}

/** The marker at `start`, or else the first marker inside the tag or comment that begins there. */
function markerAt(pieces: readonly MarkupPiece[], start: number): MarkupPiece | undefined {
  const first = pieces[start] as MarkupPiece;
  if (!first.begins) return isMarkerPiece(first) ? first : undefined;
  for (let at = start + 1; pieces[at]?.within; at++) if (isMarkerPiece(pieces[at] as Piece)) return pieces[at];
  return undefined;
}

/** The error for a condition whose element, which starts at `start`, never ends. It names the unclosed tag, if any. */
function unpaired(pieces: readonly MarkupPiece[], start: number, condition: Piece): FileError {
  const open: MarkupPiece[] = [];
  for (const piece of pieces.slice(start)) {
    const { name, depth } = piece.begins ?? {};
    if (!name || !depth) continue;
    if (depth > 0) open.push(piece);
    else if (open.at(-1)?.begins?.name === name) open.pop();
    else break;
    if (open.length === 0) break;
  }
  const unclosed = open.at(-1);
  const cause = unclosed ? `<${unclosed.begins?.name}> is not closed` : "the tags do not pair up in every branch";
  const remedy = `The condition on line ${condition.place.line} is inside a tag, so write every end tag of that element.`;
  return refusal((unclosed ?? condition).place, `${cause}.`, remedy);
}

class Widening {
  readonly output: Piece[] = [];
  #length = 0;
  #steps = 0;

  /** Reads from `start` until the tags pair up in both outcomes. Undefined if they never do. */
  #outcomes(pieces: readonly MarkupPiece[], start: number, condition: MarkupPiece): Outcomes | undefined {
    const sides = [false, true].map((inElse) => ({ inElse, depth: 0, pieces: [] as MarkupPiece[] }));
    const open: OpenSection[] = [];
    let closing: MarkupPiece | undefined;
    for (let at = start; at < pieces.length; at++) {
      if (++this.#steps > MAX_STEPS) throw tooLarge(condition);
      const piece = pieces[at] as MarkupPiece;
      const { kind, text, begins } = piece;
      if (kind === "if" || kind === "block") {
        open.push({ isSame: text === condition.text, hasOnlyElse: pieces[at + 1]?.kind === "else", inElse: false });
      }
      const section = isMarkerPiece(piece) ? open.at(-1) : undefined;
      if (isMarkerPiece(piece) && !section) return undefined;
      if (section && kind === "else") section.inElse = true;
      if (section?.isSame && kind === "end") closing = piece;
      const printing = sides.filter(({ inElse }) => open.every((each) => !each.isSame || each.inElse === inElse));
      for (const side of section?.isSame ? [] : printing) {
        side.pieces.push(piece);
        // Count one branch of any other section, since both may open the same element.
        if (begins && open.every((each) => each.isSame || each.hasOnlyElse || !each.inElse)) side.depth += begins.depth;
      }
      if (kind === "end") open.pop();
      if (sides.some(({ depth }) => depth < 0)) return undefined;
      if (closing && open.length === 0 && !pieces[at + 1]?.within && sides.every(({ depth }) => depth === 0)) {
        return { ifTrue: sides[0]?.pieces ?? [], ifFalse: sides[1]?.pieces ?? [], closing, end: at + 1 };
      }
    }
    return undefined;
  }

  #add(piece: Piece): void {
    this.#length += piece.text.length;
    if (this.#length > MAX_EMAIL) throw tooLarge(piece);
    this.output.push(piece);
  }

  #addCondition(condition: MarkupPiece, { ifTrue, ifFalse, closing }: Outcomes): void {
    const fixed = new Set(ifTrue.filter(({ begins }) => begins?.isNeverCopied));
    const copied = ifFalse.find((piece) => fixed.has(piece))?.begins?.name;
    if (copied) {
      const remedy =
        'Keep style sheets in the head. Pass what varies as a value: <html dir="{{dir}}">, color: {{brand}}.';
      throw refusal(condition.place, `this condition would need two versions of the <${copied}> element.`, remedy);
    }
    this.#add(condition);
    this.write(ifTrue);
    if (ifFalse.length > 0) this.#add({ kind: "else", text: "%{^}", place: condition.place });
    this.write(ifFalse);
    this.#add(closing);
  }

  write(pieces: readonly MarkupPiece[]): void {
    for (let at = 0; at < pieces.length; ) {
      const marker = markerAt(pieces, at);
      const outcomes = marker?.kind === "if" ? this.#outcomes(pieces, at, marker) : undefined;
      if (marker && outcomes) {
        this.#addCondition(marker, outcomes);
        at = outcomes.end;
      } else if (marker?.within && marker.kind === "block") {
        const remedy = "Use {{#if}} or {{#unless}} here, or build the text in your code and pass it as a value.";
        throw refusal(marker.place, "only a condition can be inside a tag, a comment or a title.", remedy);
      } else if (marker?.within) {
        throw unpaired(pieces, at, marker);
      } else {
        // If a condition's tags do not pair up, the check of sections names the tag.
        this.#add(pieces[at++] as Piece);
      }
    }
  }
}

export function withWideConditions(pieces: readonly Piece[]): readonly Piece[] {
  if (!pieces.some(isMarkerPiece)) return pieces;
  const widening = new Widening();
  widening.write(withBareMarkers(inMarkup(pieces)));
  return widening.output;
}
