// Markup as steps of a text layout. Whatever no value can change is settled here.
import { BLOCK_ELEMENTS, LIST_ELEMENTS, PARAGRAPH_ELEMENTS, PREFORMATTED_ELEMENTS } from "./elements";
import { decodeEntities } from "./entities";
import { collapse, gapOf, isBlank, joinSpacing, SPACING, type Spacing } from "./lines";
import type { Token } from "./tokenize";
import { attributeOf, walk } from "./walk";

type Kind =
  | "space"
  | "words"
  | "lines"
  | "blank"
  | "verbatim"
  | "pre"
  | "cell"
  | "/cell"
  | "list"
  | "reversed list"
  | "/list"
  | "item"
  | "/item"
  | "link"
  | "/link"
  | "image";

export interface TextStep {
  readonly before: Spacing;
  kind: Kind;
  /** The text, or the one attribute that the step reads. Undefined if that holds a hole, and so is given later. */
  text: string | undefined;
  /** How a list or an item is numbered. */
  readonly type: string | undefined;
}

/** The fixed text and layout between two holes. */
export interface Stretch {
  readonly steps: readonly TextStep[];
  /** Whether white space is kept where it ends. */
  readonly isPreformatted: boolean;
}

/** Collects steps, merging neighbouring text and spacing. */
class Steps {
  #steps: TextStep[] = [];
  #spacing: Spacing = SPACING.none;

  space(spacing: Spacing): void {
    this.#spacing = joinSpacing(this.#spacing, spacing);
  }

  add(kind: Kind, text?: string, type?: string): void {
    this.#steps.push({ before: this.#spacing, kind, text, type });
    this.#spacing = SPACING.none;
  }

  write(text: string): void {
    const last = this.#steps.at(-1);
    if (last?.kind === "words" || last?.kind === "lines") {
      const gap = gapOf(this.#spacing);
      last.text += gap + text;
      if (gap.includes("\n")) last.kind = "lines";
      this.#spacing = SPACING.none;
    } else this.add("words", text);
  }

  /** Text that is not `whole` runs on into a value, which decides whether it is a spacer. */
  flow(text: string, whole: boolean): void {
    if (!isBlank(text)) collapse(text, this);
    else if (!whole && /[^\t\n\f\r ]/.test(text)) this.add("blank", text);
    else if (/\s/.test(text)) this.space(SPACING.space);
  }

  take(): TextStep[] {
    if (this.#spacing !== SPACING.none) this.add("space");
    return this.#steps.splice(0);
  }
}

function spacingOf(name: string): Spacing {
  if (PARAGRAPH_ELEMENTS.has(name)) return SPACING.paragraph;
  return BLOCK_ELEMENTS.has(name) ? SPACING.block : SPACING.tag;
}

function addStart(steps: Steps, source: string, tag: Token, hasHoles: boolean): void {
  const { name } = tag;
  const read = (wanted: string): string | undefined => {
    const value = attributeOf(source, tag, wanted) ?? "";
    return hasHoles && value.includes("\x1a") ? undefined : value;
  };
  steps.space(name === "br" ? SPACING.br : spacingOf(name));
  if (name === "td" || name === "th") steps.add("cell");
  else if (name === "a") steps.add("link", read("href"));
  else if (name === "img") steps.add("image", read("alt"));
  else if (PREFORMATTED_ELEMENTS.has(name)) steps.add("pre");
  else if (name === "li" || LIST_ELEMENTS.has(name)) {
    const type = /^[1ai]$/i.exec(read("type") ?? "")?.[0];
    const isReversed = attributeOf(source, tag, "reversed") !== undefined;
    if (name === "li") steps.add("item", read("value"), type);
    else if (name === "ol") steps.add(isReversed ? "reversed list" : "list", read("start"), type ?? "1");
    else steps.add("list", "");
  }
}

function addEnd(steps: Steps, name: string): void {
  steps.space(SPACING.tag);
  if (name === "td" || name === "th") steps.add("/cell");
  else if (name === "a") steps.add("/link");
  else if (name === "li") steps.add("/item");
  else if (LIST_ELEMENTS.has(name)) steps.add("/list");
  steps.space(spacingOf(name));
}

/**
 * The text of markup around its `holes`, the ascending positions of `\x1a` stand-ins for values. There is one more
 * stretch than holes, and `shown[i]` says whether hole `i` is in text that a reader sees. The markup stands `after` a stretch.
 */
export function compileText(
  markup: string,
  holes: readonly number[],
  after?: Stretch,
): { stretches: Stretch[]; shown: boolean[] } {
  const stretches: Stretch[] = [];
  const shown: boolean[] = [];
  const steps = new Steps();
  let preformatted = after?.isPreformatted ? 1 : 0;
  let textEnd = 0;
  const nextHole = (): number => holes[shown.length] ?? Infinity;
  const cut = (isShown: boolean): void => {
    stretches.push({ steps: steps.take(), isPreformatted: preformatted > 0 });
    shown.push(isShown);
  };
  const addText = (start: number, end: number, whole: boolean): void => {
    const text = decodeEntities(markup.slice(start, end));
    if (preformatted === 0) steps.flow(text, whole);
    else if (text !== "") steps.add("verbatim", text);
  };

  for (const visit of walk(markup)) {
    const { type, token } = visit;
    if (visit.hidden || type === "stray") continue;
    if (type === "close") {
      while (nextHole() < visit.at) cut(false);
      addEnd(steps, token.name);
      if (PREFORMATTED_ELEMENTS.has(token.name)) preformatted--;
      continue;
    }
    while (nextHole() < (type === "open" ? token.end : token.start)) cut(false);
    if (type === "open") {
      addStart(steps, markup, token, holes.length > 0);
      if (PREFORMATTED_ELEMENTS.has(token.name)) preformatted++;
      continue;
    }
    if (token.start > textEnd) steps.space(SPACING.tag);
    let at = token.start;
    for (let hole = nextHole(); hole < token.end; hole = nextHole()) {
      addText(at, hole, false);
      cut(true);
      at = hole + 1;
    }
    textEnd = token.end;
    addText(at, textEnd, at === token.start && at > 0 && textEnd < markup.length);
    if (textEnd < markup.length) steps.space(SPACING.tag);
  }
  while (shown.length < holes.length) cut(false);
  if (textEnd < markup.length) steps.space(SPACING.tag);
  stretches.push({ steps: steps.take(), isPreformatted: false });
  return { stretches, shown };
}
