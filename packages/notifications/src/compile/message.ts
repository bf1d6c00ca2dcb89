import {
  compileForms,
  type Forms,
  type Place,
  READABLE_ATTRIBUTES,
  reword,
  wordingOf,
} from "@safefmt/safe-buffer/internal";
import type { FormatError } from "@safefmt/sprintf";
import type { Directive } from "@safefmt/sprintf/internal";
import { type Role, roleAt } from "../language/english";
import { typoIn } from "./typos";

/**
 * Who a value is for. `sentence`: a reader, with markup. `caption`: a reader, without markup, as in a `title`.
 * `data`: some other attribute. `url`: the browser. `code`: whatever only `trusted` or `attributes` may fill.
 */
export type Use = "sentence" | "caption" | "data" | "url" | "code";

export interface Slot {
  readonly name: string;
  readonly directive: Directive;
  readonly use: Use;
  readonly inLink: boolean;
  /** Whether it is the whole of an attribute. */
  readonly isAlone: boolean;
  /** Whether it goes on from a web address that the text spells out. */
  readonly inAddress: boolean;
}

const MAX_REWORDINGS = 8;

function useOf({ kind, attribute, attributeKind }: Place): Use {
  if (kind === "text") return "sentence";
  if (kind === "code" || kind === "attributes" || attributeKind === "code") return "code";
  if (kind === "plain" || READABLE_ATTRIBUTES.has(attribute?.name ?? "")) return "caption";
  return attribute && (attributeKind !== "text" || attribute.name === "datetime") ? "url" : "data";
}

/** A compiled template. Its English grammar is worked out when a viewer or a list first needs it. */
export class Message {
  readonly forms: Forms;
  readonly slots: readonly Slot[];
  /** The error for a near miss at a placeholder, if the template has one. */
  readonly typo: FormatError | undefined;
  #roles: (Role | undefined)[] | undefined;
  readonly #rewordings = new Map<string, Forms>();

  constructor(source: string, isPlain = false) {
    this.forms = compileForms(source, isPlain);
    this.typo = typoIn(this.forms.template);
    const { literals, shown } = this.forms.text;
    const inAddress = new Set<number | undefined>();
    for (const [i, slot] of shown.entries()) {
      const words = (literals[i] as string).split(/\s/);
      if (words.at(-1)?.includes("://") || (words.length === 1 && inAddress.has(shown[i - 1]))) inAddress.add(slot);
    }
    this.slots = this.forms.template.directives.map((directive, i) => {
      const place = this.forms.plan.places[i] as Place;
      const isAlone = place.attribute !== undefined && place.attribute.end - place.attribute.start === 1;
      return {
        name: directive.name as string,
        directive,
        use: useOf(place),
        inLink: place.inLink,
        isAlone,
        inAddress: inAddress.has(i),
      };
    });
  }

  /** A slot's role, with its positions as slots. Undefined for one that a reader does not see. */
  role(slot: number): Role | undefined {
    if (!this.#roles) {
      const { outline } = this.forms.plan;
      const { text, origins } = wordingOf(outline);
      const slotAt = new Map(outline.holes.map((hole, i) => [hole, i]));
      const slotOf = (position: number): number => slotAt.get(origins[position]?.start ?? -1) ?? -1;
      this.#roles = [];
      for (let position = 0; position < text.length; position++) {
        if (slotOf(position) < 0) continue;
        const role = roleAt(text, position);
        this.#roles[slotOf(position)] = { ...role, objectOf: slotOf(role.objectOf), verb: slotOf(role.verb) };
      }
    }
    return this.#roles[slot];
  }

  /** The forms in which the other words agree with these slots. */
  agreeingWith(slots: readonly number[]): Forms {
    const key = slots.join();
    let forms = this.#rewordings.get(key);
    if (!forms) {
      const edits = slots.flatMap((slot) => this.role(slot)?.edits ?? []);
      forms = reword(this.forms, edits);
      if (this.#rewordings.size >= MAX_REWORDINGS) this.#rewordings.clear();
      this.#rewordings.set(key, forms);
    }
    return forms;
  }
}
