// MJML and other tools keep a block's tags only if they are in comments, as in `<!-- {{#each rows}} -->`. Such a
// comment is removed, as it is in our own grammar.
import { isMarkerPiece, type MarkupPiece } from "./in-markup";

/** One unit, or one piece outside all units. */
interface Group {
  readonly pieces: MarkupPiece[];
  /** For each of its markers, the comments that hold a marker of the same section. */
  readonly sections: Group[][];
}

const isComment = ({ pieces }: Group): boolean => pieces[0]?.begins !== undefined && pieces[0].text.startsWith("<!--");

const isBare = ({ pieces }: Group): boolean =>
  /^<!--\s*-->$/.test(pieces.map((piece) => (isMarkerPiece(piece) ? "" : piece.text)).join(""));

/** The pieces in groups, and the comments that hold a marker. */
function groupsOf(pieces: readonly MarkupPiece[]): [all: Group[], marked: Group[]] {
  const groups: Group[] = [];
  const open: Group[][] = [];
  for (const piece of pieces) {
    if (!piece.within) groups.push({ pieces: [], sections: [] });
    const group = groups.at(-1) as Group;
    group.pieces.push(piece);
    if (piece.kind === "if" || piece.kind === "block") open.push([]);
    const section = piece.kind === "end" ? open.pop() : open.at(-1);
    if (!section || !isMarkerPiece(piece) || !isComment(group)) continue;
    section.push(group);
    group.sections.push(section);
  }
  return [groups, groups.filter(({ sections }) => sections.length > 0)];
}

export function withBareMarkers(pieces: readonly MarkupPiece[]): MarkupPiece[] {
  const [groups, marked] = groupsOf(pieces);
  // Skipping a section joins the `<!--` before its first marker to the `-->` after its last. Removing only one of those
  // comments would leave half of the other. So if one of a section's comments stays, all of them stay.
  const kept = new Set(marked.filter((group) => !isBare(group)));
  for (const { sections } of kept) for (const group of sections.flat()) kept.add(group);
  return groups.flatMap((group) =>
    group.sections.length === 0 || kept.has(group)
      ? group.pieces
      : group.pieces.filter(isMarkerPiece).map((marker) => ({ ...marker, within: undefined })),
  );
}
