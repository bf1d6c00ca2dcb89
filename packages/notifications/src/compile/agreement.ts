// Applies English grammar to a template: finds each placeholder's role, and rewords the fixed text to agree with the
// value ("has" becomes "have" after "You").

import type { Edit } from "@safefmt/base";
import { HOLE, type Span } from "@safefmt/base";
import { escapeText, readInline } from "@safefmt/markup";
import { namesThing, type Role, roleAt } from "../english/roles";
import { isMarker } from "./parse";
import type { Fixed, Template } from "./template";

/** The agreement that a value needs from the words after it: none, second person, or plural. */
export const [NOTHING, YOU, SEVERAL] = [0, 1, 2] as const;
export type Agreement = typeof NOTHING | typeof YOU | typeof SEVERAL;

/** A character's span in the template's outline, and the index of the placeholder before that character. */
type Origin = Span & { after: number };

/**
 * A template's visible text, with markup removed and a newline for each block tag, and the origin of each character.
 */
function wordingOf({ plan, placeholders }: Template): { text: string; origins: Origin[] } {
  let text = "";
  const origins: Origin[] = [];
  for (const [i, runs] of readInline(plan.outline.text, plan.outline.holes).runs.entries()) {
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

/**
 * The index and role of each visible placeholder. If a person's name must stay in one place, it stays everywhere in
 * that line, so that nobody is both "you" and "Ann".
 */
function rolesOf({ placeholders }: Template, text: string, origins: readonly Origin[]): [number, Role][] {
  const nameAt = (position: number): string => placeholders[origins[position]?.after ?? -1]?.name ?? "";
  const people = text.replaceAll(HOLE, (hole, position: number) => (namesThing(nameAt(position)) ? "0" : hole));
  let line = 0;
  const values = origins.flatMap(({ start, after: index }, position) => {
    if (text[position] === "\n") line++;
    return start >= 0 ? [] : { index, role: roleAt(text, people, position), key: `${line} ${nameAt(position)}` };
  });
  const named = new Set(values.filter(({ role }) => !role.you && !role.isName).map(({ key }) => key));
  return values.map(({ index, role, key }) => [index, named.has(key) ? { ...role, you: undefined } : role]);
}

/** The grammar of one template. It is worked out when a viewer or a list first needs it. */
export class Grammar {
  /** The role of each placeholder. Here `objectOf` and `verb` are placeholder indexes, not text positions. */
  readonly roles: (Role | undefined)[] = [];
  /** For the text after each placeholder, the earlier subject that it may have to agree with. */
  readonly #subjects: number[] = [];
  readonly #origins: readonly Origin[];
  readonly #reworded: (readonly Fixed[])[] = [];

  constructor(readonly template: Template) {
    const { text, origins } = wordingOf(template);
    const indexAt = (position: number): number => origins[position]?.after ?? -1;
    this.#origins = origins;
    for (const [index, role] of rolesOf(template, text, origins)) {
      this.roles[index] = { ...role, objectOf: indexAt(role.objectOf), verb: indexAt(role.verb) };
      for (const edit of [...role.edits, ...role.pluralEdits]) {
        if (indexAt(edit.start) > index) this.#subjects[indexAt(edit.start)] = index;
      }
    }
  }

  /**
   * The fixed text after a placeholder, reworded to agree with its value (`own`) and with the last subject (`carried`).
   */
  after(index: number, own: Agreement, subject: number, carried: Agreement): Fixed {
    const applied = this.#subjects[index] === subject ? carried : NOTHING;
    this.#reworded[own * 3 + applied] ??= this.#reword(own, applied);
    return this.#reworded[own * 3 + applied]?.[index + 1] as Fixed;
  }

  /**
   * Rewords all the fixed text. Applies `own` to the text directly after each placeholder, and `carried` to each
   * subject's verbs that come after later placeholders.
   */
  #reword(own: Agreement, carried: Agreement): readonly Fixed[] {
    const editsOf = (role: Role, agreement: Agreement): readonly Edit[] =>
      agreement === YOU ? role.edits : agreement === SEVERAL ? role.pluralEdits : [];
    const after = ({ start }: Edit): number => this.#origins[start]?.after as number;
    const edits = this.roles.flatMap((role, index) => [
      ...editsOf(role as Role, own).filter((edit) => after(edit) === index),
      ...editsOf(role as Role, carried).filter((edit) => after(edit) > index && this.#subjects[after(edit)] === index),
    ]);
    // Two subjects may edit the same verb, so keep one edit per position.
    const distinct = [...new Map(edits.map((edit) => [edit.start, edit])).values()];
    // Edit one character at a time, to preserve tags inside a word.
    const inOutline = distinct.flatMap(({ start, end, text }) =>
      this.#origins.slice(start, end).map((origin, i) => ({ ...origin, text: i === 0 ? escapeText(text) : "" })),
    );
    return (inOutline.length > 0 ? this.template.edited(inOutline) : this.template).fixed;
  }
}

const grammars = /* @__PURE__ */ new WeakMap<Template, Grammar>();

export const grammarOf = (template: Template): Grammar =>
  grammars.get(template) ?? (grammars.set(template, new Grammar(template)).get(template) as Grammar);
