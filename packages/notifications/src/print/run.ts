// A render, from an event to its outputs.
//
//   render({ type: "liked", objects: { user: ann, post: "Tea" } }, { viewer: ann })      liked: "%{user} has liked %{post}"
//
// 1. `Renderer` (catalog/) finds the reader's catalog, and `Choice` (compile/) picks a variant if there are several.
// 2. The first time, the template is compiled to a `Message`: fixed text, and one step for each placeholder. A step holds all
//    that is known before an event comes, such as where the value lands, its format and its decorator.
// 3. `run`, below, goes through the steps. It decides what is said, and a `Printer` writes that down:
//      step `user`    The value is the viewer, and opens the sentence.          printer.label("You")
//      fixed text     After "You", the grammar gives the other wording.         printer.fixed(" have liked ")
//      step `post`    A plain string.                                           printer.label("Tea")
//
// `HtmlPrinter` gives HTML and text, `PartsPrinter` gives parts, and email has a printer of its own. A value in an attribute
// goes to `printer.outside`, where the policy of `@safefmt/safe-buffer` decides what is kept of it. If a step throws, the
// renderer tries the next language. `renderHtml` is a fast path in front of this loop.
import { locate } from "@safefmt/base";
import { type Agreement, type Grammar, NOTHING, YOU } from "../compile/agreement";
import type { Message, Step } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Reader } from "../events/reader";
import { type Scope, valueIn } from "../events/scope";
import { exactItems, exactValue } from "./exact";
import { valueOutside } from "./outside";
import type { Printer } from "./printer";
import { inItem, isPresent, itemsOf, repeats, sectionValue } from "./sections";
import { printInSentence, type Rendering } from "./sentence";

function printGuarded(value: unknown, step: Step, rendering: Rendering): Agreement {
  let agreement: Agreement = NOTHING;
  rendering.printer.guarded(step, () => {
    agreement = printInSentence(value, step, rendering);
  });
  return agreement;
}

/** Prints the text and the steps from one section marker to the next marker of the same section. */
function printBranch({ index, after, placeholder }: Step, rendering: Rendering): void {
  rendering.printer.fixed(after);
  printSteps(index + 1, placeholder.end, rendering);
}

/** Prints a section, and gives the index of the marker that closes it. */
function printSection(step: Step, rendering: Rendering): number {
  const { scope, printer, message } = rendering;
  const { sign, name, end, exact } = step.placeholder;
  const value = exact ? undefined : sectionValue(name, scope);
  const found = exact
    ? exactItems(step, scope, printer)
    : sign === "?"
      ? isPresent(value)
        ? [scope]
        : []
      : itemsOf(value, name, scope);
  const items = sign !== "^" ? found : found.length === 0 ? [scope] : [];
  if (items.length > 1) printer.repeat?.();
  for (const [index, inner] of items.entries()) {
    rendering.scope = inner;
    try {
      printBranch(step, rendering);
    } catch (error) {
      throw sign === "#" && (repeats(value) || exact?.mode === "each") ? inItem(error, name, index) : error;
    }
  }
  rendering.scope = scope;
  const next = message.steps[end] as Step;
  if (next.placeholder.sign === "/") return end;
  if (items.length === 0) printBranch(next, rendering);
  return next.placeholder.end;
}

/** The fixed text after a step, reworded to agree with the step's value and with the subject of the sentence. */
function agreeing({ index }: Step, agreement: Agreement, rendering: Rendering): Fixed {
  const grammar = rendering.message.grammar as Grammar;
  const fixed = grammar.after(index, agreement, rendering.subject, rendering.agreement);
  if (grammar.roles[index]?.isSubject) {
    rendering.subject = index;
    rendering.agreement = agreement;
  }
  return fixed;
}

/**
 * Prints a step that is not `isOrdinary`. `values` collects the values that a later step prints together with its own,
 * as in a URL with several placeholders.
 */
function printOther(step: Step, values: unknown[], rendering: Rendering): Agreement {
  const { message, printer, reader, scope } = rendering;
  const { sign, use, writer, exact } = step.placeholder;
  const value = exact
    ? exactValue(step, scope, printer)
    : sign === ""
      ? valueIn(scope, step.name)
      : printer.include?.(step, scope);
  if (use === "sentence") return (writer?.write ? printGuarded : printInSentence)(value, step, rendering);
  values[step.index] = valueOutside(value, step, message.setting, reader);
  if (writer) printer.outside(step, values);
  return NOTHING;
}

function printSteps(from: number, to: number, rendering: Rendering): void {
  const { message, printer, scope } = rendering;
  const { steps } = message;
  let values: unknown[] | undefined;
  let i = from;
  try {
    for (; i < to; i++) {
      let step = steps[i] as Step;
      let agreement: Agreement = NOTHING;
      if (step.isOrdinary) agreement = printInSentence(valueIn(scope, step.name), step, rendering);
      else if (step.placeholder.end >= 0) {
        i = printSection(step, rendering);
        step = steps[i] as Step;
      } else {
        values ??= new Array(Math.min(to, 64));
        agreement = printOther(step, values, rendering);
      }
      const agrees = agreement !== NOTHING || rendering.agreement !== NOTHING;
      printer.fixed(agrees ? agreeing(step, agreement, rendering) : step.after);
    }
  } catch (error) {
    throw locate(error, message.template.source, steps[i]?.placeholder.directive);
  }
}

/**
 * Prints a message's steps and the fixed text around them. To resume after the fast path, pass `from`: the printer must
 * already hold everything before that step. `subject` is the index of an earlier step that printed "You".
 */
export function run(message: Message, scope: Scope, reader: Reader, printer: Printer, from = 0, subject = -1): void {
  if (from === 0) printer.fixed(message.head);
  printSteps(from, message.steps.length, {
    message,
    reader,
    printer,
    scope,
    subject,
    agreement: subject < 0 ? NOTHING : YOU,
  });
}
