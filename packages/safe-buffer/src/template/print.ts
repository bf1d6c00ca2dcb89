import { isPlainUrl, locate } from "@safefmt/base";
import { CLOSED, escapeText } from "@safefmt/markup";
import { ENDING, MARKUP, markupOf, VALUES } from "../marks";
import { ANYWHERE, type ValueSpans, withSpan } from "../value-spans";
import { Output, type Printed, type Safe } from "./output";
import type { Plan, PlanStep } from "./plan";

const isClosedSafe = (value: unknown): value is Safe =>
  markupOf(value) !== undefined && (value as Safe)[ENDING] === CLOSED;

const located = (error: unknown, { outline }: Plan, slot: number): unknown =>
  locate(error, outline.source, outline.spans[slot]);

/**
 * Runs a step's writer, and adds the template position to any error. A writer may also read, and reject, values after
 * its own `slot`.
 */
function written(plan: Plan, { slot, write }: PlanStep, values: readonly unknown[], before: string): string {
  try {
    return write?.(values, before) as string;
  } catch (error) {
    throw located(error, plan, slot);
  }
}

/** Prints the steps from index `from` on. `output` already contains the earlier steps. */
function finish(plan: Plan, values: readonly unknown[], from: number, output: Output, isLoose: boolean): Printed {
  for (let i = from; i < plan.steps.length; i++) {
    const step = plan.steps[i] as PlanStep;
    try {
      output.within = step.within;
      output.step(step, values);
      output.fixed(step.after, isLoose);
    } catch (error) {
      throw located(error, plan, step.slot);
    }
  }
  return output;
}

/** `printPlan` with no fast path. `isLoose` if the plan's fixed text may hold values too. */
export function printSteps(plan: Plan, values: readonly unknown[], isLoose: boolean): Printed {
  const output = new Output("", plan.ending);
  output.fixed(plan.head, isLoose);
  return finish(plan, values, 0, output, isLoose);
}

/**
 * Renders a template. Fast path: strings, numbers and most safe strings leave no markup open, so they are concatenated
 * without an `Output`.
 */
export function printPlan(plan: Plan, values: readonly unknown[]): Printed {
  const { steps, ending } = plan;
  if (typeof ending !== "number") return printSteps(plan, values, false);
  let markup = plan.head;
  let spans: ValueSpans;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i] as PlanStep;
    const { slot, write, takes, after } = step;
    const value = values[slot];
    let printed: string;
    if (typeof value === "string" || typeof value === "number") {
      if (takes === "text") printed = typeof value === "string" ? escapeText(value) : `${value}`;
      else if (takes === "url" && typeof value === "string" && isPlainUrl(value)) printed = value;
      else printed = written(plan, step, values, markup);
      spans = withSpan(spans, markup.length, printed.length, ANYWHERE);
    } else {
      if (write !== undefined || !isClosedSafe(value)) {
        const output = new Output(markup, ending);
        output.values = spans;
        return finish(plan, values, i, output, false);
      }
      printed = value[MARKUP];
      spans = withSpan(spans, markup.length, printed.length, value[VALUES]);
    }
    markup = markup + printed + after;
  }
  return { markup, values: spans, ending };
}
