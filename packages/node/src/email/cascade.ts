// Inlining can change the cascade: a `style` attribute overrides every rule that stays in the style sheet, even a rule
// that used to override the inlined one. This module repeats such a rule with `!important`, for the affected elements
// only. Any rule that used to override the repeated rule is repeated too.
import { type Declaration, declarationsOf, declarationText, type Rule } from "./css";
import { longhandsOf } from "./longhands";
import type { Matches, Node } from "./matches";
import { CLASS_WEIGHT, ID_WEIGHT, type Selector, selectorText, specificityOf } from "./selectors";

/** A declaration as it applies to one element. It has a selector if it stays in the sheet. */
interface Applied extends Declaration {
  readonly specificity: number;
  readonly selector?: Selector;
  readonly conditions: readonly string[];
}

export type Matched = Matches & { readonly rule: Rule; readonly selector: Selector };

const OWN = Number.MAX_SAFE_INTEGER;
const byRank = (a: Applied, b: Applied): number => +a.isImportant - +b.isImportant || a.specificity - b.specificity;

/** Returns the declarations that must be repeated to keep the cascade. `ranked` is sorted by priority, lowest first. */
function outOfOrder(ranked: readonly Applied[]): Applied[] {
  const add = (set: Set<string>, { name }: Applied): void => {
    for (const longhand of longhandsOf(name)) set.add(longhand);
  };
  const settled = new Set<string>();
  const beaten = new Set<Applied>();
  for (const each of ranked.toReversed()) {
    if (longhandsOf(each.name).every((longhand) => settled.has(longhand))) beaten.add(each);
    if (!each.selector) add(settled, each);
  }
  const [inlined, keptImportant, restated] = [new Set<string>(), new Set<string>(), new Set<string>()];
  return ranked.filter((each) => {
    const meets = (set: Set<string>): boolean => longhandsOf(each.name).some((longhand) => set.has(longhand));
    // A rule's `!important` is not inlined, since Outlook would ignore the declaration.
    const loses = each.selector ? !each.isImportant && meets(inlined) : each.isImportant && meets(keptImportant);
    const isNeeded = (loses || meets(restated)) && !beaten.has(each) && !(each.isImportant && each.specificity === OWN);
    if (!each.selector) add(inlined, each);
    else if (each.isImportant) add(keptImportant, each);
    if (isNeeded) add(restated, each);
    return isNeeded && !each.name.startsWith("--");
  });
}

const ANY: Selector = { text: "", compounds: [{ combinator: " ", simples: [] }] };

/**
 * Writes `!important` rules for the elements with `className`. Each rule is specific enough to override earlier ones.
 */
function restate(declarations: readonly Applied[], className: string): string {
  const weights = new Map<string, number>();
  const rules: { open: string; close: string; body: string[] }[] = [];
  for (const each of declarations) {
    const { selector = ANY, conditions } = each;
    const own = specificityOf(selector);
    const longhands = longhandsOf(each.name);
    const rival = each.isImportant ? each.specificity + 1 : 0;
    const least = Math.max(rival, ...longhands.map((longhand) => weights.get(longhand) ?? 0));
    const ids = Math.max(0, Math.floor(least / ID_WEIGHT) - Math.floor(own / ID_WEIGHT));
    const classes = Math.max(1, Math.ceil((least - own - ids * ID_WEIGHT) / CLASS_WEIGHT));
    for (const longhand of longhands) weights.set(longhand, own + ids * ID_WEIGHT + classes * CLASS_WEIGHT);
    const { combinator = "", simples = [] } = selector.compounds.at(-1) ?? {};
    const added = `.${className}`.repeat(classes) + ":not(#_)".repeat(ids);
    const subject = { combinator, simples: simples.toSpliced(/^[^.#:[]/.test(simples[0] ?? "") ? 1 : 0, 0, added) };
    const open = `${[...conditions, selectorText(selector.compounds.with(-1, subject))].join("{")}{`;
    if (rules.at(-1)?.open !== open) rules.push({ open, close: "}".repeat(conditions.length + 1), body: [] });
    rules.at(-1)?.body.push(declarationText({ ...each, isImportant: true }));
  }
  return rules.map(({ open, body, close }) => `${open}${body.join(";")}${close}\n`).join("");
}

/**
 * The inliner replaces each CSS variable with its value. If a rule in the style sheet can change the variable, each
 * declaration that uses the variable is also kept in the style sheet.
 */
function followingVariables(matched: readonly Matched[]): (inlined: Applied) => Applied[] {
  const changes = new Map<string, Map<string, readonly string[]>>();
  const changesIn = (value: string): [string, readonly string[]][] =>
    (value.match(/--[\w-]+/g) ?? []).flatMap((name) => [...(changes.get(name) ?? [])]);
  const note = (name: string, found: [string, readonly string[]][]): void => {
    if (name.startsWith("--")) changes.set(name, new Map([...(changes.get(name) ?? []), ...found]));
  };
  for (const { rule, sometimes } of matched) {
    const conditions = rule.conditions.length > 0 ? rule.conditions : ["@supports (--a:0)"];
    if (rule.isPlain && sometimes.length === 0) continue;
    for (const { name } of rule.declarations) note(name, [[conditions.join(), conditions]]);
  }
  for (const { name, value } of matched.flatMap(({ rule }) => rule.declarations)) note(name, changesIn(value));
  return (inlined) => [
    inlined,
    ...changesIn(inlined.value).map(([, conditions]) => ({ ...inlined, conditions, selector: ANY })),
  ];
}

/** Returns the CSS that restores the cascade, and what to add to each element's `class` and `style` after inlining. */
export function mendCascade(
  matched: readonly Matched[],
  prefix: string,
  holdsValue: (declaration: Declaration) => boolean,
): { css: string; additions: Map<Node, { class: string; style: string }> } {
  const inlined = followingVariables(matched);
  const applied = new Map<Node, Applied[][]>();
  for (const { rule, selector, always, sometimes } of matched) {
    const [specificity, { conditions }] = [specificityOf(selector), rule];
    const all = rule.declarations.map((each) => ({ ...each, specificity, conditions }));
    const kept = all.map((each) => ({ ...each, selector }));
    const certain = rule.isPlain ? all.flatMap(inlined) : kept;
    for (const node of [...always, ...sometimes]) {
      if (!applied.has(node)) applied.set(node, []);
      applied.get(node)?.push(always.has(node) ? certain : kept);
    }
  }
  let css = "";
  const classes = new Map<string, string>();
  const additions = new Map<Node, { class: string; style: string }>();
  for (const [node, lists] of applied) {
    const own = declarationsOf(node.attribs.style?.replace(/&(?:quot|#39);/g, "'") ?? "");
    const all = [...lists.flat(), ...own.flatMap((each) => inlined({ ...each, specificity: OWN, conditions: [] }))];
    const needed = all.some(({ selector }) => selector) ? outOfOrder(all.sort(byRank)) : [];
    // A placeholder in an element's own style stays there, since in a section its value differs from item to item.
    const isInline = (each: Applied): boolean => holdsValue(each) && each.specificity === OWN;
    const inSheet = needed.filter((each) => !isInline(each));
    if (inSheet.length === 0) continue;
    const key = restate(inSheet, prefix);
    if (!classes.has(key)) {
      css += restate(inSheet, prefix + classes.size);
      classes.set(key, prefix + classes.size);
    }
    const style = needed.filter(isInline).map((each) => `${declarationText({ ...each, isImportant: true })};`);
    additions.set(node, { class: classes.get(key) as string, style: style.join(" ").replaceAll('"', "'") });
  }
  return { css, additions };
}
