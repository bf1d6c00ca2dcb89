// Applies the rules of English to a template: each placeholder's role, and the fixed text that agrees with it.

import type { Edit } from "@safefmt/base";
import { HOLE, type Span } from "@safefmt/base";
import { escapeText, readInline } from "@safefmt/markup";
import { namesThing, type Role, roleAt } from "../english/roles";
import { isMarker } from "./parse";
import type { Fixed, Template } from "./template";

/** What a value asks of the words after it. */
export const [NOTHING, YOU, SEVERAL] = [0, 1, 2] as const;
export type Agreement = typeof NOTHING | typeof YOU | typeof SEVERAL;

/** Where a character of the wording is in the outline, and the placeholder that it follows. */
type Origin = Span & { after: number };

/** A template as one reads it, with no markup and a newline for each block, and where each character came from. */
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

/** Each shown placeholder's index and role. One person is not "you" and "Ann" in the same line. */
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
  /** By placeholder, with positions as placeholders too. */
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
