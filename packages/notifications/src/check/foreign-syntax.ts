// Detects catalogs that were written for another library, but loaded without the option `from`.
import { lazyPattern } from "@safefmt/base";
import { placeholdersOf } from "../compile/parse";

const NAME = "[\\p{L}_][\\p{L}\\p{N}_.]{0,60}";
const ICU_TYPE = "(?:plural|select|selectordinal|number|date|time)";
const convert = (from: string): string => `Load it with from: "${from}", or give the command --from ${from}.`;

const ICU = { syntax: "ICU's {name}", remedy: convert("icu") };
const I18NEXT = { syntax: "i18next's {{name}}", remedy: convert("i18next") };
const PYTHON = { syntax: "Python's %(name)s", remedy: "Write %{name} in their place." };

/**
 * The first pattern that matches a template decides its syntax. Order matters: ICU's `one {{name}}` also matches the
 * i18next pattern.
 */
const SIGNS = [
  [lazyPattern(`(?<!\\{)\\{\\s{0,20}${NAME} ?,\\s{0,20}${ICU_TYPE}\\s{0,20}[,}]`), ICU],
  [lazyPattern(`\\{\\{-? ?${NAME} ?(?:,[^{}]{0,100})?\\}\\}`), I18NEXT],
  [lazyPattern(`(?<![%$#{]|% )\\{ ?(?:${NAME}|\\d{1,2}) ?\\}`), ICU],
  [lazyPattern(`%\\(${NAME}\\)[\\d.]{0,6}[sdif]`), PYTHON],
] as const;

/**
 * Turkish puts the percent sign first, so ICU's `%{share}` looks like a safefmt placeholder. One such template is
 * tolerated for this many templates in the other syntax.
 */
const BY_CHANCE = 20;

/** The warning for a catalog whose placeholders are in another library's syntax, or undefined if they are not. */
export function foreignSyntaxOf(templates: Iterable<string>): string | undefined {
  const counts = new Map<typeof ICU, number>();
  let own = 0;
  for (const template of templates) {
    const library = SIGNS.find(([sign]) => sign().test(template))?.[1];
    if (template.includes("%") && placeholdersOf(template).length > 0) own++;
    else if (library) counts.set(library, (counts.get(library) ?? 0) + 1);
  }
  const [library, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (!library || own * BY_CHANCE > count) return undefined;
  return `the placeholders are ${library.syntax}, which readers would see as they are written. ${library.remedy}`;
}
