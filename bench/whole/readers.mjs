// Readers in 12 languages and 140 zones, and the catalog that they read.
import { inputs, stored, viewer } from "../inputs.mjs";
import { seeded } from "../random.mjs";

/** Model-written. In each language: liked, closed, paid, others, and a digest's title. */
const WORDS = {
  en: ["liked", "closed", "paid", "others", "New for you"],
  de: ["mochte", "schloss", "zahlte", "weitere", "Neu für dich"],
  fr: ["a aimé", "a fermé", "a payé", "autres", "Nouveau pour vous"],
  es: ["recomendó", "cerró", "pagó", "más", "Novedades para ti"],
  it: ["ha apprezzato", "ha chiuso", "ha pagato", "altri", "Novità per te"],
  "pt-BR": ["curtiu", "fechou", "pagou", "outros", "Novidades para você"],
  nl: ["waardeerde", "sloot", "betaalde", "anderen", "Nieuw voor jou"],
  sv: ["gillade", "stängde", "betalade", "andra", "Nytt för dig"],
  pl: ["lubi", "zamyka", "płaci", "innych", "Nowości dla ciebie"],
  ru: ["оценивает", "закрывает", "платит", "других", "Новое для вас"],
  ja: ["がいいね:", "が終了:", "が支払い:", "人", "新着情報"],
  zh: ["赞了", "关闭了", "支付了", "人", "新消息"],
};

const byLanguage = (make) =>
  Object.fromEntries(Object.entries(WORDS).map(([name, words]) => [name, make(words, name)]));

/** `slot` writes a placeholder in one library's syntax. */
const sentences = ([liked, closed, paid, others, title], slot) => ({
  liked: `${slot("user")} ${liked} ${slot("issue")}`,
  closed: `${slot("user")} ${closed} ${slot("issue")}`,
  paid: `${slot("user")} ${paid} ${slot("amount")}, ${slot("due")} (${slot("at")}): ${slot("comment")}`,
  others: `${slot("count")} ${others}`,
  title: `${title}: ${slot("count")}`,
});

export const locales = byLanguage((words) => {
  const { others, ...events } = sentences(words, (name) => `%{${name}}`);
  return { ...events, safefmt: { others } };
});

/** The same catalog, compiled by @messageformat/core with its `options`. */
export async function peerCatalog(options) {
  const { default: MessageFormat } = await import("@messageformat/core");
  return byLanguage((words, locale) => {
    const compiler = new MessageFormat(locale, options);
    const sources = Object.entries(sentences(words, (name) => `{${name}}`));
    return Object.fromEntries(sources.map(([type, source]) => [type, compiler.compile(source)]));
  });
}

const now = Date.UTC(2026, 5, 15, 12);

/** Every language in every zone, in random order. */
export function readers() {
  const { shuffled } = seeded(5);
  const zones = shuffled(Intl.supportedValuesOf("timeZone")).slice(0, 140);
  return stored(
    shuffled(Object.keys(WORDS).flatMap((locale) => zones.map((timeZone) => ({ viewer, locale, timeZone, now })))),
  );
}

/** A time in the last six days, as a database gives it. Recent times are the more common. */
export const recentTime = ({ below }) => new Date(now - 1000 * (1 + below(720)) ** 2).toISOString();

/** A user's stored notifications, the newest first. */
export function rowsOf(count, random) {
  const row = (createdAt, id) => {
    const number = 1 + random.below(8);
    const issue = {
      type: "issue",
      id: number,
      name: inputs[number].comment.slice(0, 24).trim(),
      url: `/issues/${number}`,
    };
    const objects = { user: random.pick(inputs).people[0], issue };
    return {
      id,
      type: random.below(3) ? "liked" : "closed",
      objects,
      createdAt,
      readAt: random.below(2) ? createdAt : null,
    };
  };
  return stored(
    Array.from({ length: count }, () => recentTime(random))
      .sort()
      .reverse()
      .map(row),
  );
}
