// Detects catalogs that were written for another library, but loaded without the right option `from`.
import { lazyPattern } from "@safefmt/base";
import { placeholdersOf } from "../compile/parse";

const NAME = "[\\p{L}_][\\p{L}\\p{N}_.]{0,60}";
const ICU_TYPE = "(?:plural|select|selectordinal|number|date|time)";
const convert = (from: string): string => `Load it with from: "${from}", or give the command --from ${from}.`;

interface Syntax {
  readonly name: string;
  /** `own` is how a placeholder is written in the syntax that the catalog is read in. */
  readonly remedy: (own: string) => string;
}

const rewrite = (own: string): string => `Write ${own} in their place.`;

const ICU: Syntax = { name: "ICU's {name}", remedy: () => convert("icu") };
const I18NEXT: Syntax = { name: "i18next's {{name}}", remedy: () => convert("i18next") };
const PYTHON: Syntax = { name: "Python's %(name)s", remedy: rewrite };
const UNDERSCORES: Syntax = {
  name: "i18next's older __name__",
  remedy: () =>
    'Load it with from: "i18next" and delimiters: ["__", "__"], or give the command --from i18next --delimiters __,__.',
};
const NUMBERED: Syntax = { name: "numbered, as in %1 or %1$s", remedy: (own) => `Give each a name, as in ${own}.` };
const EXTENSION: Syntax = { name: "a browser extension's $NAME$", remedy: rewrite };

const VUE =
  "the plurals are vue-i18n's {n} hour | {n} hours, so readers would see every form at once. " +
  `Write each as {n, plural, one {# hour} other {# hours}}. ${convert("icu")}`;

/** For each `from`, the syntax that it reads and a placeholder in it. */
const READS = new Map<string | undefined, [Syntax, string]>([
  ["icu", [ICU, "{name}"]],
  ["i18next", [I18NEXT, "{{name}}"]],
]);

/**
 * The first pattern that matches a template decides its syntax. Order matters: ICU's `one {{name}}` also matches the
 * i18next pattern.
 */
const SIGNS = [
  [lazyPattern(`(?<!\\{)\\{\\s{0,20}${NAME} ?,\\s{0,20}${ICU_TYPE}\\s{0,20}[,}]`), ICU],
  [lazyPattern(`\\{\\{-? ?${NAME} ?(?:,[^{}]{0,100})?\\}\\}`), I18NEXT],
  [lazyPattern(`(?<![%$#{]|% )\\{ ?(?:${NAME}|\\d{1,2}) ?\\}`), ICU],
  [lazyPattern(`%\\(${NAME}\\)[\\d.]{0,6}[sdif]`), PYTHON],
  [lazyPattern("(?<![\\w/])__[a-z][a-zA-Z\\d.]{0,40}(?:_[a-zA-Z\\d]{1,40}){0,5}__(?!\\w)"), UNDERSCORES],
  [lazyPattern("(?<![%\\d])%1(?:\\$[sd@]|(?![\\w$]|[.,]\\d))"), NUMBERED],
  [lazyPattern("\\$[A-Za-z][A-Za-z\\d_]{1,40}\\$"), EXTENSION],
] as const;

/**
 * Turkish puts the percent sign first, so ICU's `%{share}` looks like a safefmt placeholder. One such template is
 * tolerated for this many templates in the other syntax.
 */
const BY_CHANCE = 20;

const ARGUMENT = /(?<![%{])\{\w{1,60}\}/g;
const WORD_START = /* @__PURE__ */ lazyPattern("(?<![\\p{L}{])\\p{L}{3}", "gu");

/** Whether a `|` separates forms of one text. In a page's title, such as `{page} | {site}`, the parts are unlike. */
function isVuePlural(template: string): boolean {
  if (!template.includes("|") || SIGNS[0][0]().test(template)) return false;
  const [before = "", last = ""] = template.toLowerCase().split("|").slice(-2);
  function shares(pattern: RegExp): boolean {
    const earlier = new Set(before.match(pattern));
    return (last.match(pattern) ?? []).some((each) => earlier.has(each));
  }
  return shares(ARGUMENT) || (/(?<![%{])\{(?:n|count)\}/.test(last) && shares(WORD_START()));
}

/**
 * The warning for a catalog whose placeholders are in another syntax than the one that `from` reads, or undefined if
 * they are not. `placeholder` finds the catalog's own placeholders, if it has chosen their delimiters.
 */
export function foreignSyntaxOf(templates: Iterable<string>, from?: string, placeholder?: RegExp): string | undefined {
  const [read, example = "%{name}"] = READS.get(from) ?? [];
  const counts = new Map<Syntax, number>();
  let [own, hasVuePlural] = [0, false];
  for (const template of templates) {
    // The options of i18next's `$t(…)` have braces of their own.
    const isNested = read === I18NEXT && template.includes("$t(");
    if (
      read ? isNested || placeholder?.test(template) : template.includes("%") && placeholdersOf(template).length > 0
    ) {
      own++;
      continue;
    }
    const syntax = /[{%_$]/.test(template) ? SIGNS.find(([sign]) => sign().test(template))?.[1] : undefined;
    hasVuePlural ||= syntax === ICU && isVuePlural(template);
    if (syntax && syntax === read && !placeholder) own++;
    else if (syntax) counts.set(syntax, (counts.get(syntax) ?? 0) + 1);
  }
  // vue-i18n's placeholders are ICU's too, so only its plurals show that `from: "icu"` is not enough.
  if (hasVuePlural && read === ICU) return VUE;
  const [syntax, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (!syntax || own * BY_CHANCE > count) return undefined;
  if (hasVuePlural && syntax === ICU) return VUE;
  const remedy = syntax === read ? "Load it without delimiters." : syntax.remedy(example);
  const effect = read === ICU && syntax === I18NEXT ? "ICU does not allow" : "readers would see as they are written";
  return `the placeholders are ${syntax.name}, which ${effect}. ${remedy}`;
}
