// The tokenizer alone cannot tell how raw-text elements such as `<title>` and `<style>` are parsed. Inside parents such
// as `<svg>` and `<select>`, some parsers read their content as markup. This file tracks those parents. When in doubt,
// it treats a parent as still open.
import { CLOSED_BY, RAW_ELEMENTS, setOf, VOID_ELEMENTS } from "../elements";
import type { Token } from "../tokenize";

/** The open elements that change how markup is parsed, innermost first. There are none in ordinary HTML. */
export interface Parents {
  readonly name: string;
  readonly outer: Parents | undefined;
  /**
   * Whether the element contains HTML, as `<foreignObject>` does. There, any unclosed element can keep `</svg>` from
   * closing the `<svg>`.
   */
  readonly holdsHtml: boolean;
  /** Whether the element is a `<script>` or `<style>`, or is inside one. */
  readonly isCode: boolean;
}

const FOREIGN = setOf("svg math text");
const UNSURE = setOf("svg math text select frameset");
const HOLDS_HTML = setOf("foreignobject desc title mi mo mn ms mtext annotation-xml template");

/** The parents after a tag. */
export function parentsAfter(parents: Parents | undefined, { kind, name, selfClosing }: Token): Parents | undefined {
  if (kind === "end") {
    let open = parents;
    // An end tag also closes up to 8 inner elements whose end tags are optional, as in `<td><p></table>`.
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

/** Whether this position is in SVG, where the content of an HTML element is not displayed. */
export const isInSvg = (parents: Parents | undefined): boolean => parents?.name === "svg" || parents?.name === "text";
