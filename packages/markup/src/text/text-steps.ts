// Compiles markup into text layout steps. Everything that does not depend on a value is computed here, once.

import { append, HOLE, splitLazily } from "@safefmt/base";
import { BLOCK_ELEMENTS, LIST_ELEMENTS, PARAGRAPH_ELEMENTS } from "../elements";
import { decodeEntities } from "../entities";
import type { Token } from "../tokenize";
import { type Shown, showsText } from "../tree/hiding";
import { isText, type Listener, Tree } from "../tree/tree";
import { collapse, gapOf, isBlank, joinSpacing, SPACING, type Spacing } from "./lines";
import { takesPhrase } from "./phrase";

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
  /**
   * The text, or the one attribute value that the step needs. Undefined if the attribute contains a placeholder: the
   * value is then supplied at render time.
   */
  text: string | undefined;
  /** How a list or an item is numbered. */
  readonly type: string | undefined;
}

/** The fixed text and layout between two placeholders. */
export interface Stretch {
  readonly steps: readonly TextStep[];
  /** The innermost open element at the end of the stretch. */
  readonly within: Shown;
  /** Whether the fast path for a phrase may be used in that element. */
  readonly takesPhrase: boolean;
  /** Whether it has a spacer, such as `&nbsp;`, that is dropped if a tag stands on each side. */
  readonly hasSpacer: boolean;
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
      last.text = append(last.text as string, gap + text);
      if (gap.includes("\n")) last.kind = "lines";
      this.#spacing = SPACING.none;
    } else this.add("words", text);
  }

  /**
   * `whole` is false if the text may be next to a value. Blank text is then a spacer only if that value is blank too.
   */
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

function spacingOf({ name, display }: Shown): Spacing {
  // A block element with `display: inline-block` keeps its line breaks, because emails use such blocks as columns.
  const isInline =
    display === "inline" || display === "contents" || (display.startsWith("inline") && !BLOCK_ELEMENTS.has(name));
  if (name === "td" || name === "th" || display === "table-cell")
    return display === "block" ? SPACING.block : SPACING.cell;
  if (isInline && name !== "p" && name !== "li") return SPACING.tag;
  return PARAGRAPH_ELEMENTS.has(name) ? SPACING.paragraph : SPACING.block;
}

function addStart(steps: Steps, tag: Token, shown: Shown, hasHoles: boolean): void {
  const { name } = tag;
  const read = (wanted: string): string | undefined => {
    const value = tag.attribute(wanted) ?? "";
    return hasHoles && value.includes(HOLE) ? undefined : value;
  };
  steps.space(name === "br" ? SPACING.br : spacingOf(shown));
  if (name === "td" || name === "th") steps.add("cell");
  else if (name === "a" && !shown.isInvisible) steps.add("link", read("href"));
  else if (name === "img" && !shown.isInvisible) steps.add("image", read("alt"));
  else if (name === "pre" || name === "listing") steps.add("pre");
  else if (name === "li" || LIST_ELEMENTS.has(name)) {
    const type = /^[1ai]$/i.exec(read("type") ?? "")?.[0];
    const isReversed = tag.attribute("reversed") !== undefined;
    if (name === "li") steps.add("item", read("value"), type);
    else if (name === "ol") steps.add(isReversed ? "reversed list" : "list", read("start"), type ?? "1");
    else steps.add("list", "");
  }
}

function addEnd(steps: Steps, shown: Shown): void {
  const { name } = shown;
  steps.space(SPACING.tag);
  if (name === "td" || name === "th") steps.add("/cell");
  else if (name === "a") steps.add("/link");
  else if (name === "li") steps.add("/item");
  else if (LIST_ELEMENTS.has(name)) steps.add("/list");
  steps.space(spacingOf(shown));
}

function addText(steps: Steps, text: string, { whiteSpace }: Shown, whole: boolean): void {
  if (whiteSpace === "normal") steps.flow(text, whole);
  else if (whiteSpace === "pre-line") {
    let index = 0;
    for (const line of splitLazily(text, /\r\n?|\n/)) {
      if (index++ > 0) steps.space(SPACING.br);
      steps.flow(line, false);
    }
  } else if (text !== "") steps.add("verbatim", text);
}

/**
 * Compiles the markup around `holes`, the ascending positions of the `\x1a` placeholders for values. There is one more
 * stretch than placeholders. `shown[i]` says whether a reader can see the value of placeholder `i`.
 */
export function compileText(
  markup: string,
  holes: readonly number[],
  within?: Shown,
): { stretches: Stretch[]; shown: boolean[] } {
  const stretches: Stretch[] = [];
  const shown: boolean[] = [];
  const steps = new Steps();
  const listener: Listener = {
    open: (tag, element) => addStart(steps, tag, element, holes.length > 0),
    close: (_, element) => addEnd(steps, element),
  };
  const tree = new Tree(markup, listener, within);
  const nextHole = (): number => holes[shown.length] ?? Infinity;
  const stretchSoFar = (): Stretch => {
    const { current } = tree;
    const taken = steps.take();
    return {
      steps: taken,
      hasSpacer: taken.some(({ kind }) => kind === "blank"),
      within: current,
      takesPhrase: holes.length > 0 && !tree.isInLink && takesPhrase(current),
    };
  };
  const cut = (isShown: boolean): void => {
    stretches.push(stretchSoFar());
    shown.push(isShown);
  };

  for (const token of tree.tokens()) {
    // The content of a `<textarea>` is a form value, like the value of an `<input>`, so it is not page text.
    if (!isText(token) || token.name === "textarea") {
      while (nextHole() < token.end) cut(false);
      steps.space(SPACING.tag);
      tree.read(token);
      continue;
    }
    const element = tree.read(token);
    const add = (start: number, end: number, whole: boolean): void => {
      const text = markup.slice(start, end);
      if (showsText(element)) addText(steps, token.kind === "raw" ? text : decodeEntities(text), element, whole);
      else if (!element.isGone && element.takesText && /\s/.test(text)) steps.space(SPACING.space);
    };
    let at = token.start;
    for (let hole = nextHole(); hole < token.end; hole = nextHole()) {
      add(at, hole, false);
      cut(!element.isGone && element.draws !== "none");
      at = hole + 1;
    }
    add(at, token.end, at === token.start && at > 0 && token.end < markup.length);
  }
  tree.finish();
  stretches.push(stretchSoFar());
  return { stretches, shown };
}
