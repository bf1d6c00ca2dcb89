// Prints a value in a sentence: as its label, as "you", or as a list of labels.

import { startsWithBlock } from "@safefmt/markup";
import { isHtmlSafe, safeJoin } from "@safefmt/safe-buffer";
import { type Agreement, NOTHING, SEVERAL, YOU } from "../compile/agreement";
import type { Message, Step } from "../compile/message";
import { startsInThirdPerson } from "../english/roles";
import type { Reader } from "../events/reader";
import { find, type Scope } from "../events/scope";
import { isViewer } from "../events/viewer";
import { takesList } from "../formats/spelled-styles";
import type { Entity } from "../types";
import { entityOf, isNameless, nameOf } from "../values/entities";
import { type List, listOf } from "../values/lists";
import type { Words } from "../values/words";
import { labelOf } from "./label";
import { namedOf, separatorsOf, withoutNameless } from "./list";
import { asParameter } from "./outside";
import type { Printer } from "./printer";

/** One rendering of a message. */
export interface Rendering {
  readonly message: Message;
  readonly reader: Reader;
  readonly printer: Printer;
  scope: Scope;
  /** The step index of the most recent subject that needed agreement, and the kind of agreement. */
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
  if (!isAlone) return role.you === "yours" ? "you" : role.you;
  return agreement === YOU && role.objectOf === subject ? "yourself" : role.you;
}

/** An entity's URL, unless the placeholder is already inside a link. */
const linkOf = (entity: Entity | undefined, step: Step): unknown => step.mayLink && entity?.url;

function printOne(value: unknown, entity: Entity | undefined, step: Step, rendering: Rendering): Agreement {
  const { reader, printer } = rendering;
  const isReader = isViewer(value, entity, reader.viewer, step, rendering.scope);
  const you = isReader ? youAt(step, true, rendering) : undefined;
  const own = entity ? nameOf(entity) : value;
  if (own === null && step.missing !== undefined && !you) printer.words(step.missing, step);
  else {
    const label = you ?? (typeof own === "string" && step.isVerbatim ? own : labelOf(value, step, reader));
    if (label.length > 0) printer.label(label, value, linkOf(entity, step), isReader, step);
  }
  return you ? YOU : NOTHING;
}

/** The item to print at position `i`, with the viewer moved to the front. */
const itemAt = (items: readonly unknown[], viewerAt: number, i: number): unknown =>
  items[i > viewerAt ? i : i === 0 ? viewerAt : i - 1];

/** Prints a list. Labels are made only for the items that are shown by name. */
function printList(list: List, step: Step, rendering: Rendering): Agreement {
  const { message, reader, printer } = rendering;
  const { items, total } = list;
  if (total === 1 && items.length === 1) return printOne(items[0], entityOf(items[0]), step, rendering);
  let viewerAt = reader.viewer === undefined ? -1 : items.length - 1;
  for (; viewerAt >= 0; viewerAt--) {
    const item = items[viewerAt];
    if (isViewer(item, entityOf(item), reader.viewer, step, rendering.scope)) break;
  }
  const labels = new Array<Words>(namedOf(list, message.setting));
  for (let i = 0; i < labels.length; i++) {
    const you = i === 0 && viewerAt >= 0 ? youAt(step, false, rendering) : undefined;
    labels[i] = you ?? labelOf(itemAt(items, viewerAt, i), step, reader);
  }
  const separators = separatorsOf(labels, total - labels.length, message.setting, reader);
  for (let i = 0; i < separators.length; i++) {
    const separator = separators[i] as string;
    if (separator.length > 0) printer.words(separator, step);
    if (i >= labels.length) continue;
    const item = itemAt(items, viewerAt, i);
    const label = labels[i] as Words;
    const entity = entityOf(item);
    if (label === step.missing && isNameless(item)) printer.words(label, step);
    else if (label.length > 0) printer.label(label, item, linkOf(entity, step), i === 0 && viewerAt >= 0, step);
  }
  return total > 1 && message.grammar ? SEVERAL : NOTHING;
}

/**
 * The items of a list of block markup, such as rows, list items or paragraphs. Blocks are not joined with commas like
 * names. In such a list, `false` is an omitted item.
 */
function blocksOf({ items }: List): unknown[] | undefined {
  if (items[0] !== false && !isHtmlSafe(items[0])) return undefined;
  const blocks = items.filter((item) => item !== false);
  return blocks.every(isHtmlSafe) && blocks.some((item) => startsWithBlock(item.toString())) ? blocks : undefined;
}

function printObject(value: unknown, step: Step, rendering: Rendering): Agreement {
  if (rendering.printer.blocks?.(value, step)) return NOTHING;
  const list = takesList(step.format) ? undefined : listOf(value, step.isPerson);
  if (!list) return printOne(value, undefined, step, rendering);
  const blocks = blocksOf(list);
  if (!blocks) return printList(withoutNameless(list, step), step, rendering);
  rendering.printer.words(safeJoin(blocks), step);
  return NOTHING;
}

/** Prints a value in a sentence. Returns the agreement that the following words need. */
export function printInSentence(value: unknown, step: Step, rendering: Rendering): Agreement {
  if (step.placeholder.isParameter) {
    const label = asParameter(value, step, rendering.reader);
    if (label !== "") rendering.printer.label(label, value, undefined, false, step);
    return NOTHING;
  }
  const entity = entityOf(value);
  if (typeof value === "object" && !entity) return printObject(value, step, rendering);
  return printOne(value, entity, step, rendering);
}
