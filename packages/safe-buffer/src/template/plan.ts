import { locate } from "@safefmt/sprintf/internal";
import { keepFirstNewline, keepInComment, keepOutOfReference, openReference } from "../policy/seams";
import { inElement } from "../policy/values";
import { attributeWriters, type PlacedWriter } from "./in-attribute";
import type { Outline } from "./outline";
import { type Place, scan } from "./scan";
import { type Writer, writerFor } from "./writers";

export interface Step {
  readonly slot: number;
  /** Absent for element text, which is most steps and is printed without a call through here. */
  readonly write: Writer | undefined;
  readonly after: string;
}

/** A template made ready: fixed text, and between it the steps that print values. */
export interface Plan {
  readonly head: string;
  readonly steps: readonly Step[];
  readonly places: readonly Place[];
  readonly outline: Outline;
}

type Guard = (markup: string, before: string) => string;

/** Analyses a template once. Throws an UnsafeTemplateError if it cannot be made safe. */
export function compilePlan(outline: Outline): Plan {
  const { text, holes } = outline;
  const places = scan(outline);
  const placed: Place[] = [];
  const writers: PlacedWriter[] = [];
  for (let slot = 0; slot < places.length; slot = placed.length) {
    const place = places[slot] as Place;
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
  const steps = writers.map((writer, i): Step => {
    const { kind, inComment, dropsNewline } = places[writer.slot] as Place;
    const fixedBefore = text.slice(writers[i - 1]?.end ?? 0, writer.start);
    const after = text.slice(writer.end, writers[i + 1]?.start);
    if (fixedBefore !== "") mayFinishReference = openReference(fixedBefore) !== undefined;
    const guards: Guard[] = [];
    if (mayFinishReference && kind !== "code" && !writer.isUrl) guards.push(keepOutOfReference);
    if (dropsNewline) guards.push(keepFirstNewline);
    if (inComment) guards.push((markup) => keepInComment(markup, fixedBefore, after));
    if (guards.length === 0) return { slot: writer.slot, write: kind === "text" ? undefined : writer.write, after };
    const write: Writer = (values, before) =>
      guards.reduce((markup, guard) => guard(markup, before), writer.write(values, before));
    return { slot: writer.slot, write, after };
  });
  return { head: text.slice(0, writers[0]?.start), steps, places: placed, outline };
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
