// ICU catalogs, as flat JSON by language. They are generated, unless ICU_CATALOG names a folder of such files.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { inputs, pathIn } from "./inputs.mjs";
import { seeded } from "./random.mjs";

const MESSAGES = 1400;
const WORDS = {
  en: "your post was shared with new followers and can't be hidden from this list settings account",
  de: "dein Beitrag wurde mit neuen Folgenden geteilt und kann für diese Liste geändert werden Konto",
  fr: "votre message a été partagé avec les nouveaux abonnés et n'est plus masqué paramètres compte",
  es: "tu publicación se compartió con nuevos seguidores y no está oculta en esta lista cuenta",
  "pt-BR": "sua publicação foi compartilhada com novos seguidores e não está oculta nesta lista conta",
  pl: "twój wpis został udostępniony nowym obserwującym i nie można go ukryć ustawienia konto",
  ru: "ваш пост был показан новым подписчикам и его нельзя скрыть из этого списка настройки",
  ar: "تمت مشاركة منشورك مع متابعين جدد ولا يمكن إخفاؤه من هذه القائمة إعدادات حساب",
  ja: "あなたの 投稿は 新しい フォロワーと 共有され この リストから 非表示に できません 設定",
  "zh-TW": "您的 貼文 已經 與 新的 跟隨者 分享 無法 從 這個 列表 隱藏 設定 帳號",
};
const AREAS = "account compose filters lists notification report search settings status timeline".split(" ");

/** Each kind of message, and how many in a hundred are of that kind. As in an app, most have no syntax at all. */
const KINDS = [
  [76, ({ words }) => words(9)],
  [9, ({ words }) => `{name} ${words(7)}`],
  [4, ({ words }) => `${words(4)} {name} ${words(5)} {target}`],
  [4, ({ words, plural }) => plural(() => `# ${words(2)}`)],
  [3, ({ words, plural }) => `{name} ${words(3)} ${plural(() => `# ${words(2)}`)} ${words(4)}`],
  [1, ({ words }) => `${words(4)}: {total, number}`],
  [1, ({ words }) => `{name} {gender, select, female {${words(3)}} male {${words(3)}} other {${words(3)}}}`],
  [2, ({ words }) => `${words(5)} <b>{name}</b> ${words(5)}`],
].flatMap(([share, make]) => Array(share).fill(make));

function generated(locale) {
  // Every language draws the same keys and kinds.
  const [shape, wording] = [seeded(7), seeded(11)];
  const vocabulary = WORDS[locale].split(" ");
  const space = /^(?:ja|zh)/.test(locale) ? "" : " ";
  const words = (most) => Array.from({ length: 1 + wording.below(most) }, () => wording.pick(vocabulary)).join(space);
  const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
  const plural = (form) => `{count, plural, ${pluralCategories.map((name) => `${name} {${form()}}`).join(" ")}}`;
  const entry = (_, i) => [`${shape.pick(AREAS)}.${shape.pick(AREAS)}_${i}`, shape.pick(KINDS)({ words, plural })];
  return Object.fromEntries(Array.from({ length: MESSAGES }, entry));
}

/** Up to ten languages. Those whose plurals `Intl` lacks are left out, since the peers cannot render them. */
export function icuCatalogs() {
  const folder = pathIn("ICU_CATALOG");
  if (!folder) return Object.fromEntries(Object.keys(WORDS).map((locale) => [locale, generated(locale)]));
  const locales = readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .map((file) => basename(file, ".json"))
    .filter((locale) => Intl.PluralRules.supportedLocalesOf(locale).length > 0);
  const read = (locale) => [locale, JSON.parse(readFileSync(join(folder, `${locale}.json`), "utf8"))];
  return Object.fromEntries([...new Set(["en", ...locales])].slice(0, 10).map(read));
}

/** Calls `use` with a temporary folder that has a file for each language. */
export async function inFolder(catalogs, use) {
  const folder = mkdtempSync(join(tmpdir(), "safefmt-"));
  try {
    for (const [locale, messages] of Object.entries(catalogs)) {
      writeFileSync(join(folder, `${locale}.json`), JSON.stringify(messages, null, 2));
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A value for each argument of a parsed message, by the numbers that FormatJS gives its kinds of element. */
function addObjects(objects, elements, input) {
  for (const { type, value, options } of elements) {
    if (type === 1) objects[value] ??= Object.keys(objects).length % 2 ? input.target : input.user;
    else if (type === 2 || type === 6) objects[value] = input.count;
    else if (type === 3 || type === 4) objects[value] = Date.UTC(2026, 2, input.count, 12);
    else if (type === 5) objects[value] = Object.keys(options)[input.id % Object.keys(options).length];
    for (const option of Object.values(options ?? {})) addObjects(objects, option.value, input);
  }
  return objects;
}

/** Each valid message of `catalogs`, with objects for it. */
export async function icuEvents(catalogs) {
  const { IntlMessageFormat } = await import("intl-messageformat");
  const events = [];
  for (const [locale, messages] of Object.entries(catalogs)) {
    for (const [type, source] of Object.entries(messages)) {
      try {
        const elements = new IntlMessageFormat(source, locale, {}, { ignoreTag: true }).getAst();
        const objects = addObjects({}, elements, inputs[events.length % inputs.length]);
        if (source !== "") events.push({ locale, type, source, objects });
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
  }
  return events;
}
