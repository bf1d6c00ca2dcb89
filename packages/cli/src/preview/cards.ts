// What the page shows, before it is HTML: a card for each message.

import type { FilePlace } from "@safefmt/node/internal";
import type { Viewer } from "@safefmt/notifications";
import type { CatalogEntry } from "@safefmt/notifications/internal";
import type { Catalog } from "../catalog";
import type { ReportedProblem } from "../report";
import type { Events, Snapshot } from "./snapshot";
import { samplePerson } from "./values";

export interface Card {
  readonly type: string;
  readonly entry: CatalogEntry;
  /** The catalog that has it: the chosen language's, or one that this falls back to. */
  readonly catalog: Catalog;
  readonly place: FilePlace | undefined;
  readonly findings: readonly ReportedProblem[];
}

/** The language and the reader that were chosen. */
export interface Audience {
  readonly locale: string;
  readonly viewer: Viewer | undefined;
}

/** The readers to choose from: the people in the events, and those in the samples. */
export function readersOf({ readers }: Events): Events["readers"] {
  const samples = [0, 1].map(samplePerson).map((viewer) => {
    const label = readers.size > 0 ? `${viewer.name} (in samples)` : `${viewer.name}`;
    return [`${viewer.name}`.toLowerCase(), { label, viewer }] as const;
  });
  return new Map([...readers, ...samples]);
}

/** Every message that a reader of `locale` can get: those with events first, then in the default language's order. */
export function cardsOf(
  { catalog: { library, files }, findings }: NonNullable<Snapshot["report"]>,
  events: Events,
  locale: string,
): Card[] {
  const catalogs = library.route(locale).catalogs;
  const byMessage = new Map<string, ReportedProblem[]>();
  for (const finding of findings) {
    const key = `${finding.locale} ${finding.type}`;
    if (!byMessage.get(key)?.push(finding)) byMessage.set(key, [finding]);
  }
  const types = [events.byType, library.main.entries, ...catalogs.map(({ entries }) => entries)];
  return [...new Set(types.flatMap((map) => [...map.keys()]))].flatMap((type) => {
    // An empty translation falls back, as it does for a reader.
    const catalog =
      catalogs.find(({ entries }) => entries.get(type)) ?? catalogs.findLast(({ entries }) => entries.has(type));
    if (!catalog) return [];
    const own = [...new Set([locale, catalog.key])].flatMap((key) => byMessage.get(`${key} ${type}`) ?? []);
    return {
      type,
      entry: catalog.entries.get(type) as CatalogEntry,
      catalog,
      place: files.placeOf(catalog.key, type),
      findings: own,
    };
  });
}
