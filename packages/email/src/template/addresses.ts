// Readers click a URL in an email's visible text like any other link, so its values are encoded as in an `href`. This
// file removes the fixed text of such a URL from the template. At render time, `AddressPrinter` collects the fixed text
// and values from the sections that are shown, and prints the whole URL at once.

import type { Edit } from "@safefmt/base";
import { HOLE } from "@safefmt/base";
import { escapeText, inlineText } from "@safefmt/markup";
import type { PlacedPlaceholder, Template } from "@safefmt/notifications/internal";
import { isMarker, type Placeholder } from "@safefmt/notifications/internal";

/** Stands for a section's marker, as `HOLE` does for a value. */
const MARKER = "\x1b";
const CHARACTER = "(?:(?!&(?:quot|lt|gt|nbsp|#39);)[!#-&(-;=?-~\x1b])";
const PARAMETER = "[?&](?:amp;)?\x1b*[\\w-]+=\x1b*\x1a";

/** A URL in visible text. It starts with a scheme, or with a value that is followed by a query parameter. */
const ADDRESS = new RegExp(`(?:https?://|\x1a(?=${CHARACTER}{0,200}${PARAMETER}))(?:${CHARACTER}|\x1a){0,2000}`, "gi");

/** A word that is a root-relative path. */
const PATH = new RegExp(`(?<=^|[\\s(\x1b]|&lt;)/(?:${CHARACTER}|\x1a){1,2000}`, "g");

/** Trailing punctuation belongs to the sentence, not to the URL. */
const withoutPunctuation = (address: string): string => address.replace(/[.,:!?)\]]{1,8}$/, "");

function standIn(each: PlacedPlaceholder): string {
  if (isMarker(each)) return MARKER;
  return each.use === "sentence" && each.isShown ? HOLE : " ";
}

/** A template's outline with `HOLE` for each visible value, `MARKER` for each marker and a space for other values. */
function shownOutline({ plan, placeholders }: Template): string {
  const { text, holes } = plan.outline;
  const byPosition = new Map(placeholders.map((each, i) => [holes[i], standIn(each)]));
  return text.replace(/[\x1a\x1b]/g, (_, at: number) => byPosition.get(at) ?? " ");
}

/** For each visible URL that contains values, moves the URL's fixed text from the template to its placeholders. */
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

/** Makes a path in a text template absolute if the path is in `hrefs`, or has a value in its query string. */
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
