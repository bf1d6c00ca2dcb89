import type { Span } from "@safefmt/base";
import { isWholeForOutlook } from "@safefmt/markup";
import type { Template } from "@safefmt/sprintf/internal";
import { type Unbalanced, unbalancedTag } from "./balance";
import { planOf } from "./format";
import type { Plan } from "./plan";

/** A plan, with what a catalog's check and a mail's sections ask of it. */
export interface MessagePlan extends Plan {
  /** The first tag of the template, or of a stretch of its outline, that has no partner there. */
  unbalancedTag(within?: Span): Unbalanced | undefined;
  /** Whether Outlook is in the same tables after a stretch of the outline as before it. */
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
