import { reviseTags, tokenize } from "@safefmt/markup";
import type { CheerioAPI } from "cheerio";
import { keepingAttributes } from "./attributes";
import { type Matched, mendCascade } from "./cascade";
import { type Rule, rulesOf, statementsOf } from "./css";
import { type Masked, mask, type Placeholders } from "./mask";
import { matcher, type Node, select } from "./matches";
import { POSITION, PSEUDO_ELEMENT, type Selector, selectorsOf, selectorText } from "./selectors";
import { type Inlined, withSheets } from "./sheets";

const isForAll = (media = ""): boolean => /^\s*(?:all|screen)?\s*$/i.test(media);

/**
 * Hides the CSS that the inliner would handle incorrectly. Each at-rule and each rule with nested rules is moved to
 * `atRules`, and replaced with a dummy rule that matches nothing.
 */
function shield({ markup, word, hide }: Masked, atRules: string[]): string {
  const wholeDeclaration = new RegExp(`(?<=^|;)\\s*(${word}\\d+x)\\s*(?=;|$)`, "g");
  const wholeInRule = new RegExp(`(?<=[{;])\\s*(${word}\\d+x)\\s*(?=[;}])`, "g");
  return reviseTags(markup, (token, written) => {
    if (token.kind === "raw") {
      if (token.name !== "style") return written;
      const shielded = statementsOf(written).map(({ written, isPlain }) => {
        if (!isPlain) return `.${word}rule${atRules.push(written) - 1}{top:0}`;
        // The inliner gives a pseudo-class the specificity of a tag. Disguise it as an attribute selector, which the
        // inliner counts correctly.
        const rule = written.replace(/^[^{]*/, (head) => head.replace(POSITION, (pseudo) => `[${hide(pseudo)}=p]`));
        return rule.replace(wholeInRule, `$1:${word}`);
      });
      return shielded.join("");
    }
    // The inliner ignores `media`, and would inline a style sheet meant only for phones or for print.
    if (token.name === "style" && !isForAll(token.attribute("media"))) {
      return written.replace(/^<style/i, "$& data-embed");
    }
    // The inliner would drop a placeholder that stands for whole declarations, so give the placeholder a dummy value.
    const style = token.attributes.find(({ name, quoted }) => name === "style" && quoted);
    if (!style) return written;
    const value = markup.slice(style.valueStart, style.valueEnd).replace(wholeDeclaration, `$1:${word}`);
    return markup.slice(token.start, style.valueStart) + value + markup.slice(style.valueEnd, token.end);
  });
}

/**
 * Selectors whose rules must also stay in the style sheet, because the inliner cannot see their elements. These are
 * elements in Outlook's conditional comments, and elements with a placeholder in `class`.
 */
function laterClasses({ markup, word }: Masked): string[] {
  const selectors = new Set<string>();
  for (const { kind, start, end } of tokenize(markup)) {
    const written = markup.slice(start, end);
    for (const [, classes = ""] of kind === "text" ? [] : written.matchAll(/\sclass=["']([^"']*)/gi)) {
      if (classes.includes(word)) selectors.add(".");
      else if (kind === "comment") for (const own of classes.match(/\S+/g) ?? []) selectors.add(`.${own}`);
    }
  }
  return [...selectors];
}

function rulesIn(css: string, { attribs }: Node): Rule[] {
  const rules = rulesOf(css, isForAll(attribs.media) ? [] : [`@media ${attribs.media}`]);
  const isLeft = "data-embed" in attribs || /^\s*\/\*\s*juice ignore\s*\*\//.test(css);
  return isLeft ? rules.map((rule) => ({ ...rule, isPlain: false })) : rules;
}

/** Whether a `var()` is left after inlining: in a rule that stays, or in one of Outlook's conditional comments. */
function readsVariablesLater(rules: Rule[], matched: Matched[], markup: string, keepsClasses: boolean): boolean {
  const inlined = new Set(
    matched.flatMap(({ selector, always, sometimes }) => (always.size > 0 && sometimes.length === 0 ? selector : [])),
  );
  const stays = ({ isPlain, selectors }: Rule): boolean =>
    !isPlain || selectors.some((each) => !inlined.has(each) || (keepsClasses && each.text.includes(".")));
  return (
    rules.some((rule) => stays(rule) && rule.declarations.some(({ value }) => value.includes("var("))) ||
    [...tokenize(markup)].some(
      ({ kind, start, end }) => kind === "comment" && markup.slice(start, end).includes("var("),
    )
  );
}

/** Inlines each rule on the elements that it matches in every rendered email. Other rules stay in the `<style>`. */
export async function inlineCss(source: string, placeholders: Placeholders): Promise<Inlined> {
  const [{ default: juice }, { load }] = await Promise.all([import("juice"), import("cheerio/slim")]);
  const masked = mask(source, placeholders);
  const { markup, word, unmask, holdsValue, holdsItem } = masked;
  const atRules: string[] = [];
  const $ = load(shield(masked, atRules), { xml: { decodeEntities: false, xmlMode: false } });
  const [atRule, pseudo] = [`\\.${word}rule(\\d+)\\s*\\{[^}]*\\}`, `\\[${word}\\d+x=p\\]`];
  const shielded = new RegExp(`${atRule}|${pseudo}`, "g");
  const unshield = (css: string): string => css.replace(shielded, (all, i) => atRules[i] ?? unmask(all));
  const cssOf = (style: Node): string => (style.parent ? unshield(style.children?.[0]?.data ?? "") : "");

  const styles = select($, "style");
  const match = matcher($, masked);
  const rules = styles.flatMap((style) => rulesIn(cssOf(style), style));
  const matched: Matched[] = rules
    // A repeated rule goes in the head, where a section's values are not known.
    .map((rule) => ({ ...rule, declarations: rule.declarations.filter((each) => !holdsItem(each)) }))
    .flatMap((rule) => rule.selectors.map((selector) => ({ rule, selector })))
    .filter(({ selector }) => !PSEUDO_ELEMENT.test(selector.text))
    .map((each) => ({ ...each, ...match(each.selector) }));
  let prefix = "sf";
  while (new RegExp(`\\b${prefix}\\d`).test(source)) prefix += "_";
  const { css, additions } = mendCascade(matched, prefix, holdsValue);

  const keyOf = (selector?: Selector): string => selectorText(selector?.compounds ?? []);
  const certain = new Map(matched.map(({ selector, always }) => [keyOf(selector), [...always]]));
  const needsVariables = `${css}${atRules}`.includes("var(");
  const later = laterClasses(masked);
  // A variable with a placeholder stays only if CSS that is not inlined may read it.
  const needsValues = needsVariables || readsVariablesLater(rules, matched, markup, later.length > 0);
  const staying = new Set(
    matched
      .filter(({ rule: { declarations }, sometimes }) => {
        const isRead = declarations.some(holdsValue) ? needsValues : needsVariables;
        return sometimes.length > 0 || (isRead && declarations.some(({ name }) => /^--/.test(name)));
      })
      .map(({ selector }) => keyOf(selector)),
  );
  const rootHoldsValue = markup.split("}").some((rule) => rule.includes(":root") && rule.includes(word));
  // Keep `:root`, because media queries may use its variables.
  const preserved = ["::", ":before", ":after", ...(rootHoldsValue && !needsValues ? [] : [":root"]), ...later];
  // The inliner calls this to find a selector's elements. It gets only the elements that match in every rendered email.
  const find = (query: Parameters<CheerioAPI>[0]): unknown => {
    if (typeof query !== "string" || query === "style" || query === "style[data-embed]") return $(query);
    const key = keyOf(selectorsOf(unshield(query))[0]);
    if (staying.has(key) && certain.get(key)?.length) preserved.push(query);
    return $((certain.get(key) ?? (PSEUDO_ELEMENT.test(query) ? query : [])) as never);
  };

  const sheets = styles.filter(({ attribs }) => !("data-embed" in attribs));
  const written = sheets.map((style) => ({ css: cssOf(style), isInHead: style.parent?.name === "head" }));
  for (const style of sheets)
    $(style as never)
      .before(`${word}open`)
      .after(`${word}close`);
  keepingAttributes($, word, () =>
    juice.juiceDocument(find, {
      removeStyleTags: false,
      removeInlinedSelectors: true,
      decodeStyleAttributes: true,
      preservedSelectors: preserved,
    } as object),
  );
  for (const [{ attribs }, added] of additions) {
    attribs.class = `${attribs.class ?? ""} ${added.class}`.trim();
    if (added.style) attribs.style = `${attribs.style?.replace(/;?\s*$/, "; ") ?? ""}${added.style}`;
  }

  const left = written.map((each, i) => ({ ...each, left: cssOf(sheets[i] as Node) }));
  return withSheets(unshield($.html()), masked, left, css);
}
