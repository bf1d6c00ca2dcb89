import type { Span } from "@safefmt/base";
import { locate } from "@safefmt/sprintf/internal";
import { type AttributeKind, kindOfAttribute } from "../policy/attribute-tables";
import { keepFirstNewline, keepInComment, keepOutOfReference, openReference } from "../policy/seams";
import { styleFilter } from "../policy/style";
import { startsCode } from "../policy/url";
import { inElement } from "../policy/values";
import { decodeEntities } from "../read/entities";
import type { Outline } from "./outline";
import { type Place, scan } from "./scan";
import { codeWriter, textWriter, urlWriter, type Writer, wholeAttributeWriter, writerFor } from "./writers";

interface Step {
  readonly slot: number;
  /** Absent for element text, which is most steps and is printed without a call through here. */
  readonly write: Writer | undefined;
  readonly after: string;
}

/** Where a value lands, with its attribute's kind. */
export interface Landing extends Place {
  readonly attributeKind?: AttributeKind;
}

/** A template made ready: fixed text, and between it the steps that print values. */
export interface Plan {
  readonly head: string;
  readonly steps: readonly Step[];
  readonly landings: readonly Landing[];
  readonly outline: Outline;
}

/** A writer, and the stretch of the outline that it prints. */
interface Part extends Span {
  readonly slot: number;
  readonly write: Writer;
  readonly isUrl?: boolean;
}

type Guard = (markup: string, before: string) => string;

/** Whether a word of a `srcset` ends at `at`: with a space, or a comma after what may be a size such as `2x`. */
const endsWord = (text: string, at: number): boolean => /[\t\n\f\r ]$|[xwh\x1a],/.test(text.slice(at - 1, at + 1));

/** The fixed text around the values `first` to `last`, within `span`. */
function fixedAround({ text, holes }: Outline, first: number, last: number, span: Span): string[] {
  const edges = [span.start - 1, ...holes.slice(first, last + 1), span.end];
  return edges.slice(1).map((edge, i) => text.slice((edges[i] as number) + 1, edge));
}

/** One URL for each word of a `srcset` that holds a value. */
function urlListParts(outline: Outline, first: number, last: number, value: Span, element: string): Part[] {
  const { text, holes } = outline;
  const parts: Part[] = [];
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
    parts.push({ slot, start, end, write, isUrl: true });
    slot = next;
  }
  return parts;
}

/** The parts for the values `first` to `last`, which share an attribute. */
function attributeParts(outline: Outline, first: number, last: number, place: Place): [AttributeKind, Part[]] {
  const { element, sibling = () => null } = place;
  const attribute = place.attribute as NonNullable<Place["attribute"]>;
  const fixed = fixedAround(outline, first, last, attribute);
  const each = (writer: (slot: number, before: string) => Writer): Part[] =>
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
  if (kind === "url-list") return [kind, urlListParts(outline, first, last, attribute, element)];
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

/** Analyses a template once. Throws an UnsafeTemplateError if it cannot be made safe. */
export function compilePlan(outline: Outline): Plan {
  const { text, holes } = outline;
  const places = scan(outline);
  const landings: Landing[] = [];
  const parts: Part[] = [];
  for (let slot = 0; slot < places.length; slot = landings.length) {
    const place = places[slot] as Place;
    if (place.attribute) {
      let last = slot;
      while (places[last + 1]?.attribute === place.attribute) last++;
      const [attributeKind, more] = attributeParts(outline, slot, last, place);
      for (const part of more) parts.push(part);
      while (landings.length <= last) landings.push({ ...place, attributeKind });
    } else {
      const start = holes[slot] as number;
      parts.push({ slot, start, end: start + 1, write: writerFor(outline, slot, place, text.charAt(start - 1)) });
      landings.push(place);
    }
  }

  let mayFinishReference = false;
  const steps = parts.map((part, i): Step => {
    const { kind, inComment, dropsNewline } = places[part.slot] as Place;
    const fixedBefore = text.slice(parts[i - 1]?.end ?? 0, part.start);
    const after = text.slice(part.end, parts[i + 1]?.start);
    if (fixedBefore !== "") mayFinishReference = openReference(fixedBefore) !== undefined;
    const guards: Guard[] = [];
    if (mayFinishReference && kind !== "code" && !part.isUrl) guards.push(keepOutOfReference);
    if (dropsNewline) guards.push(keepFirstNewline);
    if (inComment) guards.push((markup) => keepInComment(markup, fixedBefore, after));
    if (guards.length === 0) return { slot: part.slot, write: kind === "text" ? undefined : part.write, after };
    const write: Writer = (values, before) =>
      guards.reduce((markup, guard) => guard(markup, before), part.write(values, before));
    return { slot: part.slot, write, after };
  });
  return { head: text.slice(0, parts[0]?.start), steps, landings, outline };
}

/** The markup of a template with these values. */
export function renderPlan(plan: Plan, values: readonly unknown[]): string {
  const { steps } = plan;
  let markup = plan.head;
  let i = 0;
  try {
    for (; i < steps.length; i++) {
      const step = steps[i] as Step;
      markup =
        markup + (step.write === undefined ? inElement(values[step.slot]) : step.write(values, markup)) + step.after;
    }
  } catch (error) {
    throw locate(error, plan.outline.source, plan.outline.spans[(steps[i] as Step).slot]);
  }
  return markup;
}
