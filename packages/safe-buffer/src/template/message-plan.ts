import type { Span } from "@safefmt/base";
import { isWholeForOutlook } from "@safefmt/markup";
import type { Template } from "@safefmt/sprintf/internal";
import { type Unbalanced, unbalancedTag } from "./balance";
import { planOf } from "./format";
import type { Plan } from "./plan";

/** A plan, with the extra methods that catalog checks and email sections need. */
export interface MessagePlan extends Plan {
  /** The first unmatched tag in the template, or in the span `within` of its outline. */
  unbalancedTag(within?: Span): Unbalanced | undefined;
  /** Whether Outlook has the same tables open after a span of the outline as before it. */
  isWholeForOutlook(within: Span): boolean;
}

export function messagePlanOf(template: Template): MessagePlan {
  const plan = planOf(template);
  return {
    ...plan,
    unbalancedTag: (within) => unbalancedTag(plan.outline, within),
    isWholeForOutlook: (within) => isWholeForOutlook(plan.outline.text, within),
  };
}
