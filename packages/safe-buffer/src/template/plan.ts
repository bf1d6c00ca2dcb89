import { HOLE } from "@safefmt/base";
import { type Ending, endingOf, openReference } from "@safefmt/markup";
import { isTrusted } from "../marks";
import { keepFirstNewline, keepInComment, keepOutOfReference, keepShownInSvg } from "../policy/seams";
import { attributeWriters, type PlacedWriter } from "./in-attribute";
import { sheetWriters } from "./in-sheet";
import type { Outline } from "./outline";
import { scan, type ValuePlace } from "./scan";
import { type Writer, writerFor } from "./writers";

export interface PlanStep {
  readonly slot: number;
  /**
   * Undefined for element text that needs no guard. That is the most common step, so it is printed without this call.
   */
  readonly write: Writer | undefined;
  readonly after: string;
  /** Whether it prints one whole URL. */
  readonly isUrl?: boolean;
  /** For element text that has a `write`: the guard that `write` applies to the value's markup. */
  readonly guard?: Guard | undefined;
  /**
   * The fixed text before the step, if that text leaves open an element or comment that changes how markup is parsed.
   */
  readonly within?: string;
  /** Lets the fast path skip `write`. "text": a string only needs escaping. "url": a plain URL is printed unchanged. */
  readonly takes?: "text" | "url" | undefined;
}

/** A compiled template: fixed text, and the steps that print the values in between. */
export interface Plan {
  readonly head: string;
  readonly steps: readonly PlanStep[];
  readonly places: readonly ValuePlace[];
  readonly outline: Outline;
  /** The parser state at the end of the fixed text. */
  readonly ending: Ending;
}

type Guard = (markup: string, before: string) => string;

/** Analyses a template once. Throws an UnsafeTemplateError if it cannot be made safe. */
export function compilePlan(outline: Outline): Plan {
  const { text, holes } = outline;
  const places = scan(outline);
  const placed: ValuePlace[] = [];
  const writers: PlacedWriter[] = [];
  for (let slot = 0; slot < places.length; slot = placed.length) {
    const place = places[slot] as ValuePlace;
    if (place.attribute) {
      let last = slot;
      while (places[last + 1]?.attribute === place.attribute) last++;
      const [attributeKind, more] = attributeWriters(outline, slot, last, place);
      for (const writer of more) writers.push(writer);
      while (placed.length <= last) placed.push({ ...place, attributeKind });
    } else if (place.sheet) {
      let last = slot;
      while (places[last + 1]?.sheet === place.sheet) last++;
      const [kinds, more] = sheetWriters(outline, slot, last, place);
      for (const writer of more) writers.push(writer);
      for (const kind of kinds) placed.push({ ...(places[placed.length] as ValuePlace), kind });
    } else {
      const start = holes[slot] as number;
      writers.push({ slot, start, end: start + 1, write: writerFor(outline, slot, place, text.charAt(start - 1)) });
      placed.push(place);
    }
  }

  let mayFinishReference = false;
  const steps = writers.map((writer, i): PlanStep => {
    const { kind, element, inComment, dropsNewline, parents } = placed[writer.slot] as ValuePlace;
    const fixedBefore = text.slice(writers[i - 1]?.end ?? 0, writer.start);
    const after = text.slice(writer.end, writers[i + 1]?.start);
    if (fixedBefore !== "") mayFinishReference = openReference(fixedBefore) !== undefined;
    const guards: Guard[] = [];
    if (mayFinishReference && kind !== "code" && kind !== "style" && !writer.isUrl) guards.push(keepOutOfReference);
    if (dropsNewline) guards.push(keepFirstNewline);
    if (inComment) guards.push((markup) => keepInComment(markup, fixedBefore, after));
    if (kind === "text" && parents?.name === "text") guards.push(keepShownInSvg);
    const { slot, isUrl } = writer;
    const isText = kind === "text";
    const within = parents || inComment || element === "noscript" ? text.slice(0, writer.start) : "";
    if (guards.length === 0) {
      const takes = isText || placed[slot]?.attributeKind === "text" ? "text" : writer.isWholeUrl ? "url" : undefined;
      return { slot, write: isText ? undefined : writer.write, after, guard: undefined, within, isUrl, takes };
    }
    const guard: Guard = (markup, before) => guards.reduce((kept, next) => next(kept, before), markup);
    const write: Writer = (values, before) => {
      const markup = writer.write(values, before);
      // A guard writes character references, which CSS does not read. A checked value in a sheet needs no guard.
      return kind === "style" && !isTrusted(values[slot]) ? markup : guard(markup, before);
    };
    return { slot, write, after, guard: isText ? guard : undefined, within, isUrl, takes: undefined };
  });
  // An unfinished character reference in the fixed text stays unfinished if the values after it are empty.
  const ending = endingOf(openReference(text.replaceAll(HOLE, "")) ? `${text}&` : text);
  return { head: text.slice(0, writers[0]?.start), steps, places: placed, outline, ending };
}
