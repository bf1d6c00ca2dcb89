// One object, or one item of a list, as the reader sees it.
import { html, SafeString } from "@safefmt/safe-buffer";
import { applyDirective, escapeText, inElement, inlineText, markupOf } from "@safefmt/safe-buffer/internal";
import { stringOf } from "@safefmt/sprintf/internal";
import type { Slot } from "../compile/message";
import type { Reader, Treatment } from "../context";
import { isEntity } from "../events/entities";
import { dateTime } from "../formats/formats";
import { isolateMarkup, isolateText, needsIsolation } from "../language/direction";
import type { Label } from "../types";

/** Something printed in both forms. */
export interface Piece {
  readonly markup: string;
  readonly text: string;
}

class DecoratorLabel extends SafeString implements Label {
  constructor(
    markup: string,
    readonly text: string,
    readonly value: unknown,
    readonly isViewer: boolean,
  ) {
    super(markup);
  }
}

const defaultDate = /* @__PURE__ */ dateTime();

/** A value's label, as text or a safe string: by its directive if that is numeric, else by its format. */
export function labelOf(value: unknown, { directive }: Slot, format: Treatment["format"], reader: Reader): unknown {
  if (value === null) return "";
  if (directive.type !== "s") return applyDirective(value, directive);
  const own = format ?? (value instanceof Date ? defaultDate : undefined);
  const label = own ? own(value, reader) : isEntity(value) ? value.name : value;
  return directive.plain ? label : applyDirective(label, directive);
}

export function pieceOf(label: unknown): Piece {
  const markup = markupOf(label);
  if (markup !== undefined) return { markup, text: inlineText(markup) };
  const text = stringOf(label);
  return { markup: escapeText(text), text };
}

/** Numbers and dates are printed by `Intl`, which adds what direction marks they need. */
export function isDisturbing(value: unknown, text: string, isRightToLeft: boolean): boolean {
  return typeof value !== "number" && needsIsolation(text, isRightToLeft) && !(value instanceof Date);
}

/** An isolate in a web address would become part of the link that a mail program makes of it. */
const isAddress = (text: string, slot: Slot): boolean =>
  (slot.inAddress || /^https?:\/\/\S+$/.test(text)) && !/\p{Bidi_Control}/u.test(text);

/** A label in its sentence: isolated, then decorated, then linked. */
export function dress(
  { markup, text }: Piece,
  value: unknown,
  isViewer: boolean,
  slot: Slot,
  { decorator }: Treatment,
  isRightToLeft: boolean,
): Piece {
  if (markup === "") return { markup, text };
  const isolates = isDisturbing(value, text, isRightToLeft);
  let dressed = isolates ? isolateMarkup(markup) : markup;
  if (decorator) {
    dressed = inElement(decorator(new DecoratorLabel(dressed, text, value, isViewer)));
    // The decorator may have printed `text` in place of the label.
    if (isolates && !dressed.includes("<bdi>")) dressed = isolateMarkup(dressed);
  }
  if (!slot.inLink && isEntity(value) && value.url && !/<a[\s>/]/i.test(dressed)) {
    dressed = html`<a href="${value.url}">${new SafeString(dressed)}</a>`.toString();
  }
  return { markup: dressed, text: isolates && !isAddress(text, slot) ? isolateText(text) : text };
}
