// The steps at a message's start where a name needs no more than escaping, its tags and its link.
import { interned } from "@safefmt/base";
import type { Message, Step } from "./message";

/**
 * Such a step, with all the fixed markup since the last label as one string. That depends on whether the last label was
 * a link, so each comes in two forms. The chain ends with one that has no `next`, of which only `before` counts.
 */
export interface PlainStep extends Pick<Step, "index" | "name" | "mayLink" | "isPerson" | "isRightToLeft"> {
  /** The markup up to the placeholder, for where the chain is left. */
  readonly before: string;
  readonly beforeLabel: string;
  readonly beforeUrl: string;
  readonly afterUrl: string;
  readonly textAfter: string;
  readonly next: PlainStep | undefined;
  readonly nextAfterLink: PlainStep | undefined;
  /** The viewer's label, or "" unless it changes no other word. Undefined until `learnYou`. */
  you: string | undefined;
  isSubject: boolean;
}

const isPlain = (step: Step | undefined): boolean =>
  step?.tags !== undefined && step.isOrdinary && step.isShown && step.isVerbatim && step.name !== "rest";

/** The first of a message's plain steps. */
export function plainStepsOf({ steps, template }: Message): PlainStep {
  let count = 0;
  const mayJoin = typeof template.plan.ending === "number" && !template.fixed.some(({ hasLink }) => hasLink);
  while (mayJoin && isPlain(steps[count])) count++;
  let forms: PlainStep[] = [];
  for (let index = count; index >= 0; index--) {
    const step = index < count ? steps[index] : undefined;
    const { end = "", linkedEnd = "" } = steps[index - 1]?.tags ?? {};
    const [next, nextAfterLink] = forms;
    forms = [end, linkedEnd].map((closing) => {
      const before = interned(closing + template.fixed[index]?.html);
      return {
        index,
        name: step?.name ?? "",
        mayLink: step?.mayLink === true,
        isPerson: step?.isPerson === true,
        isRightToLeft: step?.isRightToLeft === true,
        before,
        beforeLabel: step ? interned(before + step.tags?.start) : "",
        beforeUrl: step ? interned(`${before}<a href="`) : "",
        afterUrl: step?.tags?.linkedStart ?? "",
        textAfter: step?.after.text ?? "",
        next,
        nextAfterLink,
        you: undefined,
        isSubject: false,
      };
    });
  }
  return forms[0] as PlainStep;
}

/** A message's grammar is worked out only when a viewer is first met in it. */
export function learnYou(step: PlainStep, { grammar }: Message): string {
  const role = grammar?.roles[step.index];
  step.you = role?.you !== undefined && role.edits.length === 0 && role.verb < 0 ? role.you : "";
  step.isSubject = step.you !== "" && role?.isSubject === true;
  return step.you;
}
