// Fast path for the most common template: only simple named placeholders, whose values are all strings.
import { lookUp } from "@safefmt/base";
import { escapeText } from "@safefmt/markup";
import type { Template } from "@safefmt/sprintf/internal";
import { ANYWHERE, type ValueSpans, withSpan } from "../value-spans";
import type { Printed } from "./output";
import type { Plan } from "./plan";
import { printPlan } from "./print";

/** Renders a template. Returns undefined if a value is not a string. */
export type PrintStrings = (values: object) => Printed | undefined;

/** For templates whose values only need escaping: looks up and prints each value in one pass. */
function inText(names: readonly string[], { head, steps, ending }: Plan): PrintStrings {
  const afters = steps.map(({ after }) => after);
  return (values) => {
    let markup = head;
    let spans: ValueSpans;
    for (let i = 0; i < names.length; i++) {
      const value = lookUp(values, names[i] as string);
      if (typeof value !== "string") return undefined;
      const escaped = escapeText(value);
      spans = withSpan(spans, markup.length, escaped.length, ANYWHERE);
      markup = markup + escaped + afters[i];
    }
    return { markup, values: spans, ending };
  };
}

function anywhere(names: readonly string[], plan: Plan): PrintStrings {
  return (values) => {
    const strings = names.map((name) => lookUp(values, name));
    return strings.every((value) => typeof value === "string") ? printPlan(plan, strings) : undefined;
  };
}

export function stringsPrinter({ directives }: Template, plan: Plan): PrintStrings | undefined {
  if (!directives.every(({ name, plain }) => plain && name !== undefined)) return undefined;
  const names = directives.map(({ name }) => name as string);
  const isText = typeof plan.ending === "number" && plan.steps.every(({ takes }) => takes === "text");
  return (isText ? inText : anywhere)(names, plan);
}
