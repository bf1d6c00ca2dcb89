// The inliner runs at load time, so it never sees markup that values insert at render time. If an email has such
// markup, the rules that may apply to it are put back into the style sheet.

import { Cache } from "@safefmt/base";
import { selectorNamesIn } from "@safefmt/markup";
import { type Declaration, declarationText, rulesOf, statementsOf } from "./css";
import type { Selector } from "./selectors";

/** A `<style>` as it was written, and what inlining left of it. */
export interface Sheet {
  readonly css: string;
  readonly left: string;
  readonly isInHead: boolean;
}

/** The tag name, classes and id that an element must have for the selector to match it. */
const namesFor = ({ compounds }: Selector): string[] =>
  (compounds.at(-1)?.simples ?? [])
    .filter((simple) => !/^[*:[]|\\[\da-f]/i.test(simple))
    .map((simple) => (/^[.#]/.test(simple) ? simple.replace(/\\(.)/g, "$1") : simple.toLowerCase()));

/**
 * Returns a function that takes the inserted markup and returns the start of the template with the needed rules
 * restored, or undefined if no rules are needed. `write` builds that text from the CSS of each style sheet.
 */
export function restyler(
  sheets: readonly Sheet[],
  holdsValue: (declaration: Declaration) => boolean,
  write: (css: string[]) => string,
): (inserted: string) => string | undefined {
  const parsed = sheets.map(({ css, left, isInHead }) => {
    const kept = new Set(rulesOf(left).flatMap((rule) => (rule.isPlain ? rule.selectors.map(({ text }) => text) : [])));
    return statementsOf(css).map(({ written, isPlain }) => {
      const { selectors = [], declarations = [] } = (isPlain && rulesOf(written)[0]) || {};
      const isKept = selectors.every(({ text }) => kept.has(text));
      // Do not restore a declaration with a placeholder, which is safe only in a `style` attribute.
      const body = declarations.filter((each) => isKept || !holdsValue(each)).map(declarationText);
      const choices = (body.length > 0 ? selectors : []).map((selector) => ({
        text: selector.text,
        names: namesFor(selector),
        isKept: kept.has(selector.text),
        definesVariable: declarations.some(({ name }) => name.startsWith("--")),
        isInHead,
      }));
      return { fixed: isPlain ? "" : `${written.trim()}\n`, body: body.join(";"), choices };
    });
  });
  const missing = parsed.flat().flatMap(({ choices }) => choices.filter((each) => !each.isKept || !each.isInHead));
  const templates = new Cache<string>();

  return (inserted) => {
    const names = selectorNamesIn(inserted);
    const wanted = names.size > 0 ? missing.map((each) => each.names.every((name) => names.has(name))) : [];
    if (!wanted.includes(true)) return undefined;
    const key = wanted.map(Number).join("");
    const known = templates.get(key);
    if (known) return known;
    const restored = new Set(missing.filter((each, i) => wanted[i] || each.definesVariable));
    const ruleText = ({ fixed, body, choices }: (typeof parsed)[number][number]): string => {
      const selectors = choices.filter((each) => each.isKept || restored.has(each)).map(({ text }) => text);
      return selectors.length > 0 ? `${selectors.join(",")}{${body}}\n` : fixed;
    };
    const template = write(parsed.map((statements) => statements.map(ruleText).join("")));
    return templates.set(key, template, template.length / 150);
  };
}
