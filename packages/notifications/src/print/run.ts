// The one way through a render: a loop over a message's steps.
import { locate } from "@safefmt/base";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { type Agreement, type Grammar, NOTHING, YOU } from "../compile/agreement";
import type { Message, Step } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Reader } from "../events/reader";
import { find, type Scope, scopeOfItem, valueIn } from "../events/scope";
import { valueOutside } from "./outside";
import type { Printer } from "./printer";
import { printInSentence, type Rendering } from "./sentence";

function printGuarded(value: unknown, step: Step, rendering: Rendering): Agreement {
  let agreement: Agreement = NOTHING;
  rendering.printer.guarded(step, () => {
    agreement = printInSentence(value, step, rendering);
  });
  return agreement;
}

/** The items that a section repeats for. `true` has no fields of its own, and so leaves the scope as it is. */
function itemsOf({ name }: Step, scope: Scope): readonly Scope[] {
  const value = scope.item === undefined ? valueIn(scope, name) : find(scope, name);
  if (value === true) return [scope];
  if (value === undefined || value === null || value === false) return [];
  if (typeof value === "string" || isHtmlSafe(value)) return value.length === 0 ? [] : [scopeOfItem(value, scope)];
  const isList = typeof value === "object" && Symbol.iterator in value && !(value instanceof Map);
  return Array.from(isList ? (value as Iterable<unknown>) : [value], (item) => scopeOfItem(item, scope));
}

function printSection(step: Step, rendering: Rendering): void {
  const { scope, printer } = rendering;
  const { sign, end } = step.placeholder;
  const items = itemsOf(step, scope);
  if (sign === "#" && items.length > 1) printer.repeat?.();
  for (const inner of sign === "#" ? items : items.length === 0 ? [scope] : []) {
    rendering.scope = inner;
    printer.fixed(step.after);
    printSteps(step.index + 1, end, rendering);
  }
  rendering.scope = scope;
}

/** The fixed text after a step, in agreement with its value and with the subject of its sentence. */
function agreeing({ index }: Step, agreement: Agreement, rendering: Rendering): Fixed {
  const grammar = rendering.message.grammar as Grammar;
  const fixed = grammar.after(index, agreement, rendering.subject, rendering.agreement);
  if (grammar.roles[index]?.isSubject) {
    rendering.subject = index;
    rendering.agreement = agreement;
  }
  return fixed;
}

/** Prints any step but an ordinary one in a sentence. `values` keeps those that a later step prints along with its own. */
function printOther(step: Step, values: unknown[], rendering: Rendering): Agreement {
  const { message, printer, reader, scope } = rendering;
  const { sign, use, writer, end } = step.placeholder;
  if (end >= 0) {
    printSection(step, rendering);
    return NOTHING;
  }
  const value = sign === "" ? valueIn(scope, step.name) : printer.include?.(step.name, scope);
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
      let agreement: Agreement;
      if (step.isOrdinary) agreement = printInSentence(valueIn(scope, step.name), step, rendering);
      else {
        values ??= new Array(Math.min(to, 64));
        agreement = printOther(step, values, rendering);
        i = Math.max(i, step.placeholder.end);
        step = steps[i] as Step;
      }
      const agrees = agreement !== NOTHING || rendering.agreement !== NOTHING;
      printer.fixed(agrees ? agreeing(step, agreement, rendering) : step.after);
    }
  } catch (error) {
    throw locate(error, message.template.source, steps[i]?.placeholder.directive);
  }
}

/**
 * Prints a message's steps, with the fixed text around them. The printer has all that comes before the step `from`, and
 * of those steps, `subject` read "You".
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
