import { HOLE } from "@safefmt/base";
import { type Ending, endingOf, openReference } from "@safefmt/markup";
import { keepFirstNewline, keepInComment, keepOutOfReference, keepShownInSvg } from "../policy/seams";
import { attributeWriters, type PlacedWriter } from "./in-attribute";
import type { Outline } from "./outline";
import { scan, type ValuePlace } from "./scan";
import { type Writer, writerFor } from "./writers";

export interface PlanStep {
  readonly slot: number;
  /** Absent for element text, which is most steps and is printed without a call through here. */
  readonly write: Writer | undefined;
  readonly after: string;
  /** Whether it prints one whole URL. */
  readonly isUrl?: boolean;
  /** For element text that has a `write`: what that does to the markup of a value. */
  readonly guard?: Guard | undefined;
  /** The fixed text before it, if that has left open something that changes how markup is read. */
  readonly within?: string;
  /** What is known without `write`: that any string needs only escaping, or that a plain URL stands as it is. */
  readonly takes?: "text" | "url" | undefined;
}

/** A template made ready: fixed text, and between it the steps that print values. */
export interface Plan {
  readonly head: string;
  readonly steps: readonly PlanStep[];
  readonly places: readonly ValuePlace[];
  readonly outline: Outline;
  /** What its fixed text ends in. */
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
    } else {
      const start = holes[slot] as number;
      writers.push({ slot, start, end: start + 1, write: writerFor(outline, slot, place, text.charAt(start - 1)) });
      placed.push(place);
    }
  }

  let mayFinishReference = false;
  const steps = writers.map((writer, i): PlanStep => {
    const { kind, element, inComment, dropsNewline, parents } = places[writer.slot] as ValuePlace;
    const fixedBefore = text.slice(writers[i - 1]?.end ?? 0, writer.start);
    const after = text.slice(writer.end, writers[i + 1]?.start);
    if (fixedBefore !== "") mayFinishReference = openReference(fixedBefore) !== undefined;
    const guards: Guard[] = [];
    if (mayFinishReference && kind !== "code" && !writer.isUrl) guards.push(keepOutOfReference);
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
    const write: Writer = (values, before) => guard(writer.write(values, before), before);
    return { slot, write, after, guard: isText ? guard : undefined, within, isUrl, takes: undefined };
  });
  // A reference that the fixed text leaves open stays so if the values after it are empty.
  const ending = endingOf(openReference(text.replaceAll(HOLE, "")) ? `${text}&` : text);
  return { head: text.slice(0, writers[0]?.start), steps, places: placed, outline, ending };
}
