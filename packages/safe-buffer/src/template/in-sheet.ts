// The writers for the values in one `<style>`. A value in a declaration is checked as in a `style` attribute. Any other
// is code.
import { HOLE, type Span } from "@safefmt/base";
import { decodeEntities, escapeText } from "@safefmt/markup";
import { isTrusted } from "../marks";
import { machineText } from "../policy/attribute";
import { declarationsIn } from "../policy/declarations";
import { inSheet, joinsMarkup, joinsReference, withoutReferences } from "../policy/sheet";
import { type StyleSpan, styleSpans } from "../policy/style-filling";
import type { PlacedWriter } from "./in-attribute";
import type { Outline } from "./outline";
import type { ValuePlace } from "./scan";
import { urlWriter } from "./url-writers";
import { codeWriter, type Writer } from "./writers";

/** Longer than any end tag that a value could finish. */
const REACH = 16;
const IN_CDATA = /^(\s*)<!\[CDATA\[((?:(?!\]\]>).)*)\]\]>\s*$/s;
/** In SVG, a tag or a character reference could make the CSS differ from what is written. These three cannot. */
const CHANGES_CSS = /<|&(?!(?:amp|lt|gt);)[#\w\x1a]/;

/** The CSS of a sheet, at the same offsets as its markup, and whether a browser decodes character references in it. */
function cssOf(markup: string, isMarkup: boolean): [css: string, isDecoded: boolean] {
  if (!isMarkup) return [markup, false];
  const [, space, inside] = IN_CDATA.exec(markup) ?? [];
  if (inside !== undefined) return [`${space}${" ".repeat("<![CDATA[".length)}${inside}`, false];
  return [CHANGES_CSS.test(markup) ? "" : markup, true];
}

/** The spans of the values and URLs that are in declarations, by the position of their first value. */
function checkedSpans(css: string): Map<number, StyleSpan> {
  const spans = new Map<number, StyleSpan>();
  for (const { start, end, refused } of declarationsIn(css)) {
    const text = css.slice(start, end);
    for (const span of text.includes(HOLE) ? styleSpans(text) : []) {
      const moved = { ...span, start: start + span.start, end: start + span.end };
      const hole = css.indexOf(HOLE, moved.start);
      if (!refused.has(hole)) spans.set(hole, moved);
    }
  }
  return spans;
}

function sheetUrlWriter(first: number, fixed: readonly string[], isDecoded: boolean): Writer {
  // A URL writer takes and gives markup.
  const write = urlWriter(first, isDecoded ? fixed : fixed.map(escapeText), "img", "sheet");
  return (values, before) => {
    const own = values.slice(first, first + fixed.length - 1);
    if (own.every(isTrusted)) return fixed.reduce((url, text, i) => `${url}${own[i - 1]}${text}`);
    return isDecoded ? write(values, before) : withoutReferences(decodeEntities(write(values, before), true));
  };
}

/** The writers for the values `first` to `last`, which share a sheet, and the kind of place of each value. */
export function sheetWriters(
  outline: Outline,
  first: number,
  last: number,
  { sheet, parents, inComment }: ValuePlace,
): [("style" | "code")[], PlacedWriter[]] {
  const { start, end } = sheet as Span;
  const holes = outline.holes.slice(first, last + 1).map((hole) => hole - start);
  const written = outline.text.slice(start, end);
  const isHole = new Set(holes);
  const markup = written.replace(/\x1a/g, (hole, at) => (isHole.has(at) ? hole : "\ufffd"));
  const [css, isDecoded] = cssOf(markup, parents !== undefined);
  const spans = checkedSpans(css);
  // The values beside a value may be empty, so its neighbours are the nearest fixed text.
  const fixedText = markup.replaceAll(HOLE, "");
  const around = (i: number): [before: string, after: string] => {
    const at = (holes[i] as number) - i;
    return [fixedText.slice(Math.max(0, at - REACH), at), fixedText.slice(at, at + REACH)];
  };

  const kinds: ("style" | "code")[] = [];
  const writers: PlacedWriter[] = [];
  for (let i = 0; i < holes.length; i = kinds.length) {
    const [slot, hole] = [first + i, holes[i] as number];
    const span = spans.get(hole);
    const own = holes.slice(i, i + (span ? css.slice(span.start, span.end).split(HOLE).length - 1 : 1));
    const joins = own.some((_, n) => joinsMarkup(...around(i + n), inComment || parents !== undefined));
    if (!span || joins || (span.filter && joinsReference(around(i)[0]))) {
      kinds.push("code");
      writers.push({
        slot,
        start: start + hole,
        end: start + hole + 1,
        write: codeWriter(outline, slot, "<style>", false),
      });
      continue;
    }
    const placed = { slot, start: start + span.start, end: start + span.end };
    const { filter } = span;
    if (filter) {
      const [before, after] = around(i);
      const write: Writer = ({ [slot]: value }) =>
        isTrusted(value) ? value.toString() : inSheet(filter(machineText(value)), before, after);
      writers.push({ ...placed, write });
    } else {
      const fixed = [span.start - 1, ...own].map((at, n) => written.slice(at + 1, own[n] ?? span.end));
      writers.push({ ...placed, write: sheetUrlWriter(slot, fixed, isDecoded), isUrl: true });
    }
    for (const _ of own) kinds.push("style");
  }
  return [kinds, writers];
}
