// CSS is inlined once, so it never reaches markup that values insert later. If a mail has such markup, the rules that may
// apply to it are put back into the style sheet.
import { Cache } from "@safefmt/base";
import { selectorNamesIn } from "@safefmt/markup";
import type { InsertedStyles, SheetRule } from "./built";

export const styleElement = (css = ""): string => (css ? `<style>\n${css}</style>` : "");

/** Returns a function from the inserted markup to a new start for the template, or to undefined if no rule is needed. */
export function restyler({ start, head, restated, sheets }: InsertedStyles): (inserted: string) => string | undefined {
  const missing = sheets.flatMap(({ isInHead, rules }) =>
    rules.flatMap((rule) =>
      typeof rule === "string"
        ? []
        : rule.selectors.filter(({ isKept }) => !isKept || !isInHead).map((selector) => ({ selector, rule })),
    ),
  );
  const starts = new Cache<string>();

  function write(restored: ReadonlySet<object>): string {
    const ruleText = (rule: SheetRule | string): string => {
      if (typeof rule === "string") return rule;
      const selectors = rule.selectors.filter((each) => each.isKept || restored.has(each)).map(({ text }) => text);
      return selectors.length > 0 ? `${selectors.join(",")}{${rule.body}}\n` : "";
    };
    const texts = sheets.map(({ rules }) => rules.map(ruleText).join(""));
    // Gmail reads only the head, so the sheets of the body move there.
    const added = styleElement(texts.filter((_, i) => !sheets[i]?.isInHead).join("")) + styleElement(restated);
    const pieces = start.map((piece) => {
      if (typeof piece === "string") return piece;
      if (piece < 0) return added && head[0] + added + head[1];
      return sheets[piece]?.isInHead ? styleElement(texts[piece]) : "";
    });
    return pieces.join("");
  }

  return (inserted) => {
    const names = selectorNamesIn(inserted);
    const wanted = names.size > 0 ? missing.map(({ selector }) => selector.names.every((name) => names.has(name))) : [];
    if (!wanted.includes(true)) return undefined;
    const key = wanted.map(Number).join("");
    const known = starts.get(key);
    if (known) return known;
    const text = write(
      new Set(missing.flatMap(({ selector, rule }, i) => (wanted[i] || rule.definesVariable ? selector : []))),
    );
    return starts.set(key, text, text.length / 150);
  };
}
