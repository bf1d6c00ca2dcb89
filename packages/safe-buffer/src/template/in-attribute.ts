import type { Span } from "@safefmt/base";
import { type AttributeKind, kindOfAttribute } from "../policy/attribute-tables";
import { styleFilter } from "../policy/style";
import { startsCode } from "../policy/url";
import { decodeEntities } from "../read/entities";
import type { Outline } from "./outline";
import type { Place } from "./scan";
import { codeWriter, textWriter, urlWriter, type Writer, wholeAttributeWriter } from "./writers";

/** A writer, and the stretch of the outline that it prints. */
export interface PlacedWriter extends Span {
  readonly slot: number;
  readonly write: Writer;
  readonly isUrl?: boolean;
}

/** Whether a word of a `srcset` ends at `at`: with a space, or a comma after what may be a size such as `2x`. */
const endsWord = (text: string, at: number): boolean => /[\t\n\f\r ]$|[xwh\x1a],/.test(text.slice(at - 1, at + 1));

/** The fixed text around the values `first` to `last`, within `span`. */
function fixedAround({ text, holes }: Outline, first: number, last: number, span: Span): string[] {
  const edges = [span.start - 1, ...holes.slice(first, last + 1), span.end];
  return edges.slice(1).map((edge, i) => text.slice((edges[i] as number) + 1, edge));
}

/** One URL for each word of a `srcset` that holds a value. */
function urlListWriters(outline: Outline, first: number, last: number, value: Span, element: string): PlacedWriter[] {
  const { text, holes } = outline;
  const writers: PlacedWriter[] = [];
  for (let slot = first; slot <= last; ) {
    let start = holes[slot] as number;
    let end = start;
    while (start > value.start && !endsWord(text, start - 1)) start--;
    while (end < value.end && !endsWord(text, end)) end++;
    while (text[start] === ",") start++;
    while (text[end - 1] === ",") end--;
    let next = slot;
    while (next <= last && (holes[next] as number) < end) next++;
    const write = urlWriter(slot, fixedAround(outline, slot, next - 1, { start, end }), element, true);
    writers.push({ slot, start, end, write, isUrl: true });
    slot = next;
  }
  return writers;
}

/** The writers for the values `first` to `last`, which share an attribute. */
export function attributeWriters(
  outline: Outline,
  first: number,
  last: number,
  place: Place,
): [AttributeKind, PlacedWriter[]] {
  const { element, sibling = () => null } = place;
  const attribute = place.attribute as NonNullable<Place["attribute"]>;
  const fixed = fixedAround(outline, first, last, attribute);
  const each = (writer: (slot: number, before: string) => Writer): PlacedWriter[] =>
    fixed.slice(0, -1).map((before, i) => {
      const start = outline.holes[first + i] as number;
      return { slot: first + i, start, end: start + 1, write: writer(first + i, before) };
    });

  const kind = kindOfAttribute(element, attribute.name, sibling);
  if (kind === "code" || (kind === "url" && startsCode(decodeEntities(fixed[0] as string, true), element))) {
    return ["code", each((slot) => codeWriter(outline, slot, `<${element} ${attribute.name}>`, true))];
  }
  if (kind === "text") return [kind, each((slot) => textWriter(slot))];
  if (attribute.end - attribute.start === 1) {
    return [kind, each((slot) => wholeAttributeWriter(slot, kind, element, attribute.name))];
  }
  if (kind === "url-list") return [kind, urlListWriters(outline, first, last, attribute, element)];
  if (kind === "url") {
    return [kind, [{ ...attribute, slot: first, write: urlWriter(first, fixed, element, false), isUrl: true }]];
  }
  let declaration = "";
  const styleWriter = (slot: number, before: string): Writer => {
    declaration = (declaration + decodeEntities(before, true)).split(";").at(-1) as string;
    return textWriter(slot, styleFilter(declaration));
  };
  return [kind, each(styleWriter)];
}
