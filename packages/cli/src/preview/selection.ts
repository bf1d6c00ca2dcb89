// The page's address says what to show. Whatever it holds, this gives something that can be shown.
import { variantsOf } from "@safefmt/notifications/internal";
import { type Audience, type Card, cardsOf, readersOf } from "./cards";
import type { Snapshot } from "./snapshot";

export const PAGE_SIZE = 40;

const has = (card: Card, test: (finding: Card["findings"][number]) => boolean): boolean => card.findings.some(test);

/** The choices of the Show menu. */
export const FILTERS: ReadonlyMap<string, { label: string; keeps: (card: Card) => boolean }> = new Map([
  ["", { label: "All messages", keeps: () => true }],
  ["errors", { label: "With errors", keeps: (card: Card) => has(card, ({ severity }) => severity === "error") }],
  ["findings", { label: "With any finding", keeps: (card: Card) => card.findings.length > 0 }],
  ["missing", { label: "Not translated", keeps: (card: Card) => has(card, ({ code }) => code === "MISSING_MESSAGE") }],
]);

export interface Selection extends Audience {
  readonly reader: string;
  readonly search: string;
  readonly show: string;
  /** Every message of the language, and those of them that the search and the filter leave. */
  readonly all: readonly Card[];
  readonly matches: readonly Card[];
  /** Counted from 1. */
  readonly page: number;
  readonly pages: number;
}

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A message is found by its type, its findings' codes, and its words here or in the default language. */
function wordsOf({ type, entry, findings }: Card, original: Card["entry"] | undefined): string {
  const templates = [entry, original ?? ""].flatMap((each) => variantsOf(each, "en")).map(({ source }) => source);
  return fold([type, ...findings.map(({ code }) => code), ...templates].join("\n"));
}

export function select({ report, events }: Snapshot, query: URLSearchParams): Selection {
  const main = report?.catalog.library.main;
  const locale = report?.coverage.find((each) => each.locale === query.get("locale"))?.locale ?? main?.key ?? "en";
  const [reader, search, show] = [query.get("reader") ?? "", query.get("q") ?? "", query.get("show") ?? ""];
  const words = fold(search).split(/\s+/).filter(Boolean);
  const all = report ? cardsOf(report, events, locale) : [];
  const matches = all.filter((card) => {
    if (FILTERS.get(show)?.keeps(card) === false) return false;
    const text = words.length > 0 ? wordsOf(card, main?.entries.get(card.type)) : "";
    return words.every((word) => text.includes(word));
  });
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(query.get("page"))) || 1));
  return { locale, viewer: readersOf(events).get(reader)?.viewer, reader, search, show, all, matches, page, pages };
}
