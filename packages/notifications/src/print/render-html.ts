import { ANYWHERE, markupWithValues, type ValueSpans, withNamedSpan, withSpan } from "@safefmt/safe-buffer/internal";
import type { Message, Step, Tags } from "../compile/message";
import type { Reader } from "../events/reader";
import { find, type Scope } from "../events/scope";
import { isViewer } from "../events/viewer";
import type { Rendered } from "../types";
import { entityOf, nameOf } from "../values/entities";
import { HtmlPrinter } from "./html";
import { escapedAlone, hrefOf } from "./plain-label";
import { run } from "./run";

/** The viewer's label ("you") in a step, if using that label changes no other word of the sentence. */
function youAlone({ grammar }: Message, { index }: Step): string | undefined {
  const role = grammar?.roles[index];
  return role?.edits.length === 0 && role.verb < 0 ? role.you : undefined;
}

/** A message as HTML and text, by the general path: `run`, with a printer. */
function printHtml(message: Message, scope: Scope, reader: Reader): Rendered {
  const printer = new HtmlPrinter(message);
  run(message, scope, reader, printer);
  return printer.toRendered();
}

/**
 * Renders a message as HTML and text. Fast path: as long as each value is a plain name or number, the pieces are joined
 * here. `run` takes over at the first step that needs more.
 */
export function renderHtml(message: Message, scope: Scope, reader: Reader): Rendered {
  const { steps, plainSteps, head, template } = message;
  const { viewer } = reader;
  let markup = "";
  let { text } = head;
  let followsLink = false;
  let values: ValueSpans;
  /** The index of the step that printed "You" as the subject of its sentence. */
  let subject = -1;
  let i = 0;
  for (; i < plainSteps; i++) {
    const step = steps[i] as Step;
    const value = find(scope, step.name);
    const entity = entityOf(value);
    const isReader = viewer !== undefined && isViewer(value, entity, viewer, step, scope);
    if (isReader && subject >= 0) break;
    const label = isReader
      ? youAlone(message, step)
      : entity
        ? nameOf(entity)
        : typeof value === "number"
          ? `${value}`
          : value;
    if (typeof label !== "string" || label.length === 0) break;
    const escaped = escapedAlone(label, step.isRightToLeft);
    if (escaped === undefined) break;
    if (isReader && message.grammar?.roles[i]?.isSubject) subject = i;
    const href = entity?.url && step.mayLink ? hrefOf(entity.url) : undefined;
    markup += message.joint(i, followsLink, href !== undefined);
    followsLink = href !== undefined;
    if (href !== undefined) {
      values = withSpan(values, markup.length, href.length, ANYWHERE);
      markup = markup + href + (step.tags as Tags).linkedStart;
    }
    values = withNamedSpan(values, markup.length, escaped.length, ANYWHERE, step.name);
    markup += escaped;
    text = text + label + step.after.text;
  }
  if (i === steps.length)
    return { html: markupWithValues(markup + message.joint(i, followsLink, false), values, template.ending), text };
  if (i === 0) return printHtml(message, scope, reader);
  const { tags, after } = steps[i - 1] as Step;
  const printer = new HtmlPrinter(message);
  printer.html.markup = markup + (followsLink ? tags?.linkedEnd : tags?.end) + after.html;
  printer.html.values = values;
  printer.text = text;
  run(message, scope, reader, printer, i, subject);
  return printer.toRendered();
}
