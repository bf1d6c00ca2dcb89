import { HOLE, type Span } from "@safefmt/base";
import { decodeEntities } from "@safefmt/markup";
import { machineText, wholeAttribute } from "../policy/attribute";
import { type AttributeKind, isCodeFile, judgedAs, kindOfAttribute } from "../policy/attribute-tables";
import { allowancesIn } from "../policy/code-url";
import { styleSpans } from "../policy/style-filling";
import { candidatesOf, startsCode } from "../policy/url";
import { type Outline, refuseValue } from "./outline";
import type { ValuePlace } from "./scan";
import { codeUrlWriter, type UrlHolder, urlWriter, wholeUrlWriter } from "./url-writers";
import { codeWriter, filterWriter, textWriter, type Writer } from "./writers";

/** A writer, and the span of the outline that it prints. */
export interface PlacedWriter extends Span {
  readonly slot: number;
  readonly write: Writer;
  readonly isUrl?: boolean;
  /** Whether a single value is the entire URL, and the URL does not load code. */
  readonly isWholeUrl?: boolean;
}

/** The pieces of fixed text around the values in `span`. `first` is the index of the first of those values. */
function fixedAround({ text, holes }: Outline, first: number, span: Span): string[] {
  const fixed: string[] = [];
  let start = span.start;
  for (let slot = first; (holes[slot] ?? Infinity) < span.end; slot++) {
    fixed.push(text.slice(start, holes[slot]));
    start = (holes[slot] as number) + 1;
  }
  return [...fixed, text.slice(start, span.end)];
}

/** One URL writer for each word of a `srcset` or `ping` that contains a value. */
function urlListWriters(
  outline: Outline,
  first: number,
  list: Span & { name: string },
  element: string,
): PlacedWriter[] {
  const writers: PlacedWriter[] = [];
  let slot = first;
  const add = (start: number, word: string, holder: UrlHolder): void => {
    const span = { start, end: start + word.length };
    const fixed = fixedAround(outline, slot, span);
    if (fixed.length > 1) writers.push({ ...span, slot, write: urlWriter(slot, fixed, element, holder), isUrl: true });
    slot += fixed.length - 1;
  };
  for (const candidate of outline.text.slice(list.start, list.end).matchAll(candidatesOf(list.name))) {
    const [, url = "", descriptors = ""] = candidate;
    const start = list.start + candidate.index;
    add(start, url, "list");
    for (const word of descriptors.matchAll(/\S+/g)) add(start + url.length + word.index, word[0], "descriptor");
  }
  return writers;
}

function styleWriters(outline: Outline, first: number, fixed: readonly string[], start: number): PlacedWriter[] {
  // The decoded style, and the position of each of its characters in the outline.
  let style = "";
  const origins: number[] = [];
  let at = start;
  for (const piece of fixed) {
    for (const [raw] of piece.matchAll(/&#?[a-z\d]+[;=]?|./gis)) {
      style += decodeEntities(raw, true).replace(HOLE, "\ufffd");
      while (origins.length < style.length) origins.push(at);
      at += raw.length;
    }
    style += HOLE;
    origins.push(at++);
  }
  let next = first;
  return styleSpans(style.slice(0, -1)).map(({ start, end, filter }) => {
    const placed = { slot: next, start: origins[start] as number, end: origins[end] as number };
    const around = fixedAround(outline, next, placed);
    next += around.length - 1;
    if (filter) return { ...placed, write: filterWriter(placed.slot, filter) };
    return { ...placed, write: urlWriter(placed.slot, around, "img", "style"), isUrl: true };
  });
}

/** The writers for the values `first` to `last`, which share an attribute. */
export function attributeWriters(
  outline: Outline,
  first: number,
  last: number,
  place: ValuePlace,
): [AttributeKind, PlacedWriter[]] {
  const { element, sibling = () => null } = place;
  const attribute = place.attribute as NonNullable<ValuePlace["attribute"]>;
  const { name, start, end } = attribute;
  const fixed = fixedAround(outline, first, attribute);
  const each = (writer: (slot: number) => Writer): PlacedWriter[] =>
    outline.holes
      .slice(first, last + 1)
      .map((at, i) => ({ slot: first + i, start: at, end: at + 1, write: writer(first + i) }));
  const url = (write: Writer, isWholeUrl = false): [AttributeKind, PlacedWriter[]] => [
    "url",
    [{ start, end, slot: first, write, isUrl: true, isWholeUrl }],
  ];

  const kind = kindOfAttribute(element, name, sibling);
  if (kind === "text") {
    const print = attribute.isReadable ? undefined : (value: unknown) => machineText(value, name);
    return [kind, each((slot) => textWriter(slot, print))];
  }
  const where = `<${element} ${name}>`;
  const judged = kind === "code" ? element : judgedAs(element, name, sibling);
  const decoded = fixed.map((text) => decodeEntities(text, true));
  const isInline = startsCode(decoded[0] as string, judged);
  if (kind === "code" && !isInline && isCodeFile(element, name)) {
    const allowances = allowancesIn(decoded);
    const refuse = (slot: number): Error => refuseValue(outline, slot, "CODE_CONTEXT", where);
    if (allowances.at(-1) !== "trusted") return url(codeUrlWriter(first, fixed, allowances, refuse));
  }
  if (kind === "code" || (kind === "url" && isInline)) {
    return ["code", each((slot) => codeWriter(outline, slot, where, true))];
  }
  const isWhole = end - start === 1;
  if (kind === "url")
    return url(isWhole ? wholeUrlWriter(first, judged) : urlWriter(first, fixed, judged, "attribute"), isWhole);
  if (isWhole) return [kind, each((slot) => filterWriter(slot, (text) => wholeAttribute(text, kind, judged, name)))];
  return [
    kind,
    kind === "style" ? styleWriters(outline, first, fixed, start) : urlListWriters(outline, first, attribute, judged),
  ];
}
