import { type Catalog, OTHERS } from "./catalog/catalog";
import { choose } from "./catalog/variants";
import { styleOf, type Voice } from "./context";
import { fill } from "./fill";
import { number } from "./formats/formats";
import type { Language } from "./language/locale";

const formatCount = /* @__PURE__ */ number();

/** The words for "2 others" in a language: a catalog's, else ours if it is English, else none. */
export function othersPhrase(language: Language, catalogs: readonly Catalog[]): Voice["others"] {
  const style = styleOf({ formats: { count: formatCount } });
  const voice: Voice = { language, others: () => undefined };
  return (count, reader) => {
    for (const catalog of catalogs) {
      const entry = catalog.entries.get(OTHERS);
      if (entry === undefined) continue;
      const { source } = choose(entry, { count }, style, language, reader);
      return fill(catalog.compile(source), { count }, count, style, voice, reader).text;
    }
    return language.isEnglish ? `${formatCount(count, reader)} ${count === 1 ? "other" : "others"}` : undefined;
  };
}
