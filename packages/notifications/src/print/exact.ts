// The values and sections of exact placeholders (compile/exact.ts). The rules here are those of Handlebars.

import { lookUp } from "@safefmt/base";
import { isHtmlSafe } from "@safefmt/safe-buffer";
import { isIterable } from "@safefmt/safe-buffer/internal";
import { type Exact, type Reference, referenceName } from "../compile/exact";
import type { Step } from "../compile/message";
import { type Scope, scopeOf, scopeOfItem } from "../events/scope";
import { itemsIn } from "../values/lists";
import type { Printer } from "./printer";

type Position = Readonly<Record<NonNullable<Reference["position"]>, unknown>>;

/** The scope of an exact section's item. Only a loop's has a position. */
interface Frame extends Scope {
  readonly level?: number;
  readonly position?: Position | undefined;
}

const contextOf = ({ item, objects }: Scope): unknown => (item === undefined ? objects : item);

function frameAt(scope: Frame, level: number): Frame {
  let frame = scope;
  while (frame.item !== undefined && frame.level !== level) frame = frame.outer as Frame;
  return frame;
}

/** `../` skips a section that kept its context, as one for `true` does. */
function outerContext(inner: Frame): Frame | undefined {
  for (let frame = inner; frame.item !== undefined; ) {
    frame = frame.outer as Frame;
    if (contextOf(frame) !== contextOf(inner)) return frame;
  }
  return undefined;
}

function startOf({ level, constant, up = 0, position, keys }: Reference, scope: Scope): unknown {
  if (level < 0) return constant;
  let frame: Frame | undefined = frameAt(scope, level);
  let left = up;
  if (position) {
    while (frame && (!frame.position || left-- > 0)) frame = frame.outer;
    return frame?.position?.[position];
  }
  for (; frame && left > 0; left--) frame = outerContext(frame);
  if (!frame) return undefined;
  // The scope around the mail's values has the reader's `locale` and `dir`.
  const isDefault = frame.item === undefined && keys.length === 1 && fieldOf(frame.objects, keys) === undefined;
  return isDefault ? frame.outer?.objects : contextOf(frame);
}

function fieldOf(start: unknown, keys: readonly string[]): unknown {
  let value = start;
  for (const key of keys) {
    if (value === undefined || value === null) return value;
    value = lookUp(Object(isHtmlSafe(value) ? value.toString() : value), key);
  }
  return value;
}

const valueAt = (reference: Reference, scope: Scope): unknown => fieldOf(startOf(reference, scope), reference.keys);

function valueOrNull(reference: Reference, scope: Scope, printer: Printer): unknown {
  const value = valueAt(reference, scope);
  if (value === undefined) printer.noteMissing?.(referenceName(reference));
  return value ?? null;
}

const isPrimitive = (value: unknown): boolean => typeof value !== "object" || value === null;

/** What an exact value or message prints. */
export function exactValue(step: Step, scope: Scope, printer: Printer): unknown {
  const { reference, wantsMarkup, given = [] } = step.placeholder.exact as Exact;
  if (!reference) {
    const values = given.map(([name, each]) => [name, valueOrNull(each, scope, printer)]);
    return printer.include?.(step, scopeOf(Object.fromEntries(values), scope));
  }
  const value = valueOrNull(reference, scope, printer);
  if (step.format) return value;
  if (wantsMarkup && typeof value === "string" && value !== "") printer.noteEscaped?.(step.name);
  if (step.placeholder.use === "code") return value;
  return typeof value === "boolean" || (Array.isArray(value) && value.every(isPrimitive)) ? `${value}` : value;
}

const isEmpty = (value: unknown): boolean =>
  Array.isArray(value) || isHtmlSafe(value) ? value.length === 0 : !value && value !== 0;

function entriesOf(value: unknown): (readonly [key: unknown, item: unknown])[] {
  if (isPrimitive(value) || isHtmlSafe(value)) return [];
  return isIterable(value) ? [...itemsIn(value).entries()] : Object.entries(value as object);
}

/** The context inside a section for `true`. In a partial with arguments, that is not the item of any section. */
function keptContext(given: Required<Exact>["given"], scope: Scope): unknown {
  const [context = ["", contextOf(scope)], ...fields] = given.map(([name, each]) => [name, valueAt(each, scope)]);
  return fields.length === 0 ? context[1] : { ...(context[1] as object), ...Object.fromEntries(fields) };
}

/** The scopes in which an exact section is printed, one per item. */
export function exactItems({ placeholder }: Step, scope: Frame, printer: Printer): readonly Scope[] {
  const { reference, mode, given } = placeholder.exact as Required<Exact>;
  const value = mode === "each" ? valueOrNull(reference, scope, printer) : valueAt(reference, scope);
  if (placeholder.sign === "?") return isEmpty(value) || (value === 0 && mode !== "zero") ? [] : [scope];
  const level = (scope.level ?? 0) + 1;
  const frameOf = (item: unknown, position?: Position): Frame => ({ ...scopeOfItem(item, scope), level, position });
  if (mode === "with") return isEmpty(value) ? [] : [frameOf(value)];
  if (mode === "each" || Array.isArray(value)) {
    return entriesOf(value).map(([key, item], index, { length }) =>
      frameOf(item, { key, index, first: index === 0, last: index === length - 1 }),
    );
  }
  if (value === undefined || value === null || value === false) return [];
  return [frameOf(value === true ? keptContext(given, scope) : value)];
}
