// The part of the CSS cascade that decides which text is visible.
import { mediaHolds } from "./media";

/** Rules beyond these limits are ignored, so that the work for one element is bounded. */
const MAX_RULES_PER_NAME = 32;
const MAX_ANCESTORS = 32;
const MAX_LENGTH = 200;

const DECLARATION =
  /(?:^|;)\s*(display|(?:content-)?visibility|opacity|animation(?:-name)?|font(?:-size)?|overflow(?:-[xy])?|(?:m(?:ax|in)-)?height|(?:max-)?width|padding(?:-top|-bottom)?|white-space|float|position)\s*:([^;]*)/g;
const COMMENT_OR_STRING = /\/\*.*?(?:\*\/|$)|"[^"\n]*"?|'[^'\n]*'?/gs;
const COMPOUND = /^(?:[a-z][\w-]*|\*)?(?:[.#][\w\u0080-\uffff-]+)*$/i;
const NAME = /[.#]?[\w\u0080-\uffff-]+/g;
/** Matches pseudo-classes that need user interaction, such as `:hover`, and pseudo-elements. */
const NOT_AT_REST = /::|:(?:hover|focus|active|target|before|after|first-l)/i;
/**
 * Declarations that can make a hidden element visible. Other declarations are used only from rules that are certain to
 * apply.
 */
const SHOWS =
  /^(?:display:(?!none)|visibility:visible|overflow:visible|animation|(?:opacity|font-size|(?:max-)?(?:height|width)):(?!0(?![.\d])))/;

const [RANK_OF_DOUBT, RANK_OF_INLINE, RANK_OF_IMPORTANT] = [1e7, 1e8, 1e9];
const RANK_OF_NAME: Readonly<Record<string, number>> = { "#": 1e4, ".": 1e2 };

/** What a selector can see of an element: its `name`, `.class` and `#id`. */
export interface Selectable {
  readonly names: ReadonlySet<string>;
  readonly parent: Selectable | undefined;
}

interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly rank: number;
}

interface Rule {
  /**
   * The names that each element must have, from the selected element out to its ancestors. `>` is the child combinator.
   */
  readonly selector: readonly (readonly string[] | ">")[];
  readonly declarations: readonly Declaration[];
  readonly rank: number;
  readonly order: number;
}

const bare = (css: string): string => css.replace(COMMENT_OR_STRING, (found) => (found[0] === "/" ? "" : '""'));

/** The winning declaration of each property that affects the text, in lower case. */
function declarationsOf(css: string): Declaration[] {
  const found = new Map<string, Declaration>();
  for (const [, name = "", written = ""] of css.toLowerCase().matchAll(DECLARATION)) {
    const [text = "", important] = written.slice(0, MAX_LENGTH).split("!");
    const property = name === "font" ? "font-size" : name.replace(/-(?:[xy]|name)$/, "");
    // In the `font` shorthand, the size is the first length or `0`.
    const value = name === "font" ? (/(?:^|\s)(0|[\d.]+[a-z%]+)[\s/]/.exec(text)?.[1] ?? "medium") : text.trim();
    const rank = important === undefined ? 0 : RANK_OF_IMPORTANT;
    if (value !== "" && rank >= (found.get(property)?.rank ?? 0)) found.set(property, { property, value, rank });
  }
  return [...found.values()];
}

function matches({ selector }: Rule, subject: Selectable): boolean {
  let element: Selectable | undefined = subject;
  let mayClimb = false;
  let left = MAX_ANCESTORS;
  for (const names of selector) {
    if (names === ">") {
      mayClimb = false;
      continue;
    }
    while (element && !names.every((name) => element?.names.has(name))) {
      element = mayClimb && left-- > 0 ? element.parent : undefined;
    }
    if (!element) return false;
    element = element.parent;
    mayClimb = true;
  }
  return true;
}

/** The rules of a page's `<style>` elements. They come after the rules of `within`, the sheet of the enclosing page. */
export class StyleSheet {
  readonly #byName = new Map<string, Rule[]>();
  readonly #within: StyleSheet | undefined;
  #count: number;

  constructor(within?: StyleSheet) {
    this.#within = within;
    this.#count = within ? within.#count : 0;
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  /** Whether any rule could match an element of one of these names that has no class or id. */
  hasRulesFor(names: readonly string[]): boolean {
    if (this.isEmpty) return false;
    return (
      this.#byName.has("*") || names.some((name) => this.#byName.has(name)) || this.#within?.hasRulesFor(names) === true
    );
  }

  learn(sheet: string, media: string): void {
    const css = bare(sheet).replace(/<!--|-->/g, "");
    const open = [{ prelude: "", applies: mediaHolds(media) }];
    let taken = 0;
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(taken, index);
      const outer = open.at(-1) as (typeof open)[number];
      taken = index + 1;
      if (brace === "{") {
        const end = text.lastIndexOf(";") + 1;
        const prelude = text.slice(end).trim();
        const isNested = /^[^@]/.test(outer.prelude);
        let own = isNested || prelude.startsWith("@") ? undefined : true;
        if (/^@media\b/i.test(prelude)) own = mediaHolds(prelude.slice(6));
        open.push({ prelude, applies: own === false ? false : outer.applies && own });
      } else if (open.length > 1) {
        open.pop();
        const declarations = outer.applies === false || outer.prelude.startsWith("@") ? [] : declarationsOf(text);
        if (declarations.length === 0) continue;
        // A comma inside `:is(…)` does not end a selector.
        const isCertain = outer.applies === true && !outer.prelude.includes("(");
        for (const selector of outer.prelude.split(",")) this.#add(selector, declarations, isCertain);
      }
    }
  }

  #add(written: string, declarations: readonly Declaration[], isCertain: boolean): void {
    if (NOT_AT_REST.test(written) || written.length > MAX_LENGTH) return;
    const compounds = (written.match(/>|[^\s>]+/g) ?? []).reverse();
    const namesOf = (compound = ""): string[] =>
      (compound.match(NAME) ?? []).map((name) => (/^[.#]/.test(name) ? name : name.toLowerCase()));
    if (isCertain && compounds.length > 0 && compounds.every((text) => text === ">" || COMPOUND.test(text))) {
      const rank = namesOf(written).reduce((sum, name) => sum + (RANK_OF_NAME[name.charAt(0)] ?? 1), 0);
      const selector = compounds.map((text) => (text === ">" ? text : namesOf(text)));
      this.#file(namesOf(compounds[0]).at(-1) ?? "*", { selector, declarations, rank, order: this.#count++ });
      return;
    }
    // The rule may or may not apply. Use only its declarations that show an element, so that no text is lost.
    const showing = declarations.filter(({ property, value }) => SHOWS.test(`${property}:${value}`));
    for (const name of namesOf(compounds[0]).filter((name) => /^[.#]/.test(name))) {
      this.#file(name, { selector: [], declarations: showing, rank: RANK_OF_DOUBT, order: this.#count++ });
    }
  }

  #file(name: string, rule: Rule): void {
    const rules = this.#byName.get(name) ?? [];
    if (rules.push(rule) > MAX_RULES_PER_NAME) rules.shift();
    this.#byName.set(name, rules);
  }

  #rulesFor(element: Selectable): Rule[] {
    const found = this.#within ? this.#within.#rulesFor(element) : [];
    for (const name of ["*", ...element.names]) {
      for (const rule of this.#byName.get(name) ?? []) if (matches(rule, element)) found.push(rule);
    }
    return found;
  }

  /** The winning value of each property, given the element's `inline` style. */
  styleOf(element: Selectable, inline: string): ReadonlyMap<string, string> {
    const rules = this.isEmpty ? [] : this.#rulesFor(element).sort((a, b) => a.order - b.order);
    if (inline)
      rules.push({ selector: [], declarations: declarationsOf(bare(inline)), rank: RANK_OF_INLINE, order: 0 });
    const style = new Map<string, string>();
    const ranks = new Map<string, number>();
    for (const rule of rules) {
      for (const { property, value, rank } of rule.declarations) {
        if (rule.rank + rank < (ranks.get(property) ?? 0)) continue;
        ranks.set(property, rule.rank + rank);
        style.set(property, value);
      }
    }
    return style;
  }
}
