// What an object says in a sentence: its label, "you", or a list of them.
import { isHtmlSafe, safeJoin } from "@safefmt/safe-buffer";
import { startsWithBlock } from "@safefmt/safe-buffer/internal";
import { type Agreement, NOTHING, SEVERAL, YOU } from "../compile/agreement";
import type { Message, Step, Words } from "../compile/message";
import { isEntity, isViewer } from "../events/entities";
import { type List, listOf } from "../events/lists";
import type { Reader } from "../events/reader";
import { find, type Scope } from "../events/scope";
import { startsInThirdPerson } from "../language/english";
import { labelOf } from "./label";
import { namedOf, separatorsOf } from "./list";
import type { Printer } from "./printer";

/** One rendering of a message. */
export interface Rendering {
  readonly message: Message;
  readonly reader: Reader;
  readonly printer: Printer;
  scope: Scope;
  /** The last subject that the words after it had to agree with, and how. */
  subject: number;
  agreement: Agreement;
}

/** The viewer's label in a step, or undefined if their name stays. */
function youAt(
  { index }: Step,
  isAlone: boolean,
  { message, scope, subject, agreement }: Rendering,
): string | undefined {
  const role = message.grammar?.roles[index];
  if (role?.you === undefined) return undefined;
  const verb = role.verb < 0 ? undefined : find(scope, (message.steps[role.verb] as Step).name);
  if (typeof verb === "string" && startsInThirdPerson(verb)) return undefined;
  if (!isAlone) return role.you.replace("yours", "you");
  return agreement === YOU && role.objectOf === subject ? "yourself" : role.you;
}

const isEmpty = (label: Words): boolean => label.length === 0;

function printOne(value: unknown, step: Step, rendering: Rendering): Agreement {
  const { reader, printer } = rendering;
  const isReader = isViewer(value, reader.viewer, step.isPerson);
  const you = isReader ? youAt(step, true, rendering) : undefined;
  if (step.missing !== undefined && !you && (value === null || (isEntity(value) && value.name === null))) {
    printer.words(step.missing, step);
    return NOTHING;
  }
  const label = you ?? labelOf(value, step, reader);
  if (!isEmpty(label)) printer.label(label, value, isReader, step);
  return you ? YOU : NOTHING;
}

/** The viewer comes first. Only the items that are named are looked at further. */
function printList(list: List, step: Step, rendering: Rendering): Agreement {
  const { message, reader, printer } = rendering;
  const { items, total } = list;
  if (total === 1 && items.length === 1) return printOne(items[0], step, rendering);
  const viewerAt = items.findIndex((item) => isViewer(item, reader.viewer, step.isPerson));
  const named: unknown[] = [];
  const labels: Words[] = [];
  for (let i = 0, count = namedOf(list, message.setting); i < count; i++) {
    const item = items[i > viewerAt ? i : i === 0 ? viewerAt : i - 1];
    named.push(item);
    labels.push((i === 0 && viewerAt >= 0 && youAt(step, false, rendering)) || labelOf(item, step, reader));
  }
  const separators = separatorsOf(labels, total - labels.length, message.setting, reader);
  for (let i = 0; i < separators.length; i++) {
    const label = labels[i];
    if (separators[i] !== "") printer.words(separators[i] as string, step);
    if (label !== undefined && !isEmpty(label)) printer.label(label, named[i], i === 0 && viewerAt >= 0, step);
  }
  return total > 1 && message.grammar ? SEVERAL : NOTHING;
}

/** Rows, list items and paragraphs are no names. Beside them, `false` is an item that was left out. */
function blocksOf({ items }: List): unknown[] | undefined {
  if (items[0] !== false && !isHtmlSafe(items[0])) return undefined;
  const blocks = items.filter((item) => item !== false);
  return blocks.every(isHtmlSafe) && blocks.some((item) => startsWithBlock(item.toString())) ? blocks : undefined;
}

/** Prints a value in its sentence, and says what it asks of the words after it. */
export function printInSentence(value: unknown, step: Step, rendering: Rendering): Agreement {
  const list = typeof value === "object" ? listOf(value, step.isPerson) : undefined;
  if (!list) return printOne(value, step, rendering);
  const blocks = blocksOf(list);
  if (!blocks) return printList(list, step, rendering);
  rendering.printer.words(safeJoin(blocks), step);
  return NOTHING;
}
