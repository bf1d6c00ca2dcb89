// A web address that a mail spells out is followed like any link, so its values are encoded as they are in an `href`.
// Its fixed text is taken out of the template here. `AddressPrinter` gathers that text and the values as the sections
// come out, and prints the address whole.

import type { Edit } from "@safefmt/base";
import { HOLE } from "@safefmt/base";
import { escapeText, inlineText } from "@safefmt/markup";
import type { PlacedPlaceholder, Template } from "@safefmt/notifications/internal";
import { isMarker, type Placeholder } from "@safefmt/notifications/internal";

/** Stands for a section's marker, as `HOLE` does for a value. */
const MARKER = "\x1b";
const CHARACTER = "(?:(?!&(?:quot|lt|gt|nbsp|#39);)[!#-&(-;=?-~\x1b])";
const PARAMETER = "[?&](?:amp;)?\x1b*[\\w-]+=\x1b*\x1a";

/** It starts with a scheme, or with a value that a query follows. */
const ADDRESS = new RegExp(`(?:https?://|\x1a(?=${CHARACTER}{0,200}${PARAMETER}))(?:${CHARACTER}|\x1a){0,2000}`, "gi");

/** A word that is a path from the root. */
const PATH = new RegExp(`(?<=^|[\\s(\x1b]|&lt;)/(?:${CHARACTER}|\x1a){1,2000}`, "g");

/** The sentence's own punctuation is no part of an address. */
const withoutPunctuation = (address: string): string => address.replace(/[.,:!?)\]]{1,8}$/, "");

function standIn(each: PlacedPlaceholder): string {
  if (isMarker(each)) return MARKER;
  return each.use === "sentence" && each.isShown ? HOLE : " ";
}

/** A template's outline, in which only the values that a reader sees are holes. */
function shownOutline({ plan, placeholders }: Template): string {
  const { text, holes } = plan.outline;
  const byPosition = new Map(placeholders.map((each, i) => [holes[i], standIn(each)]));
  return text.replace(/[\x1a\x1b]/g, (_, at: number) => byPosition.get(at) ?? " ");
}

/** The template with the fixed text of each address that holds values moved to its placeholders. */
export function withAddresses(template: Template): Template {
  const { holes } = template.plan.outline;
  const changed: Placeholder[] = [...template.placeholders];
  const edits: Edit[] = [];
  let next = 0;
  for (const { 0: found, index: start } of shownOutline(template).matchAll(ADDRESS)) {
    if (!found.includes(HOLE)) continue;
    while ((holes[next] as number) < start) next++;
    const pieces = withoutPunctuation(found).split(/[\x1a\x1b]/);
    let at = start;
    for (const [i, piece] of pieces.entries()) {
      if (piece !== "") edits.push({ start: at, end: at + piece.length, text: "" });
      at += piece.length + 1;
      if (i === 0) continue;
      const address = { before: i === 1 ? (pieces[0] as string) : "", after: piece, goesOn: i < pieces.length - 1 };
      changed[next] = { ...(changed[next] as Placeholder), address };
      next++;
    }
  }
  return edits.length > 0 ? template.edited(edits, changed) : template;
}

/** The `href`s of a template, with a `HOLE` for each value. */
export const hrefsOf = ({ plan }: Template): Set<string> =>
  new Set(Array.from(plan.outline.text.matchAll(/\shref=["']([^"']*)/gi), ([, href = ""]) => inlineText(href)));

/** A text template with its paths absolute: those among `hrefs`, and those with a value in their query. */
export function withAbsolutePaths(
  template: Template,
  hrefs: ReadonlySet<string>,
  absolute: (url: string) => string,
): Template {
  const edits: Edit[] = [];
  for (const { 0: found, index: start } of shownOutline(template).matchAll(PATH)) {
    const path = withoutPunctuation(found.replace(/\x1b+$/, ""));
    if (!hrefs.has(inlineText(path)) && !new RegExp(PARAMETER).test(path)) continue;
    const head = path.split(/[\x1a\x1b]/, 1)[0] as string;
    edits.push({ start, end: start + head.length, text: escapeText(absolute(inlineText(head))) });
  }
  return edits.length > 0 ? template.edited(edits) : template;
}
