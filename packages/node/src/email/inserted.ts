// Finds the rules that inlining took out of a style sheet, so that they can be put back for markup that values insert.

import type { SheetRules } from "@safefmt/email/internal";
import { declarationText, rulesOf, statementsOf } from "./css";
import type { Masked } from "./mask";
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

/** Each style sheet's rules, with what inlining left of them. `unmask` puts the placeholders back. */
export function sheetRules(sheets: readonly Sheet[], { unmask }: Masked): SheetRules[] {
  return sheets.map(({ css, left, isInHead }) => {
    const kept = new Set(rulesOf(left).flatMap((rule) => (rule.isPlain ? rule.selectors.map(({ text }) => text) : [])));
    const rules = statementsOf(css).map(({ written, isPlain }) => {
      const { selectors = [], declarations = [] } = (isPlain && rulesOf(written)[0]) || {};
      const body = declarations.map(declarationText);
      const choices = (body.length > 0 ? selectors : []).map((selector) => ({
        text: unmask(selector.text),
        names: namesFor(selector),
        isKept: kept.has(selector.text),
      }));
      const definesVariable = declarations.some(({ name }) => name.startsWith("--"));
      return isPlain
        ? { selectors: choices, body: unmask(body.join(";")), definesVariable }
        : unmask(`${written.trim()}\n`);
    });
    return { isInHead, rules };
  });
}
