// What the page shows, before it is HTML: a card for each message, and in it a row for each event and variant.
import { type Place, placeText } from "@safefmt/node/internal";
import type { Rendered, Viewer } from "@safefmt/notifications";
import { type Catalog, type Entry, namesOf, nodesOf, Renderer } from "@safefmt/notifications/internal";
import { tag } from "@safefmt/safe-buffer";
import type { OpenCatalog } from "../catalog";
import { catalogRenderer } from "../renderer";
import type { Problem } from "../report";
import { isPerson, sampleFor, samplePerson } from "./samples";
import type { Events, Snapshot } from "./snapshot";

export interface Card {
  readonly type: string;
  readonly entry: Entry;
  /** The catalog that has it: the chosen language's, or one that this falls back to. */
  readonly catalog: Catalog;
  readonly place: Place | undefined;
  readonly findings: readonly Problem[];
}

export interface Row {
  readonly label: string;
  readonly template: string | undefined;
  readonly outcome: Rendered | Error;
  /** The language that it came out in. */
  readonly locale: string;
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
  const byMessage = new Map<string, Problem[]>();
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
      entry: catalog.entries.get(type) as Entry,
      catalog,
      place: files.placeOf(catalog.key, type),
      findings: own,
    };
  });
}

function attempt(render: () => Rendered): Rendered | Error {
  try {
    return render();
  } catch (error) {
    return error as Error;
  }
}

/** The names of a message's people. The default language comes first, so that each has one role in all languages. */
function peopleOf({ type, entry }: Card, { library }: OpenCatalog): string[] {
  const entries = [library.main.entries.get(type) ?? "", entry];
  const asYou = entries
    .flatMap((each) => nodesOf(each))
    .flatMap(({ entry: node }) =>
      typeof node !== "string" && node.you !== undefined && typeof node.by === "string" ? node.by : [],
    );
  const names = new Set(entries.flatMap((each) => [...namesOf(each)]));
  return [...names].filter((name) => isPerson(name) || asYou.includes(name));
}

export function rowsOf(card: Card, open: OpenCatalog, events: Events, { locale, viewer }: Audience): Row[] {
  const { type, entry, catalog } = card;
  const people = peopleOf(card, open);
  const presentation = { decorate: Object.fromEntries(people.map((name) => [name, tag.b])) };
  const shown = events.byType.get(type)?.shown ?? [];
  const render = shown.length > 0 ? catalogRenderer(open, presentation) : undefined;
  const eventRows = shown.flatMap((found): Row | [] => {
    if (!render) return [];
    let fellBack = false;
    const onError = (): void => {
      fellBack = true;
    };
    const outcome = attempt(() => render(found.event, { locale, viewer, onError }));
    const label = `${placeText(found)}${fellBack ? ", from another language since this one fails" : ""}`;
    const template = typeof entry === "string" ? entry : undefined;
    return { label, template, outcome, locale: fellBack ? open.library.main.locale : catalog.locale };
  });
  if (typeof entry === "string" && eventRows.length > 0) return eventRows;

  // Each variant is filled directly, so that even one that no event could choose is seen.
  const renderer = new Renderer(open.library, presentation);
  const sampleRows = nodesOf(entry).flatMap(({ path, entry: template }): Row | [] => {
    if (typeof template !== "string") return [];
    const outcome = attempt(() => {
      const { objects, count, reader, notReadBy } = sampleFor(
        entry,
        path,
        catalog.template(template),
        people,
        catalog.locale,
      );
      const getsAnother =
        typeof viewer === "object" && viewer.type === "sample" && notReadBy.includes(Number(viewer.id));
      const options = { locale, viewer: reader ?? (getsAnother ? undefined : viewer) };
      return renderer.renderTemplate(catalog, template, objects, count, options);
    });
    return { label: path.join(" › "), template, outcome, locale: catalog.locale };
  });
  return [...eventRows, ...sampleRows];
}
