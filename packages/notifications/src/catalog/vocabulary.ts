// The words that a catalog defines under the key `safefmt`: the end of a long list, and labels for values and for null.
import { languagePart } from "@safefmt/base";
import { Choice, choose } from "../compile/choice";
import { Message, type Setting, type Vocabulary } from "../compile/message";
import { Presentation } from "../compile/presentation";
import { readerOf } from "../events/reader";
import { scopeOf } from "../events/scope";
import { STYLES } from "../formats/styles";
import type { Language } from "../language";
import { renderHtml } from "../print/render-html";
import type { Format } from "../types";
import type { Words } from "../values/words";
import { type Catalog, OTHERS } from "./catalog";

const formatCount = STYLES.get("number") as Format;
const COUNTING = /* @__PURE__ */ new Presentation({ formats: { count: formatCount } });

/**
 * The vocabulary for a language without a catalog. The only built-in words are the English "1 other" and "2 others".
 */
export const bareVocabulary = ({ isEnglish }: Language): Vocabulary => ({
  others: (count, reader) =>
    isEnglish ? `${formatCount(count, reader)} ${count === 1 ? "other" : "others"}` : undefined,
  missing: () => undefined,
  values: () => undefined,
});

function compileWords(source: string, catalog: Catalog, setting: Setting): Words {
  if (!/[<&%]/.test(source)) return source;
  const message = new Message(catalog.template(source), setting);
  return renderHtml(message, scopeOf({}), readerOf({}, setting.language.formatLocale)).html;
}

/**
 * Takes each word from the first of `catalogs` that defines it. The end of a list ("2 others") is never taken from
 * another language.
 */
export function vocabularyOf(language: Language, catalogs: readonly Catalog[]): Vocabulary {
  const bare = bareVocabulary(language);
  const setting = { language, presentation: COUNTING, vocabulary: bare };
  const source = catalogs.find(
    ({ locale, entries }) => languagePart(locale) === languagePart(language.locale) && entries.get(OTHERS),
  );
  const entry = source?.entries.get(OTHERS);
  const compile = (text: string): Message => new Message((source as Catalog).template(text), setting);
  let others: Message | Choice | undefined;

  /** The strings whose keys start with `prefix`, indexed by the rest of the key. */
  const under = (prefix: string): Map<string, Words> => {
    const words = new Map<string, Words>();
    for (const catalog of catalogs.toReversed()) {
      for (const [key, text] of catalog.ownWords) {
        if (key.startsWith(prefix)) words.set(key.slice(prefix.length), compileWords(text, catalog, setting));
      }
    }
    return words;
  };
  const values = new Map<string, Map<string, Words>>();
  let missing: Map<string, Words> | undefined;

  return {
    others(count, reader) {
      if (entry === undefined) return bare.others(count, reader);
      others ??= typeof entry === "string" ? compile(entry) : new Choice(entry, setting, compile);
      const scope = scopeOf({ count });
      return renderHtml(choose(others, scope, reader) as Message, scope, reader).text || bare.others(count, reader);
    },
    missing(name) {
      missing ??= under("safefmt.missing.");
      // If `user` is null, so is `user.name`. So `user.name` falls back to the word for a missing `user`.
      return missing.get(name) ?? (name.endsWith(".name") ? missing.get(name.slice(0, -5)) : undefined);
    },
    values(name) {
      const own = values.get(name) ?? under(`safefmt.values.${name}.`);
      values.set(name, own);
      return own.size > 0 ? own : undefined;
    },
  };
}
