// Rails' own rules: only `html` keys are markup, a symbol is a link, and `zero` is exactly 0.
import { describe } from "@safefmt/base";
import { isVariants, variantsOf } from "@safefmt/notifications/internal";
import { MAX_DEPTH } from "../limits";
import { isTree, type Tree } from "../syntax/tree";
import { type Conversion, categoryOf, OVERHEAD, Unconvertible } from "./conversion";
import { escapeAngles } from "./tags";

const HTML_KEY = /(?:_|\b)html$/;
const COUNT_KEY = /^(?:zero|one|two|few|many|other|0|1)$/;

const escaped = (text: string): string => escapeAngles(text.replaceAll("&", "&amp;"));

/** Escapes a template's literal text as HTML, and leaves its placeholders unchanged. */
function plain(template: string): string {
  if (!/[&<>]/.test(template)) return template;
  let output = "";
  let taken = 0;
  for (const { directive } of variantsOf(template, "en").flatMap(({ placeholders }) => placeholders)) {
    output += escaped(template.slice(taken, directive.start)) + template.slice(directive.start, directive.end);
    taken = directive.end;
  }
  return output + escaped(template.slice(taken));
}

function convertLanguage(root: Tree, locale: string, conversion: Conversion): Tree {
  const { places } = conversion;
  const hasWideZero = categoryOf(locale, 10) === "zero";
  /** True while a link is expanded. The whole expansion counts as one message, with one size limit and one warning. */
  let isInLink = false;

  /** Returns the value under a key. If the value is a link (a Ruby symbol), returns the link's target. */
  function follow(holder: unknown, key: string, depth: number): unknown {
    const value = isTree(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
    if (typeof value !== "string" || !places.of(holder as Tree, key)?.isSymbol) return value;
    conversion.spend(value.length);
    if (depth > MAX_DEPTH) throw new Unconvertible("its link leads back to itself.\nLink to a message.");
    const steps = value.replace(/^:|["']/g, "").split(".");
    const target = steps.filter(Boolean).reduce((inner: unknown, step) => follow(inner, step, depth + 1), root);
    if (target !== undefined && target !== null) return target;
    throw new Unconvertible(
      `its link ${describe(value)} leads nowhere.\nCorrect it or, if it is text, put it in quotes.`,
    );
  }

  /** `isMarkup` is set for the variants of a message, because the message's key decides whether they are HTML. */
  function convertValue(value: unknown, path: readonly string[], above: readonly Tree[], isMarkup?: boolean): unknown {
    if (isInLink) conversion.spend(OVERHEAD + (typeof value === "string" ? value.length : 0));
    const isHtml = isMarkup ?? HTML_KEY.test(path.at(-1) as string);
    if (typeof value === "string") return isHtml ? value : plain(value);
    if (!isTree(value)) return value;
    if (above.includes(value) || above.length > MAX_DEPTH) {
      throw new Unconvertible("its link points to a map that contains the link itself.\nLink to a message.");
    }
    const keys = Object.keys(value);
    const isPlural = keys.every((key) => COUNT_KEY.test(key)) && keys.some((key) => !/^\d/.test(key));
    const tree = convertMap(value, path, [...above, value], isPlural || isVariants(value) ? isHtml : isMarkup);
    const renamesZero = isPlural && hasWideZero && "zero" in tree;
    if (!renamesZero && (!isPlural || isVariants(tree) || !("0" in tree || "1" in tree))) return tree;
    const variants: Tree = { by: "count" };
    for (const [key, form] of Object.entries(tree)) {
      places.put(variants, renamesZero && key === "zero" ? "0" : key, form, places.of(tree, key));
    }
    variants.other ??= null;
    return variants;
  }

  function convertMap(map: Tree, above: readonly string[], maps: readonly Tree[], isMarkup?: boolean): Tree {
    const tree: Tree = {};
    for (const key of Object.keys(map)) {
      const [path, place] = [[...above, key], places.of(map, key)];
      const convert = (): unknown => convertValue(follow(map, key, 0), path, maps, isMarkup);
      const isOutermost = !isInLink && place?.isSymbol === true;
      if (isOutermost) isInLink = true;
      const value = isOutermost ? conversion.attempt(path, place, convert) : convert();
      if (isOutermost) isInLink = false;
      if (value !== undefined) places.put(tree, key, value, place);
    }
    return tree;
  }

  return convertMap(root, [], [root]);
}

export function convertRails(locales: Record<string, Tree>, conversion: Conversion): void {
  for (const [locale, tree] of Object.entries(locales)) locales[locale] = convertLanguage(tree, locale, conversion);
}
