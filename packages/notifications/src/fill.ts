import { SafeString } from "@safefmt/safe-buffer";
import { applyDirective, renderPlan } from "@safefmt/safe-buffer/internal";
import { locate, lookUp, missingName } from "@safefmt/sprintf/internal";
import type { Message, Slot } from "./compile/message";
import { type Reader, type Style, type Treatment, treatmentOf, type Voice } from "./context";
import { distinct, isEntity, isViewer } from "./events/entities";
import { isolateText } from "./language/direction";
import { startsInThirdPerson } from "./language/english";
import { dress, isDisturbing, labelOf, type Piece, pieceOf } from "./print/label";
import { joinList } from "./print/list";
import type { Rendered } from "./types";

/** One rendering of a message: what it is for, and what its grammar has met so far. */
class Filling {
  /** The slots that other words have to agree with. */
  agreeing: number[] | undefined;
  /** The last subject that read "You". */
  #youSubject = -1;

  constructor(
    readonly message: Message,
    readonly objects: object,
    readonly style: Style,
    readonly voice: Voice,
    readonly reader: Reader,
  ) {}

  #agree(index: number): void {
    if (!this.message.role(index)?.edits.length) return;
    this.agreeing ??= [];
    this.agreeing.push(index);
  }

  /** The viewer's label in a slot, or undefined if their name stays. */
  #you(index: number, isAlone: boolean): string | undefined {
    const role = this.voice.language.isEnglish ? this.message.role(index) : undefined;
    if (role?.you === undefined) return undefined;
    const verb = role.verb < 0 ? undefined : lookUp(this.objects, (this.message.slots[role.verb] as Slot).name);
    if (typeof verb === "string" && startsInThirdPerson(verb)) return undefined;
    if (!isAlone) return role.you.replace("yours", "you");
    this.#agree(index);
    if (role.isSubject) this.#youSubject = index;
    return role.objectOf >= 0 && role.objectOf === this.#youSubject ? "yourself" : role.you;
  }

  #item(value: unknown, index: number, slot: Slot, treatment: Treatment, isAlone: boolean): Piece {
    const { reader } = this;
    const isReader = isViewer(value, reader.viewer, treatment.isPerson);
    const label = (isReader && this.#you(index, isAlone)) || labelOf(value, slot, treatment.format, reader);
    return dress(pieceOf(label), value, isReader, slot, treatment, this.voice.language.isRightToLeft);
  }

  inSentence(value: unknown, index: number, slot: Slot, treatment: Treatment): Piece {
    if (!Array.isArray(value)) return this.#item(value, index, slot, treatment, true);
    const items = distinct(value, treatment.isPerson);
    const viewerAt = items.findIndex((item) => isViewer(item, this.reader.viewer, treatment.isPerson));
    if (viewerAt > 0) items.unshift(...items.splice(viewerAt, 1));
    if (items.length > 1 && this.voice.language.isEnglish && this.message.role(index)?.isSubject) this.#agree(index);
    const print = (item: unknown): Piece => this.#item(item, index, slot, treatment, items.length === 1);
    return joinList(items, print, this.style.maxNames, this.voice, this.reader);
  }

  /** Outside a sentence there is no "you", decoration or link. */
  asText(value: unknown, slot: Slot, { format, isPerson }: Treatment): string {
    const print = (item: unknown): Piece => {
      const { text } = pieceOf(labelOf(item, slot, format, this.reader));
      const isolates = slot.use === "caption" && isDisturbing(item, text, this.voice.language.isRightToLeft);
      return { markup: "", text: isolates ? isolateText(text) : text };
    };
    if (!Array.isArray(value)) return print(value).text;
    return joinList(distinct(value, isPerson), print, this.style.maxNames, this.voice, this.reader).text;
  }
}

/** A value that a program reads, and so is in no locale's format. */
function forMachine(value: unknown, slot: Slot): unknown {
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return value.map((item) => pieceOf(forMachine(item, slot)).text).join(",");
  if (isEntity(value)) return slot.isAlone && value.url ? value.url : value.name;
  return applyDirective(value, slot.directive);
}

/** Prints a message in both forms. `count` stands in for a missing `count` object: it is what chose the variant. */
export function fill(
  message: Message,
  objects: object,
  count: number | undefined,
  style: Style,
  voice: Voice,
  reader: Reader,
): Rendered {
  const filling = new Filling(message, objects, style, voice, reader);
  const { slots } = message;
  const values: unknown[] = [];
  const texts: string[] = [];
  for (let i = 0; i < slots.length; i++) {
    const slot = slots[i] as Slot;
    try {
      let value = lookUp(objects, slot.name);
      if (value === undefined && slot.name === "count") value = count;
      if (value === undefined) throw missingName(slot.name, objects);
      const treatment = treatmentOf(style, slot.name);
      if (slot.use === "sentence") {
        const { markup, text } = filling.inSentence(value, i, slot, treatment);
        values[i] = new SafeString(markup);
        texts[i] = text;
      } else if (slot.use === "code") values[i] = value;
      else if (slot.use === "url") values[i] = forMachine(value, slot);
      else values[i] = texts[i] = filling.asText(value, slot, treatment);
    } catch (error) {
      throw locate(error, message.forms.template.source, slot.directive);
    }
  }
  const { plan, text: form } = filling.agreeing ? message.agreeingWith(filling.agreeing) : message.forms;
  let text = form.literals[0] as string;
  for (let i = 0; i < form.shown.length; i++) text += (texts[form.shown[i] as number] ?? "") + form.literals[i + 1];
  return { html: new SafeString(renderPlan(plan, values)), text };
}
