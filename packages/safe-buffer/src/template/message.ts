import type { Span } from "@safefmt/base";
import { parseMessage, type Template } from "@safefmt/sprintf/internal";
import { escapeText } from "../escape";
import { BLOCK_ELEMENTS, isElementName } from "../read/elements";
import { decodeEntities, ENTITY_OR_TEXT } from "../read/entities";
import { type TextForm, textForm } from "../read/inline-text";
import { walk } from "../read/walk";
import { escapeOnce } from "../view/escape-once";
import { planOf } from "./format";
import { type Outline, sourceSpan } from "./outline";
import type { Plan } from "./plan";

/** A message, ready to print as HTML and as text. */
export interface Forms {
  readonly template: Template;
  readonly plan: Plan;
  readonly text: TextForm;
}

function formsOf(template: Template, literals: readonly string[]): Forms {
  const plan = planOf(template, literals);
  return { template, plan, text: textForm(plan.outline.text, plan.outline.holes) };
}

/** Compiles a message. Its fixed text is markup, unless `isPlain`: then `<` is a character, and only entities are read. */
export function compileForms(source: string, isPlain = false): Forms {
  const template = parseMessage(source, isElementName);
  return formsOf(template, isPlain ? template.literals.map((text) => escapeOnce(text).toString()) : template.literals);
}

/** The names in a message, even in one that cannot be compiled. */
export function messageNames(source: string): string[] {
  try {
    return parseMessage(source, isElementName).directives.map(({ name }) => name as string);
  } catch {
    return [];
  }
}

/** A message as one reads it: no markup, a newline for each block, and one character for each value. */
export interface Wording {
  readonly text: string;
  /** For each code unit of `text`, its stretch of the outline. */
  readonly origins: readonly Span[];
}

export function wordingOf({ text: source }: Outline): Wording {
  let text = "";
  const origins: Span[] = [];
  for (const { type, token, hidden } of walk(source)) {
    if (hidden) continue;
    if (type !== "text" && (BLOCK_ELEMENTS.has(token.name) || token.name === "br")) {
      text += "\n";
      origins.push({ start: token.start, end: token.start });
    }
    if (type !== "text") continue;
    for (const { 0: raw, index } of source.slice(token.start, token.end).matchAll(ENTITY_OR_TEXT)) {
      const piece = decodeEntities(raw);
      const start = token.start + index;
      text += piece;
      for (let i = 0; i < piece.length; i++) {
        origins.push(piece === raw ? { start: start + i, end: start + i + 1 } : { start, end: start + raw.length });
      }
    }
  }
  return { text, origins };
}

/** Plain text to put in place of a stretch of a wording. */
export interface Edit extends Span {
  readonly text: string;
}

/** The message with some of its words changed, and its tags and values where they were. */
export function reword({ template, plan: { outline } }: Forms, edits: readonly Edit[]): Forms {
  const { origins } = wordingOf(outline);
  const units = outline.text.split("");
  for (const edit of edits) {
    const replaced = origins.slice(edit.start, edit.end);
    for (const { start, end } of replaced) units.fill("", start, end);
    units[(replaced[0] as Span).start] = escapeText(edit.text);
  }
  const edges = [-1, ...outline.holes];
  return formsOf(
    template,
    edges.map((edge, i) => units.slice(edge + 1, edges[i + 1]).join("")),
  );
}

/** The first tag that has no partner, as a stretch of the source. */
export function unbalancedTag(
  outline: Outline,
): (Span & { readonly name: string; readonly opens: boolean }) | undefined {
  for (const visit of walk(outline.text)) {
    const opens = visit.type === "close";
    if (opens ? !visit.explicit : visit.type === "stray") {
      return { ...sourceSpan(outline, visit.token), name: visit.token.name, opens };
    }
  }
  return undefined;
}
