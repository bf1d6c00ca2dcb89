// The tokenizer alone cannot tell how `<title>`, `<style>` and their like are read: inside some elements, some
// parsers read their content as markup. This follows those elements, and where in doubt takes one to be still open.
import { CLOSED_BY, RAW_ELEMENTS, setOf, VOID_ELEMENTS } from "../elements";
import type { Token } from "../tokenize";

/** The open elements that matter, innermost first. There are none in ordinary HTML. */
export interface Parents {
  readonly name: string;
  readonly outer: Parents | undefined;
  /** Whether its content is HTML again, where any open element can keep an end tag from its `<svg>`. */
  readonly holdsHtml: boolean;
  /** Whether it is, or is in, a `<script>` or `<style>`. */
  readonly isCode: boolean;
}

const FOREIGN = setOf("svg math text");
const UNSURE = setOf("svg math text select frameset");
const HOLDS_HTML = setOf("foreignobject desc title mi mo mn ms mtext annotation-xml template");

/** The parents after a tag. */
export function parentsAfter(parents: Parents | undefined, { kind, name, selfClosing }: Token): Parents | undefined {
  if (kind === "end") {
    let open = parents;
    // It also closes a few whose end tags are optional, as in `<td><p></table>`.
    for (let left = 8; left > 0 && open && open.name !== name; left--) {
      if (CLOSED_BY.has(open.name) || open.name === "text") open = open.outer;
    }
    return open?.name === name ? open.outer : parents;
  }
  const inHtml = parents?.holdsHtml === true && !FOREIGN.has(name);
  if (VOID_ELEMENTS.has(name) || (selfClosing && !inHtml && name !== "select")) return parents;
  if (!UNSURE.has(name) && !(parents && (inHtml || HOLDS_HTML.has(name) || RAW_ELEMENTS.has(name)))) return parents;
  const isCode = parents?.isCode || name === "script" || name === "style";
  return { name, outer: parents, holdsHtml: inHtml || HOLDS_HTML.has(name), isCode };
}

/** Whether text here is SVG's, which shows nothing of an HTML element. */
export const isInSvg = (parents: Parents | undefined): boolean => parents?.name === "svg" || parents?.name === "text";
