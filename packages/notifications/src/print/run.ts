// The one way through a render: a loop over a message's steps.
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { locate } from "@safefmt/sprintf/internal";
import { type Agreement, type Grammar, NOTHING } from "../compile/agreement";
import type { Message, Step } from "../compile/message";
import type { Fixed } from "../compile/template";
import type { Reader } from "../events/reader";
import { find, type Scope, scopeOf, valueIn } from "../events/scope";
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
function itemsOf({ name }: Step, scope: Scope, isInItem: boolean): readonly Scope[] {
  const value = isInItem ? find(scope, name) : valueIn(scope, name);
  if (value === true) return [scope];
  if (value === undefined || value === null || value === false) return [];
  if (typeof value === "string" || isHtmlSafe(value)) return value.length === 0 ? [] : [scopeOf(value, scope)];
  const isList = typeof value === "object" && Symbol.iterator in value && !(value instanceof Map);
  return Array.from(isList ? (value as Iterable<unknown>) : [value], (item) => scopeOf(item ?? null, scope));
}

function printSection(step: Step, rendering: Rendering, top: Scope): void {
  const { scope, printer } = rendering;
  const { sign, end } = step.placeholder;
  const items = itemsOf(step, scope, scope !== top);
  for (const inner of sign === "#" ? items : items.length === 0 ? [scope] : []) {
    rendering.scope = inner;
    printer.fixed(fixedAfter(step, NOTHING, rendering));
    printSteps(step.index + 1, end, rendering, top);
  }
  rendering.scope = scope;
}

/** The fixed text after a step, in agreement with its value and with the subject of its sentence. */
function fixedAfter({ index, after }: Step, agreement: Agreement, rendering: Rendering): Fixed {
  if (agreement === NOTHING && rendering.agreement === NOTHING) return after;
  const grammar = rendering.message.grammar as Grammar;
  const fixed = grammar.after(index, agreement, rendering.subject, rendering.agreement);
  if (grammar.roles[index]?.isSubject) {
    rendering.subject = index;
    rendering.agreement = agreement;
  }
  return fixed;
}

function printSteps(from: number, to: number, rendering: Rendering, top: Scope): void {
  const { message, printer, reader, scope } = rendering;
  let values: unknown[] | undefined;
  for (let i = from; i < to; i++) {
    const step = message.steps[i] as Step;
    const { sign, use, writer, end } = step.placeholder;
    let agreement: Agreement = NOTHING;
    try {
      if (end >= 0) {
        printSection(step, rendering, top);
        i = end;
      } else {
        const value = sign === "" ? valueIn(scope, step.name) : printer.include?.(step.name, scope);
        if (use !== "sentence") {
          values ??= [];
          values[i] = valueOutside(value, step, message.setting, reader);
          if (writer) printer.outside(step, values);
        } else if (writer?.write) agreement = printGuarded(value, step, rendering);
        else agreement = printInSentence(value, step, rendering);
      }
    } catch (error) {
      throw locate(error, message.template.source, step.placeholder.directive);
    }
    printer.fixed(fixedAfter(message.steps[i] as Step, agreement, rendering));
  }
}

/** Prints a message's steps, with the fixed text around them. */
export function run(message: Message, scope: Scope, reader: Reader, printer: Printer): void {
  printer.fixed(message.head);
  printSteps(0, message.steps.length, { message, reader, printer, scope, subject: -1, agreement: NOTHING }, scope);
}
