// Applies the rules of English to a template: each placeholder's role, and the fixed text that agrees with it.
import type { Span } from "@safefmt/base";
import { escapeText } from "@safefmt/safe-buffer/internal";
import { HOLE, namesThing, type Role, roleAt } from "../language/english";
import { isMarker } from "./parse";
import type { Edit, Fixed, Template } from "./template";

/** What a value asks of the words after it. */
export const [NOTHING, YOU, SEVERAL] = [0, 1, 2] as const;
export type Agreement = typeof NOTHING | typeof YOU | typeof SEVERAL;

/** A template as one reads it, with no markup and a newline for each block, and where each character came from. */
function wordingOf({ fixed, placeholders }: Template): { text: string; origins: (Span & { after: number })[] } {
  let text = "";
  const origins: (Span & { after: number })[] = [];
  for (const [i, { runs }] of fixed.entries()) {
    for (const { text: words, tag, start, end } of runs) {
      if (tag ? !tag.isBlock : start === end) continue;
      const isVerbatim = words.length === end - start;
      text += tag ? "\n" : words;
      for (let at = start; origins.length < text.length; at++) {
        origins.push(isVerbatim && !tag ? { start: at, end: at + 1, after: i - 1 } : { start, end, after: i - 1 });
      }
    }
    const placeholder = placeholders[i];
    if (!placeholder?.isShown || isMarker(placeholder)) continue;
    text += HOLE;
    origins.push({ start: -1, end: -1, after: i });
  }
  return { text, origins };
}

/** The grammar of one template. It is worked out when a viewer or a list first needs it. */
export class Grammar {
  /** By placeholder, with positions as placeholders too. */
  readonly roles: (Role | undefined)[] = [];
  /** For the text after each placeholder, the earlier subject that it may have to agree with. */
  readonly #subjects: number[] = [];
  readonly #origins: ReturnType<typeof wordingOf>["origins"];
  readonly #reworded: (readonly Fixed[])[] = [];

  constructor(readonly template: Template) {
    const { text, origins } = wordingOf(template);
    const indexAt = (position: number): number => origins[position]?.after ?? -1;
    const people = text.replaceAll(HOLE, (hole, position: number) =>
      namesThing(template.placeholders[indexAt(position)]?.name ?? "") ? "0" : hole,
    );
    this.#origins = origins;
    for (const [position, { start, after: index }] of origins.entries()) {
      if (start >= 0) continue;
      const role = roleAt(text, people, position);
      this.roles[index] = { ...role, objectOf: indexAt(role.objectOf), verb: indexAt(role.verb) };
      for (const edit of [...role.edits, ...role.pluralEdits]) {
        if (indexAt(edit.start) > index) this.#subjects[indexAt(edit.start)] = index;
      }
    }
  }

  /** The fixed text after a placeholder, agreeing with its value and with that of the last `subject`. */
  after(index: number, own: Agreement, subject: number, carried: Agreement): Fixed {
    const applied = this.#subjects[index] === subject ? carried : NOTHING;
    this.#reworded[own * 3 + applied] ??= this.#reword(own, applied);
    return this.#reworded[own * 3 + applied]?.[index + 1] as Fixed;
  }

  /** All the fixed text, as if every placeholder asked for `own`, and every subject for `carried` further on. */
  #reword(own: Agreement, carried: Agreement): readonly Fixed[] {
    const editsOf = (role: Role, agreement: Agreement): readonly Edit[] =>
      agreement === YOU ? role.edits : agreement === SEVERAL ? role.pluralEdits : [];
    const after = ({ start }: Edit): number => this.#origins[start]?.after as number;
    const edits = this.roles.flatMap((role, index) => [
      ...editsOf(role as Role, own).filter((edit) => after(edit) === index),
      ...editsOf(role as Role, carried).filter((edit) => after(edit) > index && this.#subjects[after(edit)] === index),
    ]);
    // Two subjects may claim one verb.
    const distinct = [...new Map(edits.map((edit) => [edit.start, edit])).values()];
    // A character at a time, so that the tags inside a word stay.
    const inOutline = distinct.flatMap(({ start, end, text }) =>
      this.#origins.slice(start, end).map((origin, i) => ({ ...origin, text: i === 0 ? escapeText(text) : "" })),
    );
    return (inOutline.length > 0 ? this.template.edited(inOutline) : this.template).fixed;
  }
}

const grammars = /* @__PURE__ */ new WeakMap<Template, Grammar>();

export const grammarOf = (template: Template): Grammar =>
  grammars.get(template) ?? (grammars.set(template, new Grammar(template)).get(template) as Grammar);
